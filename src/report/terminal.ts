// Formats text for a terminal or a CI log: colors, cutting and wrapping to a width, and escaping.
import {eastAsianWidth} from 'get-east-asian-width'
import {printable} from '../core/text.js'

/** A function that wraps a text in the escape codes of a style, or returns it as it is. */
export type Paint = (style: keyof typeof styles, text: string) => string

/** How output should look on the terminal or in the file that it goes to. */
export interface Layout {
  paint: Paint
  /** The number of columns in a line. It is `Infinity` if the output does not go to a terminal. */
  width: number
}

const styles = {bold: 1, dim: 2, red: 31, yellow: 33}

export const withColor: Paint = (style, text) => `\x1b[${styles[style]}m${text}\x1b[0m`
export const withoutColor: Paint = (_, text) => text

export function plural(count: number, noun: string): string {
  if (count === 1) return `1 ${noun}`
  return `${count} ${noun}${noun.endsWith('s') ? 'es' : 's'}`
}

/**
 * Escapes text that a CI runner would run as a command if it appeared in the log: `::` at the start
 * of a line and `##[` for GitHub Actions, and `##vso[` for Azure Pipelines. The escapes are valid
 * in a JSON string, so JSON output keeps its values.
 */
export function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1\\u003a').replace(/##(?=(vso)?\[)/gi, '#\\u0023')
}

/** Matches one of our escape codes, for a style or a hyperlink, or else one character. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes consist of control characters
const escapeCodeOrCharacter = /\x1b\[\d+m|\x1b\]8;;[^\x07]*\x07|./gsu

/** Counts the columns that a text takes in a terminal. A Chinese character or an emoji takes two. */
export function columnsOf(text: string): number {
  return (text.match(escapeCodeOrCharacter) ?? []).reduce((sum, item) => sum + widthOf(item), 0)
}

/** A combining mark counts as a column too, since a line that is too short does no harm. */
function widthOf(item: string): number {
  return item.startsWith('\x1b') ? 0 : eastAsianWidth(item.codePointAt(0) as number)
}

/** Counts how many of the characters fit in `width` columns, from the first one on. */
function countFitting(characters: string[], width: number): number {
  let columns = 0
  for (const [index, character] of characters.entries()) {
    columns += widthOf(character)
    if (columns > width) return index
  }
  return characters.length
}

/** Keeps the first `width` columns of a page's text, and adds `…` if any text was cut off. */
export function keepStart(text: string, width: number): string {
  const characters = [...printable(text)]
  const count = countFitting(characters, width)
  return characters.slice(0, count).join('') + (count < characters.length ? '…' : '')
}

/** Keeps the last `width` columns of a page's text, and adds `…` if any text was cut off. */
export function keepEnd(text: string, width: number): string {
  const characters = [...printable(text)]
  const start = characters.length - countFitting(characters.toReversed(), width)
  return (start > 0 ? '…' : '') + characters.slice(start).join('')
}

/** Breaks each line that is wider than `width` at its spaces, and indents the new lines like it. */
export function wrap(text: string, width: number): string {
  return text
    .split('\n')
    .flatMap((line) => wrapLine(line, width))
    .join('\n')
}

function wrapLine(line: string, width: number): string[] {
  const indent = line.slice(0, line.search(/[^ ]|$/))
  const items: string[] = line.slice(indent.length).match(escapeCodeOrCharacter) ?? []
  const lines: string[] = []
  do {
    const count = countFitting(items, width - indent.length)
    const space = count < items.length ? items.lastIndexOf(' ', count) : -1
    // A line without a space, such as a long URL or a Chinese sentence, is broken where it is full.
    const piece = items.splice(0, space === -1 ? count : space + 1)
    lines.push(`${indent}${piece.join('')}`.trimEnd())
  } while (items.length > 0)
  return lines
}
