// Builds and formats the rows of the summary. A row covers the addresses that share a host and an
// explanation, and shows a few of their occurrences.

import {type Decision, isWaiting, type LinkShown} from '../core/fields.js'
import {reasons} from '../core/reasons.js'
import {printable} from '../core/text.js'
import {kindOfTld, tldKinds} from '../data/tld-kinds.js'
import {findHostEnd} from '../grammar/host.js'
import {normalizeHost, tldOf} from '../grammar/host-name.js'
import {objectCharacter} from '../rules/checklist.js'
import {columnsOf, keepEnd, keepStart, type Layout} from './terminal.js'

/** One occurrence of an address in the summary. */
export interface Entry {
  decision: Decision
  /** Its file, line and column. */
  place: string
  /** The evidence for or against the address, which is shown in place of the rule's phrase. */
  confirmation?: string | undefined
}

export interface Row {
  /**
   * The row's heading. It is usually a host. If the plugin removed a GFM link from an email
   * address, the heading is the whole email address.
   */
  subject: string
  /** Why the address was or was not linked, such as "it looks like a file name". */
  explanation: string
  entries: [Entry, ...Entry[]]
}

/** Groups messages by host and explanation. The rows most likely to be mistakes come first. */
export function toRows(entries: Entry[]): Row[] {
  const rows = new Map<string, Row>()
  for (const entry of entries) {
    const {actual, ruleId} = entry.decision
    const subject = isDroppedEmail(entry) ? actual : hostOf(actual)
    const explanation = entry.confirmation ?? reasons[ruleId].phrase
    const key = `${subject.toLowerCase()} ${explanation}`
    const row = rows.get(key)
    if (row) row.entries.push(entry)
    else rows.set(key, {subject, explanation, entries: [entry]})
  }
  return [...rows.values()].sort(
    (one, other) =>
      rankOf(one) - rankOf(other) ||
      surpriseOf(other) - surpriseOf(one) ||
      other.entries.length - one.entries.length
  )
}

/**
 * Rates how likely a row of the summary is to show a wrong decision, judging by its top-level
 * domain (TLD). A link rates higher if its TLD is common in code, as `.sh` is. An address left as
 * text rates higher if its TLD is mostly used for websites, as `.com` is.
 */
function surpriseOf({subject, entries: [{decision}]}: Row): number {
  const kind = kindOfTld(tldOf(normalizeHost(hostOf(subject))))
  const index = kind ? tldKinds.indexOf(kind) : tldKinds.length
  return decision.newLink || isWaiting(decision) ? index : -index
}

function rankOf({entries: [{decision}]}: Row): number {
  return reasons[decision.ruleId].rank
}

/**
 * Whether GFM linked this email address and the plugin turned it back into text. Readers lose a way
 * to get in touch, so the summary gives each such address a row of its own.
 */
export function isDroppedEmail({decision: {change, gfmLink}}: Entry): boolean {
  return change === 'dropped' && !!gfmLink?.url.startsWith('mailto:')
}

/**
 * Whether a message is too routine to list in the summary. Such a message is about a Markdown file
 * name (`README.md`), a package version (`kit@1.2.3`), or a repeat that the `once` option skipped.
 */
export function isRoutine({decision}: Entry): boolean {
  const {actual, ruleId, change} = decision
  const isMarkdownFile = change === 'left' && !isWaiting(decision) && /\.md$/i.test(hostOf(actual))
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

/** The number of columns that an excerpt reserves for the text on each side of an address. */
const minContextWidth = 8

const maxAddressWidth = 80

/**
 * The report never truncates an explanation to fewer columns than this. Every `phrase` in
 * core/reasons.ts fits in this width. Only an explanation with a file path can be longer.
 */
const minExplanationWidth = 56

/** An excerpt goes on its own line if fewer columns than this remain after the file's path. */
const minExcerptWidth = 60

export function formatRow(
  {subject, explanation, entries}: Row,
  maxPlaces: number,
  layout: Layout
): string[] {
  const {paint, width} = layout
  const count = String(entries.length).padStart(5)
  const start = `${count}  ${paint('bold', keepStart(subject, maxAddressWidth))}: `
  const places = differentAddressesFirst(entries).slice(0, maxPlaces)
  const rest = entries.length - places.length
  const end = rest > 0 ? ` ${paint('dim', `(${rest} not shown)`)}` : ''
  // If the explanation is too long, cut off its start. The start may be a long file path, as in
  // "docs/guide/setup.md links to it".
  const room = Math.max(minExplanationWidth, width - columnsOf(`${start}…${end}`))
  return [
    start + keepEnd(explanation, room) + end,
    ...places.flatMap((entry) => [...formatPlace(entry, layout), ...formatChange(entry)])
  ]
}

/**
 * Moves repeats of an address to the end of the list, so `a.com, a.com, b.com` becomes
 * `a.com, b.com, a.com`. A report that shows only the first few entries then shows more addresses.
 */
function differentAddressesFirst(entries: Entry[]): Entry[] {
  const firstPlaces = new Map(entries.toReversed().map((entry) => [entry.decision.actual, entry]))
  const isFirst = (entry: Entry): boolean => firstPlaces.get(entry.decision.actual) === entry
  return [...entries.filter(isFirst), ...entries.filter((entry) => !isFirst(entry))]
}

function formatPlace({decision, place}: Entry, {paint, width}: Layout): string[] {
  const start = indent + paint('dim', keepEnd(place, width - columnsOf(`${indent}…`)))
  const excerptAfter = (text: string): string =>
    text + formatExcerpt(decision, {paint, width: width - columnsOf(text)})
  return width - columnsOf(start) >= minExcerptWidth
    ? [excerptAfter(`${start}  `)]
    : [start, excerptAfter(`${indent}  `)]
}

/** Formats `before «address» after`, with as much surrounding text as fits on one line. */
export function formatExcerpt({actual, excerpt}: Decision, {paint, width}: Layout): string {
  // An excerpt stops at a blank line, or at the `---` or `+++` that closes the front matter.
  const boundary = /\n\s*\n|^(?:---|\+\+\+)\s*$/m
  const before = inOneLine(excerpt?.before.split(boundary).at(-1)).trimStart()
  const after = inOneLine(excerpt?.after.split(boundary)[0]).trimEnd()
  const addressWidth = Math.min(maxAddressWidth, width - 2 * minContextWidth - '…«…»…'.length)
  const address = paint('yellow', `«${keepStart(actual, addressWidth)}»`)
  const contextWidth = Math.min(maxContextWidth, (width - columnsOf(address)) / 2 - '…'.length)
  return keepEnd(before, contextWidth) + address + keepStart(after, contextWidth)
}

/** Shows a GFM link before and after the plugin changed it. Returns no lines if unchanged. */
function formatChange({decision: {change, gfmLink, newLink}}: Entry): string[] {
  if (change !== 'changed' || !gfmLink || !newLink) return []
  return [`${indent}  before: ${formatLink(gfmLink)}`, `${indent}  after:  ${formatLink(newLink)}`]
}

/**
 * Formats a link without shortening it. The report compares GFM's link with this plugin's link, and
 * the two often differ only in the last character.
 */
function formatLink({text, url}: LinkShown): string {
  return printable(text === url ? url : `${text} → ${url}`)
}

/**
 * Collapses white space, so that the text fits on one line. Also turns U+001A into a space. That
 * character replaces code and images in an excerpt when the Markdown source is unavailable.
 */
export function inOneLine(text = ''): string {
  return text.replaceAll(objectCharacter, ' ').replace(/\s+/g, ' ')
}
