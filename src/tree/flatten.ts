// Joins the content of a block, such as a paragraph, into one string that is scanned for addresses.
// This file decides what each kind of child (text, GFM autolink, formatting, HTML tag, code) adds
// to that string.
import type {Nodes, Parents} from 'mdast'
import {maxDepth} from '../core/limits.js'
import type {Span} from '../core/spans.js'
import {wordSet} from '../data/word-set.js'
import {isPhrase} from '../grammar/path.js'
import {objectCharacter} from '../rules/checklist.js'
import {expectsMore} from '../rules/markup.js'
import {
  alignCutAutolink,
  alignInPlace,
  alignUnpositioned,
  alignWithMarkers,
  withoutFirstCharacter
} from './align-nodes.js'
import {type RecallEscapes, toRecallEscapes} from './block-escapes.js'
import {nextCommentBefore, passComments, passCommentsBefore} from './comments.js'
import type {FlatText, NodeText, ReadContext} from './flat-text.js'
import {isRemovedByVerdict, undoAutolink} from './gfm.js'
import {
  bareDirectiveName,
  hasSpanOfItsText,
  isExpression,
  isFormatting,
  isHtml,
  isInlineMath,
  isLink,
  isParent,
  isText,
  plainText,
  spanOf,
  stringOf
} from './nodes.js'
import {
  copyRegions,
  hasAnchorEnd,
  passNonText,
  type Regions,
  stricter,
  type Treatment,
  treatmentOf,
  treatmentOfRegions
} from './regions.js'
import {type Alignment, fromSourceOffset, type Source, sourceEnd, unaligned} from './source.js'
import {type ReadingOf, unwrapChildren} from './unwrap.js'

/**
 * A node with inline content, such as a paragraph or heading. `treatment` says whether the plugin
 * may add links in the node. `regions` records which HTML elements are open where the node starts,
 * and whether a comment has disabled linking there.
 */
export interface Block {
  node: Parents
  depth: number
  treatment: Treatment
  regions: Regions
}

interface FlattenState extends FlatText {
  markup: {
    objects: Set<number>
    formattingEdges: Set<number>
    continuations: Set<number>
    removedLinks: Span[]
    unlinkable: Span[]
  }
  context: ReadContext
  readingOf: ReadingOf
  recallEscapes: RecallEscapes
  lastCharacter: string
}

/**
 * Joins a block's inline nodes into one string for the address scanner, and records which node each
 * part of the string came from.
 */
export function flatten(block: Block, context: ReadContext, readingOf: ReadingOf): FlatText {
  const state: FlattenState = {
    text: '',
    markup: {
      objects: new Set(),
      formattingEdges: new Set(),
      continuations: new Set(),
      removedLinks: [],
      unlinkable: []
    },
    segments: [],
    childrenOf: new Map(),
    nonTexts: [],
    phraseStarts: new Set(),
    pairs: [],
    regions: {
      ...copyRegions(block.regions),
      blockEndsAnchor: block.node.children.some((node) => isHtml(node) && hasAnchorEnd(node.value))
    },
    tooDeep: undefined,
    context,
    readingOf,
    recallEscapes: toRecallEscapes(block.node, context.source),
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
  const texts = readChildren(state, parent, nodes)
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
    if (node.type === 'link' && isRemovedByVerdict(alignment.asWritten, context.settings))
      state.markup.removedLinks.push({start, end: state.text.length})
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
    // The plugin makes no links here, for example because the text is inside `<code>`. Keep any
    // autolink that GFM made here, unless the `gfmLiterals` option is `'redo'`.
    return text?.role === 'undone' && settings.gfmLiterals !== 'redo' ? undefined : text
  }
  if (text || !endsInWord(state)) return text
  return readSyntax(node, state.readingOf(node) !== 'formatting', source)
}

/**
 * Appends a node's text in pieces, split at each `bare-links` comment inside it. Such a comment can
 * switch linking off or on in the middle of a text node.
 */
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
  return lastCharacter !== objectCharacter && !/\s/.test(lastCharacter)
}

function appendText(state: FlattenState, text: string, treatment: Treatment): void {
  const start = state.text.length
  if (text === '') return
  if (treatment === 'ignored') appendObject(state, text.length)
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
    const appendEdge = isFormatting(node) || isInlineTag(node) ? appendFormattingEdge : appendObject
    if (isFormatting(node) && isPhrase(plainText(node) ?? objectCharacter))
      state.phraseStarts.add(state.text.length)
    appendEdge(state)
    appendChildren(state, node, depth, treatment)
    appendEdge(state)
  } else if (isInlineTag(node)) {
    appendFormattingEdge(state)
  } else if (node.type === 'break') {
    append(state, '\n')
  } else {
    if (continuesWord(state, node)) state.markup.continuations.add(state.text.length)
    appendObject(state)
    // A line break can split a host after a hyphen, as in `www.tide-\ntables.org`. GFM then links
    // only `www.tide-`. The scanned text omits that link's text, so add the hyphen back. Otherwise,
    // `tables.org` would look like a complete host.
    if (node.type === 'link' && stringOf(node, 'url').endsWith('-') && hasSpanOfItsText(node))
      append(state, '-')
  }
}

/**
 * Whether the node continues the address before it, as `<id>` does in `example.com/<id>`. Linking
 * only the text before such a node would give an incomplete address.
 */
