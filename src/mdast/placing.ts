// Finds each child of a parent in the source, also those whose position a plugin dropped.
import type {Nodes, Parents} from 'mdast'
import {isWordCharacter, stepOver} from '../find/characters.js'
import {isFormatting, plainText} from './nodes.js'
import {decode, type Source} from './source.js'
import {
  align,
  type Spelling,
  skipLinePrefix,
  sourceEnd,
  toSourceOffset,
  unplaced
} from './spelling.js'

/** What a parent's source holds before its first child. */
const openers: Record<string, RegExp> = {
  heading: /#{1,6}[ \t]+/y,
  tableCell: /\|?[ \t]*/y,
  emphasis: /[*_]/y,
  strong: /[*_]{2}/y,
  delete: /~~?/y,
  mdxJsxTextElement: /<[^<>]*>/y,
  textDirective: /:[^\s[]+\[/y,
  leafDirective: /::[^\s[]+\[/y
}

/** The spelling of a node that has a position, if the source there still says `value`. */
export function spellInPlace(node: Nodes, value: string, source: Source): Spelling | undefined {
  const start = node.position?.start.offset
  const end = node.position?.end.offset
  if (start === undefined || end === undefined) return undefined
  const spelling = align(value, source, start, end)
  return spelling && sourceEnd(spelling) === end ? spelling : undefined
}

/**
 * A GFM literal may be decoded like other text, or keep its escapes and references. GFM also cuts
 * the last character off one that ends a literal (`\.`, `&#x20;`); that is taken back from `next`.
 */
export function spellLiteral(
  node: Nodes,
  next: Nodes | undefined,
  value: string,
  source: Source
): Spelling | undefined {
  const decoded = decode(value, source)
  const start = node.position?.start.offset
  const end = node.position?.end.offset
  if (start !== undefined && end !== undefined && next?.type === 'text') {
    const lastCharacter = source.text.charAt(end)
    const whole = decode(value + lastCharacter, source)
    const mended = whole !== decoded + lastCharacter && align(whole, source, start, end + 1)
    if (mended) return mended
  }
  return spellInPlace(node, decoded, source) ?? spellInPlace(node, value, source)
}

/** The spelling of text whose first character the literal before it took back. */
export function withoutFirstCharacter(spelling: Spelling, source: Source): Spelling {
  const rest = spelling.value.slice(1)
  const start = toSourceOffset(spelling, 1)
  const aligned = start !== undefined && align(rest, source, start, sourceEnd(spelling) ?? start)
  return aligned || unplaced(rest)
}

/** The spelling of formatting, math or a directive with its markers, if it could be in an address. */
export function spellMarkup(node: Nodes, source: Source): Spelling | undefined {
  const start = node.position?.start.offset
  const end = node.position?.end.offset
  const text = plainText(node, isSyntax)
  if (start === undefined || text === undefined || /\s/.test(text)) return undefined
  const typed = decode(source.text.slice(start, end), source)
  const isUnchanged = lettersOf(typed) === lettersOf(text)
  return typed !== '' && isUnchanged ? spellInPlace(node, typed, source) : undefined
}

function isSyntax(node: Nodes): boolean {
  return isFormatting(node) || (node.type as string) === 'textDirective'
}

function lettersOf(text: string): string {
  return [...text].filter(isWordCharacter).join('')
}

/**
 * The spellings of the children that have no position, found by reading on from the last place that
 * is known. `false` marks one that is not in the source there; those after it stay unknown.
 */
export function spellUnpositioned(parent: Parents, source: Source): Map<Nodes, Spelling | false> {
  const spellings = new Map<Nodes, Spelling | false>()
  if (source.text === '') return spellings
  const children: Nodes[] = parent.children
  let cursor = contentStart(parent, source)
  let limit: number | undefined
  children.forEach((child, index) => {
    if (child.position) {
      cursor = child.position.end.offset
      limit = undefined
    } else if (cursor !== undefined) {
      limit ??= nextKnownOffset(parent, index)
      const value = plainText(child)
      const start = skipLinePrefix(source.text, cursor)
      const spelling = value === undefined ? undefined : align(value, source, start, limit)
      spellings.set(child, spelling ?? false)
      cursor = spelling && sourceEnd(spelling)
    }
  })
  return spellings
}

function contentStart(parent: Parents, source: Source): number | undefined {
  const start = parent.position?.start.offset
  const opener = openers[parent.type]
  if (start === undefined || !opener) return start
  return stepOver(opener, source.text, start)
}

function nextKnownOffset(parent: Parents, from: number): number {
  let index = from
  while (index < parent.children.length && !parent.children[index]?.position) index++
  return parent.children[index]?.position?.start.offset ?? parent.position?.end.offset ?? 0
}
