// Turns a block of prose into one line of plain text, the way its author wrote it.
import type {Nodes, Parents} from 'mdast'
import {maxDepth} from '../../core/limits.js'
import type {Span} from '../../core/match.js'
import {expectsMore} from '../../find/rules/markup/split-by-markup.js'
import {isExpression, isFormatting, isHtml, isInlineMath, isLink, isParent} from '../nodes/kinds.js'
import {nextCommentBefore, passComments, passCommentsBefore} from '../regions/loose-comments.js'
import {passNonText, treatmentOf} from '../regions/non-text.js'
import {hasAnchorEnd} from '../regions/raw-html.js'
import {
  copyRegions,
  type Regions,
  stricter,
  type Treatment,
  treatmentOfRegions
} from '../regions/regions.js'
import {type Alignment, fromSourceOffset, sourceEnd} from '../source/alignment.js'
import {readChildren, readSyntax} from './children.js'
import type {FlatText, NodeText} from './flat-text.js'
import {isBlank, isInlineTag} from './inline-html.js'
import type {ReadContext} from './read-context.js'
import {type ReadingOf, unwrapChildren} from './unwrap.js'

/** A block of prose, and where it stands in the tree. */
export interface Block {
  node: Parents
  depth: number
  treatment: Treatment
  regions: Regions
}

/** A flat text that is being built. */
interface FlattenState extends FlatText {
  markup: {
    placeholders: Set<number>
    formattingEdges: Set<number>
    continuations: Set<number>
    unlinkable: Span[]
  }
  context: ReadContext
  readingOf: ReadingOf
  lastCharacter: string
}

/** Stands for what is not text. It is a control character, so no address can hold it. */
const placeholder = '\x1a'

export function flatten(block: Block, context: ReadContext, readingOf: ReadingOf): FlatText {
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
    pairs: [],
    regions: {
      ...copyRegions(block.regions),
      blockEndsAnchor: block.node.children.some((node) => isHtml(node) && hasAnchorEnd(node.value))
    },
    tooDeep: undefined,
    context,
    readingOf,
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
  const {context, readingOf, regions} = state
  const {nodes, markers} = unwrapChildren(parent, readingOf, context)
  const texts = readChildren(parent, nodes, context)
  state.childrenOf.set(parent, nodes)
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Nodes
    passCommentsBefore(node, context.looseComments, regions)
    const own = treatmentOf(node, index, parent, inherited, context.settings)
    const treatment = stricter(own, treatmentOfRegions(regions))
    const text = textToRead(state, node, texts[index], treatment)
    if (!text) {
      appendNonText(state, node, depth + 1, own)
      continue
    }
    const {role, alignment} = text
    const markerOf = role === 'markup' ? node : markers.get(node)
    const start = state.text.length
    if (context.looseComments.length > 0) appendAroundComments(state, alignment, own)
    else appendText(state, alignment.asWritten, treatment)
    state.segments.push({node, parent, role, alignment, markerOf, start, end: state.text.length})
  }
}

function textToRead(
  state: FlattenState,
  node: Nodes,
  text: NodeText | undefined,
  treatment: Treatment
): NodeText | undefined {
  const {settings, source} = state.context
  if (treatment === 'ignored') {
    // Only `'redo'` takes GFM's links out of what is ignored.
    return text?.role === 'undone' && settings.gfmLiterals !== 'redo' ? undefined : text
  }
  if (text || !endsInWord(state)) return text
  return readSyntax(node, state.readingOf(node) !== 'formatting', source)
}

/** A loose comment may lie inside a text node, and change the treatment of the rest of it. */
function appendAroundComments(state: FlattenState, alignment: Alignment, own: Treatment): void {
  const {regions, context} = state
  const {asWritten} = alignment
  let cursor = 0
  while (true) {
    const comment = nextCommentBefore(sourceEnd(alignment), context.looseComments, regions)
    const end = comment ? fromSourceOffset(alignment, comment.start) : asWritten.length
    appendText(state, asWritten.slice(cursor, end), stricter(own, treatmentOfRegions(regions)))
    if (!comment) return
    passComments(comment.end, context.looseComments, regions)
    cursor = end
  }
}

function endsInWord({lastCharacter}: FlattenState): boolean {
  return lastCharacter !== placeholder && !/\s/.test(lastCharacter)
}

function appendText(state: FlattenState, text: string, treatment: Treatment): void {
  const start = state.text.length
  if (text === '') return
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
    const appendEdge =
      isFormatting(node) || isInlineTag(node) ? appendFormattingEdge : appendPlaceholder
    appendEdge(state)
    appendChildren(state, node, depth, treatment)
    appendEdge(state)
  } else if (isInlineTag(node)) {
    appendFormattingEdge(state)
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
  if (isHtml(node)) return isBlank(node.value)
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
