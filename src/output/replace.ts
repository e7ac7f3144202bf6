// Puts new nodes in the place of stretches of a flat text, and keeps the text around them.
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

/** What changing a tree takes. satteri's nodes are read-only, so its context makes each change. */
export interface WriteContext {
  source: Source
  setField(node: Nodes, field: string, value: unknown): void
  /** Sets an attribute of a JSX element or a directive. */
  setAttribute(node: Nodes, name: string, value: string): void
}

/** A node that takes the place of a stretch of the flat text. */
export interface Edit extends Span {
  node: Link | Text | Break
}

/** The last word on a candidate, and the edits that follow from it. */
export interface Outcome extends Candidate {
  edits: Edit[]
}

/** Applies `edits`, which are in order, and turns what is left of undone nodes into text. */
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

/** The segments that change, each with the edits that touch it. */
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

/** The nodes that take a segment's place: its edits, and its text between them. */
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
    // An edit that started in an earlier segment has its node there.
    if (start >= segment.start) nodes.push(node)
    cursor = end
  }
  if (cursor < segment.end) addText({start: cursor, end: segment.end})
  return nodes
}

/** Each piece of a text keeps its style, but only the first keeps its id. */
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

/** The node for an address: a link, or text if its presentation has no target. */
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

// `example\.com` stays text. Parsing drops the backslash, so the text node remembers it.

/** The edit that marks the address as opted out, if one of its delimiters is escaped. */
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
