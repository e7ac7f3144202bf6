// Reads a block of prose as one line of plain text, the way its author typed it.
import type {Nodes, Parents} from 'mdast'
import {maxDepth} from '../limits.js'
import {ChildReader, type TypedNode} from './child-reader.js'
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
  tooDeep?: Nodes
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
export function readBlock(block: Block, page: Page, maySpell: (node: Nodes) => boolean): Reading {
  const reading: Reading = {
    text: '',
    pieces: [],
    seams: new Set(),
    openTags: new Map(block.openTags)
  }
  let lastCharacter = ' '
  let looseMarker: string | undefined

  function append(text: string): void {
    reading.text += text
    lastCharacter = text.at(-1) ?? lastCharacter
  }

  function appendSeam(): void {
    if (reading.seams.has(reading.text.length - 1)) return
    reading.seams.add(reading.text.length)
    append(' ')
  }

  function appendPiece(
    node: Nodes,
    parent: Parents,
    {role, spelling}: TypedNode,
    isQuiet: boolean
  ): void {
    const {typed} = spelling
    const start = reading.text.length
    const marker = role === 'literal' && looseMarker
    if (isQuiet) append(barrier.repeat(typed.length))
    else append(marker ? blankClosingMarker(typed, marker, barrier) : typed)
    if (role === 'text' && page.settings.gfmLiterals === 'redo') {
      looseMarker ??= findLooseMarker(typed)
    }
    reading.pieces.push({node, parent, role, spelling, start, end: reading.text.length})
  }

  function readChildren(parent: Parents, depth: number, isParentQuiet: boolean): void {
    if (depth >= maxDepth) {
      reading.tooDeep ??= parent
      return
    }
    const reader = new ChildReader(parent, page)
    parent.children.forEach((node, index, siblings) => {
      const isQuiet = isParentQuiet || reading.openTags.size > 0 || isQuietNode(node, page)
      const touchesText = !isQuiet && !/[\s\ufffc]/.test(lastCharacter)
      const typed =
        reader.asText(node, siblings[index + 1]) ??
        (touchesText ? reader.asSyntax(node, maySpell(node)) : undefined)
      if (typed) appendPiece(node, parent, typed, isQuiet)
      else readOther(node, depth + 1, isQuiet)
    })
  }

  function readOther(node: Nodes, depth: number, isQuiet: boolean): void {
    if (node.type === 'html') trackTags(reading.openTags, node.value)
    if (isFormatting(node) && isParent(node)) {
      appendSeam()
      readChildren(node, depth, isQuiet)
      appendSeam()
    } else if (isParent(node) && !isLink(node)) {
      append(barrier)
      readChildren(node, depth, isQuiet)
      append(barrier)
    } else if (isLink(node) && (lastCharacter === '/' || lastCharacter === '=')) {
      // GFM linked the tail of a longer address (`a.com/?to=https://b.com`): show that it goes on.
      appendSeam()
      append(`_${barrier}`)
    } else {
      append(node.type === 'break' ? '\n' : barrier)
    }
  }

  readChildren(block.node, block.depth, block.isQuiet)
  return reading
}
