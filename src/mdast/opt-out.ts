// `example\.com` stays text. Parsing drops the backslash, so the text node remembers it.
import type {Nodes, Parents, Text} from 'mdast'
import {isDelimiter, type Match} from '../find/match.js'
import type {Piece} from './reading.js'
import type {Edit} from './rewrite.js'
import {indexAtOrBefore} from './sorted.js'
import {toValueOffset} from './spelling.js'

/** The edit that marks the address as opted out, if one of its delimiters is escaped. */
export function findOptOut(match: Match, pieces: Piece[]): Edit | undefined {
  for (const piece of pieces) {
    const start = Math.max(match.start, piece.start)
    const end = Math.min(match.end, piece.end)
    const offset = escapesIn(piece, start - piece.start, end - piece.start).find((item) =>
      isDelimiter(match, piece.start + item - match.start)
    )
    if (offset === undefined) continue
    if (piece.node.type === 'text' && piece.node.data?.bareLinkEscape === offset) {
      return {start: piece.start, end: piece.end, node: piece.node}
    }
    const inValue = (typedOffset: number): number => toValueOffset(piece.spelling, typedOffset)
    const valueStart = inValue(start - piece.start)
    const value = piece.spelling.value.slice(valueStart, inValue(end - piece.start))
    const data = {bareLinkEscape: inValue(offset) - valueStart}
    return {start, end, node: {type: 'text', value, data}}
  }
  return undefined
}

function escapesIn({node, spelling}: Piece, start: number, end: number): number[] {
  const remembered = node.type === 'text' ? node.data?.bareLinkEscape : undefined
  const {escapes} = spelling
  if (escapes.length === 0 && remembered !== undefined) return [remembered]
  const countBefore = (offset: number): number => indexAtOrBefore(escapes, offset - 1, Number) + 1
  return escapes.slice(countBefore(start), countBefore(end))
}

/** The part of mdast-util-to-markdown's state that writing text takes. */
interface MarkdownState {
  indexStack: number[]
  safe(value: string, info: object): string
}

/** Has remark-stringify write the backslash again. Other text comes out as it does by default. */
export const optOutToMarkdown: object = {
  handlers: {
    text(node: Text, parent: Parents | undefined, state: MarkdownState, info: object): string {
      const index = state.indexStack.at(-1) ?? 0
      const siblings: Nodes[] = parent?.children ?? []
      const around = {...info, beforeNode: siblings[index - 1], afterNode: siblings[index + 1]}
      const {value} = node
      const offset = node.data?.bareLinkEscape ?? -1
      const escaped = value.charAt(offset)
      if (!/[.:@]/.test(escaped)) return state.safe(value, around)
      const head = state.safe(value.slice(0, offset), {...around, after: '\\'})
      const tail = state.safe(value.slice(offset + 1), {...around, before: escaped})
      return `${head}\\${escaped}${tail}`
    }
  }
}
