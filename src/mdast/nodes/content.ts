// What a node holds, and where it is.
import type {Literal, Nodes} from 'mdast'
import type {Span} from '../../core/match.js'
import {isInlineMath, isParent, isTextDirective, type Named} from './kinds.js'

/** No address has formatting nested this deep, and a limit keeps the call stack safe. */
const maxNesting = 8

/** The text in a node. Nothing if it holds a parent that `accepts` refuses, or other content. */
export function plainText(
  node: Nodes,
  accepts: (node: Nodes) => boolean = isParent,
  depth = 0
): string | undefined {
  if (node.type === 'text' || isInlineMath(node)) return (node as Literal).value
  if (node.type === 'break') return '\n'
  if (depth > maxNesting || !isParent(node) || !accepts(node)) return undefined
  let text = isTextDirective(node) ? `:${(node as unknown as Named).name}` : ''
  for (const child of node.children) {
    const part = plainText(child, accepts, depth + 1)
    if (part === undefined) return undefined
    text += part
  }
  return text
}

/** The node's offsets in the source, if it has them. */
export function spanOf({position}: Nodes): Span | undefined {
  // Another plugin may leave a position that has no points.
  const start = position?.start?.offset
  return start === undefined ? undefined : {start, end: position?.end?.offset ?? start}
}
