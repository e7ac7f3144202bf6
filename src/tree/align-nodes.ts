// Aligns the nodes that have a position.
import type {Nodes, Parents} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import type {Span} from '../core/spans.js'
import {isWordCharacter, matchesAt, stepOver} from '../core/text.js'
import {isFormatting, isTextDirective, plainText, spanOf} from './nodes.js'
import {type Alignment, align, type Source, sourceEnd, toSourceOffset, unaligned} from './source.js'

/** Aligns `value` with the source at the node's position, if the source there still says so. */
export function alignInPlace(node: Nodes, value: string, source: Source): Alignment | undefined {
  const span = spanOf(node)
  const alignment = span && align(value, source, span.start, span.end)
  return alignment && sourceEnd(alignment) === span.end ? alignment : undefined
}

/** GFM decodes the escapes and references in some of its autolinks, and leaves them in others. */
export function alignGfmAutolink(node: Nodes, value: string, source: Source): Alignment {
  const decoded = decodeString(value)
  return (
    alignInPlace(node, decoded, source) ?? alignInPlace(node, value, source) ?? unaligned(decoded)
  )
}

/**
 * GFM may end an autolink in the middle of an escape or reference: `www.a.com\` + `. Next`.
 * This aligns the autolink with that last character given back. Nothing if it was not cut so.
 */
export function alignCutAutolink(
  node: Nodes,
  value: string,
  source: Source
): Alignment | undefined {
  const span = spanOf(node)
  if (!span) return undefined
  const nextCharacter = source.text.charAt(span.end)
  const whole = decodeString(value + nextCharacter)
  const isCut = whole !== decodeString(value) + nextCharacter
  return isCut ? align(whole, source, span.start, span.end + 1) : undefined
}

/** The alignment of the text after a cut autolink, which has given back its first character. */
export function withoutFirstCharacter(alignment: Alignment, source: Source): Alignment {
  const rest = alignment.value.slice(1)
  const start = toSourceOffset(alignment, 1) ?? 0
  return align(rest, source, start, sourceEnd(alignment) ?? 0) ?? unaligned(rest)
}

/** Aligns formatting, math or a directive with its markers, if it could be part of an address. */
export function alignWithMarkers(node: Nodes, source: Source): Alignment | undefined {
  const span = spanOf(node)
  const text = plainText(node, mayBeInAddress)
  if (!span || text === undefined || /\s/.test(text)) return undefined
  const asWritten = decodeString(source.text.slice(span.start, span.end))
  // If a plugin has changed the letters, the source is out of date.
  const isUnchanged = asWritten !== '' && lettersOf(asWritten) === lettersOf(text)
  return isUnchanged ? alignInPlace(node, asWritten, source) : undefined
}

function mayBeInAddress(node: Nodes): boolean {
  return isFormatting(node) || isTextDirective(node)
}

function lettersOf(text: string): string {
  return [...text].filter(isWordCharacter).join('')
}

// Finds the children whose position a plugin dropped, as remark-gfm and remark-breaks do.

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
