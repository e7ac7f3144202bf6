import type {Node} from 'mdast'
import {indexAtOrBefore} from '../../core/sorted.js'

export type Position = NonNullable<Node['position']>

/** The Markdown that a tree was parsed from. */
export interface Source {
  /** Empty if there is none. */
  text: string
  /** The same, but with a line feed at the end of every line. */
  lines: string
  /** The offset of each line, counted only as far as the last link. */
  lineStarts: number[]
}

export function toSource(file: string): Source {
  // Parsers count offsets from after the byte-order mark.
  const text = file.startsWith('\ufeff') ? file.slice(1) : file
  const lines = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text
  return {text, lines, lineStarts: [0]}
}

export function toPosition(start: number, end: number, source: Source): Position {
  return {start: toPoint(start, source), end: toPoint(end, source)}
}

/** Unlike vfile-location, this counts lines with `indexOf`, which takes a quarter of the time. */
function toPoint(offset: number, {lines, lineStarts}: Source): Position['start'] {
  let lastStart = lineStarts.at(-1) as number
  while (lastStart <= offset) {
    lastStart = lines.indexOf('\n', lastStart) + 1 || Infinity
    lineStarts.push(lastStart)
  }
  const index = indexAtOrBefore(lineStarts, offset, Number)
  return {line: index + 1, column: offset - (lineStarts[index] as number) + 1, offset}
}
