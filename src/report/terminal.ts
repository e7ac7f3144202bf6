// Formats text for a terminal or a CI log: colors, cutting and wrapping to a width, and escaping.
import {eastAsianWidth} from 'get-east-asian-width'
import {printable} from '../core/text.js'

/** A function that styles text, as in `paint('bold', text)`. Without color, it changes nothing. */
export type Paint = (style: keyof typeof styles, text: string) => string

/** The styling and line width to use for output. */
export interface Layout {
  paint: Paint
  /** The number of columns in a line. It is `Infinity` if the output does not go to a terminal. */
  width: number
}

const styles = {bold: 1, dim: 2, red: 31, green: 32, yellow: 33}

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

/** Matches one ANSI escape code (a style or a hyperlink), or else one character. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: escape codes consist of control characters
const escapeCodeOrCharacter = /\x1b\[\d+m|\x1b\]8;;[^\x07]*\x07|./gsu

/** Counts the terminal columns that `text` takes. A Chinese character or an emoji takes two. */
export function columnsOf(text: string): number {
  return (text.match(escapeCodeOrCharacter) ?? []).reduce((sum, item) => sum + widthOf(item), 0)
}

/**
 * Returns the width of a character or an escape code, in terminal columns. A combining accent has
 * no width but is counted as one column. At worst, this makes a line wrap early.
 */
function widthOf(item: string): number {
  return item.startsWith('\x1b') ? 0 : eastAsianWidth(item.codePointAt(0) as number)
}

/** Counts how many leading characters fit in `width` columns. */
function countFitting(characters: string[], width: number): number {
  let columns = 0
  for (const [index, character] of characters.entries()) {
    columns += widthOf(character)
    if (columns > width) return index
  }
  return characters.length
}

/** Keeps the first `width` columns of `text`, and adds `…` if any text was cut off. */
export function keepStart(text: string, width: number): string {
  const characters = [...printable(text)]
  const count = countFitting(characters, width)
  return characters.slice(0, count).join('') + (count < characters.length ? '…' : '')
}

/** Keeps the last `width` columns of `text`, and adds `…` if any text was cut off. */
export function keepEnd(text: string, width: number): string {
  const characters = [...printable(text)]
  const start = characters.length - countFitting(characters.toReversed(), width)
  return (start > 0 ? '…' : '') + characters.slice(start).join('')
}

/** Wraps each line at spaces to fit `width`. Continuation lines keep the line's indent. */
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
    // If there is no space to break at, as in a long URL or Chinese text, break at the last column.
    const piece = items.splice(0, space === -1 ? count : space + 1)
    lines.push(`${indent}${piece.join('')}`.trimEnd())
  } while (items.length > 0)
  return lines
}
