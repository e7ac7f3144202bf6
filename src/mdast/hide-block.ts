// Under `emails: 'hide'`: hides the mailboxes in a block that no link would have been made of.
import type {Candidate, Span} from '../core/match.js'
import {findOverlap} from '../core/sorted.js'
import {findMailboxes, isInPath} from '../find/readers/possible-mailboxes.js'
import {spellOut} from '../present/hide.js'
import {clip, type FlatText, locate, segmentsIn} from './read/flat-text.js'
import type {Source} from './source/source.js'
import {type Edit, withPosition} from './write/replace.js'

/**
 * Adds the mailboxes to `candidates`, as candidates of their own. One that lies in another
 * candidate takes its place, so a URL that holds a mailbox does not link.
 */
export function withMailboxes(candidates: Candidate[], flat: FlatText): Candidate[] {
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
  return [...kept, ...added].sort((first, second) => first.start - second.start)
}

/** One edit for each node that the mailbox lies in, since it may reach across formatting. */
export function hideAcross(mailbox: Span, flat: FlatText, source: Source): Edit[] {
  return segmentsIn(flat, mailbox).map((segment) => {
    const span = clip(mailbox, segment)
    const value = spellOut(flat.text.slice(span.start, span.end))
    return {...span, node: withPosition({type: 'text', value}, locate([segment], span, source))}
  })
}
