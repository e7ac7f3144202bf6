// Turns a block of prose into one line of plain text, the way its author wrote it.
import type {Nodes, Parents} from 'mdast'
import {maxDepth} from '../../core/limits.js'
import type {Span} from '../../core/match.js'
import {expectsMore} from '../../find/rules/split-by-markup.js'
import {isExpression, isFormatting, isInlineMath, isLink, isParent} from '../nodes/kinds.js'
import {readChildren, readSyntax} from './children.js'
import type {FlatText} from './flat-text.js'
import {passNonText, treatmentOf} from './non-text.js'
import {isBlank} from './raw-tags.js'
import type {ReadContext} from './read-context.js'
import {type Regions, stricter, type Treatment, treatmentOfRegions} from './regions.js'
import {unwrapChildren} from './unwrap.js'

/** A block of prose, and where it stands in the tree. */
export interface Block {
  node: Parents
  depth: number
  treatment: Treatment
  regions: Regions
}

/** Whether a node's markers may be part of an address. Once found not to be, it is formatting. */
export type MayBeInAddress = (node: Nodes) => boolean

/** A flat text that is being built. */
interface FlattenState extends FlatText {
  markup: {
    placeholders: Set<number>
    formattingEdges: Set<number>
    continuations: Set<number>
    unlinkable: Span[]
  }
  context: ReadContext
  mayBeInAddress: MayBeInAddress
  lastCharacter: string
}

/** Stands for what is not text. It is a control character, so no address can hold it. */
const placeholder = '\x1a'

export function flatten(
  block: Block,
  context: ReadContext,
  mayBeInAddress: MayBeInAddress
): FlatText {
  const state: FlattenState = {
    text: '',
    markup: {
      placeholders: new Set(),
      formattingEdges: new Set(),
      continuations: new Set(),
      unlinkable: []
    },
    segments: [],
    childrenOf: new Map(),
    nonTexts: [],
    regions: {openTags: new Map(block.regions.openTags), isDisabled: block.regions.isDisabled},
    tooDeep: undefined,
    context,
    mayBeInAddress,
    lastCharacter: ' '
  }
  appendChildren(state, block.node, block.depth, block.treatment)
  return state
}

function appendChildren(
  state: FlattenState,
  parent: Parents,
  depth: number,
  inherited: Treatment
): void {
  if (depth >= maxDepth) {
    state.tooDeep ??= parent
    return
  }
  const {context, mayBeInAddress, regions} = state
  const {nodes, markers} = unwrapChildren(parent, mayBeInAddress, context.source)
  const texts = readChildren(parent, nodes, context)
  state.childrenOf.set(parent, nodes)
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Nodes
    const own = treatmentOf(node, index, parent, inherited, context.settings)
    const treatment = stricter(own, treatmentOfRegions(regions))
    let text = texts[index]
    if (!text && treatment !== 'ignored' && endsInWord(state)) {
      text = readSyntax(node, mayBeInAddress(node), context.source)
    }
    if (!text) {
      appendNonText(state, node, depth + 1, own)
      continue
    }
    const {role, alignment} = text
    const markerOf = role === 'markup' ? node : markers?.get(node)
    const start = state.text.length
    appendText(state, alignment.asWritten, treatment)
    state.segments.push({node, parent, role, alignment, markerOf, start, end: state.text.length})
  }
}

function endsInWord({lastCharacter}: FlattenState): boolean {
  return lastCharacter !== placeholder && !/\s/.test(lastCharacter)
}

function appendText(state: FlattenState, text: string, treatment: Treatment): void {
  const start = state.text.length
  if (treatment === 'ignored') appendPlaceholder(state, text.length)
  else append(state, text)
  if (treatment === 'unlinkable') state.markup.unlinkable.push({start, end: state.text.length})
}

function appendNonText(
  state: FlattenState,
  node: Nodes,
  depth: number,
  treatment: Treatment
): void {
  const nonText = passNonText(node, treatment, state.regions)
  if (nonText) state.nonTexts.push(nonText)
  if (isParent(node) && !isLink(node)) {
    const appendEdge = isFormatting(node) ? appendFormattingEdge : appendPlaceholder
    appendEdge(state)
    appendChildren(state, node, depth, treatment)
    appendEdge(state)
  } else if (node.type === 'break') {
    append(state, '\n')
  } else {
    if (continuesWord(state, node)) state.markup.continuations.add(state.text.length)
    appendPlaceholder(state)
  }
}

/** Whether an address that ends just before the node would be cut short. */
function continuesWord({lastCharacter}: FlattenState, node: Nodes): boolean {
  // `a.com/<id>`, or math that could not be unwrapped.
  if (node.type === 'html') return isBlank(node.value)
  if (isInlineMath(node)) return true
  // GFM linked the tail of `a.com/?to=https://b.com`, or code stands for a value.
  const isValue = isLink(node) || node.type === 'inlineCode' || isExpression(node)
  return isValue && expectsMore(lastCharacter)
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
  // Kept apart, since reading one character of a text that was built with `+=` copies all of it.
  state.lastCharacter = text.at(-1) ?? state.lastCharacter
}
