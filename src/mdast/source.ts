import type {Node} from 'mdast'
import {characterClass} from '../find/characters.js'
import {indexAtOrBefore} from './sorted.js'

export type Position = NonNullable<Node['position']>

/** A backslash escape or a character reference. */
export const encoded: RegExp = /\\[!-/:-@[-`{-~]|&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z\d]{1,31});/gi

/** What a numeric reference may not stand for. */
const isUnwritable = characterClass('\\p{Cc}\\p{Cs}\\p{NChar}')

const commonReferences: Record<string, string> = {
  '&amp;': '&',
  '&apos;': "'",
  '&gt;': '>',
  '&lt;': '<',
  '&nbsp;': '\u00a0',
  '&quot;': '"'
}

const lineEnding = /\r\n?|\n/g

/** The Markdown that a tree was parsed from. */
export interface Source {
  /** Empty if there is none. */
  text: string
  decodeNamed: ((reference: string) => string | undefined) | undefined
  /** Counted only as far as the last link. */
  lineStarts: number[]
}

export function toSource(text: string, decodeNamed?: Source['decodeNamed']): Source {
  // Parsers count offsets from after the byte-order mark.
  return {text: text.startsWith('\ufeff') ? text.slice(1) : text, decodeNamed, lineStarts: [0]}
}

/** `markdown` with its escapes and character references decoded. */
export function decode(markdown: string, source: Source): string {
  return markdown.replace(encoded, (raw) => {
    if (raw[0] === '\\') return raw.slice(1)
    if (raw[1] !== '#') return commonReferences[raw] ?? source.decodeNamed?.(raw) ?? raw
    // With a zero in front, `x2e` reads as hexadecimal and `46` as decimal.
    const code = Number(`0${raw.slice(2, -1)}`)
    const character = code > 0x10ffff ? '\0' : String.fromCodePoint(code)
    return isUnwritable(character) && !'\t\n\f\r'.includes(character) ? '\ufffd' : character
  })
}

export function pointAt(offset: number, {text, lineStarts}: Source): Position['start'] {
  let lastStart = lineStarts.at(-1) as number
  while (lastStart <= offset) {
    lineEnding.lastIndex = lastStart
    lastStart = lineEnding.test(text) ? lineEnding.lastIndex : Number.POSITIVE_INFINITY
    lineStarts.push(lastStart)
  }
  const index = indexAtOrBefore(lineStarts, offset, Number)
  return {line: index + 1, column: offset - (lineStarts[index] as number) + 1, offset}
}
