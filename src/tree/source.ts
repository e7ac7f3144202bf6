// Compares a node's value with the Markdown source, to learn what the author wrote and where.
//
// A text has three forms, and each form has its own offsets:
//
//   source      a\_b--c    the Markdown file
//   value       a_b–c      the node's value, after the parser and smart punctuation
//   asWritten   a_b--c     what the author meant to write, which is scanned for addresses

import type {Node} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {indexAtOrBefore} from '../core/spans.js'
import {matchAt, matchesAt} from '../core/text.js'

export type Position = NonNullable<Node['position']>

/** The Markdown that a tree was parsed from. */
export interface Source {
  /** The Markdown text, or `''` if the plugin was given a tree without its source. */
  text: string
  /** A copy of the source text for counting lines, in which each lone `\r` is replaced by `\n`. */
  lines: string
  /** The offset at which each line starts. `toPoint` adds lines to the list as it needs them. */
  lineStarts: number[]
}

/**
 * The offsets of one character in three forms of the same text:
 * - `source` is for the Markdown source: `a\_b--c`.
 * - `value` is for the parsed node's value: `a_b–c`.
 * - `asWritten` is for the text without backslash escapes or smart punctuation: `a_b--c`.
 */
interface Anchor {
  source: number
  value: number
  asWritten: number
}

/**
 * Maps offsets between the three forms of a text: the Markdown source (`a\_b--c`), the node's value
 * (`a_b–c`) and `asWritten` (`a_b--c`), which has no escapes and no smart punctuation.
 */
export interface Alignment {
  value: string
  asWritten: string
  /**
   * The points at which the Markdown source and the decoded text line up: the start of the text,
   * and the end of each escape such as `\_`. The list is empty if the text is not in the source.
   */
  anchors: Anchor[]
  /**
   * The offsets in `asWritten` of the characters that the author escaped, as in `\.` or `&#46;`.
   */
  escapes: number[]
}

/** Text that differs between the Markdown source (`\_`) and the node's value (`_`). */
interface Difference {
  source: string
  value: string
  asWritten: string
}

