// Groups like decisions into rows, and puts first those that are most often wrong.

import type {LinkShown} from '../core/fields.js'
import {lastRank, type Reason, reasons} from '../core/reasons.js'
import {printable} from '../core/text.js'
import {kindOfTld, tldKinds} from '../data/tld-kinds.js'
import {findHostEnd} from '../grammar/host.js'
import {normalizeHost, tldOf} from '../grammar/host-name.js'
import type {Located, ReportedMessage} from './files.js'
import type {Paint} from './terminal.js'

/** The decisions that have one subject and one reason. */
export interface Row {
  /** A host, or a whole mailbox that is no longer a link. */
  subject: string
  reason: Reason
  decisions: Located[]
}

export function toRows(decisions: Located[]): Row[] {
  const rows = new Map<string, Row>()
  for (const decision of decisions) {
    const address = decision.message.actual as string
    const subject = isDroppedEmail(decision) ? address : hostOf(address)
    const reason = decision.message.ruleId as Reason
    const key = `${subject.toLowerCase()} ${reason}`
    const row = rows.get(key) ?? {subject, reason, decisions: []}
    row.decisions.push(decision)
    rows.set(key, row)
  }
  return [...rows.values()].sort(
    (one, other) =>
      rankOf(one) - rankOf(other) ||
      surpriseOf(other) - surpriseOf(one) ||
      other.decisions.length - one.decisions.length
  )
}

/** A link is more surprising on a TLD that is often code, and text on one that is mostly sites. */
function surpriseOf({subject, decisions: [first]}: Row): number {
  const kind = kindOfTld(tldOf(normalizeHost(hostOf(subject))))
  const index = kind ? tldKinds.indexOf(kind) : tldKinds.length
  return first?.message.newLink ? index : -index
}

function rankOf({reason}: Row): number {
  return reasons[reason]?.rank ?? lastRank
}

/** Readers could write to it, so it must not get lost among others of its host. */
export function isDroppedEmail({message: {change, gfmLink}}: Located): boolean {
  return change === 'dropped' && !!gfmLink?.url.startsWith('mailto:')
}

/** Every project has these, and nobody needs to judge them. */
export function isRoutine({message: {actual = '', ruleId, change}}: Located): boolean {
  const isMarkdownFile = change === 'left' && /\.md$/i.test(hostOf(actual))
  return isMarkdownFile || ruleId === 'version' || ruleId === 'repeated'
}

/** The host of a candidate. One that has none stands for itself: `tel:555`. */
function hostOf(candidate: string): string {
  const authority = candidate.replace(/^[a-z][\w+.-]*:\/\//i, '').replace(/^[^/?#]*@/, '')
  const host = authority.slice(0, findHostEnd(authority, 0))
  return host || candidate
}

// One row: a host and its reason, and under that each place with the words around the address.

const indent = ' '.repeat(7)

/** How many characters are shown on either side of an address, and of the address itself. */
const wordsWidth = 36
const addressWidth = 80

export function formatRow(
  {subject, reason, decisions}: Row,
  maxPlaces: number,
  paint: Paint
): string[] {
  const count = String(decisions.length).padStart(5)
  const heading = `${count}  ${paint('bold', shown(subject))}: ${reasons[reason]?.phrase ?? reason}`
  const places = mostVaried(decisions).slice(0, maxPlaces)
  const rest = decisions.length - places.length
  return [
    rest > 0 ? `${heading} ${paint('dim', `(${rest} not shown)`)}` : heading,
    ...places.flatMap((decision) => formatPlace(decision, paint))
  ]
}

/** Each different address comes before the second place of any. */
function mostVaried(decisions: Located[]): Located[] {
  const firstPlaces = new Map(
    decisions.toReversed().map((decision) => [decision.message.actual, decision])
  )
  const isFirst = (decision: Located): boolean =>
    firstPlaces.get(decision.message.actual) === decision
  return [...decisions.filter(isFirst), ...decisions.filter((decision) => !isFirst(decision))]
}

/** The address, marked, and the words around it. */
export function formatWords({actual = '', excerpt}: ReportedMessage, paint: Paint): string {
  // Another paragraph says nothing of this address.
  const before = inOneLine(excerpt?.before.split(/\n\s*\n/).at(-1)).trimStart()
  const after = inOneLine(excerpt?.after.split(/\n\s*\n/)[0]).trimEnd()
  return `${endOf(before)}${paint('yellow', `«${shown(actual)}»`)}${startOf(after, wordsWidth)}`
}

function formatPlace({message, place}: Located, paint: Paint): string[] {
  const {change, gfmLink, newLink} = message
  const line = `${indent}${paint('dim', printable(place))}  ${formatWords(message, paint)}`
  if (change !== 'changed' || !gfmLink || !newLink) return [line]
  return [
    line,
    `${indent}  before: ${formatLink(gfmLink)}`,
    `${indent}  after:  ${formatLink(newLink)}`
  ]
}

/** In full, since it is often the last character that changed. */
function formatLink({text, url}: LinkShown): string {
  return printable(text === url ? url : `${text} → ${url}`)
}

/** The control that stands for code or an image, where a page has no source, is a space too. */
function inOneLine(text = ''): string {
  return text.replaceAll('\x1a', ' ').replace(/\s+/g, ' ')
}

function shown(address: string): string {
  return startOf(address, addressWidth)
}

function startOf(text: string, width: number): string {
  const characters = [...text]
  return printable(characters.length > width ? `${characters.slice(0, width).join('')}…` : text)
}

function endOf(text: string): string {
  const characters = [...text]
  return printable(
    characters.length > wordsWidth ? `…${characters.slice(-wordsWidth).join('')}` : text
  )
}
