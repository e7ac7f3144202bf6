// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Link, Literal, Nodes, Parent, Parents, Root} from 'mdast'
import {CONTINUE, SKIP, visit} from 'unist-util-visit'
import {maxDepth} from '../core/limits.js'
import {hasTrigger} from '../find/triggers.js'
import type {Context} from './context.js'
import {linkBlock} from './link-block.js'
import {warnOfDepth, warnOfEncoding} from './messages.js'
import {
  fieldOf,
  holdsProse,
  isExpression,
  isLink,
  isParent,
  isTextDirective
} from './nodes/kinds.js'
import {mayUndoLink} from './read/gfm-autolink.js'
import {passOther, treatmentOf} from './read/others.js'
import {leaveBlock, mayChangeRegions} from './read/raw-tags.js'
import type {Regions, Treatment} from './read/regions.js'
import {hideInFields} from './write/hide-fields.js'

interface WalkState {
  context: Context
  regions: Regions
  /** The treatment of each node from the root down to the current one. */
  treatments: Treatment[]
  tooDeep: Nodes | undefined
}

export function linkTree(tree: Root, context: Context): void {
  warnOfEncoding(context)
  const regions = {openTags: new Map(), isDisabled: false}
  const state: WalkState = {context, regions, treatments: [], tooDeep: undefined}
  visit(tree, {
    enter: (node, index, parent) => enter(node, index, parent, state),
    exit: (_, index, parent) => exit(index, parent, state)
  })
  if (state.tooDeep) warnOfDepth(context, state.tooDeep)
}

function enter(
  node: Nodes,
  index: number | undefined,
  parent: Parents | undefined,
  state: WalkState
): typeof CONTINUE | typeof SKIP {
  const {context, regions, treatments} = state
  const depth = treatments.length
  const treatment = treatmentOf(node, index, parent, treatments.at(-1) ?? 'prose', context.settings)
  treatments.push(treatment)
  const other = passOther(node, treatment, regions)
  if (other && context.settings.emails === 'hide') hideInFields(other, context)
  if (!isParent(node) || isLink(node)) return SKIP
  if (depth >= maxDepth) {
    state.tooDeep ??= node
    return SKIP
  }
  if (!holdsProse(node)) return CONTINUE
  // `exit` has checked all but the first child of a parent.
  if (index || needsReading(node, depth, state)) {
    const flat = linkBlock({node, depth, treatment, regions}, context)
    leaveBlock(regions, flat.regions)
    state.tooDeep ??= flat.tooDeep
  }
  return SKIP
}

/** Returns the index of the sibling to visit next. A visit costs more than the check that skips it. */
function exit(index: number | undefined, parent: Parents | undefined, state: WalkState): number {
  state.treatments.pop()
  const siblings = fieldOf<Nodes[]>(parent, 'children') ?? []
  const depth = state.treatments.length
  let next = (index ?? 0) + 1
  while (next < siblings.length && !needsReading(siblings[next] as Nodes, depth, state)) next++
  return next
}

/** Whether the node holds a trigger, something that changes the regions, or too much to tell. */
function needsReading(node: Nodes, depth: number, state: WalkState): boolean {
  const {settings} = state.context
  // This runs on every node. Reading all fields in one place keeps V8 from optimising it for one
  // shape of node, only to throw that code away after a garbage collection.
  const {type, value = '', children} = node as Nodes & Partial<Literal & Parent>
  if (type === 'text') return hasTrigger(value, settings.triggers)
  // A mailbox may be in any field of any node.
  if (settings.emails === 'hide') return true
  if (type === 'html') return mayChangeRegions(value, state.regions)
  if (!children) return isExpression(node)
  if (type === 'link' && !mayUndoLink(node as Link, settings)) return false
  // The colon of `tel:555` or `localhost:3000` is in no text node.
  if (depth >= maxDepth || isTextDirective(node)) return true
  for (let index = 0; index < children.length; index++) {
    if (needsReading(children[index] as Nodes, depth + 1, state)) return true
  }
  return false
}
