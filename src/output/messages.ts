// Creates the messages that the plugin adds to a file. Most say whether an address was linked, and
// why. The others warn about exceeded limits, misspelled `bare-links` comments and file encodings.

import type {Link, Nodes} from 'mdast'
import {type Change, type Decision, type Excerpt, isChange, type LinkShown} from '../core/fields.js'
import {maxDepth} from '../core/limits.js'
import type {Match} from '../core/match.js'
import {type Reason, reasons} from '../core/reasons.js'
import {findOverlap, type Span} from '../core/spans.js'
import {printable} from '../core/text.js'
import {type Surroundings, standingOf} from '../rules/confirmation.js'
import {
  type FlatText,
  locate,
  type ReadContext,
  type Segment,
  segmentsIn
} from '../tree/flat-text.js'
import {placeOf, plainText, spanOf} from '../tree/nodes.js'
import {type Position, toPosition} from '../tree/source.js'
import {howToConfirm, howToForce, withEscape} from './advice.js'
import type {Outcome} from './replace.js'

/** What a message holds besides its text. It is a decision on an address, or else a warning or error. */
export type MessageDetails = (Decision | {ruleId: string}) & {
  place?: Position | undefined
  cause?: Error
}

/** Adds a message to the file being processed. At the level `error`, the message is also thrown. */
export type AddMessage = (
  level: 'info' | 'warning' | 'error',
  text: string,
  details: MessageDetails
) => void

interface MessageContext extends ReadContext {
  report: AddMessage
  surroundings(): Surroundings
}

/**
 * How many characters of context a message includes on each side of an address. This is long enough
 * to reach past the padding of a table cell.
 */
const excerptLength = 120

/** Adds messages about the addresses in a block. The `report` option chooses which addresses. */
export function reportOutcomes(
  outcomes: Outcome[],
  flat: FlatText,
  block: Nodes,
  context: MessageContext
): void {
  const {report} = context.settings
  if (!report && !outcomes.some(isOverLimit)) return
  const gfmLinks = report ? flat.segments.filter(({node}) => node.type === 'link') : []
  // GFM may have made an autolink where this plugin allows no links, such as inside `<code>`. The
  // plugin removes that autolink but has no outcome for it, so add one with the reason `not-prose`.
  const dropped = gfmLinks
    .filter((segment) => !findOverlap(outcomes, segment))
    .map(({start, end}): Outcome => ({start, end, reason: 'not-prose', edits: []}))
  for (const outcome of [...outcomes, ...dropped]) {
    const gfmSegment = findOverlap(gfmLinks, outcome)
    const [gfmLink, newLink] = [gfmSegment?.node, outcome.edits[0]?.node].map(toLinkShown)
    const change = changeOf(outcome, gfmLink, newLink)
    const actual = findOverlap(dropped, outcome)
      ? (gfmSegment as Segment).alignment.asWritten
      : flat.text.slice(outcome.start, outcome.end)
    const decision = {actual, ruleId: outcome.reason, change, newLink, gfmLink}
    const {status, confirmation} = standingOf(decision, context.surroundings)
    const unconfirmed = status === 'unconfirmed'
    const isAsked =
      report === 'doubtful'
        ? unconfirmed && newLink
        : report === true || (report && isChange(change))
    if (!isAsked && !isOverLimit(outcome)) continue

    const place = locate(segmentsIn(flat, outcome), outcome, context.source)
    const excerpt = place
      ? excerptOf(context.source.text, place.start.offset as number, place.end.offset as number)
      : excerptOf(flat.text, outcome.start, outcome.end)
    const isInsideLink = change === 'dropped' && isInExplicitLink(gfmSegment as Segment, context)
    const why = unconfirmed ? confirmation : outcome.why
    reportDecision(
      context,
      {
        match: outcome.match,
        why,
        typed: place && context.source.text.slice(place.start.offset, place.end.offset)
      },
      {
        ...decision,
        place: place ?? placeOf(block),
        unconfirmed,
        excerpt,
        ...(isInsideLink && {insideLink: true})
      }
    )
  }
}

