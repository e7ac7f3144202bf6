// A block of prose as one line of plain text. Every offset here is an offset in that line, so the
// code that uses it never deals with offsets in a value or in the source.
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

/** A node that is read as text. */
export interface NodeText {
  /**
   * What becomes of the node when no link is made in it.
   * - `text` stays, and can be cut anywhere.
   * - `undone` turns into plain text: a GFM autolink that is judged again.
   * - `markup` stays as it was. It is read with its markers, and a link must take in all of it.
   */
  role: 'text' | 'undone' | 'markup'
  alignment: Alignment
}

/** A node, and the stretch of the flat text that stands for it. */
export interface Segment extends NodeText, Span {
  node: Nodes
  parent: Parents
  /** If the segment holds markers, which an address must take in: the node that they are from. */
  markerOf: Nodes | undefined
}

/** A marker of formatting that the parser left as text, and the node that stands for it. */
export interface Marker extends Span {
  node: Text
}

export interface FlatText {
  text: string
  markup: Markup
  segments: Segment[]
  /** The children of each parent, after unwrapping. */
  childrenOf: Map<Parents, Nodes[]>
  nonTexts: NonText[]
  /** The markers that GFM's links kept from pairing. In the text, they are spaces. */
  pairs: Array<[opener: Marker, closer: Marker]>
  /** As they are after the block. */
  regions: Regions
  /** The first node that lay too deep to read. */
  tooDeep: Nodes | undefined
}

/** The segments that the span touches. */
export function segmentsIn({segments}: FlatText, {start, end}: Span): Segment[] {
  const first = indexAtOrBefore(segments, start, startOf)
  return segments.slice(first, indexAtOrBefore(segments, end - 1, startOf) + 1)
}

/** The part of the span that lies in the segment. */
export function clip(span: Span, segment: Span): Span {
  return {start: Math.max(span.start, segment.start), end: Math.min(span.end, segment.end)}
}

/** The part of the node's value that a span inside the segment stands for. */
export function valueIn({alignment, start}: Segment, span: Span): string {
  const from = toValueOffset(alignment, span.start - start)
  return alignment.value.slice(from, toValueOffset(alignment, span.end - start))
}

/** The escaped characters in a span inside the segment. */
export function escapesIn({node, alignment, start}: Segment, span: Span): number[] {
  const {escapes} = alignment
  // An earlier run leaves this on the node, for a later run that has no source.
  const remembered = node.type === 'text' ? node.data?.bareLinkEscape : undefined
  if (escapes.length === 0 && remembered !== undefined) return [start + remembered]
  const first = indexAtOrBefore(escapes, span.start - start - 1, Number) + 1
  const last = indexAtOrBefore(escapes, span.end - start - 1, Number)
  return escapes.slice(first, last + 1).map((offset) => start + offset)
}

/** Where the span is in the source, if all of it is there in one piece. */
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

/** What reading a tree takes. */
export interface ReadContext {
  settings: Settings
  source: Source
  page: PageEvidence
  looseComments: LooseComment[]
  /** Has each text node that is inside a written link. */
  linkedNodes(): ReadonlySet<Nodes>
}
