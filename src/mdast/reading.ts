// Reads a block of prose as one line of plain text, the way its author typed it.
import type {Nodes, Parents} from 'mdast'
import {maxDepth} from '../limits.js'
import {readAsSyntax, readAsText, type TypedNode, toChildReader} from './child-reader.js'
import {blankClosingMarker, findLooseMarker} from './gfm-literal.js'
import {isFormatting, isLink, isParent} from './nodes.js'
import type {Page} from './page.js'
import {isQuietElement, type OpenTags, trackTags} from './raw-tags.js'

/** A node, and the stretch of the reading that it stands for. */
export interface Piece extends TypedNode {
  node: Nodes
  parent: Parents
  start: number
  end: number
}

export interface Reading {
  text: string
  pieces: Piece[]
  /** The offsets of the spaces that stand for the edges of formatting. */
  seams: Set<number>
  /** The raw tags that are open after the block. */
  openTags: OpenTags
  /** The first node that lay too deep to read. */
  tooDeep: Nodes | undefined
}

/** A reading that is under way. */
interface Draft extends Reading {
  page: Page
  maySpell: (node: Nodes) => boolean
  lastCharacter: string
  /** The marker of emphasis that the parser left as text, since GFM took its closing one. */
  looseMarker: string | undefined
}

/** A block of prose, and where it stands in the tree. */
export interface Block {
  node: Parents
  depth: number
  /** Whether it lies in something whose text is to be left alone. */
  isQuiet: boolean
  openTags: OpenTags
}

/** Stands for what is not prose. No address holds this character. */
const barrier = '\ufffc'

/** Whether the text in the node is to be left alone. */
export function isQuietNode(node: Nodes, page: Page): boolean {
  return page.settings.ignore.has(node.type) || isQuietElement(node)
}

/** Reads `block`. Markup that touches text is read with its markers where `maySpell` allows. */
export function readBlock(block: Block, page: Page, maySpell: Draft['maySpell']): Reading {
  const draft: Draft = {
    text: '',
    pieces: [],
    seams: new Set(),
    openTags: new Map(block.openTags),
    tooDeep: undefined,
    page,
    maySpell,
    lastCharacter: ' ',
    looseMarker: undefined
  }
  readChildren(draft, block.node, block.depth, block.isQuiet)
  return draft
}

function readChildren(draft: Draft, parent: Parents, depth: number, isParentQuiet: boolean): void {
  if (depth >= maxDepth) {
    draft.tooDeep ??= parent
    return
  }
  const {page} = draft
  const reader = toChildReader(parent, page)
  for (let index = 0; index < parent.children.length; index++) {
    const node = parent.children[index] as Nodes
    const isQuiet = isParentQuiet || draft.openTags.size > 0 || isQuietNode(node, page)
    const touchesText = !isQuiet && !/[\s\ufffc]/.test(draft.lastCharacter)
    const typed =
      readAsText(node, parent.children[index + 1], reader) ??
      (touchesText ? readAsSyntax(node, draft.maySpell(node), page.source) : undefined)
    if (typed) appendPiece(draft, node, parent, typed, isQuiet)
    else readOther(draft, node, depth + 1, isQuiet)
  }
}

function readOther(draft: Draft, node: Nodes, depth: number, isQuiet: boolean): void {
  if (node.type === 'html') trackTags(draft.openTags, node.value)
  if (isFormatting(node) && isParent(node)) {
    appendSeam(draft)
    readChildren(draft, node, depth, isQuiet)
    appendSeam(draft)
  } else if (isParent(node) && !isLink(node)) {
    append(draft, barrier)
    readChildren(draft, node, depth, isQuiet)
    append(draft, barrier)
  } else if (isLink(node) && '/='.includes(draft.lastCharacter)) {
    // GFM linked the tail of a longer address (`a.com/?to=https://b.com`): show that it goes on.
    appendSeam(draft)
    append(draft, `_${barrier}`)
  } else {
    append(draft, node.type === 'break' ? '\n' : barrier)
  }
}

function appendPiece(
  draft: Draft,
  node: Nodes,
  parent: Parents,
  {role, spelling}: TypedNode,
  isQuiet: boolean
): void {
  const {typed} = spelling
  const start = draft.text.length
  const marker = role === 'literal' && draft.looseMarker
  if (isQuiet) append(draft, barrier.repeat(typed.length))
  else append(draft, marker ? blankClosingMarker(typed, marker, barrier) : typed)
  if (role === 'text' && draft.page.settings.gfmLiterals === 'redo') {
    draft.looseMarker ??= findLooseMarker(typed)
  }
  draft.pieces.push({node, parent, role, spelling, start, end: draft.text.length})
}

function appendSeam(draft: Draft): void {
  if (draft.seams.has(draft.text.length - 1)) return
  draft.seams.add(draft.text.length)
  append(draft, ' ')
}

function append(draft: Draft, text: string): void {
  draft.text += text
  draft.lastCharacter = text.at(-1) ?? draft.lastCharacter
}
