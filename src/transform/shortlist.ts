// Collects the nodes of a page that can matter, from satteri's visitors. satteri builds a node only
// when it is read, so a walk of a whole page takes many times as long as parsing it. Its visitors are
// cheap, and unlike a search of the source they see what an earlier plugin added.

import type {Link, Nodes, Parents, Root, Text} from 'mdast'
import {lazy} from '../core/lazy.js'
import type {Settings} from '../options/settings.js'
import {mayHoldAddress} from '../scan/scanner.js'
import {mayChangeLink} from '../tree/gfm.js'
import {isExpression, isTextDirective, spanOf} from '../tree/nodes.js'
import {indexEvidence} from '../tree/page-index.js'
import type {Adapter} from './link-block.js'

/** The types of node that `collect` must be given, in the order of the page. */
export const collectedTypes = [
  'text',
  'link',
  'textDirective',
  'html',
  'mdxFlowExpression',
  'mdxTextExpression',
  'code',
  'inlineCode',
  'definition'
] as const

export interface Collection {
  /** The nodes that may hold an address, or a tag or comment that affects one. */
  toRead: Nodes[]
  mayHoldAddress: boolean
  /** The nodes that may hold a URL or code, by which the rules judge an address. */
  evidence: Nodes[]
  lastLink?: Link
}

export function startCollection(): Collection {
  return {toRead: [], mayHoldAddress: false, evidence: []}
}

export function collect(node: Nodes, collection: Collection, settings: Settings): void {
  const {toRead, evidence} = collection
  const holder = findAddressHolder(node, collection.lastLink, settings)
  if (holder) collection.mayHoldAddress = true
  if (holder || node.type === 'html' || isExpression(node)) toRead.push(holder ?? node)
  if (node.type !== 'text' || node.value.includes('://')) evidence.push(node)
  if (node.type === 'link') collection.lastLink = node
}

/** Returns `node` or the link around it, if that may hold an address which the plugin acts on. */
function findAddressHolder(
  node: Nodes,
  link: Link | undefined,
  settings: Settings
): Nodes | undefined {
  // Without a position, a link's text cannot be told from the text after it.
  if (node.type === 'link') return node.position ? undefined : node
  if (node.type !== 'text') return isTextDirective(node) ? node : undefined
  if (!link || !isWithin(node, link)) return mayHoldAddress(node.value, settings) ? node : undefined
  // Reading the link's own `children` would be slow.
  const {url, position} = link
  return mayChangeLink({type: 'link', url, position, children: [node]}, settings) ? link : undefined
}

function isWithin(text: Text, link: Link): boolean {
  const [inner, outer] = [spanOf(text), spanOf(link)]
  return !!inner && !!outer && outer.start <= inner.start && inner.start < outer.end
}

/** How satteri finds a node's place in the tree. */
export interface Relatives {
  parentOf(node: Nodes): Parents | undefined
  indexOf(node: Nodes): number
}

/** The parents that hold only blocks. What any other holds shows only in all its children. */
const containers = /^(root|blockquote|list|listItem|table|tableRow)$/

/** Returns the root to walk, and the part of the adapter that keeps the walk to the collected nodes. */
export function toShortlist(
  {toRead, mayHoldAddress, evidence}: Collection,
  visitedRoot: Root,
  {parentOf, indexOf}: Relatives
): Pick<Adapter, 'shortlist' | 'evidence'> & {root: Root} {
  const shortlist = new Map<Nodes, Map<number, Nodes>>([[visitedRoot, new Map()]])
  // The root that `parentOf` returns is another object than the one that a hook is given.
  let root = visitedRoot
  for (let node of mayHoldAddress ? toRead : []) {
    for (let parent = parentOf(node); parent; parent = parentOf(node)) {
      if (containers.test(parent.type))
        shortlist.set(parent, (shortlist.get(parent) ?? new Map()).set(indexOf(node), node))
      node = parent
    }
    root = node as Root
  }
  return {
    root,
    shortlist,
    evidence: lazy(() => indexEvidence(evidence, (node) => parentOf(node) as Parents))
  }
}
