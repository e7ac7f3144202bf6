// Text for a terminal.
import {printable} from '../core/printable.js'

/** Puts a style on a text, or leaves it plain. */
export type Paint = (style: keyof typeof styles, text: string) => string

const styles = {bold: 1, dim: 2, red: 31, yellow: 33}

export const withColor: Paint = (style, text) => `\x1b[${styles[style]}m${text}\x1b[0m`
export const withoutColor: Paint = (_, text) => text

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** A JSON list with as many items on each line as fit. */
export function toJsonList(items: string[]): string {
  const line = items.map((item) => printable(JSON.stringify(item))).join(', ')
  return line && `${line.replace(/(.{1,92}|\S+)(?: |$)/g, '\n    $1')}\n  `
}
