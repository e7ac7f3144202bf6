// Lays out one question of `--interactive` so that it fits on the screen: the address, its target,
// some sentences that it occurs in, and the related addresses that one answer can cover.

import {printable} from '../core/text.js'
import {parseUrl} from '../grammar/host-name.js'
import type {Settings} from '../options/settings.js'
import {forcingScheme} from '../output/messages.js'
import {formatExcerpt, inOneLine} from '../report/rows.js'
import {keepEnd, keepStart, type Paint, plural, wrap} from '../report/terminal.js'
import type {Address, Group, Place} from './addresses.js'
import {hyperlink, type Screen} from './terminal.js'

export interface Question {
  /** The start of the question's first line, such as "Unconfirmed link 2 of 9". */
  title: string
  address: Address
  group: Group | undefined
}

export interface QuestionScreen {
  text: string
  /** The part of the question's group that fits on the screen. An answer for all covers only this. */
  group: Group | undefined
}

const maxPlaces = 3

/** A question shows up to this many columns of text on each side of an address. */
const contextWidth = 130

export function layOutQuestion(
  {title, address, group}: Question,
  settings: Settings,
  screen: Screen
): QuestionScreen {
  const {paint, width, height} = screen
  const {key, places} = address
  const heading = [
    `${title}: ${paint('bold', keepStart(key, width))}, in ${plural(places.length, 'place')}`,
    formatTarget(places[0], settings, screen)
  ]
  const otherPlaces = formatOtherPlaces(address, screen)
  const countRows = (lines: string[]): number => wrap(lines.join('\n'), width).split('\n').length
  // The blank line above the question, the line of keys and the cursor's line take a row each.
  const freeRows = height - 3 - countRows([...heading, ...otherPlaces])
  const rowsForPlaces = group ? freeRows / 2 : freeRows
  const shown = chooseExamples(places).map((place) => formatPlace(place, screen))
  while (shown.length > 1 && countRows(shown) > rowsForPlaces) shown.pop()

  const members = group && formatGroup(group, freeRows - countRows(shown), screen)
  const count = members?.group.members.length
  const forAll = count ? [`L link all ${count}`, `T text all ${count}`] : []
  const keys = formatKeys(['l link', 't text', ...forAll, 's skip', 'b back', 'q quit'], paint)
  const lines = [...heading, ...shown, ...otherPlaces, ...(members?.lines ?? []), keys]
  return {text: lines.join('\n'), group: members?.group}
}

/** Formats choices such as "l link", in which the first letter is the key to press. */
export function formatKeys(choices: string[], paint: Paint): string {
  return choices.map((choice) => paint('bold', choice.charAt(0)) + choice.slice(1)).join(', ')
}

/** Shows where the link would lead, since some answers need a look at the site. */
function formatTarget({message}: Place, settings: Settings, {width}: Screen): string {
  const {actual = '', newLink, confirmation} = message
  const url = newLink?.url ?? forcingScheme(actual, settings) + actual
  // The URL parser encodes control characters, which could otherwise end the hyperlink's escape code.
  const link = hyperlink(keepStart(url, width), parseUrl(url)?.href)
  return `Target: ${link}${confirmation ? ` (${printable(confirmation)})` : ''}`
}

function formatPlace(place: Place, {paint, width}: Screen): string {
  const {actual = '', paragraph} = place.message
  const [before, after] = [paragraph?.before, paragraph?.after].map((text) =>
    inOneLine(text?.replace(/\n[ \t>]*/g, ' '))
  ) as [string, string]
  // Text that is too long is cut at the end of a sentence if it has one, or else between words.
  const start = keepEnd(before, contextWidth)
    .replace(/^….*?([.!?] |[。！？])/, '')
    .replace(/^…\S{0,20} /, '… ')
  const end = keepStart(after, contextWidth)
    .replace(/^(.*([.!?](?= )|[。！？])).*…$/, '$1')
    .replace(/ \S{0,20}…$/, ' …')
  const address = paint('yellow', `«${keepStart(actual, contextWidth)}»`)
  return `  ${start}${address}${end}\n    ${paint('dim', keepEnd(place.place, width - '    …'.length))}`
}

