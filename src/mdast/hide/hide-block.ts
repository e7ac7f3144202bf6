// Under `emails: 'hide'`: spells out the mailboxes in a block of prose.
import type {Text} from 'mdast'
import type {Candidate, Match, Span} from '../../core/match.js'
import type {Settings} from '../../core/settings.js'
import {byStart, findOverlap} from '../../core/sorted.js'
import {mainDelimiter, recipientsOf} from '../../find/grammar/match-fields.js'
import {isSplitByMarkup} from '../../find/rules/markup/split-by-markup.js'
import type {Presentation} from '../../present/presentation.js'
import {clip, type FlatText, locate, segmentsIn} from '../flat/flat-text.js'
import type {Source} from '../source/source.js'
import {toNode} from '../write/link-node.js'
import {type Edit, type Outcome, withPosition} from '../write/replace.js'
import {findMailboxes, isInPath} from './possible-mailboxes.js'
import {spellOut} from './spell-out.js'

/**
 * Adds the mailboxes to `candidates`, as candidates of their own. One that lies in another
 * candidate takes its place, so a URL that holds a mailbox does not link.
 */
export function withMailboxes(
  candidates: Candidate[],
  flat: FlatText,
  {emails}: Settings
): Candidate[] {
  if (emails !== 'hide') return candidates
  const mailboxes = findMailboxes(flat.text, flat.markup).filter((mailbox) => {
    const around = findOverlap(candidates, mailbox)?.match
    // An address that would link is hidden in the usual way, and `credentials` asks for its link.
    return !around || (around.kind === 'url' && isInPath(mailbox, around))
  })
  const added = mailboxes.map(
    (mailbox): Candidate => ({
      start: mailbox.start,
      end: mailbox.end,
      reason: 'possible-email',
      match: mailbox
    })
  )
  const kept = candidates.filter((candidate) => !findOverlap(added, candidate))
  return [...kept, ...added].sort(byStart)
}

/**
 * Opts out each URL of `found` that a hidden mailbox has cut, as an escape would. Otherwise a second
 * run would link the piece before the first space: `https://example.org/?u=ada`.
 */
export function optOutCutUrls(
  found: Candidate[],
  settled: Outcome[],
  flat: FlatText,
  source: Source
): Edit[] {
  return found.flatMap(({match}) => {
    if (match?.kind !== 'url') return []
    const start = match.start + match.linkText.indexOf(mainDelimiter(match))
    const span = {start, end: start + 1}
    // A URL that is whole has an outcome of its own there.
    if (start < match.start || findOverlap(settled, span)) return []
    const node: Text = {type: 'text', value: flat.text.charAt(start), data: {bareLinkEscape: 0}}
    return {...span, node: withPosition(node, locate(segmentsIn(flat, span), span, source))}
  })
}

export function isHidden({kind}: Match, {emails}: Settings): boolean {
  return kind === 'email' && emails === 'hide'
}

/** What becomes of a mailbox in place of a link. `format` has the last word on one that would have linked. */
export function hideMailbox(
  candidate: Candidate,
  flat: FlatText,
  source: Source,
  format: (presentation: Presentation) => Presentation | undefined
): Outcome {
  const {start, end, reason} = candidate
  const match = candidate.match as Match
  if (reason === 'possible-email' || isSplitByMarkup(match, flat))
    return {...candidate, reason: 'possible-email', edits: hideAcross(match, flat, source)}
  // A typed `mailto:` and its headers go, since they may hold addresses.
  const hidden = {text: spellOut(recipientsOf(match))}
  // "No link" must not put the address back on the page.
  const node = toNode(
    match,
    format(hidden) ?? hidden,
    locate(segmentsIn(flat, match), match, source)
  )
  return {...candidate, edits: [{start, end, node}]}
}

/** One edit for each node that the mailbox lies in, since it may reach across formatting. */
function hideAcross(mailbox: Span, flat: FlatText, source: Source): Edit[] {
  return segmentsIn(flat, mailbox).map((segment) => {
    const span = clip(mailbox, segment)
    const value = spellOut(flat.text.slice(span.start, span.end))
    return {...span, node: withPosition({type: 'text', value}, locate([segment], span, source))}
  })
}
