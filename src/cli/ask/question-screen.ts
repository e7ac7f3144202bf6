// Lays out one prompt of `--interactive` mode to fit the screen. A prompt shows an address, its
// URL, some sentences that contain the address, and related addresses.

import {printable} from '../../core/text.js'
import {parseUrl} from '../../grammar/host-name.js'
import type {Settings} from '../../options/settings.js'
import {forcingScheme} from '../../output/advice.js'
import {formatExcerpt, inOneLine} from '../../report/rows.js'
import {keepEnd, keepStart, type Paint, plural, wrap} from '../../report/terminal.js'
import type {Address, Group} from '../result/addresses.js'
import type {Place} from '../result/review.js'
import {hyperlink, type Screen} from '../system/terminal.js'

export interface Question {
  /** The start of the question's first line, such as "Unconfirmed link 2 of 9". */
  title: string
  address: Address
  group: Group | undefined
}

export interface QuestionScreen {
  text: string
  /**
   * The address in the prompt, and as many related addresses as fit on the screen. Pressing `L`
   * (link all) or `T` (leave all as text) affects only the addresses in this group.
   */
  group: Group | undefined
}

const maxPlaces = 3

/** A prompt shows up to this many columns of text on each side of an address. */
const contextWidth = 130

export function layOutQuestion(
  {title, address, group}: Question,
  settings: Settings,
  screen: Screen
): QuestionScreen {
  const {paint, width, height} = screen
  const {key, places} = address
  const heading = [
    `${title}: ${paint('bold', keepEnd(key, width - 1))}, in ${plural(places.length, 'place')}`,
    formatTarget(places[0], settings, screen)
  ]
  const otherPlaces = formatOtherPlaces(address, screen)
  const countRows = (lines: string[]): number => wrap(lines.join('\n'), width).split('\n').length
  // Reserve three rows: a blank line at the top, the list of choices, and the cursor's line.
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

/** Shows the URL that the link would have, so that the user can visit it before answering. */
function formatTarget({decision}: Place, settings: Settings, {width}: Screen): string {
  const {actual, newLink, confirmation} = decision
  const url = newLink?.url ?? forcingScheme(actual, settings.defaultScheme) + actual
  // `parseUrl` encodes control characters, which could otherwise end the terminal hyperlink early.
  const link = hyperlink(keepStart(url, width - 1), parseUrl(url)?.href)
  return `Target: ${link}${confirmation ? ` (${printable(confirmation)})` : ''}`
}

function formatPlace(place: Place, {paint, width}: Screen): string {
  const {actual, paragraph} = place.decision
  const [before, after] = [paragraph?.before, paragraph?.after].map((text) =>
    inOneLine(text?.replace(/\n[ \t>]*/g, ' '))
  ) as [string, string]
  // Shortening the text around the address can leave part of a sentence at either end. Drop that
  // part. If there is no sentence boundary, drop only the partial word.
  const start = keepEnd(before, contextWidth)
    .replace(/^….*?([.!?] |[。！？])/, '')
    .replace(/^…\S{0,20} /, '… ')
  const end = keepStart(after, contextWidth)
    .replace(/^(.*([.!?](?= )|[。！？])).*…$/, '$1')
    .replace(/ \S{0,20}…$/, ' …')
  const address = paint('yellow', `«${keepStart(actual, contextWidth)}»`)
  return `  ${start}${address}${end}\n    ${paint('dim', keepEnd(place.place, width - '    …'.length))}`
}

/** Tells the user which other occurrences of the address their answer will also affect. */
function formatOtherPlaces({places, otherPlaces}: Address, screen: Screen): string[] {
  if (otherPlaces.length === 0) return []
  const isLink = ({decision}: Place): boolean => decision.newLink !== undefined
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
 * Lists the addresses that are related to the one that the user is being asked about. Tries to fit
 * them in `rows` rows. The returned `group` omits any address that did not fit.
 */
function formatGroup(
  {scope, members}: Group,
  rows: number,
  {paint, width}: Screen
): {lines: string[]; group: Group} {
  const [address, ...others] = members as [Address, ...Address[]]
  const layout = {paint, width: width - 2}
  const listWithExcerpts = (): string[] =>
    others.map(({places}) => `  ${formatExcerpt(places[0].decision, layout)}`)
  // Reserve two rows: one for the heading above the list of addresses, and one for a note below it.
  const rowsForList = Math.max(1, rows - 2)
  // An excerpt cuts off the end of a long address, which is often the only part that differs.
  const listed =
    others.length <= rowsForList && others.every(({key}) => key.length < width / 2)
      ? {lines: listWithExcerpts(), count: others.length}
      : listAddresses(others, rowsForList, layout.width)
  const shown = others.slice(0, listed.count)
  const otherPlaces = shown.flatMap((member) => member.otherPlaces).length
  const lines = [
    `Also in ${keepStart(scope, width - 'Also in …:'.length)}:`,
    ...listed.lines,
    ...(otherPlaces > 0
      ? [`An answer for all also applies in ${plural(otherPlaces, 'other place')}.`]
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
  const keys = addresses.map(({key}) => keepEnd(key, width - 1))
  const lines = wrap(keys.join(' '), width).split('\n').slice(0, rows)
  return {lines: lines.map((line) => `  ${line}`), count: lines.join(' ').split(' ').length}
}

/** Matches a language code in a path, as in `fr/a.md` or `a.zh-CN.md`. Does not match `en`. */
const languageInPath = /(?<=^|[/._-])(?!en\b)[a-z]{2}(?:[-_][a-z]{2,4})?(?=\/|\.\w+$)/gi

/**
 * Chooses a few occurrences that show the address in different sentences. Of several pages with the
 * same file name, only one is used, because the others are usually translations or old versions.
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

/**
 * Whether two occurrences of an address are too similar to show both as examples. They are if they
 * share a paragraph, have the same surrounding text, or are in versions of one page, such as
 * `docs/intro.md` and `fr/intro.md`.
 */
function isAlike(one: Place, other: Place): boolean {
  const textOf = ({decision: {paragraph}}: Place): string =>
    inOneLine(`${paragraph?.before}…${paragraph?.after}`)
  if (textOf(one) === textOf(other)) return true
  return one.path === other.path
    ? one.decision.paragraph?.start === other.decision.paragraph?.start
    : pageNameOf(one.path) === pageNameOf(other.path)
}

/**
 * Returns a page's name without its folder, language code or file extension. For example,
 * `docs/intro.md`, `fr/intro.mdx`, `intro.fr.md` and `intro/index.md` all give `intro`.
 */
function pageNameOf(path: string): string {
  const words = path
    .replaceAll('\\', '/')
    .replace(languageInPath, '')
    .replace(/([._-](en)?)?\.\w+$/, '')
  return words.split('/').findLast((name) => !/^(|en|_?index|readme)$/i.test(name)) ?? ''
}
