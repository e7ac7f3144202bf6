// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Nodes, Parents, Root} from 'mdast'
import {maxDepth} from '../core/limits.js'
import {hasTrigger} from '../find/grammar/triggers.js'
import {linkBlock} from './link-block.js'
import {warnOfDepth, warnOfEncoding} from './messages.js'
import {spanOf} from './nodes/content.js'
import {holdsProse, isExpression, isLink, isParent, isText, isTextDirective} from './nodes/kinds.js'
import {mayUndoLink} from './read/gfm-autolink.js'
import {passComments} from './read/loose-comments.js'
import {passNonText, treatmentOf} from './read/non-text.js'
import {createRegions, leaveBlock, type Regions, type Treatment} from './read/regions.js'
import type {Context} from './tree-context.js'
import {hideInFields} from './write/hide-fields.js'

interface WalkState {
  context: Context
  regions: Regions
  tooDeep: Nodes | undefined
}

export function linkTree(tree: Root, context: Context): void {
  warnOfEncoding(context)
  const state: WalkState = {context, regions: createRegions(), tooDeep: undefined}
  if (needsReading(tree, 0, state)) {
    visitNode(tree, 0, treatmentOf(tree, undefined, undefined, 'prose', context.settings), state)
  }
  if (state.tooDeep) warnOfDepth(context, state.tooDeep)
}

function visitNode(node: Nodes, depth: number, treatment: Treatment, state: WalkState): void {
  const {context, regions} = state
  passComments(spanOf(node)?.start, context.looseComments, regions)
  const nonText = passNonText(node, treatment, regions)
  if (nonText && context.settings.emails === 'hide') hideInFields(nonText, context)
  if (!isParent(node) || isLink(node)) return

  if (depth >= maxDepth) {
    state.tooDeep ??= node
  } else if (holdsProse(node)) {
    const flat = linkBlock({node, depth, treatment, regions}, context)
    leaveBlock(regions, flat.regions)
    state.tooDeep ??= flat.tooDeep
  } else {
    visitChildren(node, depth + 1, treatment, state)
  }
}

function visitChildren(
  parent: Parents,
  depth: number,
  inherited: Treatment,
  state: WalkState
): void {
  parent.children.forEach((child, index) => {
    if (!needsReading(child, depth, state)) return
    const treatment = treatmentOf(child, index, parent, inherited, state.context.settings)
    visitNode(child, depth, treatment, state)
  })
}

/** Whether the node holds a trigger, something that may change the regions, or too much to tell. */
function needsReading(node: Nodes, depth: number, state: WalkState): boolean {
  const {settings} = state.context
  if (isText(node)) return hasTrigger(node.value, settings.triggers)
  // A mailbox may be in any field of any node.
  if (settings.emails === 'hide') return true
  if (!isParent(node)) return node.type === 'html' || isExpression(node)
  if (node.type === 'link') return mayUndoLink(node, settings)
  // The colon of `tel:555` or `localhost:3000` is in no text node.
  if (depth >= maxDepth || isTextDirective(node)) return true
  return node.children.some((child) => needsReading(child, depth + 1, state))
}
