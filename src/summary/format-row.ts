// One row: a host and its reason, and under that each place with the words around the address.
import {printable} from '../core/printable.js'
import {reasonPhrases} from '../core/reasons.js'
import type {LinkShown} from '../core/verdict-fields.js'
import type {Located, ReportedMessage} from './files.js'
import type {Row} from './rows.js'
import type {Paint} from './terminal.js'

const indent = ' '.repeat(7)

/** How many characters are shown on either side of an address, and of the address itself. */
const wordsWidth = 36
const addressWidth = 80

export function formatRow(
  {subject, reason, verdicts}: Row,
  maxPlaces: number,
  paint: Paint
): string[] {
  const count = String(verdicts.length).padStart(5)
  const heading = `${count}  ${paint('bold', shown(subject))}: ${reasonPhrases[reason] ?? reason}`
  const places = mostVaried(verdicts).slice(0, maxPlaces)
  const rest = verdicts.length - places.length
  return [
    rest > 0 ? `${heading} ${paint('dim', `(${rest} not shown)`)}` : heading,
    ...places.flatMap((verdict) => formatPlace(verdict, paint))
  ]
}

/** Each different address comes before the second place of any. */
function mostVaried(verdicts: Located[]): Located[] {
  const firstPlaces = new Map(
    verdicts.toReversed().map((verdict) => [verdict.message.actual, verdict])
  )
  const isFirst = (verdict: Located): boolean => firstPlaces.get(verdict.message.actual) === verdict
  return [...verdicts.filter(isFirst), ...verdicts.filter((verdict) => !isFirst(verdict))]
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
