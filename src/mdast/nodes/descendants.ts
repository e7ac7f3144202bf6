import type {Nodes} from 'mdast'
import {isParent} from './kinds.js'

/** The tree's nodes, in no set order. It loops, since a tree may be too deep for recursion. */
export function descendantsOf(tree: Nodes): Nodes[] {
  const nodes = [tree]
  for (const node of nodes) if (isParent(node)) for (const child of node.children) nodes.push(child)
  return nodes
}
