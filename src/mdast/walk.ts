// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Literal, Nodes, Parent, Parents, Root} from 'mdast'
import {CONTINUE, SKIP, visit} from 'unist-util-visit'
import {maxDepth} from '../core/limits.js'
import type {Settings} from '../core/settings.js'
import {hasTrigger} from '../find/triggers.js'
import type {Context} from './context.js'
import {linkBlock} from './link-block.js'
import {warnOfDepth, warnOfEncoding} from './messages.js'
import {holdsProse, isLink, isParent} from './nodes/kinds.js'
import {isIgnoredNode} from './read/flatten.js'
import {endInlineTags, mayHoldIgnoredTag, type OpenTags, trackTags} from './read/raw-tags.js'

interface WalkState {
  context: Context
  openTags: OpenTags
  /** For each node from the root down to the current one: whether its text is to be left alone. */
  ignoredPath: boolean[]
  tooDeep: Nodes | undefined
}

export function linkTree(tree: Root, context: Context): void {
  warnOfEncoding(context)
  const state: WalkState = {context, openTags: new Map(), ignoredPath: [], tooDeep: undefined}
  visit(tree, {
    enter: (node) => enter(node, state),
    exit: (_, index, parent) => exit(index, parent, state)
  })
  if (state.tooDeep) warnOfDepth(context, state.tooDeep)
}

function enter(node: Nodes, state: WalkState): typeof CONTINUE | typeof SKIP {
  const {context, openTags, ignoredPath} = state
  const depth = ignoredPath.length
  const isIgnored = ignoredPath.at(-1) || isIgnoredNode(node, context.settings)
  ignoredPath.push(isIgnored)
  if (node.type === 'html') trackTags(openTags, node.value)
  if (!isParent(node) || isLink(node)) return SKIP
  if (depth >= maxDepth) {
    state.tooDeep ??= node
    return SKIP
  }
  if (!holdsProse(node)) return CONTINUE
  if (needsReading(node, depth, context.settings)) {
    const flat = linkBlock({node, depth, isIgnored, openTags}, context)
    endInlineTags(openTags, flat.openTags)
    state.tooDeep ??= flat.tooDeep
  }
  return SKIP
}

/** Returns the index of the sibling to visit next. A visit costs more than the check that skips it. */
function exit(index: number | undefined, parent: Parents | undefined, state: WalkState): number {
  state.ignoredPath.pop()
  const siblings: Nodes[] = parent?.children ?? []
  const depth = state.ignoredPath.length
  let next = (index ?? 0) + 1
  while (
    next < siblings.length &&
    !needsReading(siblings[next] as Nodes, depth, state.context.settings)
  )
    next++
  return next
}

/** Whether the node holds a trigger, a raw tag that matters, or something too deep to tell. */
function needsReading(node: Nodes, depth: number, settings: Settings): boolean {
  // This runs on every node. Reading all fields in one place keeps V8 from optimising it for one
  // shape of node, only to throw that code away after a garbage collection.
  const {type, value = '', children} = node as Nodes & Partial<Literal & Parent>
  if (type === 'text') return hasTrigger(value, settings.triggers)
  if (type === 'html') return mayHoldIgnoredTag(value)
  if (type === 'linkReference' || (type === 'link' && settings.gfmLiterals === 'keep')) return false
  if (!children) return false
  if (depth >= maxDepth) return true
  for (let index = 0; index < children.length; index++) {
    if (needsReading(children[index] as Nodes, depth + 1, settings)) return true
  }
  return false
}
