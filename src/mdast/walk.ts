// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Literal, Nodes, Parent, Parents, Root} from 'mdast'
import {CONTINUE, SKIP, visit} from 'unist-util-visit'
import {hasTrigger} from '../find/triggers.js'
import {maxDepth} from '../limits.js'
import type {Settings} from '../settings.js'
import {linkBlock} from './block.js'
import {warnOfDepth, warnOfEncoding} from './messages.js'
import {holdsProse, isLink, isParent} from './nodes.js'
import type {Page} from './page.js'
import {endInlineTags, mayHoldQuietTag, type OpenTags, trackTags} from './raw-tags.js'
import {isQuietNode} from './reading.js'

/** Where the walk stands. */
interface Walk {
  page: Page
  openTags: OpenTags
  /** For each node from the root down to the current one: whether its text is to be left alone. */
  quietPath: boolean[]
  tooDeep: Nodes | undefined
}

/** Visiting a node costs more than looking through it, so blocks and list items are sifted first. */
const siftedLevels = 2

export function linkTree(tree: Root, page: Page): void {
  warnOfEncoding(page)
  const walk: Walk = {page, openTags: new Map(), quietPath: [], tooDeep: undefined}
  sift(tree, walk)
  if (walk.tooDeep) warnOfDepth(page, walk.tooDeep)
}

/** Enters `node`, and goes on to only those of its children that need reading. */
function sift(node: Nodes, walk: Walk): void {
  if (enter(node, walk) === CONTINUE) {
    const depth = walk.quietPath.length
    for (const child of (node as Parents).children) {
      if (!needsReading(child, depth, walk.page.settings)) continue
      if (depth < siftedLevels) sift(child, walk)
      else visit(child, {enter: (item) => enter(item, walk), exit: () => exit(walk)})
    }
  }
  exit(walk)
}

function enter(node: Nodes, walk: Walk): typeof CONTINUE | typeof SKIP {
  const {page, openTags, quietPath} = walk
  const depth = quietPath.length
  const isQuiet = quietPath.at(-1) || isQuietNode(node, page)
  quietPath.push(isQuiet)
  if (node.type === 'html') trackTags(openTags, node.value)
  if (!isParent(node) || isLink(node)) return SKIP
  if (depth >= maxDepth) {
    walk.tooDeep ??= node
    return SKIP
  }
  if (!holdsProse(node)) return CONTINUE
  if (needsReading(node, depth, page.settings)) {
    const reading = linkBlock({node, depth, isQuiet, openTags}, page)
    endInlineTags(openTags, reading.openTags)
    walk.tooDeep ??= reading.tooDeep
  }
  return SKIP
}

function exit(walk: Walk): void {
  walk.quietPath.pop()
}

/** Whether the node holds a trigger, a raw tag that matters, or something too deep to tell. */
function needsReading(node: Nodes, depth: number, settings: Settings): boolean {
  // This runs on every node. Reading all fields in one place keeps V8 from optimising it for one
  // shape of node, only to throw that code away after a garbage collection.
  const {type, value = '', children} = node as Nodes & Partial<Literal & Parent>
  if (type === 'text') return hasTrigger(value, settings.triggers)
  if (type === 'html') return mayHoldQuietTag(value)
  if (type === 'linkReference' || (type === 'link' && settings.gfmLiterals === 'keep')) return false
  if (!children) return false
  if (depth >= maxDepth) return true
  for (let index = 0; index < children.length; index++) {
    if (needsReading(children[index] as Nodes, depth + 1, settings)) return true
  }
  return false
}
