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
import {type Spelling, sourceEnd, unplaced} from './spelling.js'

export interface TypedNode {
  /** Text can be cut anywhere. A GFM literal always turns into text. Markup goes whole or stays. */
  role: 'text' | 'literal' | 'markup'
  spelling: Spelling
}

/** Reads the children of one parent, in order. */
export class ChildReader {
  private readonly parent: Parents
  private readonly page: Page
  private unpositioned: Map<Nodes, Spelling | false> | undefined
  /** The text node whose first character belongs to the literal before it. */
  private shortened: Nodes | undefined

  constructor(parent: Parents, page: Page) {
    this.parent = parent
    this.page = page
  }

  /** The node as text, if it is text or a literal to redo. */
  asText(node: Nodes, next: Nodes | undefined): TypedNode | undefined {
    const {parent} = this
    const {source, settings} = this.page
    if (!node.position) this.unpositioned ??= spellUnpositioned(parent, source)
    const found = this.unpositioned?.get(node)
    if (node.type === 'text') {
      const spelling = found || spellInPlace(node, node.value, source) || unplaced(node.value)
      if (node !== this.shortened) return {role: 'text', spelling}
      return {role: 'literal', spelling: withoutFirstCharacter(spelling, source)}
    }

    // A link that is not in the source where it stands is some plugin's work.
    const value = settings.gfmLiterals === 'redo' && found !== false && gfmLiteralText(node, parent)
    if (!value) return undefined
    if (!node.position) return {role: 'literal', spelling: found || unplaced(value)}
    const spelling = spellLiteral(node, next, value, source)
    if (spelling && sourceEnd(spelling) !== node.position.end.offset) this.shortened = next
    return {role: 'literal', spelling: spelling ?? unplaced(source.decode(value))}
  }

  /** Syntax that touches text, as the characters that were typed for it. */
  asSyntax(node: Nodes, maySpell: boolean): TypedNode | undefined {
    const {source} = this.page
    const name = bareDirectiveName(node)
    if (name) {
      return {
        role: 'text',
        spelling: spellInPlace(node, `:${name}`, source) ?? unplaced(`:${name}`)
      }
    }
    const spelling = maySpell && spellMarkup(node, source)
    return spelling ? {role: 'markup', spelling} : undefined
  }
}
