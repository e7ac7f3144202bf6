// Defines `FlatText`: the content of a block, such as a paragraph, joined into one string that is
// scanned for addresses. The helpers here convert offsets in that string to nodes and source
// positions, so callers need only one kind of offset.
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
   * What happens to the node when links are added to the tree.
   * - `text`: the node is ordinary text, and a new link can split it anywhere.
   * - `undone`: the node, normally a GFM autolink, becomes plain text that this plugin may link.
   * - `markup`: the node is formatting that is scanned as typed, such as `__init__`. The node is
   *   replaced only if a new link covers all of it.
   */
  role: 'text' | 'undone' | 'markup'
  alignment: Alignment
}

/** One mdast node, and the range of its text in `FlatText.text`. */
export interface Segment extends NodeText, Span {
  node: Nodes
  parent: Parents
  /**
   * The formatting, math or directive node whose syntax this segment holds. It is set only if that
   * syntax may be part of an address. For example, each `__` in `a.com/__init__.py` is a segment
   * whose `markerOf` is the `strong` node.
   */
  markerOf: Nodes | undefined
}

/**
 * A formatting delimiter, such as `**`, that the parser left as plain text. `node` is a text node
 * that contains only the delimiter.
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
   * The children of each parent node in the block. A formatting node that overlaps an address is
   * split into its markers and its content. For example, the emphasis `_a b_` is listed as the
   * three nodes `_`, `a b` and `_`.
   */
  childrenOf: Map<Parents, Nodes[]>
  nonTexts: NonText[]
  /** The offsets at which a formatted phrase starts, such as `**Next steps**` or `**Note:**`. */
  phraseStarts: Set<number>
  /**
   * Pairs of formatting delimiters that the parser failed to match. In
   * `**https://example.com/a**，`, GFM takes the closing `**` as part of the link, so the text does
   * not become bold. In `FlatText.text`, both delimiters are replaced by spaces.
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

/** Returns the segments that overlap the range from `start` to `end` in `FlatText.text`. */
export function segmentsIn({segments}: FlatText, {start, end}: Span): Segment[] {
  const first = indexAtOrBefore(segments, start, startOf)
  return segments.slice(first, indexAtOrBefore(segments, end - 1, startOf) + 1)
}

export function clip(span: Span, segment: Span): Span {
  return {start: Math.max(span.start, segment.start), end: Math.min(span.end, segment.end)}
}

/**
 * Returns the part of a node's `value` that `span` covers. `span` is a range of `FlatText.text`,
 * and must lie inside the node's own range.
 */
export function valueIn({alignment, start}: Segment, span: Span): string {
  const from = toValueOffset(alignment, span.start - start)
  return alignment.value.slice(from, toValueOffset(alignment, span.end - start))
}

/**
 * Returns the offsets of the characters in `span` that the author escaped, as in `\.` or `&#46;`.
 * All offsets refer to `FlatText.text`. `span` must lie inside the node's own range.
 */
export function escapesIn({node, alignment, start}: Segment, span: Span): number[] {
  const {escapes} = alignment
  // If the plugin has already run on this tree, `bareLinkEscape` may hold the offset of an escaped
  // character, like the dot in `example\.com`. Use it if the Markdown source shows no escapes.
  const remembered = node.type === 'text' ? node.data?.bareLinkEscape : undefined
  if (escapes.length === 0 && remembered !== undefined) return [start + remembered]
  const first = indexAtOrBefore(escapes, span.start - start - 1, Number) + 1
  const last = indexAtOrBefore(escapes, span.end - start - 1, Number)
  return escapes.slice(first, last + 1).map((offset) => start + offset)
}

/**
 * Converts a range of `FlatText.text` to a position in the Markdown source. Returns `undefined`
 * unless the whole range is in the source in one unbroken piece.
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
  /** Returns the nodes that are inside a link such as `[text](url)` or `<a href>`. */
  linkedNodes(): ReadonlySet<Nodes>
}