/** Shows the occurrences that were not asked about, so that the answer changes nothing unseen. */
function formatOtherPlaces({places, otherPlaces}: Address, screen: Screen): string[] {
  if (otherPlaces.length === 0) return []
  const isLink = ({message}: Place): boolean => message.newLink !== undefined
  const links = otherPlaces.filter(isLink).length
  const counts = [
    links < otherPlaces.length &&
      `${plural(otherPlaces.length - links, 'other place')} where it is now text`,
    links > 0 && `${plural(links, 'other place')} where it is now a link`
  ]
  const example = otherPlaces.find((other) => isLink(other) !== isLink(places[0])) ?? otherPlaces[0]
  return [
    `Your answer also applies in ${counts.filter(Boolean).join(', and ')}:`,
    formatPlace(example as Place, screen)
  ]
}

/**
 * Lists a group's other addresses in at most `rows` rows. Each gets an excerpt if there is room.
 * Otherwise only the addresses are listed, and those that still do not fit leave the group.
 */
function formatGroup(
  {scope, members}: Group,
  rows: number,
  {paint, width}: Screen
): {lines: string[]; group: Group} {
  const [address, ...others] = members as [Address, ...Address[]]
  const layout = {paint, width: width - 2}
  const listWithExcerpts = (): string[] =>
    others.map(({places}) => `  ${formatExcerpt(places[0].message, layout)}`)
  // The list's heading takes one row, and the note on other places may take another.
  const rowsForList = Math.max(1, rows - 2)
  const listed =
    others.length <= rowsForList
      ? {lines: listWithExcerpts(), count: others.length}
      : listAddresses(others, rowsForList, layout.width)
  const shown = others.slice(0, listed.count)
  const otherPlaces = shown.flatMap((member) => member.otherPlaces).length
  const lines = [
    `Also in ${keepStart(scope, width - 'Also in …:'.length)}:`,
    ...listed.lines,
    ...(otherPlaces > 0
      ? [
          `An answer for all also applies in ${plural(otherPlaces, 'other place')} that the rules decided differently.`
        ]
      : [])
  ]
  return {lines, group: {scope, members: [address, ...shown]}}
}

/** Lists as many of the addresses as fit in `rows` rows, several to a row. */
function listAddresses(
  addresses: Address[],
  rows: number,
  width: number
): {lines: string[]; count: number} {
  const keys = addresses.map(({key}) => keepStart(key, width - 1))
  const lines = wrap(keys.join(' '), width).split('\n').slice(0, rows)
  return {lines: lines.map((line) => `  ${line}`), count: lines.join(' ').split(' ').length}
}

/** Matches a language code other than English as a folder or a file's suffix: `fr/`, `.zh-CN.md`. */
const languageInPath = /(?<=^|[/._-])(?!en\b)[a-z]{2}(?:[-_][a-z]{2,4})?(?=\/|\.\w+$)/gi

/**
 * Chooses a few places that show the address in different sentences. Translations and old versions
 * of one page usually share its file name, so only the first page with each name is used.
 */
function chooseExamples(places: Place[]): Place[] {
  const isTranslation = ({path}: Place): number => Number(path.search(languageInPath) !== -1)
  const examples: Place[] = []
  for (const place of places.toSorted((one, other) => isTranslation(one) - isTranslation(other))) {
    if (!examples.some((example) => isAlike(example, place))) examples.push(place)
    if (examples.length === maxPlaces) break
  }
  return examples
}

/** Whether two places are in one paragraph, in copies of one page, or in sentences with the same text. */
function isAlike(one: Place, other: Place): boolean {
  const textOf = ({message: {paragraph}}: Place): string =>
    inOneLine(`${paragraph?.before}…${paragraph?.after}`)
  if (textOf(one) === textOf(other)) return true
  return one.path === other.path
    ? one.message.paragraph?.start === other.message.paragraph?.start
    : pageNameOf(one.path) === pageNameOf(other.path)
}

/** Returns `intro` for each of `docs/intro.md`, `fr/intro.mdx`, `intro.fr.md` and `intro/index.md`. */
function pageNameOf(path: string): string {
  const words = path
    .replaceAll('\\', '/')
    .replace(languageInPath, '')
    .replace(/[._-]?(en)?\.\w+$/, '')
  return words.split('/').findLast((name) => !/^(|en|_?index|readme)$/i.test(name)) ?? ''
}
