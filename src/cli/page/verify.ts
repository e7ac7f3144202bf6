// Checks edits by parsing the edited page, and comparing its syntax tree with the original one.
// The text outside the edits is the same in both. So if the same nodes span the same text, the page
// means the same.
import type {Nodes} from 'mdast'
import {findOverlap, indexAtOrBefore, mergeSpans, type Span} from '../../core/spans.js'
import {isFormatting, isParent, isTextDirective, plainText, spanOf} from '../../tree/nodes.js'
import type {Reading} from '../parse/parse.js'
import {applyEdits, type Edit} from './edits.js'

/**
 * Returns the edits that must be given up: those that gave no link, and those that touch a node
 * that appeared, moved or vanished. The result is empty if the edits add their links and change
 * nothing else. It takes one parse, however many edits there are.
 */
export function findHarmfulEdits({source, tree, parse}: Reading, edits: Edit[]): Edit[] {
  let editedTree: Nodes
  try {
    editedTree = parse(applyEdits(source, edits))
  } catch {
    // The edits turned the page into invalid MDX.
    return edits
  }

  let growth = 0
  const moved = edits.map((edit) => {
    const start = edit.start + growth + Number(edit.escapesBang)
    const end = start + edit.markdown.length
    growth = end - edit.end
    return {start, end, edit}
  })
  function move(offset: number): number {
    const last = moved[indexAtOrBefore(moved, offset, ({edit}) => edit.end)]
    return last ? offset + last.end - last.edit.end : offset
  }

  // The parser may have read part of an address as syntax, such as `__init__` or `:8080`.
  const before = outline(tree, move, (node, span) => {
    const edit = (isFormatting(node) || isTextDirective(node)) && findOverlap(edits, span)
    return !!edit && edit.start < span.start && span.end <= edit.end
  })
  const linked = new Set<Edit>()
  const after = outline(editedTree, Number, (node, span) => {
    const found = findOverlap(moved, span)
    const isNew =
      found?.start === span.start && found.end === span.end && isLinkOf(found.edit, node)
    if (isNew) linked.add(found.edit)
    return isNew
  })

  const changes = mergeSpans([...missingFrom(after, before), ...missingFrom(before, after)])
  const harmful = moved
    .filter(({start, end, edit}) => !linked.has(edit) || findOverlap(changes, {start, end}))
    .map(({edit}) => edit)
  return harmful.length === 0 && changes.length > 0 ? edits : harmful
}

function isLinkOf({link}: Edit, node: Nodes): boolean {
  const text = plainText(node, (parent) => parent === node || isTextDirective(parent))
  return node.type === 'link' && node.url === link.url && text === link.text
}

/** Maps the type and offsets of each node, as a string, to its span. */
type Outline = Map<string, Span>

/** Lists the nodes of a tree, except for text and for the subtrees that `isSkipped` selects. */
function outline(
  tree: Nodes,
  move: (offset: number) => number,
  isSkipped: (node: Nodes, span: Span) => boolean
): Outline {
  const spans: Outline = new Map()
  const nodes = [tree]
  for (const node of nodes) {
    const span = spanOf(node) ?? {start: 0, end: 0}
    if (node.type === 'text' || isSkipped(node, span)) continue
    const [start, end] = [move(span.start), move(span.end)]
    spans.set(`${node.type} ${start} ${end}`, {start, end})
    if (isParent(node)) for (const child of node.children) nodes.push(child)
  }
  return spans
}

function missingFrom(one: Outline, other: Outline): Span[] {
  return [...other].flatMap(([key, span]) => (one.has(key) ? [] : span))
}
