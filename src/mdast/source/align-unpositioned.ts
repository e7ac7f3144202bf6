// Finds the children whose position a plugin dropped, as remark-gfm and remark-breaks do.
import type {Nodes, Parents} from 'mdast'
import {stepOver} from '../../core/characters.js'
import {plainText} from '../nodes/content.js'
import {type Alignment, align, sourceEnd} from './alignment.js'
import type {Source} from './source.js'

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

/**
 * Aligns each child that has no position, by reading on from the end of the one before it.
 * A child that is not in the source there is `'absent'`, and those after it get no entry.
 */
export function alignUnpositioned(
  parent: Parents,
  source: Source
): Map<Nodes, Alignment | 'absent'> {
  const alignments = new Map<Nodes, Alignment | 'absent'>()
  if (source.text === '') return alignments
  const children: Nodes[] = parent.children
  let cursor = contentStart(parent, source)
  let limit: number | undefined
  for (const [index, child] of children.entries()) {
    if (child.position) {
      cursor = child.position.end.offset
      limit = undefined
    } else if (cursor !== undefined) {
      limit ??= nextKnownOffset(parent, index)
      const value = plainText(child)
      const start = skipLinePrefix(source.text, cursor)
      const alignment = value === undefined ? undefined : align(value, source, start, limit)
      alignments.set(child, alignment ?? 'absent')
      cursor = alignment && sourceEnd(alignment)
    }
  }
  return alignments
}

function contentStart(parent: Parents, source: Source): number | undefined {
  const start = parent.position?.start.offset
  const opener = openers[parent.type]
  if (start === undefined || !opener) return start
  return stepOver(opener, source.text, start)
}

/** Steps over the `> ` and indent at the start of a line. */
function skipLinePrefix(text: string, offset: number): number {
  return stepOver(/(?<=[\r\n])[ \t>]*/y, text, offset)
}

function nextKnownOffset(parent: Parents, from: number): number {
  let index = from
  while (index < parent.children.length && !parent.children[index]?.position) index++
  return parent.children[index]?.position?.start.offset ?? parent.position?.end.offset ?? 0
}
