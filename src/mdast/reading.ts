// Reads a block of prose as one line of plain text, the way its author typed it.
import type {Nodes, Parents} from 'mdast'
import {maxDepth} from '../limits.js'
import {blankClosingMarker, findLooseMarker, gfmLiteralText} from './gfm-literal.js'
import {bareDirectiveName, isFormatting, isLink, isParent} from './nodes.js'
import type {Page} from './page.js'
import {spellInPlace, spellLiteral, spellMarkup, spellUnpositioned} from './placing.js'
import {isQuietElement, type OpenTags, trackTags} from './raw-tags.js'
import {type Spelling, unplaced} from './spelling.js'

/** A node, and the stretch of the reading that it stands for. */
export interface Piece {
  node: Nodes
  parent: Parents
  /** Text can be cut anywhere. A GFM literal always turns into text. Markup goes whole or stays. */
  role: 'text' | 'literal' | 'markup'
  start: number
  end: number
  spelling: Spelling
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
  const {source, settings} = page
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

  function appendPiece(piece: Omit<Piece, 'start' | 'end'>, isQuiet: boolean): void {
    const {node, parent, role, spelling} = piece
    const {typed} = spelling
    const start = reading.text.length
    if (isQuiet) append(barrier.repeat(typed.length))
    else if (role === 'literal' && looseMarker)
      append(blankClosingMarker(typed, looseMarker, barrier))
    else append(typed)
    if (role === 'text' && settings.gfmLiterals === 'redo') looseMarker ??= findLooseMarker(typed)
    reading.pieces.push({node, parent, role, spelling, start, end: reading.text.length})
  }

  function readChildren(parent: Parents, depth: number, isParentQuiet: boolean): void {
    if (depth >= maxDepth) {
      reading.tooDeep ??= parent
      return
    }
    let unpositioned: Map<Nodes, Spelling | false> | undefined
    for (const node of parent.children) {
      if (!node.position) unpositioned ??= spellUnpositioned(parent, source)
      const isQuiet = isParentQuiet || reading.openTags.size > 0 || isQuietNode(node, page)
      const piece = toPiece(node, parent, unpositioned?.get(node), isQuiet)
      if (piece) appendPiece(piece, isQuiet)
      else readOther(node, depth + 1, isQuiet)
    }
  }

  /** The node as text that may be part of an address, if it is that. */
  function toPiece(
    node: Nodes,
    parent: Parents,
    found: Spelling | false | undefined,
    isQuiet: boolean
  ): Omit<Piece, 'start' | 'end'> | undefined {
    if (node.type === 'text') {
      const spelling = found || spellInPlace(node, node.value, source) || unplaced(node.value)
      return {node, parent, role: 'text', spelling}
    }
    // A link that is not in the source where it stands is some plugin's work.
    const literal =
      settings.gfmLiterals === 'redo' && found !== false && gfmLiteralText(node, parent)
    if (literal) {
      const value = node.position ? source.decode(literal) : literal
      const spelling = found || spellLiteral(node, literal, source) || unplaced(value)
      return {node, parent, role: 'literal', spelling}
    }
    if (isQuiet || /[\s\ufffc]/.test(lastCharacter)) return undefined
    const name = bareDirectiveName(node)
    const asText = name && spellInPlace(node, `:${name}`, source)
    if (name) return {node, parent, role: 'text', spelling: asText || unplaced(`:${name}`)}
    const spelling = maySpell(node) && spellMarkup(node, source)
    return spelling ? {node, parent, role: 'markup', spelling} : undefined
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
