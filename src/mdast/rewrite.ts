// Puts new nodes in the place of stretches of a reading, and keeps the text around them.
import type {Link, Nodes, Parents, RootContent, Text} from 'mdast'
import {piecesIn} from './candidates.js'
import type {Page} from './page.js'
import type {Piece, Reading} from './reading.js'
import {type Position, pointAt, type Source} from './source.js'
import {toSourceOffset, toValueOffset} from './spelling.js'

/** A node that takes the place of a stretch of the reading. */
export interface Edit {
  start: number
  end: number
  node: Link | Text
}

/** Where a stretch of the reading is in the source, if the source can tell for all of it. */
export function locate(
  pieces: Piece[],
  start: number,
  end: number,
  source: Source
): Position | undefined {
  let first: number | undefined
  let last: number | undefined
  for (const piece of pieces) {
    const from = toSourceOffset(piece.spelling, Math.max(start, piece.start) - piece.start)
    if (from === undefined || (last !== undefined && last !== from)) return undefined
    first ??= from
    last = toSourceOffset(piece.spelling, Math.min(end, piece.end) - piece.start)
  }
  if (first === undefined || last === undefined) return undefined
  return {start: pointAt(first, source), end: pointAt(last, source)}
}

/** Applies `edits`, which are in order, and turns what is left of GFM's literals into text. */
export function rewrite(reading: Reading, edits: Edit[], page: Page): void {
  const editsByPiece = new Map<Piece, Edit[]>()
  for (const piece of reading.pieces) if (piece.role === 'literal') editsByPiece.set(piece, [])
  for (const edit of edits) {
    for (const piece of piecesIn(reading, edit.start, edit.end)) {
      const list = editsByPiece.get(piece)
      if (list) list.push(edit)
      else editsByPiece.set(piece, [edit])
    }
  }

  const replacements = new Map<Parents, Map<Nodes, RootContent[]>>()
  for (const [piece, pieceEdits] of editsByPiece) {
    const siblings = replacements.get(piece.parent) ?? new Map()
    siblings.set(piece.node, cutPiece(piece, pieceEdits, page.source))
    replacements.set(piece.parent, siblings)
  }
  for (const [parent, siblings] of replacements) {
    const children: RootContent[] = []
    for (const child of parent.children) {
      for (const node of siblings.get(child) ?? [child]) children.push(node)
    }
    page.setChildren(parent, children)
  }
}

/** The nodes that take a piece's place: its edits, and its text between them. */
function cutPiece(piece: Piece, edits: Edit[], source: Source): RootContent[] {
  const nodes: RootContent[] = []
  let cursor = piece.start
  for (const {start, end, node} of edits) {
    if (start > cursor) nodes.push(textOf(piece, cursor, start, source))
    // An edit that started in an earlier piece has its node there.
    if (start >= piece.start) nodes.push(node)
    cursor = end
  }
  if (cursor < piece.end) nodes.push(textOf(piece, cursor, piece.end, source))
  return nodes
}

function textOf(piece: Piece, start: number, end: number, source: Source): Text {
  const {node, spelling} = piece
  const from = toValueOffset(spelling, start - piece.start)
  const to = toValueOffset(spelling, end - piece.start)
  const text: Text = {type: 'text', value: spelling.value.slice(from, to)}
  if (node.type === 'text' && node.data) text.data = {...node.data}
  return withPosition(text, locate([piece], start, end, source))
}

export function withPosition<Node extends Nodes>(node: Node, position: Position | undefined): Node {
  if (position) node.position = position
  return node
}