const escapeOrReference = /\\[!-/:-@[-`{-~]|&#?[a-z\d]{1,31};/iy

/**
 * Pairs a character in a node's value with the Markdown source that can produce it. For example,
 * smart punctuation turns `...` in the source into `…` in the value.
 */
const replacements: ReadonlyArray<[value: RegExp, source: RegExp]> = [
  [/[–—][–—-]*/y, /(\\?-){2,}/y],
  [/…[….]*/y, /(\\?\.){3,}|\.( \.){2,}/y],
  [/[“”„«»]/y, /\\?"|''|``|&(quot|#34);/y],
  [/[‘’‚‹›]/y, /\\?['`]|&(apos|#39);/y],
  [/\ufffd/y, /\0/y]
]

/** Creates an `Alignment` with no source offsets, for text that was not found in the Markdown. */
export function unaligned(value: string): Alignment {
  return {value, asWritten: value, anchors: [], escapes: []}
}

/**
 * Matches a node's `value` against the Markdown source between `start` and `limit`. Escapes and
 * smart punctuation may differ: `a_b` matches `a\_b`. Returns `undefined` if there is no match.
 */
export function align(
  value: string,
  {text}: Source,
  start: number,
  limit: number
): Alignment | undefined {
  const anchors: Anchor[] = [{source: start, value: 0, asWritten: 0}]
  const escapes: number[] = []
  const isVerbatim =
    start + value.length <= limit && text.slice(start, start + value.length) === value
  if (isVerbatim && !/[\\&]/.test(value)) return {value, asWritten: value, anchors, escapes}

  let asWritten = ''
  let copiedUpTo = start
  let sourceIndex = start
  let valueIndex = 0
  while (valueIndex < value.length) {
    if (sourceIndex >= limit) return undefined
    const character = text.charAt(sourceIndex)
    const isSame = character === value[valueIndex]
    const mayDiffer = !isSame || '\\&\r\n'.includes(character)
    const difference = mayDiffer && findDifference(text, sourceIndex, value, valueIndex)
    if (!difference) {
      if (!isSame) return undefined
      sourceIndex++
      valueIndex++
      continue
    }
    asWritten += text.slice(copiedUpTo, sourceIndex)
    if (character === '\\' || character === '&') escapes.push(asWritten.length)
    asWritten += difference.asWritten
    // A line break in the source includes the next line's indent or `> `. Those characters may lie
    // past the end of the node, so stop at `limit`.
    sourceIndex = copiedUpTo = Math.min(sourceIndex + difference.source.length, limit)
    valueIndex += difference.value.length
    anchors.push({source: sourceIndex, value: valueIndex, asWritten: asWritten.length})
  }
  return {value, asWritten: asWritten + text.slice(copiedUpTo, sourceIndex), anchors, escapes}
}

function findDifference(
  text: string,
  sourceIndex: number,
  value: string,
  valueIndex: number
): Difference | undefined {
  const encoded = matchAt(escapeOrReference, text, sourceIndex)
  if (encoded) {
    const decoded = decodeString(encoded)
    if (value.startsWith(decoded, valueIndex)) {
      return {source: encoded, value: decoded, asWritten: decoded}
    }
  }
  for (const [valuePattern, sourcePattern] of replacements) {
    const inValue = matchAt(valuePattern, value, valueIndex)
    const inSource = inValue && matchAt(sourcePattern, text, sourceIndex)
    if (!inSource) continue
    return {source: inSource, value: inValue, asWritten: decodeString(inSource)}
  }
  return (
    findLineEnding(text, sourceIndex, value, valueIndex) ?? findDroppedComment(text, sourceIndex)
  )
}

/**
 * Matches a line ending in a node's value against the Markdown source. The source may also have
 * spaces before the line ending, and an indent or `>` after it, which the parser drops.
 */
function findLineEnding(
  text: string,
  sourceIndex: number,
  value: string,
  valueIndex: number
): Difference | undefined {
  const ending = matchAt(/\r\n?|\n/y, value, valueIndex)
  const source = ending && matchAt(/[ \t]*(\r\n?|\n)[ \t>]*/y, text, sourceIndex)
  if (!source) return undefined
  // A `>` at the start of a line stays in the node's value if it is escaped, or indented too far to
  // be a block quote marker.
  const kept = matchAt(/>[ \t>]*/y, value, valueIndex + ending.length) ?? ''
  const isEscaped = matchesAt(/\\>|&gt;/y, text, sourceIndex + source.length)
  const lost =
    isEscaped || !source.endsWith(kept) ? source : source.slice(0, source.length - kept.length)
  return {source: lost, value: ending, asWritten: ending}
}

/**
 * Finds an HTML comment that starts at `sourceIndex` in the Markdown source. Docusaurus removes
 * comments while it parses, so a comment can be missing from a text node's value.
 */
function findDroppedComment(text: string, sourceIndex: number): Difference | undefined {
  const source = matchAt(/<!--(?:(?!<!--).)*?-->/sy, text, sourceIndex)
  return source ? {source, value: '', asWritten: ''} : undefined
}

/**
 * Converts an offset in the scanned text (`asWritten`) to an offset in the Markdown source. Returns
 * `undefined` if the text was not found in the source.
 */
export function toSourceOffset(alignment: Alignment, offset: number): number | undefined {
  const anchor = anchorBefore(alignment, offset)
  return anchor && anchor.source + offset - anchor.asWritten
}

/**
 * Converts an offset in the Markdown source to an offset in the scanned text (`asWritten`). An
 * offset before the start of the text gives 0.
 */
export function fromSourceOffset({anchors}: Alignment, offset: number): number {
  const anchor = anchors[indexAtOrBefore(anchors, offset, ({source}) => source)]
  return anchor ? anchor.asWritten + offset - anchor.source : 0
}

/** Converts an offset in the scanned text (`asWritten`) to an offset in the node's value. */
export function toValueOffset(alignment: Alignment, offset: number): number {
  const anchor = anchorBefore(alignment, offset)
  return anchor ? anchor.value + offset - anchor.asWritten : offset
}

function anchorBefore({anchors}: Alignment, offset: number): Anchor | undefined {
  return anchors[indexAtOrBefore(anchors, offset, (anchor) => anchor.asWritten)]
}

/**
 * Returns the source offset where a node's text ends, or `undefined` if it is not in the source.
 */
export function sourceEnd(alignment: Alignment): number | undefined {
  return toSourceOffset(alignment, alignment.asWritten.length)
}

export function toSource(file: string): Source {
  // Drop the byte-order mark, because parsers count their offsets from after it.
  const text = file.startsWith('\ufeff') ? file.slice(1) : file
  const lines = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text
  return {text, lines, lineStarts: [0]}
}

export function toPosition(start: number, end: number, source: Source): Position {
  return {start: toPoint(start, source), end: toPoint(end, source)}
}

/**
 * Converts a source offset to a line and column. The vfile-location package does this too, but
 * counting lines with `indexOf` takes a quarter of the time.
 */
function toPoint(offset: number, {lines, lineStarts}: Source): Position['start'] {
  let lastStart = lineStarts.at(-1) as number
  while (lastStart <= offset) {
    lastStart = lines.indexOf('\n', lastStart) + 1 || Infinity
    lineStarts.push(lastStart)
  }
  const index = indexAtOrBefore(lineStarts, offset, Number)
  return {line: index + 1, column: offset - (lineStarts[index] as number) + 1, offset}
}
