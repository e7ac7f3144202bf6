// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Nodes, Parents, Root} from 'mdast'
import {CONTINUE, SKIP, visit} from 'unist-util-visit'
import {hasTrigger} from '../find/triggers.js'
import {maxDepth} from '../limits.js'
import type {Settings} from '../settings.js'
import {linkBlock} from './block.js'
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

  const visitors = {enter, exit: (): void => void quietPath.pop()}
  // Entering a node costs more than looking through it, and most blocks hold nothing to link.
  if (enter(tree) === CONTINUE) {
    for (const child of tree.children)
      if (needsReading(child, 1, page.settings)) visit(child, visitors)
  }

  if (tooDeep) {
    const text = `Left what is nested deeper than the limit of ${maxDepth} nodes`
    page.tell('warning', text, {ruleId: 'too-deep', place: tooDeep.position})
  }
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

/** Read as UTF-8, a UTF-16 page has a NUL beside every ASCII letter, so no address is found. */
function warnOfEncoding(page: Page): void {
  if (/^\ufffd\ufffd.*\0|^\0?.\0.\0/s.test(page.source.text.slice(0, 200))) {
    page.tell('warning', 'This file looks like UTF-16. Save it as UTF-8', {ruleId: 'encoding'})
  }
}
