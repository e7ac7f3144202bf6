// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Html, Nodes, Parents, Root} from 'mdast'
import {maxDepth} from '../core/limits.js'
import type {Settings} from '../core/settings.js'
import {mayHoldAddress} from '../find/grammar/triggers.js'
import {mayUndoLink} from './flat/gfm-autolink.js'
import {hideInFields} from './hide/hide-fields.js'
import {linkBlock} from './link-block.js'
import {warnOfDepth, warnOfEncoding, warnOfUnknownComments} from './messages.js'
import {stringOf} from './nodes/content.js'
import {
  holdsProse,
  isExpression,
  isLink,
  isParent,
  isProseBlock,
  isTextDirective
} from './nodes/kinds.js'
import {mayHoldOurComment} from './regions/commands.js'
import {findUnknownComments, passCommentsBefore} from './regions/loose-comments.js'
import {passNonText, treatmentOf} from './regions/non-text.js'
import {
  copyRegions,
  createRegions,
  leaveBlock,
  type Regions,
  type Treatment
} from './regions/regions.js'
import {type Context, type Host, toContext} from './tree-context.js'

interface WalkState {
  context: Context
  regions: Regions
  tooDeep: Nodes | undefined
  /** With `once`, footnotes wait for the body, since the reader sees them after it. */
  footnotes: Array<{part: number; visit(): void}>
}

export function linkTree(tree: Root, file: string, settings: Settings, host: Host): void {
  const context = toContext(tree, file, settings, host)
  warnOfEncoding(context)
  warnOfUnknownComments(context, findUnknownComments(tree, context.source))
  const state: WalkState = {context, regions: createRegions(), tooDeep: undefined, footnotes: []}
  visitNode(tree, 0, treatmentOf(tree, undefined, undefined, 'prose', settings), state)
  for (const {visit} of state.footnotes.sort((one, other) => one.part - other.part)) visit()
  if (state.tooDeep) warnOfDepth(context, state.tooDeep)
}

function visitNode(node: Nodes, depth: number, treatment: Treatment, state: WalkState): void {
  const {context, regions} = state
  passCommentsBefore(node, context.looseComments, regions)
  const nonText = passNonText(node, treatment, regions)
  if (nonText) hideInFields(nonText, context)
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
    if (!needsReading(child, parent, depth, state)) return
    const treatment = treatmentOf(child, index, parent, inherited, state.context.settings)
    const part = state.context.firstLinks?.partOf(child)
    if (part) putOff(part, () => visitNode(child, depth, treatment, state), state)
    else visitNode(child, depth, treatment, state)
  })
}

/** A footnote is read later, but in the regions that it stands in. */
function putOff(part: number, visit: () => void, state: WalkState): void {
  const regions = copyRegions(state.regions)
  state.footnotes.push({
    part,
    visit() {
      state.regions = regions
      visit()
    }
  })
}

/** Whether the node may hold an address, something that may change the regions, or too much to tell. */
function needsReading(node: Nodes, parent: Parents, depth: number, state: WalkState): boolean {
  const {settings} = state.context
  const {type} = node
  if (type === 'text') return typeof node.value === 'string' && mayHoldAddress(node.value, settings)
  // A mailbox may be in any field of any node.
  if (settings.emails === 'hide') return true
  if (type === 'link') return mayUndoLink(node, settings)
  if (type === 'html') return reachesPastItsLine(node, parent, state.regions)
  if (!isParent(node)) return isExpression(node)
  // The colon of `tel:555` or `localhost:3000` is in no text node.
  if (depth >= maxDepth || isTextDirective(node)) return true
  for (const child of node.children) if (needsReading(child, node, depth + 1, state)) return true
  return false
}

/** A tag in a line of prose does so only if it is a command, or may end an element that is open. */
function reachesPastItsLine(node: Html, parent: Parents, {openElements}: Regions): boolean {
  return (
    !isProseBlock(parent) || openElements.length > 0 || mayHoldOurComment(stringOf(node, 'value'))
  )
}