/** Adds a message about a GFM autolink that is about to get the target `match.uri`. */
export function reportNewScheme(
  link: Link,
  match: Match,
  block: Nodes,
  context: MessageContext
): void {
  const {report} = context.settings
  if (!report || report === 'doubtful') return
  const span = spanOf(link)
  const text = plainText(link) as string
  reportDecision(
    context,
    {match},
    {
      place: placeOf(link) ?? placeOf(block),
      actual: match.linkText,
      change: 'changed',
      unconfirmed: false,
      ruleId: 'www',
      excerpt: span
        ? excerptOf(context.source.text, span.start, span.end)
        : {before: '', after: ''},
      newLink: {text, url: match.uri},
      gfmLink: {text, url: link.url}
    }
  )
}

/** Whether the address exceeds the length limit, which causes a warning even if `report` is off. */
function isOverLimit({reason}: Outcome): boolean {
  return reason === 'too-long'
}

function isInExplicitLink({node}: Segment, context: MessageContext): boolean {
  return (node as Link).children.some((text) => context.linkedNodes().has(text))
}

function toLinkShown(node: Nodes | undefined): LinkShown | undefined {
  return node?.type === 'link' ? {text: plainText(node) as string, url: node.url} : undefined
}

function changeOf({match}: Outcome, gfmLink?: LinkShown, newLink?: LinkShown): Change {
  if (!match) return gfmLink ? 'dropped' : 'left'
  if (!newLink) return 'hidden'
  if (!gfmLink) return 'added'
  return gfmLink.url === newLink.url && gfmLink.text === newLink.text ? 'kept' : 'changed'
}

function excerptOf(text: string, start: number, end: number): Excerpt {
  return {
    before: text.slice(Math.max(0, start - excerptLength), start),
    after: text.slice(end, end + excerptLength)
  }
}

/**
 * Adds a message that says whether an address was linked, hidden or left as text. The message also
 * says why, and how the author can get the opposite result.
 */
function reportDecision(
  context: MessageContext,
  {
    match,
    why: evidence,
    typed
  }: {match: Match | undefined; why?: string | undefined; typed?: string | undefined},
  details: Decision & {excerpt: Excerpt; place: Position | undefined}
): void {
  const {actual: asWritten, ruleId: reason, change} = details
  const shown = shorten(asWritten)
  const why = explain(reason, evidence)
  const subject = {...details, typed: typed ?? asWritten}
  let text: string
  if (match) {
    const escaped = withEscape(match)
    const advice = escaped ? `add a backslash: \`${shorten(escaped)}\`` : 'put it in backticks'
    text = `${change === 'hidden' ? 'Hid' : 'Linked'} \`${shown}\`: ${why}. To prevent it, ${advice}`
    if (details.unconfirmed) text += `. To confirm it, ${howToConfirm(subject, context.settings)}`
  } else {
    const advice = howToForce(subject, context.settings)
    text = `Left \`${shown}\`: ${why}`
    if (advice) text += `. To force a link, ${advice}`
  }
  const isWarning = reason === 'too-long' || context.settings.report === 'doubtful'
  context.report(isWarning ? 'warning' : 'info', text, details)
}

/** `evidence` says why the address is unconfirmed, if it is. */
function explain(reason: Reason, evidence: string | undefined): string {
  if (evidence === undefined) return reasons[reason].phrase
  return reason === 'unconfirmed'
    ? `\`confirmedOnly\` is on, and ${evidence}`
    : `${reasons[reason].phrase}, but ${evidence}`
}

function shorten(address: string): string {
  return printable(address.length > 100 ? `${address.slice(0, 99)}…` : address)
}

export function warnOfDepth(context: MessageContext, node: Nodes): void {
  const text = `Skipped content that is nested deeper than the limit of ${maxDepth} nodes`
  context.report('warning', text, {ruleId: 'too-deep', place: placeOf(node)})
}

export function warnOfUnknownComments(context: MessageContext, comments: Span[]): void {
  const text =
    'This comment does nothing. The commands are `bare-links disable` and `bare-links enable`'
  for (const {start, end} of comments)
    context.report('warning', text, {
      ruleId: 'unknown-comment',
      place: toPosition(start, end, context.source)
    })
}

/**
 * Warns if the file looks like UTF-16. When such a file is read as UTF-8, every ASCII letter has a
 * NUL character next to it, so no address would be found.
 */
export function warnOfEncoding(context: MessageContext): void {
  if (/^\ufffd\ufffd.*\0|^\0?.\0.\0/s.test(context.source.text.slice(0, 200))) {
    context.report('warning', 'This file looks like UTF-16. Save it as UTF-8', {ruleId: 'encoding'})
  }
}
