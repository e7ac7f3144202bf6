// Defines the "flat text": the content of a block, such as a paragraph, joined into one string for
// the address scanner. The helpers here take offsets in that string and map them back to nodes and
// source positions, so their callers never handle offsets in a node's value or in the source.
import type {Nodes, Parents, Text} from 'mdast'
import {indexAtOrBefore, type Span, startOf} from '../core/spans.js'
import type {Settings} from '../options/settings.js'
import type {Markup, PageEvidence} from '../rules/checklist.js'
import type {LooseComment} from './comments.js'
import type {NonText, Regions} from './regions.js'
import {
  type Alignment,
  type Position,
  type Source,
  toPosition,
  toSourceOffset,
  toValueOffset
} from './source.js'

/** The text that one mdast node contributes to the string that is scanned for addresses. */
export interface NodeText {
  /**
   * Says what happens to the node when the tree is rewritten.
   * - `text`: the node stays, and a new link can split it anywhere.
   * - `undone`: the node, normally a GFM autolink literal, becomes plain text, so that this
   *   plugin's rules decide what links.
   * - `markup`: the node, such as `__init__`, is scanned with its markers. It stays unchanged
   *   unless a link takes in all of it.
   */
  role: 'text' | 'undone' | 'markup'
  alignment: Alignment
}

/**
 * One mdast node, and the range that its text occupies in the flat text (the block's content joined
 * into one string).
 */
export interface Segment extends NodeText, Span {
  node: Nodes
  parent: Parents
  /**
   * The formatting, math or directive node whose markers (such as `_` or `$`) are in this segment.
   * It is set only when the scan must still show whether the markers are part of an address.
   */
  markerOf: Nodes | undefined
}

/**
 * A formatting marker, such as `**`, that the parser left as text, with a text node made for it.
 */
export interface Marker extends Span {
  node: Text
}

/**
 * The content of one block, such as a paragraph, joined into one string for the address scanner,
 * with the data needed to map that string back to nodes.
 */
export interface FlatText {
  text: string
  markup: Markup
  segments: Segment[]
  /**
   * The children of each parent node in the block. Formatting that overlaps an address is replaced
   * here by its markers, as text, and its content.
   */
  childrenOf: Map<Parents, Nodes[]>
  nonTexts: NonText[]
  /** The offsets at which a formatted phrase starts, such as `**Next steps**` or `**Note:**`. */
  phraseStarts: Set<number>
  /**
   * Pairs of formatting markers that the parser failed to match because a GFM autolink swallowed
   * one, as in `**https://example.com/a**，`. In `text`, these markers are replaced by spaces.
   */
  pairs: Array<[opener: Marker, closer: Marker]>
  /**
   * The state at the end of the block: which HTML elements are open, and whether a comment has
   * disabled linking.
   */
  regions: Regions
  /** The first node in the block that was nested too deeply to be read, if there is one. */
  tooDeep: Nodes | undefined
}

/** Returns the segments (one for each node) that overlap a range of the block's flattened text. */
export function segmentsIn({segments}: FlatText, {start, end}: Span): Segment[] {
  const first = indexAtOrBefore(segments, start, startOf)
  return segments.slice(first, indexAtOrBefore(segments, end - 1, startOf) + 1)
}

/** Returns the part of `span` that lies inside `segment`. */
export function clip(span: Span, segment: Span): Span {
  return {start: Math.max(span.start, segment.start), end: Math.min(span.end, segment.end)}
}

/**
 * Returns the part of a node's `value` that corresponds to `span`, a range of the block's flattened
 * text. The range must lie inside the node's segment.
 */
export function valueIn({alignment, start}: Segment, span: Span): string {
  const from = toValueOffset(alignment, span.start - start)
  return alignment.value.slice(from, toValueOffset(alignment, span.end - start))
}

/**
 * Returns the offsets of the characters in `span` that the author wrote as a backslash escape or a
 * character reference. All offsets are in the block's flattened text, and `span` must lie inside
 * the segment.
 */
export function escapesIn({node, alignment, start}: Segment, span: Span): number[] {
  const {escapes} = alignment
  // An earlier run of the plugin records an escape, as in `example\.com`, on the text node, so that
  // a later run without the Markdown source still knows about it.
  const remembered = node.type === 'text' ? node.data?.bareLinkEscape : undefined
  if (escapes.length === 0 && remembered !== undefined) return [start + remembered]
  const first = indexAtOrBefore(escapes, span.start - start - 1, Number) + 1
  const last = indexAtOrBefore(escapes, span.end - start - 1, Number)
  return escapes.slice(first, last + 1).map((offset) => start + offset)
}

/**
 * Converts a range of the block's flattened text to a position in the Markdown source. Returns
 * `undefined` unless the whole range is in the source in one unbroken piece.
 */
export function locate(segments: Segment[], span: Span, source: Source): Position | undefined {
  let first: number | undefined
  let last: number | undefined
  for (const segment of segments) {
    const {start, end} = clip(span, segment)
    const from = toSourceOffset(segment.alignment, start - segment.start)
    if (from === undefined || from !== (last ?? from)) return undefined
    first ??= from
    last = toSourceOffset(segment.alignment, end - segment.start)
  }
  return first === undefined ? undefined : toPosition(first, last as number, source)
}

/** The options and the page-wide data that are needed to find the addresses in a tree. */
export interface ReadContext {
  settings: Settings
  source: Source
  page: PageEvidence
  looseComments: LooseComment[]
  /**
   * Returns the set of nodes that are inside an explicit link, such as `[text](url)` or `<a href>`.
   */
  linkedNodes(): ReadonlySet<Nodes>
}
