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

/** The Markdown that a tree was parsed from. Empty if there is none. */
export class Source {
  readonly text: string
  private readonly decodeNamed: ((reference: string) => string | undefined) | undefined
  private readonly lineStarts: number[] = [0]
  private readonly lineEnding = /\r\n?|\n/g

  constructor(text: string, decodeNamed?: (reference: string) => string | undefined) {
    // Parsers count offsets from after the byte-order mark.
    this.text = text.startsWith('\ufeff') ? text.slice(1) : text
    this.decodeNamed = decodeNamed
  }

  /** `markdown` with its escapes and character references decoded. */
  decode(markdown: string): string {
    return markdown.replace(encoded, (raw) => {
      if (raw[0] === '\\') return raw.slice(1)
      if (raw[1] !== '#') return commonReferences[raw] ?? this.decodeNamed?.(raw) ?? raw
      // With a zero in front, `x2e` reads as hexadecimal and `46` as decimal.
      const code = Number(`0${raw.slice(2, -1)}`)
      const character = code > 0x10ffff ? '\0' : String.fromCodePoint(code)
      return isUnwritable(character) && !'\t\n\f\r'.includes(character) ? '\ufffd' : character
    })
  }

  position(start: number, end: number): Position {
    return {start: this.point(start), end: this.point(end)}
  }

  private point(offset: number): Position['start'] {
    const {lineStarts, lineEnding, text} = this
    // Lines are counted only as far as the last link.
    while ((lineStarts.at(-1) as number) <= offset) {
      lineStarts.push(lineEnding.test(text) ? lineEnding.lastIndex : Number.POSITIVE_INFINITY)
    }
    const index = indexAtOrBefore(lineStarts, offset, (lineStart) => lineStart)
    return {line: index + 1, column: offset - (lineStarts[index] as number) + 1, offset}
  }
}
