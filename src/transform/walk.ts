// Walks a tree in document order, and links the addresses in each block (paragraph, heading, table
// cell and so on) that may contain one.
import type {Html, Nodes, Parents, Root} from 'mdast'
import {maxDepth} from '../core/limits.js'
import type {Settings} from '../options/settings.js'
import {hideInFields} from '../output/hide-emails.js'
import {warnOfDepth, warnOfEncoding, warnOfUnknownComments} from '../output/messages.js'
import {mayHoldAddress} from '../scan/scanner.js'
import {mayHoldOurComment, passCommentsBefore} from '../tree/comments.js'
import {mayChangeLink} from '../tree/gfm.js'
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
  /**
   * The footnotes that are still to be processed. With the `once` option, footnotes are processed
   * after the body, because the reader sees them after it.
   */
  footnotes: Array<{part: number; visit(): void}>
}

/**
 * Links the bare addresses in a whole tree. `file` is the Markdown source that the tree was parsed
 * from, or `''` if the source is not available.
 */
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
  const children = childrenToRead(node, state)
  if (!children || isLink(node)) return

  if (depth >= maxDepth) {
    state.tooDeep ??= node
  } else if (holdsProse(node, children)) {
    const flat = linkBlock({node: node as Parents, depth, treatment, regions}, context)
    leaveBlock(regions, flat.regions)
    state.tooDeep ??= flat.tooDeep
  } else {
    visitChildren(node as Parents, depth + 1, treatment, state)
  }
}

function visitChildren(
  parent: Parents,
  depth: number,
  inherited: Treatment,
  state: WalkState
): void {
  const children = state.context.shortlist?.get(parent) ?? parent.children
  children.forEach((child: Nodes, index: number) => {
    if (!needsReading(child, parent, depth, state)) return
    const treatment = treatmentOf(child, index, parent, inherited, state.context.settings)
    const part = state.context.firstLinks?.partOf(child)
    if (part) deferFootnote(part, () => visitNode(child, depth, treatment, state), state)
    else visitNode(child, depth, treatment, state)
  })
}

/** Returns `undefined` for a node that is no parent. */
function childrenToRead(node: Nodes, {context: {shortlist}}: WalkState): Nodes[] | undefined {
  const listed = shortlist?.get(node)
  if (listed) return [...listed.values()]
  return isParent(node) ? node.children : undefined
}

/**
 * Queues a footnote to be processed after the main text of the page. Saves which HTML elements are
 * open at the footnote's definition, and whether a comment has disabled linking there. Both are
 * restored when the footnote is processed.
 */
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

/**
 * Whether a node must be processed. Skipping the other nodes saves time. A node is needed if it may
 * contain an address, or a tag or comment that affects later nodes. A node that is too deeply
 * nested to check is needed too.
 */
function needsReading(node: Nodes, parent: Parents, depth: number, state: WalkState): boolean {
  const {settings} = state.context
  const {type} = node
  if (type === 'text') return typeof node.value === 'string' && mayHoldAddress(node.value, settings)
  // With `emails: 'hide'`, nodes of every other type must be read. An email address may be in any
  // field of a node, such as an image's `alt`.
  if (settings.emails === 'hide') return true
  if (type === 'link') return mayChangeLink(node, settings)
  if (type === 'html') return reachesPastItsLine(node, parent, state.regions)
  const children = childrenToRead(node, state)
  if (!children) return isExpression(node)
  // A node at `maxDepth` is processed so that the plugin can warn about the deep nesting. A text
  // directive is processed because it may be part of an address. For example, the `:3000` in
  // `localhost:3000` is parsed as a text directive.
  if (depth >= maxDepth || isTextDirective(node)) return true
  for (const child of children)
    if (needsReading(child, node as Parents, depth + 1, state)) return true
  return false
}

/**
 * Whether a raw HTML node may affect linking in later blocks. HTML inside a paragraph, heading or
 * table cell can do so in only two ways. It can be a `bare-links` comment, or it can close an
 * element that an earlier block opened.
 */
function reachesPastItsLine(node: Html, parent: Parents, {openElements}: Regions): boolean {
  return (
    !isProseBlock(parent) || openElements.length > 0 || mayHoldOurComment(stringOf(node, 'value'))
  )
}
