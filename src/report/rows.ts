// The rows of the summary. A row groups the decisions that share a host and an explanation, and
// shows a few of the places where those addresses were typed.

import type {LinkShown} from '../core/fields.js'
import {lastRank, type Reason, reasons} from '../core/reasons.js'
import {printable} from '../core/text.js'
import {kindOfTld, tldKinds} from '../data/tld-kinds.js'
import {findHostEnd} from '../grammar/host.js'
import {normalizeHost, tldOf} from '../grammar/host-name.js'
import {isWaiting, type Located, type ReportedMessage} from './files.js'
import {columnsOf, keepEnd, keepStart, type Layout} from './terminal.js'

export interface Row {
  /** The row's heading: a host, or a whole email address if that is no longer a link. */
  subject: string
  /** The words after the heading, such as "it looks like a file name". */
  explanation: string
  decisions: [Located, ...Located[]]
}

/** Groups decisions into rows, and sorts the rows that are most likely to be wrong to the top. */
export function toRows(decisions: Located[]): Row[] {
  const rows = new Map<string, Row>()
  for (const decision of decisions) {
    const {actual = '', ruleId = '', confirmation} = decision.message
    const subject = isDroppedEmail(decision) ? actual : hostOf(actual)
    const explanation = confirmation ?? reasons[ruleId]?.phrase ?? ruleId
    const key = `${subject.toLowerCase()} ${explanation}`
    const row = rows.get(key)
    if (row) row.decisions.push(decision)
    else rows.set(key, {subject, explanation, decisions: [decision]})
  }
  return [...rows.values()].sort(
    (one, other) =>
      rankOf(one) - rankOf(other) ||
      surpriseOf(other) - surpriseOf(one) ||
      other.decisions.length - one.decisions.length
  )
}

/**
 * Rates how surprising a decision is for its TLD. A link is surprising on a TLD that is common in
 * code, such as `.sh`. Leaving text is surprising on a TLD that mostly has sites, such as `.com`.
 */
function surpriseOf({subject, decisions: [{message}]}: Row): number {
  const kind = kindOfTld(tldOf(normalizeHost(hostOf(subject))))
  const index = kind ? tldKinds.indexOf(kind) : tldKinds.length
  return message.newLink || isWaiting(message) ? index : -index
}

function rankOf({decisions: [{message}]}: Row): number {
  return reasons[message.ruleId as Reason]?.rank ?? lastRank
}

/**
 * Whether GFM linked this email address and the plugin turned it back into text. Readers lose a way
 * to get in touch, so the summary gives each such address a row of its own.
 */
export function isDroppedEmail({message: {change, gfmLink}}: Located): boolean {
  return change === 'dropped' && !!gfmLink?.url.startsWith('mailto:')
}

/** Whether the text is too ordinary to list: `README.md`, `kit@1.2.3`, or a repeated address. */
export function isRoutine({message}: Located): boolean {
  const {actual = '', ruleId, change} = message
  const isMarkdownFile = change === 'left' && !isWaiting(message) && /\.md$/i.test(hostOf(actual))
  return isMarkdownFile || ruleId === 'version' || ruleId === 'repeated'
}

/** Returns the host of an address, or the whole address if it has no host, as with `tel:555`. */
function hostOf(address: string): string {
  const authority = address.replace(/^[a-z][\w+.-]*:\/\//i, '').replace(/^[^/?#]*@/, '')
  const host = authority.slice(0, findHostEnd(authority, 0))
  return host || address
}

const indent = ' '.repeat(7)

/** An excerpt shows at most this many columns of the text on each side of an address. */
const maxContextWidth = 36

/** A long address is cut so that this many columns of the text on each side of it still fit. */
const minContextWidth = 8

const maxAddressWidth = 80

/** Every reason's phrase fits in this many columns, so only a path in an explanation is ever cut. */
const minExplanationWidth = 56

/** An excerpt moves to a line of its own if the file's path leaves it fewer columns than this. */
const minExcerptWidth = 60

export function formatRow(
  {subject, explanation, decisions}: Row,
  maxPlaces: number,
  layout: Layout
): string[] {
  const {paint, width} = layout
  const count = String(decisions.length).padStart(5)
  const start = `${count}  ${paint('bold', keepStart(subject, maxAddressWidth))}: `
  const places = differentAddressesFirst(decisions).slice(0, maxPlaces)
  const rest = decisions.length - places.length
  const end = rest > 0 ? ` ${paint('dim', `(${rest} not shown)`)}` : ''
  // An explanation can start with a long path, as in "docs/a.md links to it", so its start is cut.
  const room = Math.max(minExplanationWidth, width - columnsOf(`${start}…${end}`))
  return [
    start + keepEnd(explanation, room) + end,
    ...places.flatMap((decision) => [...formatPlace(decision, layout), ...formatChange(decision)])
  ]
}

/** Moves the first occurrence of each address to the front, since a row shows only a few places. */
function differentAddressesFirst(decisions: Located[]): Located[] {
  const firstPlaces = new Map(
    decisions.toReversed().map((decision) => [decision.message.actual, decision])
  )
  const isFirst = (decision: Located): boolean =>
    firstPlaces.get(decision.message.actual) === decision
  return [...decisions.filter(isFirst), ...decisions.filter((decision) => !isFirst(decision))]
}

function formatPlace({message, place}: Located, {paint, width}: Layout): string[] {
  const start = indent + paint('dim', keepEnd(place, width - columnsOf(`${indent}…`)))
  const excerptAfter = (text: string): string =>
    text + formatExcerpt(message, {paint, width: width - columnsOf(text)})
  return width - columnsOf(start) >= minExcerptWidth
    ? [excerptAfter(`${start}  `)]
    : [start, excerptAfter(`${indent}  `)]
}

/** Formats an address between `«` and `»`, with as much of the text around it as fits in one line. */
export function formatExcerpt(
  {actual = '', excerpt}: ReportedMessage,
  {paint, width}: Layout
): string {
  // A blank line or the last line of the front matter ends the text that belongs to the address.
  const boundary = /\n\s*\n|^(?:---|\+\+\+)\s*$/m
  const before = inOneLine(excerpt?.before.split(boundary).at(-1)).trimStart()
  const after = inOneLine(excerpt?.after.split(boundary)[0]).trimEnd()
  const addressWidth = Math.min(maxAddressWidth, width - 2 * minContextWidth - '…«…»…'.length)
  const address = paint('yellow', `«${keepStart(actual, addressWidth)}»`)
  const contextWidth = Math.min(maxContextWidth, (width - columnsOf(address)) / 2 - '…'.length)
  return keepEnd(before, contextWidth) + address + keepStart(after, contextWidth)
}

/** Shows a link that GFM made beside our version of it, if the two differ. */
function formatChange({message: {change, gfmLink, newLink}}: Located): string[] {
  if (change !== 'changed' || !gfmLink || !newLink) return []
  return [`${indent}  before: ${formatLink(gfmLink)}`, `${indent}  after:  ${formatLink(newLink)}`]
}

/** The link is never shortened here, because often only its last character has changed. */
function formatLink({text, url}: LinkShown): string {
  return printable(text === url ? url : `${text} → ${url}`)
}

/**
 * Collapses white space, so that the text fits on one line. An excerpt from a tree without its
 * Markdown source has U+001A in place of code and images, and that becomes a space too.
 */
export function inOneLine(text = ''): string {
  return text.replaceAll('\x1a', ' ').replace(/\s+/g, ' ')
}
