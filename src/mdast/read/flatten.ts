// Turns a block of prose into one line of plain text, the way its author wrote it.
import type {Nodes, Parents} from 'mdast'
import {maxDepth} from '../../core/limits.js'
import type {Settings} from '../../core/settings.js'
import type {Markup} from '../../find/input.js'
import {expectsMore} from '../../find/split-by-markup.js'
import {isFormatting, isLink, isParent} from '../nodes/kinds.js'
import {type ReadContext, readChildren, readSyntax} from './children.js'
import type {FlatText, NodeText} from './flat-text.js'
import {blankClosingMarker, findLooseMarker} from './gfm-autolink.js'
import {isIgnoredElement, type OpenTags, trackTags} from './raw-tags.js'

/** A block of prose, and where it stands in the tree. */
export interface Block {
  node: Parents
  depth: number
  /** Whether it lies in something whose text is to be left alone. */
  isIgnored: boolean
  openTags: OpenTags
}

/** The nodes that are known to be real formatting and no part of an address, or `'all'`. */
export type RealFormatting = ReadonlySet<Nodes> | 'all'

/** A flat text that is being built. */
interface FlattenState extends FlatText {
  markup: {[Name in keyof Markup]: Set<number>}
  context: ReadContext
  realFormatting: RealFormatting
  lastCharacter: string
  /** The marker of emphasis that the parser left as text, since GFM took its closing one. */
  looseMarker: string | undefined
}

/** Stands for what is not text. It is a control character, so no address can hold it. */
const placeholder = '\x1a'

/** Whether the text in the node is to be left alone. */
export function isIgnoredNode(node: Nodes, settings: Settings): boolean {
  return settings.ignore.has(node.type) || isIgnoredElement(node)
}

export function flatten(
  block: Block,
  context: ReadContext,
  realFormatting: RealFormatting
): FlatText {
  const state: FlattenState = {
    text: '',
    markup: {placeholders: new Set(), formattingEdges: new Set(), linkContinuations: new Set()},
    segments: [],
    openTags: new Map(block.openTags),
    tooDeep: undefined,
    context,
    realFormatting,
    lastCharacter: ' ',
    looseMarker: undefined
  }
  appendChildren(state, block.node, block.depth, block.isIgnored)
  return state
}

function appendChildren(
  state: FlattenState,
  parent: Parents,
  depth: number,
  isParentIgnored: boolean
): void {
  if (depth >= maxDepth) {
    state.tooDeep ??= parent
    return
  }
  const {context, realFormatting, openTags} = state
  const texts = readChildren(parent, context)
  for (let index = 0; index < texts.length; index++) {
    const node = parent.children[index] as Nodes
    const isIgnored = isParentIgnored || openTags.size > 0 || isIgnoredNode(node, context.settings)
    let text = texts[index]
    if (!text && !isIgnored && endsInWord(state)) {
      text = readSyntax(node, realFormatting !== 'all' && !realFormatting.has(node), context.source)
    }
    if (text) appendSegment(state, node, parent, text, isIgnored)
    else appendOther(state, node, depth + 1, isIgnored)
  }
}

function endsInWord({lastCharacter}: FlattenState): boolean {
  return lastCharacter !== placeholder && !/\s/.test(lastCharacter)
}

function appendOther(state: FlattenState, node: Nodes, depth: number, isIgnored: boolean): void {
  if (node.type === 'html') trackTags(state.openTags, node.value)
  if (isParent(node) && !isLink(node)) {
    const appendEdge = isFormatting(node) ? appendFormattingEdge : appendPlaceholder
    appendEdge(state)
    appendChildren(state, node, depth, isIgnored)
    appendEdge(state)
  } else if (isLink(node) && expectsMore(state.lastCharacter)) {
    state.markup.linkContinuations.add(state.text.length)
    appendFormattingEdge(state)
    appendPlaceholder(state, 2)
  } else if (node.type === 'break') {
    append(state, '\n')
  } else {
    appendPlaceholder(state)
  }
}

function appendSegment(
  state: FlattenState,
  node: Nodes,
  parent: Parents,
  {role, alignment}: NodeText,
  isIgnored: boolean
): void {
  const {asWritten} = alignment
  const start = state.text.length
  const marker = role === 'undone' && state.looseMarker
  if (isIgnored) appendPlaceholder(state, asWritten.length)
  else append(state, marker ? blankClosingMarker(asWritten, marker, placeholder) : asWritten)
  if (role === 'text' && state.context.settings.gfmLiterals === 'redo') {
    state.looseMarker ??= findLooseMarker(asWritten)
  }
  state.segments.push({node, parent, role, alignment, start, end: state.text.length})
}

/** A space keeps the words on either side apart, and lets the rules see them as neighbours. */
function appendFormattingEdge(state: FlattenState): void {
  const {formattingEdges} = state.markup
  if (formattingEdges.has(state.text.length - 1)) return
  formattingEdges.add(state.text.length)
  append(state, ' ')
}

function appendPlaceholder(state: FlattenState, length = 1): void {
  state.markup.placeholders.add(state.text.length)
  append(state, placeholder.repeat(length))
}

function append(state: FlattenState, text: string): void {
  state.text += text
  // Kept apart, since reading one character of a text built with `+=` copies all of it.
  state.lastCharacter = text.at(-1) ?? state.lastCharacter
}
