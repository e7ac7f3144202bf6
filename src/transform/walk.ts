// Walks a tree's blocks in order, and hands on those that may hold an address.
import type {Html, Nodes, Parents, Root} from 'mdast'
import {maxDepth} from '../core/limits.js'
import type {Settings} from '../options/settings.js'
import {hideInFields} from '../output/hide-emails.js'
import {warnOfDepth, warnOfEncoding, warnOfUnknownComments} from '../output/messages.js'
import {mayHoldAddress} from '../scan/scanner.js'
import {mayHoldOurComment, passCommentsBefore} from '../tree/comments.js'
import {mayUndoLink} from '../tree/gfm.js'
import {
  holdsProse,
  isExpression,
  isLink,
  isParent,
  isProseBlock,
  isTextDirective,
  stringOf
} from '../tree/nodes.js'
import {
  copyRegions,
  createRegions,
  leaveBlock,
  passNonText,
  type Regions,
  type Treatment,
  treatmentOf
} from '../tree/regions.js'
import {type Adapter, type Context, linkBlock, toContext} from './link-block.js'

interface WalkState {
  context: Context
  regions: Regions
  tooDeep: Nodes | undefined
  /** With `once`, footnotes wait for the body, since the reader sees them after it. */
  footnotes: Array<{part: number; visit(): void}>
}

export function linkTree(tree: Root, file: string, settings: Settings, adapter: Adapter): void {
  const context = toContext(tree, file, settings, adapter)
  warnOfEncoding(context)
  warnOfUnknownComments(context, context.unknownComments)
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
    if (part) deferFootnote(part, () => visitNode(child, depth, treatment, state), state)
    else visitNode(child, depth, treatment, state)
  })
}

/** A footnote is read later, but in the regions that it stands in. */
function deferFootnote(part: number, visit: () => void, state: WalkState): void {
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
