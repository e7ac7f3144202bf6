// Finds the children whose position a plugin dropped, as remark-gfm and remark-breaks do.
import type {Nodes, Parents} from 'mdast'
import {matchesAt, stepOver} from '../../core/characters.js'
import type {Span} from '../../core/match.js'
import {plainText, spanOf} from '../nodes/content.js'
import {type Alignment, align, sourceEnd} from './alignment.js'
import type {Source} from './source.js'

/** For each child without a position: its alignment, or that it is not in the source there. */
type Alignments = Map<Nodes, Alignment | 'absent'>

/** The last character of what a parent has before its children: `## `, `<B id="b">`, `:::note[`. */
const endOfOpener = /[\s>[*_~^|]/

/** What a parent has after its children, unless it ends with them: ` ##`, `</B>`, `]`. */
const closer = /\s*(?:<\/|[\]*_~^|#]|$)/my

/** How many places are tried for a first child. The limit keeps the time linear. */
const maxTries = 8

/**
 * Aligns each child that has no position, by reading on from the end of the one before it.
 * A child that is not in the source there is `'absent'`, and those after it get no entry.
 */
export function alignUnpositioned(parent: Parents, children: Nodes[], source: Source): Alignments {
  const alignments: Alignments = new Map()
  const span = spanOf(parent)
  if (source.text === '') return alignments
  const spanAt = (index: number): Span | undefined => children[index] && spanOf(children[index])
  let runStart = 0
  for (let index = 0; index <= children.length; index++) {
    if (index < children.length && !spanAt(index)) continue
    const run = children.slice(runStart, index)
    const limit = spanAt(index)?.start ?? span?.end ?? 0
    const start =
      runStart > 0
        ? spanAt(runStart - 1)?.end
        : span && findContentStart(run, {start: span.start, end: limit}, source)
    if (start !== undefined) alignRun(run, {start, end: limit}, source, alignments)
    runStart = index + 1
  }
  return alignments
}

/**
 * Where a parent's first children start. Any plugin may bring a parent with an opener of its own, so
 * this looks for the place where the children fit, instead of knowing each opener.
 */
function findContentStart(run: Nodes[], {start, end}: Span, source: Source): number {
  const [first] = run
  const value = first && plainText(first)?.slice(0, 20)
  let fallback: number | undefined
  let tries = 0
  for (let offset = start; value && offset < end && tries < maxTries; offset++) {
    if (offset > start && !endOfOpener.test(source.text.charAt(offset - 1))) continue
    if (!align(value, source, offset, end)) continue
    const runEnd = alignRun(run, {start: offset, end}, source, new Map())
    if (runEnd === end || matchesAt(closer, source.text, runEnd ?? Infinity)) return offset
    fallback ??= offset
    tries++
  }
  return fallback ?? start
}

/** Aligns the nodes one after another. Returns where the last one ends, if all are there. */
function alignRun(
  run: Nodes[],
  {start, end}: Span,
  source: Source,
  alignments: Alignments
): number | undefined {
  let cursor = start
  for (const node of run) {
    const value = plainText(node)
    const alignment =
      value === undefined
        ? undefined
        : align(value, source, skipLinePrefix(source.text, cursor), end)
    alignments.set(node, alignment ?? 'absent')
    if (!alignment) return undefined
    cursor = sourceEnd(alignment) as number
  }
  return cursor
}

/** Steps over the `> ` and indent at the start of a line. */
function skipLinePrefix(text: string, offset: number): number {
  return stepOver(/(?<=[\r\n])[ \t>]*/y, text, offset)
}
