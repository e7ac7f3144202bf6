// Changes the syntax tree: creates the nodes for links and escaped addresses, and puts them in
// place of ranges of text. Ranges are offsets in the flat text, which is a block's content as one
// string. A segment is the range of that string that comes from one node.

import type {Break, Link, Nodes, Parents, RootContent, Text, TextData} from 'mdast'
import type {Candidate, Match} from '../core/match.js'
import {byStart, type Span} from '../core/spans.js'
import {isDelimiter} from '../grammar/match-fields.js'
import {
  clip,
  escapesIn,
  type FlatText,
  locate,
  type Segment,
  segmentsIn,
  valueIn
} from '../tree/flat-text.js'
import type {Position, Source} from '../tree/source.js'
import {findHardBreaks, wrapPairs} from '../tree/swallowed-markup.js'
import type {Presentation} from './link-text.js'

/**
 * The functions that the plugin uses to change a tree. Direct assignment would not work with the
 * satteri Markdown processor, whose nodes are read-only and must be changed through its API.
 */
export interface WriteContext {
  source: Source
  setField(node: Nodes, field: string, value: unknown): void
  /** Sets an attribute of a JSX element or a directive. */
  setAttribute(node: Nodes, name: string, value: string): void
}

/**
 * A replacement of some text by a new node. `start` and `end` are offsets in `FlatText.text`, which
 * holds the content of a block, such as a paragraph, as one string.
 */
export interface Edit extends Span {
  node: Link | Text | Break
}

/**
 * A possible address and the edits that it needs in the syntax tree, such as replacing its text
 * with a link. `edits` is empty if nothing needs to change.
 */
export interface Outcome extends Candidate {
  edits: Edit[]
  /** Why the `confirmedOnly` option kept the address as text, if it did. */
  why?: string
}

/**
 * Applies the sorted `edits` to the tree. Also removes the GFM autolinks that this plugin
 * re-examined: any part of such a link that no edit replaces becomes plain text.
 */
export function applyEdits(flat: FlatText, edits: Edit[], context: WriteContext): void {
  if (edits.length === 0 && !flat.segments.some(isUndone)) return
  const {pairs} = flat
  const openerOf = new Map(pairs.map(([opener, closer]) => [closer.node, opener.node]))
  const allEdits = [...edits, ...pairs.flat(), ...findHardBreaks(flat, context.source)].sort(
    byStart
  )
  const replacements = new Map<Nodes, RootContent[]>()
  const parents = new Set<Parents>()
  for (const [segment, ownEdits] of groupBySegment(flat, allEdits)) {
    replacements.set(segment.node, cutSegment(segment, ownEdits, context.source))
    parents.add(segment.parent)
  }
  for (const parent of parents) {
    const children: RootContent[] = []
    for (const child of flat.childrenOf.get(parent) as RootContent[]) {
      for (const node of replacements.get(child) ?? [child]) children.push(node)
    }
    context.setField(parent, 'children', wrapPairs(children, openerOf))
  }
}

function isUndone({role}: Segment): boolean {
  return role === 'undone'
}

/** Groups the edits by segment. A segment is the range of the text that comes from one node. */
function groupBySegment(flat: FlatText, edits: Edit[]): Map<Segment, Edit[]> {
  const groups = new Map<Segment, Edit[]>()
  for (const segment of flat.segments) if (isUndone(segment)) groups.set(segment, [])
  for (const edit of edits) {
    for (const segment of segmentsIn(flat, edit)) {
      const group = groups.get(segment)
      if (group) group.push(edit)
      else groups.set(segment, [edit])
    }
  }
  return groups
}

/** Splits a segment's node at the edits. Returns the edits' new nodes and the text around them. */
function cutSegment(segment: Segment, edits: Edit[], source: Source): RootContent[] {
  const nodes: RootContent[] = []
  let data = segment.node.type === 'text' ? segment.node.data : undefined
  function addText(span: Span): void {
    const text: Text = {type: 'text', value: valueIn(segment, span)}
    if (data) text.data = {...data}
    nodes.push(withPosition(text, locate([segment], span, source)))
    data &&= withoutId(data)
  }

  let cursor = segment.start
  for (const {start, end, node} of edits) {
    if (start > cursor) addText({start: cursor, end: start})
    // One edit can replace text in several nodes. Add its new node only in the first of them.
    if (start >= segment.start) nodes.push(node)
    cursor = end
  }
  if (cursor < segment.end) addText({start: cursor, end: segment.end})
  return nodes
}

/**
 * Returns a text node's data without its id. When a text node is split, every piece keeps data such
 * as its style, but only the first piece may keep the id, which must be unique.
 */
function withoutId(data: TextData): TextData {
  const {
    id: _id,
    hProperties,
    ...rest
  } = data as TextData & {id?: unknown; hProperties?: {id?: unknown}}
  const {id: _elementId, ...properties} = hProperties ?? {}
  return hProperties ? ({...rest, hProperties: properties} as TextData) : rest
}

export function withPosition<Node extends Nodes>(node: Node, position: Position | undefined): Node {
  if (position) node.position = position
  return node
}

/** Creates the node for an address: a link, or a text node if `presentation` has no `url`. */
export function toNode(
  match: Match,
  presentation: Presentation,
  place: Position | undefined
): Link | Text {
  const {text: value, url, title = null, properties} = presentation
  const text: Text = {type: 'text', value}
  if (url === undefined) return withPosition(text, place)
  if (place && value === match.linkText) {
    text.position = {start: {...place.start}, end: {...place.end}}
  }
  const data = properties ? {bareLink: match, hProperties: properties} : {bareLink: match}
  return withPosition<Link>({type: 'link', url, title, children: [text], data}, place)
}

/**
 * Returns an edit that records where the author escaped an address to prevent a link, as in
 * `example\.com`. The parser drops the backslash. Without this record, a second run of the plugin
 * would link the address. Returns `undefined` if the address has no such escape.
 */
export function findOptOut(match: Match, segments: Segment[]): Edit | undefined {
  for (const segment of segments) {
    const span = clip(match, segment)
    const escaped = escapesIn(segment, span).find((index) =>
      isDelimiter(match, index - match.start)
    )
    if (escaped === undefined) continue

    const {node, start, end} = segment
    const isMarked = node.type === 'text' && node.data?.bareLinkEscape === escaped - start
    if (isMarked) return {start, end, node}
    const bareLinkEscape = valueIn(segment, {start: span.start, end: escaped}).length
    return {...span, node: {type: 'text', value: valueIn(segment, span), data: {bareLinkEscape}}}
  }
  return undefined
}
