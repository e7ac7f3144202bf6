// The nodes that can be part of an address, and how each was typed.
import type {Nodes, Parents} from 'mdast'
import {gfmLiteralText} from './gfm-literal.js'
import {bareDirectiveName} from './nodes.js'
import type {Page} from './page.js'
import {
  spellInPlace,
  spellLiteral,
  spellMarkup,
  spellUnpositioned,
  withoutFirstCharacter
} from './placing.js'
import {decode, type Source} from './source.js'
import {type Spelling, sourceEnd, unplaced} from './spelling.js'

export interface TypedNode {
  /** Text can be cut anywhere. A GFM literal always turns into text. Markup goes whole or stays. */
  role: 'text' | 'literal' | 'markup'
  spelling: Spelling
}

/** What is known while the children of one parent are read, in order. */
export interface ChildReader {
  parent: Parents
  page: Page
  /** Looked for when the first child without a position is met. */
  unpositioned: Map<Nodes, Spelling | false> | undefined
  /** The text node whose first character belongs to the literal before it. */
  shortened: Nodes | undefined
}

export function toChildReader(parent: Parents, page: Page): ChildReader {
  return {parent, page, unpositioned: undefined, shortened: undefined}
}

/** The node as text, if it is text or a literal to redo. */
export function readAsText(
  node: Nodes,
  next: Nodes | undefined,
  reader: ChildReader
): TypedNode | undefined {
  const {parent} = reader
  const {source, settings} = reader.page
  if (!node.position) reader.unpositioned ??= spellUnpositioned(parent, source)
  const found = reader.unpositioned?.get(node)
  if (node.type === 'text') {
    const spelling = found || spellInPlace(node, node.value, source) || unplaced(node.value)
    if (node !== reader.shortened) return {role: 'text', spelling}
    return {role: 'literal', spelling: withoutFirstCharacter(spelling, source)}
  }

  // A link that is not in the source where it stands is some plugin's work.
  const value = settings.gfmLiterals === 'redo' && found !== false && gfmLiteralText(node, parent)
  if (!value) return undefined
  if (!node.position) return {role: 'literal', spelling: found || unplaced(value)}
  const spelling = spellLiteral(node, next, value, source)
  if (spelling && sourceEnd(spelling) !== node.position.end.offset) reader.shortened = next
  return {role: 'literal', spelling: spelling ?? unplaced(decode(value, source))}
}

/** Syntax that touches text, as the characters that were typed for it. */
export function readAsSyntax(
  node: Nodes,
  maySpell: boolean,
  source: Source
): TypedNode | undefined {
  const name = bareDirectiveName(node)
  if (name) {
    const typed = `:${name}`
    return {role: 'text', spelling: spellInPlace(node, typed, source) ?? unplaced(typed)}
  }
  const spelling = maySpell && spellMarkup(node, source)
  return spelling ? {role: 'markup', spelling} : undefined
}
