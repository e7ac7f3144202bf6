// What a node holds, and where it is.
import type {Link, Nodes} from 'mdast'
import type {Span} from '../../core/match.js'
import {isInlineMath, isParent, isTextDirective} from './kinds.js'

/** A field that should be a string. Another plugin may have put anything there, or nothing. */
export function stringOf(node: Nodes, field: 'value' | 'url' | 'name' | 'alt' | 'title'): string {
  const value: unknown = Reflect.get(node, field)
  return typeof value === 'string' ? value : ''
}

/** No address has formatting nested this deep, and a limit keeps the call stack safe. */
const maxNesting = 8

/** The text in a node. Nothing if it holds a parent that `accepts` refuses, or other content. */
export function plainText(
  node: Nodes,
  accepts: (node: Nodes) => boolean = isParent,
  depth = 0
): string | undefined {
  if (node.type === 'text' || isInlineMath(node)) return stringOf(node, 'value')
  if (node.type === 'break') return '\n'
  if (depth > maxNesting || !isParent(node) || !accepts(node)) return undefined
  let text = isTextDirective(node) ? `:${stringOf(node, 'name')}` : ''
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

/** The node's position, unless it is one that has no points. */
export function placeOf({position}: Nodes): Nodes['position'] {
  return position?.start && position.end ? position : undefined
}

/** So it is with the links that GFM makes. A written link spans its brackets too. */
export function hasSpanOfItsText(link: Link): boolean {
  const child = isParent(link) && link.children[0]
  return !!child && spanOf(link)?.start === spanOf(child)?.start
}

/** The tree's nodes, in no set order. It loops, since a tree may be too deep for recursion. */
export function descendantsOf(tree: Nodes): Nodes[] {
  const nodes = [tree]
  for (const node of nodes) if (isParent(node)) for (const child of node.children) nodes.push(child)
  return nodes
}
