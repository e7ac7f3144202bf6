// Builds the edits that turn `github.com` into `[github.com](https://github.com)`. An edit only
// inserts characters, and uses only the escapes that the site's engine is sure to understand.
import type {LinkShown} from '../../core/fields.js'
import type {Span} from '../../core/spans.js'
import type {Engine} from '../config/generators.js'

/** An address's place in its page. `length` counts the characters of the source. */
export interface SourcePlace {
  line: number
  column: number
  length: number
}

export type NewLink = LinkShown & SourcePlace

/** Puts `markdown` in place of the address from `start` to `end`. */
export interface Edit extends Span {
  link: NewLink
  markdown: string
  /** Whether the `!` before the address needs a backslash, or the link would be an image. */
  escapesBang: boolean
}

/**
 * Returns a function that finds a place in `source`. Places are given by line and column, because
 * those are the same in the file and in the text that the parser was given.
 */
export function toLocator(source: string): (place: SourcePlace) => Span {
  const lineStarts = [
    0,
    ...Array.from(source.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)
  ]
  return ({line, column, length}) => {
    const start = (lineStarts[line - 1] as number) + column - 1
    return {start, end: start + length}
  }
}

export function toEdits(links: NewLink[], source: string, engine?: Engine): Edit[] {
  const locate = toLocator(source)
  return links.map((link) => {
    const {start, end} = locate(link)
    const markdown = `[${escapeText(source.slice(start, end), engine)}](${escapeTarget(link.url)})`
    return {start, end, link, markdown, escapesBang: unescapedBefore(source, start) === '!'}
  })
}

/** Returns the character before `offset`, or `''` if that character has a backslash. */
export function unescapedBefore(source: string, offset: number): string {
  let backslashes = 0
  while (source[offset - 2 - backslashes] === '\\') backslashes++
  return backslashes % 2 === 0 ? source.charAt(offset - 1) : ''
}

/** Applies edits that are sorted and do not overlap. */
export function applyEdits(source: string, edits: Edit[]): string {
  let result = ''
  let cursor = 0
  for (const {start, end, markdown, escapesBang} of edits) {
    result += escapesBang ? `${source.slice(cursor, start - 1)}\\!` : source.slice(cursor, start)
    result += markdown
    cursor = end
  }
  return result + source.slice(cursor)
}

/**
 * Matches an escape that is already there, or a character that needs one. An underscore between two
 * letters or digits, as in `a_b`, cannot start or end emphasis. Smart punctuation would turn `--` and
 * `...` into a dash and an ellipsis, and curl a quote.
 */
const specialInText =
  /\\.|[*[\]{}"']|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=-)-|(?<=\.)\.(?=\.)|(?<=\.\.)\./gu

function escapeText(typed: string, engine: Engine | undefined): string {
  // Python-Markdown would show the backslash before a quote, and an unknown engine may be that one.
  const keepsQuotes = engine === undefined || engine === 'python-markdown'
  return typed.replace(specialInText, (found) =>
    found.length > 1 || (keepsQuotes && /["']/.test(found)) ? found : `\\${found}`
  )
}

/**
 * Matches what could end a table cell, a formula or the target itself, or start a title or a
 * character reference.
 */
const specialInTarget = /[|$"']|&(?=#?\w+;)/g

/** Uses character references, because kramdown keeps a backslash in a link's target. */
function escapeTarget(url: string): string {
  // Hugo decodes `&#38;copy;` twice, but not `&amp;copy;`.
  const toReference = (character: string): string =>
    character === '&' ? '&amp;' : `&#${character.charCodeAt(0)};`
  const escaped = url.replace(specialInTarget, toReference)
  const hasLoneParenthesis = /[()]/.test(url.replace(/\([^()]*\)/g, ''))
  return hasLoneParenthesis ? escaped.replace(/[()]/g, toReference) : escaped
}
