import type {Node} from 'mdast'
import {location} from 'vfile-location'

export type Position = NonNullable<Node['position']>

/** The Markdown that a tree was parsed from. */
export interface Source {
  /** Empty if there is none. */
  text: string
  /** Made for the first link, since most pages need none. */
  lines?: ReturnType<typeof location>
}

export function toSource(text: string): Source {
  // Parsers count offsets from after the byte-order mark.
  return {text: text.startsWith('\ufeff') ? text.slice(1) : text}
}

export function toPosition(start: number, end: number, source: Source): Position {
  source.lines ??= location(source.text)
  return {start: source.lines.toPoint(start), end: source.lines.toPoint(end)} as Position
}
