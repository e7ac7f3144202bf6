// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Nodes, Root} from 'mdast'
import {CONTINUE, SKIP, visit} from 'unist-util-visit'
import {findTrigger} from '../find/triggers.js'
import {maxDepth} from '../limits.js'
import {linkBlock} from './block.js'
import {holdsProse, isLink, isParent} from './nodes.js'
import type {Page} from './page.js'
import {endInlineTags, type OpenTags, trackTags} from './raw-tags.js'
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
    if (needsReading(node, depth, page)) {
      const reading = linkBlock({node, depth, isQuiet, openTags}, page)
      endInlineTags(openTags, reading.openTags)
      tooDeep ??= reading.tooDeep
    }
    return SKIP
  }

  const visitors = {enter, exit: (): void => void quietPath.pop()}
  // Entering a node costs more than looking through it, and most blocks hold nothing to link.
  if (enter(tree) === CONTINUE) {
    for (const child of tree.children) if (needsReading(child, 1, page)) visit(child, visitors)
  }

  if (tooDeep) {
    const text = `Left what is nested deeper than the limit of ${maxDepth} nodes`
    page.tell('warning', text, {ruleId: 'too-deep', place: tooDeep.position})
  }
}

/** Whether the node holds a trigger, a raw tag, or something too deep to tell. */
function needsReading(node: Nodes, depth: number, page: Page): boolean {
  if (node.type === 'text') return findTrigger(node.value, 0, page.settings.triggers) !== -1
  if (!isParent(node)) return node.type === 'html'
  if (isLink(node) && page.settings.gfmLiterals === 'keep') return false
  if (depth >= maxDepth) return true
  for (const child of node.children) if (needsReading(child, depth + 1, page)) return true
  return false
}

/** Read as UTF-8, a UTF-16 page has a NUL beside every ASCII letter, so no address is found. */
function warnOfEncoding(page: Page): void {
  if (/^\ufffd\ufffd.*\0|^\0?.\0.\0/s.test(page.source.text.slice(0, 200))) {
    page.tell('warning', 'This file looks like UTF-16. Save it as UTF-8', {ruleId: 'encoding'})
  }
}
