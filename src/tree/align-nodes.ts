// Aligns mdast nodes with the Markdown source: finds where each character of a node's text was
// written. A node with a position is checked against the source at that position. A node whose
// position a plugin dropped, as remark-gfm and remark-breaks do, is found from its siblings.
import type {Nodes, Parents} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import type {Span} from '../core/spans.js'
import {isWordCharacter, matchesAt, stepOver} from '../core/text.js'
import {isFormatting, isTextDirective, plainText, spanOf} from './nodes.js'
import {type Alignment, align, type Source, sourceEnd, toSourceOffset, unaligned} from './source.js'

/**
 * Maps `value` onto the Markdown source at the node's position. Returns `undefined` if the node has
 * no position or the source there differs, as when an earlier plugin has rewritten the text.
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
 * Maps a GFM autolink literal onto the source when GFM ended the link in the middle of an escape or
 * character reference. For example, GFM splits `www.a.com\. Next` into the link `www.a.com\` and
 * the text `. Next`. The result takes in the one character that completes the escape. Returns
 * `undefined` if the link was not cut in this way.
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
 * Drops the first character from a text and maps the rest onto the source again. This is needed
 * when that character completes an escape that began in the GFM autolink before the text.
 */
export function withoutFirstCharacter(alignment: Alignment, source: Source): Alignment {
  const rest = alignment.value.slice(1)
  const start = toSourceOffset(alignment, 1) ?? 0
  return align(rest, source, start, sourceEnd(alignment) ?? 0) ?? unaligned(rest)
}

/**
 * Returns the text of a formatting, math or directive node together with its markers (`__init__`,
 * not `init`), mapped onto the source. Returns `undefined` if the node cannot be part of an
 * address, for example because it contains whitespace or code.
 */
export function alignWithMarkers(node: Nodes, source: Source): Alignment | undefined {
  const span = spanOf(node)
  const text = plainText(node, mayBeInAddress)
  if (!span || text === undefined || /\s/.test(text)) return undefined
  const asWritten = decodeString(source.text.slice(span.start, span.end))
  // If the node's letters differ from those in the source, an earlier plugin has rewritten the
  // node, and the source can no longer be trusted.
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
 * Maps each node that has no position to its place in the Markdown source, or to `'absent'` if the
 * node's text is not in the source where it was expected.
 */
type Alignments = Map<Nodes, Alignment | 'absent'>

/**
 * Matches the last character of the syntax that comes before a parent node's children, such as
 * `## ` in a heading, `<B id="b">` in a JSX element or `:::note[` in a directive.
 */
const endOfOpener = /[\s>[*_~^|]/

/**
 * Matches the start of the syntax that follows a parent node's children, such as ` ##` in a
 * heading, `</B>` in a JSX element or `]` in a directive. The end of a line also matches.
 */
const closer = /\s*(?:<\/|[\]*_~^|#]|$)/my

/**
 * The most source offsets to try as the start of a parent node's first child. The limit keeps the
 * running time linear.
 */
const maxTries = 8

/**
 * Finds each child that has no position in the Markdown source, by reading on from the end of the
 * previous sibling. A child whose text is not there is marked `'absent'`, and the siblings after
 * it, up to the next one with a position, get no entry.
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
 * Finds the source offset where a parent node's children start, after opening syntax such as `## `.
 * Any plugin can add a node type with its own opening syntax, so this function searches for an
 * offset where the children's text fits, instead of listing every syntax.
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
