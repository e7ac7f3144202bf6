// Lines up a node's value with the source, to learn what the author wrote and where.
//
// A text has three forms, and an offset means something else in each:
//
//   source      a\_b--c    the Markdown file
//   value       a_b–c      the node, after the parser and smart punctuation
//   asWritten   a_b--c     what the author meant to write, which is what we scan

import type {Node} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {indexAtOrBefore} from '../core/spans.js'
import {matchAt, matchesAt} from '../core/text.js'

export type Position = NonNullable<Node['position']>

/** The Markdown that a tree was parsed from. */
export interface Source {
  /** Empty if there is none. */
  text: string
  /** The same, but with a line feed at the end of every line. */
  lines: string
  /** The offset of each line, counted only as far as the last link. */
  lineStarts: number[]
}

/** One place in a text, as its offset in each form. */
interface Anchor {
  source: number
  value: number
  asWritten: number
}

export interface Alignment {
  value: string
  asWritten: string
  /** The start, and the end of each difference between the forms. Empty if there is no source. */
  anchors: Anchor[]
  /** The offsets in `asWritten` of the characters that were escaped. */
  escapes: number[]
}

/** A stretch where the forms differ, in each of them. */
interface Difference {
  source: string
  value: string
  asWritten: string
}

const escapeOrReference = /\\[!-/:-@[-`{-~]|&#?[a-z\d]{1,31};/iy

/** What the parser and smart punctuation put in a value, and what in the source they put it for. */
const replacements: ReadonlyArray<[value: RegExp, source: RegExp]> = [
  [/[–—][–—-]*/y, /(\\?-){2,}/y],
  [/…[….]*/y, /(\\?\.){3,}|\.( \.){2,}/y],
  [/[“”„«»]/y, /\\?"|''|``|&(quot|#34);/y],
  [/[‘’‚‹›]/y, /\\?['`]|&(apos|#39);/y],
  [/\ufffd/y, /\0/y]
]

/** The alignment of a value that is not in the source. */
export function unaligned(value: string): Alignment {
  return {value, asWritten: value, anchors: [], escapes: []}
}

/** Aligns `value` with the source from `start` on, up to `limit`. Nothing if it is not there. */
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
    // A node that ends with its line ends before the next line's prefix.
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

/** A line ending loses the spaces before it, and the indent or `>` after it. */
function findLineEnding(
  text: string,
  sourceIndex: number,
  value: string,
  valueIndex: number
): Difference | undefined {
  const ending = matchAt(/\r\n?|\n/y, value, valueIndex)
  const source = ending && matchAt(/[ \t]*(\r\n?|\n)[ \t>]*/y, text, sourceIndex)
  if (!source) return undefined
  // A `>` that is indented too far to start a quote stays in the value. So does an escaped one.
  const kept = matchAt(/>[ \t>]*/y, value, valueIndex + ending.length) ?? ''
  const isEscaped = matchesAt(/\\>|&gt;/y, text, sourceIndex + source.length)
  const lost =
    isEscaped || !source.endsWith(kept) ? source : source.slice(0, source.length - kept.length)
  return {source: lost, value: ending, asWritten: ending}
}

/** Docusaurus leaves a comment out of the text around it. */
function findDroppedComment(text: string, sourceIndex: number): Difference | undefined {
  const source = matchAt(/<!--(?:(?!<!--).)*?-->/sy, text, sourceIndex)
  return source ? {source, value: '', asWritten: ''} : undefined
}

/** Converts an offset in `asWritten` to one in the source, if the text is in the source. */
export function toSourceOffset(alignment: Alignment, offset: number): number | undefined {
  const anchor = anchorBefore(alignment, offset)
  return anchor && anchor.source + offset - anchor.asWritten
}

/** Converts an offset in the source to one in `asWritten`. One before the text gives its start. */
export function fromSourceOffset({anchors}: Alignment, offset: number): number {
  const anchor = anchors[indexAtOrBefore(anchors, offset, ({source}) => source)]
  return anchor ? anchor.asWritten + offset - anchor.source : 0
}

/** Converts an offset in `asWritten` to one in the value. */
export function toValueOffset(alignment: Alignment, offset: number): number {
  const anchor = anchorBefore(alignment, offset)
  return anchor ? anchor.value + offset - anchor.asWritten : offset
}

function anchorBefore({anchors}: Alignment, offset: number): Anchor | undefined {
  return anchors[indexAtOrBefore(anchors, offset, (anchor) => anchor.asWritten)]
}

/** Where the whole text ends in the source, if it is there. */
export function sourceEnd(alignment: Alignment): number | undefined {
  return toSourceOffset(alignment, alignment.asWritten.length)
}

export function toSource(file: string): Source {
  // Parsers count offsets from after the byte-order mark.
  const text = file.startsWith('\ufeff') ? file.slice(1) : file
  const lines = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text
  return {text, lines, lineStarts: [0]}
}

export function toPosition(start: number, end: number, source: Source): Position {
  return {start: toPoint(start, source), end: toPoint(end, source)}
}

/** Unlike vfile-location, this counts lines with `indexOf`, which takes a quarter of the time. */
function toPoint(offset: number, {lines, lineStarts}: Source): Position['start'] {
  let lastStart = lineStarts.at(-1) as number
  while (lastStart <= offset) {
    lastStart = lines.indexOf('\n', lastStart) + 1 || Infinity
    lineStarts.push(lastStart)
  }
  const index = indexAtOrBefore(lineStarts, offset, Number)
  return {line: index + 1, column: offset - (lineStarts[index] as number) + 1, offset}
}
