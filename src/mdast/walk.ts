// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Nodes, Parents, Root} from 'mdast'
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

export function linkTree(tree: Root, page: Page): void {
  warnOfEncoding(page)
  const openTags: OpenTags = new Map()
  // For each node from the root down to the current one: whether its text is to be left alone.
  const quietPath: boolean[] = []
  let tooDeep: Nodes | undefined

  function enter(node: Nodes): typeof CONTINUE | typeof SKIP {
    const depth = quietPath.length
    const isQuiet = quietPath.at(-1) || isQuietNode(node, page)
    quietPath.push(isQuiet)
    if (node.type === 'html') trackTags(openTags, node.value)
    if (!isParent(node) || isLink(node)) return SKIP
    if (depth >= maxDepth) {
      tooDeep ??= node
      return SKIP
    }
    if (!holdsProse(node)) return CONTINUE
    if (needsReading(node, depth, page.settings)) {
      const reading = linkBlock({node, depth, isQuiet, openTags}, page)
      endInlineTags(openTags, reading.openTags)
      tooDeep ??= reading.tooDeep
    }
    return SKIP
  }

  function exit(): void {
    quietPath.pop()
  }

  /** Enters `node`, and hands on only those of its children that need reading. */
  function sift(node: Nodes, walkChild: (child: Nodes) => void): void {
    if (enter(node) === CONTINUE) {
      for (const child of (node as Parents).children) {
        if (needsReading(child, quietPath.length, page.settings)) walkChild(child)
      }
    }
    exit()
  }

  // Visiting a node costs more than looking through it, and most blocks and items hold no address.
  sift(tree, (block) => sift(block, (item) => visit(item, {enter, exit})))
  if (tooDeep) warnOfDepth(page, tooDeep)
}

/** Whether the node holds a trigger, a raw tag that matters, or something too deep to tell. */
function needsReading(node: Nodes, depth: number, settings: Settings): boolean {
  // This runs on every node of every page, so it reads each field once.
  const {type} = node
  if (type === 'text') return hasTrigger(node.value, settings.triggers)
  if (type === 'html') return mayHoldQuietTag(node.value)
  if (type === 'linkReference' || (type === 'link' && settings.gfmLiterals === 'keep')) return false
  const {children} = node as Partial<Parents>
  if (!children) return false
  if (depth >= maxDepth) return true
  for (let index = 0; index < children.length; index++) {
    if (needsReading(children[index] as Nodes, depth + 1, settings)) return true
  }
  return false
}
