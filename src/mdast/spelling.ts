// Lines up a node's value with the source, to learn what the author typed and where.
import {matchAt, stepOver} from '../find/characters.js'
import {indexAtOrBefore} from './sorted.js'
import {decode, encoded, type Source} from './source.js'

/** One place, as an offset in each of the three forms of a text. */
interface Anchor {
  typed: number
  value: number
  source: number
}

export interface Spelling {
  /** The text as the tree has it. */
  value: string
  /** The text as typed: decoded, with its typography undone, and without line prefixes. */
  typed: string
  /** The start, and each place after which the forms run in step again. Empty without a source. */
  anchors: Anchor[]
  /** The offsets in `typed` of characters that were escaped. */
  escapes: number[]
}

/** A stretch where source and value differ. */
interface Difference {
  raw: string
  typed: string
  value: string
}

const encodedHere = new RegExp(encoded.source, 'iy')
const linePrefix = /[ \t>]*/y

/** What the parser and smart punctuation write, and what they write it for. */
const rewrites: ReadonlyArray<[value: RegExp, source: RegExp]> = [
  [/\r\n?|\n/y, /[ \t]*(\r\n?|\n)[ \t>]*/y],
  [/[–—][–—-]*/y, /(\\?-){2,}/y],
  [/…[….]*/y, /(\\?\.){3,}|\.( \.){2,}/y],
  [/[“”„«»]/y, /\\?"|''|``|&(quot|#34);/y],
  [/[‘’‚‹›]/y, /\\?['`]|&(apos|#39);/y],
  [/\ufffd/y, /\0/y]
]

/** The spelling of a value that the source cannot vouch for. */
export function unplaced(value: string): Spelling {
  return {value, typed: value, anchors: [], escapes: []}
}

/** Finds `value` in the source from `start` on, before `limit`; or nothing if that is not there. */
export function align(
  value: string,
  source: Source,
  start: number,
  limit: number
): Spelling | undefined {
  const {text} = source
  const anchors: Anchor[] = [{typed: 0, value: 0, source: start}]
  const escapes: number[] = []
  const isVerbatim = start + value.length <= limit && text.startsWith(value, start)
  if (isVerbatim && !/[\\&]/.test(value)) return {value, typed: value, anchors, escapes}

  let typed = ''
  let copied = start
  let sourceIndex = start
  let valueIndex = 0
  while (valueIndex < value.length) {
    if (sourceIndex >= limit) return undefined
    const character = text.charAt(sourceIndex)
    const isSame = character === value[valueIndex]
    const difference =
      isSame && !'\\&\r\n'.includes(character)
        ? undefined
        : findDifference(source, sourceIndex, value, valueIndex)
    if (!difference) {
      if (!isSame) return undefined
      sourceIndex++
      valueIndex++
      continue
    }
    typed += text.slice(copied, sourceIndex)
    if (character === '\\' || character === '&') escapes.push(typed.length)
    typed += difference.typed
    // A node that ends with its line ends before the next line's prefix.
    sourceIndex = copied = Math.min(sourceIndex + difference.raw.length, limit)
    valueIndex += difference.value.length
    anchors.push({typed: typed.length, value: valueIndex, source: sourceIndex})
  }
  return {value, typed: typed + text.slice(copied, sourceIndex), anchors, escapes}
}

function findDifference(
  source: Source,
  sourceIndex: number,
  value: string,
  valueIndex: number
): Difference | undefined {
  const encodedRaw = matchAt(encodedHere, source.text, sourceIndex)
  const decoded = encodedRaw && decode(encodedRaw, source)
  if (encodedRaw && decoded && value.startsWith(decoded, valueIndex)) {
    return {raw: encodedRaw, typed: decoded, value: decoded}
  }
  for (const [valuePattern, sourcePattern] of rewrites) {
    const written = matchAt(valuePattern, value, valueIndex)
    const raw = written && matchAt(sourcePattern, source.text, sourceIndex)
    if (raw) return {raw, typed: /\s/.test(written) ? written : decode(raw, source), value: written}
  }
  // A name that only the parser knows stands for the character that it wrote.
  const written = encodedRaw && decoded === encodedRaw && matchAt(/./suy, value, valueIndex)
  return written ? {raw: encodedRaw, typed: written, value: written} : undefined
}

/** Steps over the `> ` and indent at the start of a line. */
export function skipLinePrefix(text: string, offset: number): number {
  const startsLine = text[offset - 1] === '\n' || text[offset - 1] === '\r'
  return startsLine ? stepOver(linePrefix, text, offset) : offset
}

/** The offset in the source of an offset in the typed text, if the source can tell. */
export function toSourceOffset({anchors}: Spelling, offset: number): number | undefined {
  const anchor = anchors[indexAtOrBefore(anchors, offset, (item) => item.typed)]
  return anchor && anchor.source + offset - anchor.typed
}

/** The offset in the value of an offset in the typed text. */
export function toValueOffset({anchors}: Spelling, offset: number): number {
  const anchor = anchors[indexAtOrBefore(anchors, offset, (item) => item.typed)]
  return anchor ? anchor.value + offset - anchor.typed : offset
}

/** Where the whole text ends in the source, if the source can tell. */
export function sourceEnd(spelling: Spelling): number | undefined {
  return toSourceOffset(spelling, spelling.typed.length)
}
