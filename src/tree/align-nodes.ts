// Finds where each character of a node's text was written in the Markdown source. Some plugins,
// such as remark-gfm and remark-breaks, create nodes without a position. The search for such a node
// starts at the end of its previous sibling.
import type {Nodes, Parents} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import type {Span} from '../core/spans.js'
import {isWordCharacter, matchesAt, stepOver} from '../core/text.js'
import {isFormatting, isTextDirective, plainText, spanOf} from './nodes.js'
import {type Alignment, align, type Source, sourceEnd, toSourceOffset, unaligned} from './source.js'

/**
 * Maps the offsets in `value`, the node's text, to offsets in the Markdown source. Returns
 * `undefined` if the node has no `position`, or if the source at that position has different text.
 */
export function alignInPlace(node: Nodes, value: string, source: Source): Alignment | undefined {
  const span = spanOf(node)
  const alignment = span && align(value, source, span.start, span.end)
  return alignment && sourceEnd(alignment) === span.end ? alignment : undefined
}

/**
 * Maps the text of a GFM autolink literal onto the Markdown source. GFM decodes escapes such as
 * `\_` and `&amp;` in some of these links and not in others, so both forms are tried.
 */
export function alignGfmAutolink(node: Nodes, value: string, source: Source): Alignment {
  const decoded = decodeString(value)
  return (
    alignInPlace(node, decoded, source) ?? alignInPlace(node, value, source) ?? unaligned(decoded)
  )
}

/**
 * Handles a GFM autolink that ends in the middle of an escape or a character reference. For
 * example, GFM splits `www.a.com\. Next` into the link `www.a.com\` and the text `. Next`. Returns
 * the repaired text (`www.a.com.`) with its source offsets, or `undefined` if no escape was split.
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

/**
 * Removes the first character of a text and updates the source offsets. This helps to repair an
 * escape that GFM split. For example, `www.a.com\. Next` is split between the `\` and the `.`. The
 * `.` is moved to the preceding text, so this function shortens `. Next` to ` Next`.
 */
export function withoutFirstCharacter(alignment: Alignment, source: Source): Alignment {
  const rest = alignment.value.slice(1)
  const start = toSourceOffset(alignment, 1) ?? 0
  return align(rest, source, start, sourceEnd(alignment) ?? 0) ?? unaligned(rest)
}

/**
 * Returns a formatting, math or directive node as the author typed it (`__init__`, not `init`),
 * with its source offsets. Returns `undefined` if the node cannot be part of an address, for
 * example because it contains whitespace or code.
 */
export function alignWithMarkers(node: Nodes, source: Source): Alignment | undefined {
  const span = spanOf(node)
  const text = plainText(node, mayBeInAddress)
  if (!span || text === undefined || /\s/.test(text)) return undefined
  const asWritten = decodeString(source.text.slice(span.start, span.end))
  // If the node's letters differ from those in the Markdown source, an earlier plugin has rewritten
  // the node. The source then no longer shows what the node contains.
  const isUnchanged = asWritten !== '' && lettersOf(asWritten) === lettersOf(text)
  return isUnchanged ? alignInPlace(node, asWritten, source) : undefined
}

function mayBeInAddress(node: Nodes): boolean {
  return isFormatting(node) || isTextDirective(node)
}

function lettersOf(text: string): string {
  return [...text].filter(isWordCharacter).join('')
}

/**
 * The place in the Markdown source of each node that lacks a `position`. The value is `'absent'` if
 * the node's text was not found at the expected place.
 */
type Alignments = Map<Nodes, Alignment | 'absent'>

/**
 * Matches the last character of a node's opening syntax: the space of `## `, the `>` of
 * `<B id="b">` or the `[` of `:::note[`.
 */
const endOfOpener = /[\s>[*_~^|]/

/**
 * Matches the start of the syntax that follows a parent node's children, such as ` ##` in a
 * heading, `</B>` in a JSX element or `]` in a directive. The end of a line also matches.
 */
const closer = /\s*(?:<\/|[\]*_~^|#]|$)/my

/** Limits the attempts to find a node's content in the source, to keep the running time linear. */
const maxTries = 8

/**
 * Searches the Markdown source for the children that lack a `position`. Each search starts where
 * the previous sibling ends. A child that is not found is marked `'absent'`. The search then
 * resumes after the next child that has a `position`.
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
 * Finds the source offset where a node's children start. In `## Title`, that is the offset of
 * `Title`. Plugins can add syntax with any prefix, so this function searches for the children's
 * text instead of skipping known prefixes such as `## `.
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

/**
 * Matches consecutive sibling nodes against the source, and records each result in `alignments`.
 * Returns the offset where the last node ends, or `undefined` if a node is not found.
 */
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

/**
 * If `offset` is at the start of a line, skips that line's indent and block quote markers (`> `).
 */
function skipLinePrefix(text: string, offset: number): number {
  return stepOver(/(?<=[\r\n])[ \t>]*/y, text, offset)
}