function continuesWord({lastCharacter}: FlattenState, node: Nodes): boolean {
  // A placeholder tag (`a.com/<id>`) or inline math (`a.com/$x$`) is part of the address before it.
  if (isHtml(node)) return isPlaceholderTag(node.value)
  if (isInlineMath(node)) return true
  // A link, code span or MDX expression is part of the address before it if that address ends in
  // `/`, `=` or `:`. For example, `a.com/?to=https://b.com` is one address, even though GFM has
  // made a separate link node for `https://b.com`.
  const isValue = isLink(node) || node.type === 'inlineCode' || isExpression(node)
  return isValue && expectsMore(lastCharacter)
}

/**
 * Appends a space where formatting starts or ends, so `**my**example.org` is scanned as the two
 * words `my` and `example.org`. Records the space in `formattingEdges`, so that later checks can
 * tell it from a space that the author typed.
 */
function appendFormattingEdge(state: FlattenState): void {
  const {formattingEdges} = state.markup
  if (formattingEdges.has(state.text.length - 1)) return
  formattingEdges.add(state.text.length)
  append(state, ' ')
}

function appendObject(state: FlattenState, length = 1): void {
  state.markup.objects.add(state.text.length)
  append(state, objectCharacter.repeat(length))
}

function append(state: FlattenState, text: string): void {
  state.text += text
  // The last character is stored separately for speed: reading one character from a string that was
  // built with `+=` makes the engine copy the whole string.
  state.lastCharacter = text.at(-1) ?? state.lastCharacter
}

/**
 * Returns the text to scan for each of `children`. Text nodes have an entry, and so do GFM
 * autolinks that must be turned back into text. The entry for any other node is `undefined`.
 */
function readChildren(
  {context, recallEscapes}: FlattenState,
  parent: Parents,
  children: Nodes[]
): Array<NodeText | undefined> {
  const {source} = context
  const unpositioned = children.every(spanOf)
    ? undefined
    : alignUnpositioned(parent, children, source)
  const texts = children.map((node, index): NodeText | undefined => {
    const found = unpositioned?.get(node)
    if (isText(node)) {
      const alignment =
        found === 'absent' ? undefined : (found ?? alignInPlace(node, node.value, source))
      return {role: 'text', alignment: alignment ?? recallEscapes(node.value)}
    }
    const mayUndo = node.type === 'link' && !context.settings.ignore?.(node, index, parent)
    const alignment = mayUndo && undoAutolink(node, parent, found, recallEscapes, context)
    return alignment ? {role: 'undone', alignment} : undefined
  })
  repairCutAutolinks(children, texts, source)
  return texts
}

/**
 * Repairs a backslash escape that GFM cut in two. In `www.a.com\.`, GFM puts the `\` in the link
 * and the `.` in the next text node. This function moves the `.` into the link's text.
 */
function repairCutAutolinks(
  children: Nodes[],
  texts: Array<NodeText | undefined>,
  source: Source
): void {
  for (let index = 1; index < texts.length; index++) {
    const link = children[index - 1] as Nodes
    const after = texts[index]
    if (link.type !== 'link' || !texts[index - 1] || after?.role !== 'text') continue
    const whole = alignCutAutolink(link, plainText(link) as string, source)
    if (!whole) continue
    texts[index - 1] = {role: 'undone', alignment: whole}
    texts[index] = {role: 'undone', alignment: withoutFirstCharacter(after.alignment, source)}
  }
}

/**
 * Returns the characters that the author typed for a node that may be part of an address, such as
 * the directive `:8080` in `example.com:8080` or the bold `__init__` in `/__init__.py`.
 */
function readSyntax(node: Nodes, mayBeInAddress: boolean, source: Source): NodeText | undefined {
  const name = bareDirectiveName(node)
  if (name) {
    const value = `:${name}`
    return {role: 'text', alignment: alignInPlace(node, value, source) ?? unaligned(value)}
  }
  const alignment = mayBeInAddress && alignWithMarkers(node, source)
  return alignment ? {role: 'markup', alignment} : undefined
}

/**
 * Inline HTML elements that leave no visible gap in a word. Their tags are treated like the start
 * or end of emphasis.
 */
const seamlessElements = wordSet('b em i mark span strong u wbr')

/** Real HTML tags that often follow an address, as opposed to placeholders such as `<id>`. */
const realElements = wordSet('a br code del div kbd li p s small sub sup')

/**
 * Whether the node is an HTML tag, HTML comment or JSX element that leaves no gap in a word, such
 * as the `<wbr>` in `ada@<wbr>example.com`.
 */
function isInlineTag(node: Nodes): boolean {
  if (!isHtml(node))
    return /^mdxJsx/.test(node.type) && seamlessElements.has(stringOf(node, 'name'))
  const name = /^<\/?([\w-]+)/.exec(node.value)?.[1] ?? ''
  return node.value.startsWith('<!--') || seamlessElements.has(name.toLowerCase())
}

/**
 * Whether an HTML tag is really a placeholder for the reader to fill in, such as `<id>` or
 * `<your name>`. The caller must first rule out formatting tags such as `<b>`.
 */
function isPlaceholderTag(html: string): boolean {
  const name = /^<([\w-]+)[\w -]*>$/.exec(html.slice(0, 100))?.[1]
  return name !== undefined && !realElements.has(name.toLowerCase())
}
