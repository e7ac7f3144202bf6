// Splits raw HTML into text, comments and tags, as the HTML standard does. A property test checks
// the results against parse5. parse5 itself is not used, because it would add more than half to the
// package's size.

import type {Span} from '../core/spans.js'
import {matchAt, matchesAt, stepOver} from '../core/text.js'

export interface Attribute {
  /** The attribute's name, in lower case. */
  name: string
  /** The range of the attribute's value in the HTML, without the quotes. */
  value: Span
}

export interface Tag extends Span {
  type: 'start' | 'end'
  /** The tag name as the author typed it, such as `div` or `Card`. */
  name: string
  attributes: Attribute[]
  isSelfClosing: boolean
}

export type Token = Tag | (Span & {type: 'text' | 'comment'})

/**
 * Matches the HTML elements whose content is raw text: anything that looks like a tag inside them
 * is only text, up to the element's own end tag.
 */
const rawTextElements = /^(script|style|textarea|title|iframe|xmp|noembed|noframes)$/

const markupStart = /<[a-z/!?]/gi

/**
 * Matches an HTML comment. As in the HTML standard, anything else that starts with `<!`, `<?` or
 * `</` and is not a tag also counts as a comment, up to the next `>`.
 */
const comment = /<!--(?:-?>|.*?(?:--!?>|$))|<[^>]*>?/sy

const tagName = /(?<=<\/?)[a-z][^\t\n\f\r />]*/iy
const space = /[\t\n\f\r ]*/y
const spaceOrSlash = /[\t\n\f\r /]*/y
const attributeName = /.[^\t\n\f\r />=]*/sy
const attributeValue = /"[^"]*"?|'[^']*'?|[^\t\n\f\r >]*/y

/**
 * Reads the text, comment or tag that begins at `start`. `openElement` is the lower-case name of
 * the innermost open element, which matters because `<script>` and the like contain only text.
 */
export function readToken(html: string, start: number, openElement = ''): Token {
  const textEnd = rawTextElements.test(openElement)
    ? findRawTextEnd(html, start, openElement)
    : findNext(markupStart, html, start)
  if (textEnd > start) return {type: 'text', start, end: textEnd}
  return readTag(html, start) ?? {type: 'comment', start, end: stepOver(comment, html, start)}
}

function findNext(pattern: RegExp, html: string, from: number): number {
  pattern.lastIndex = from
  return pattern.exec(html)?.index ?? html.length
}

function findRawTextEnd(html: string, from: number, element: string): number {
  if (element === 'script') return findScriptEnd(html, from)
  return findNext(new RegExp(`</${element}[\\t\\n\\f\\r />]`, 'gi'), html, from)
}

/**
 * Finds the end tag of a `<script>` element. The HTML standard allows a nested `<script>` after
 * `<!--`. For example, `<script><!--<script></script></script>` ends at the second `</script>`.
 */
function findScriptEnd(html: string, from: number): number {
  const signs = /<!(?=--)|-->|<\/?script(?=[\t\n\f\r />])/gi
  signs.lastIndex = from
  let state: 'plain' | 'commented' | 'nested' = 'plain'
  for (let found = signs.exec(html); found; found = signs.exec(html)) {
    const sign = found[0].toLowerCase()
    if (sign === '-->') state = 'plain'
    else if (sign === '<!' && state === 'plain') state = 'commented'
    else if (sign === '<script' && state === 'commented') state = 'nested'
    else if (sign === '</script' && state === 'nested') state = 'commented'
    else if (sign === '</script') return found.index
  }
  return html.length
}

/**
 * Reads the start or end tag at `start`, if there is one. A tag that lacks its closing `>` runs to
 * the end of `html`.
 */
function readTag(html: string, start: number): Tag | undefined {
  const type = html[start + 1] === '/' ? 'end' : 'start'
  const nameStart = start + (type === 'end' ? '</' : '<').length
  const name = matchAt(tagName, html, nameStart)
  if (!name) return undefined

  const attributes: Attribute[] = []
  let cursor = nameStart + name.length
  while (true) {
    const next = stepOver(spaceOrSlash, html, cursor)
    if (next === html.length || html[next] === '>') {
      const isSelfClosing = next > cursor && html[next - 1] === '/'
      return {type, name, attributes, isSelfClosing, start, end: Math.min(next + 1, html.length)}
    }
    cursor = readAttribute(html, next, attributes)
  }
}

/** Adds the HTML attribute that begins at `start` to `attributes`, and returns its end offset. */
function readAttribute(html: string, start: number, attributes: Attribute[]): number {
  const nameEnd = stepOver(attributeName, html, start)
  const equals = stepOver(space, html, nameEnd)
  const hasValue = html[equals] === '='
  const valueStart = hasValue ? stepOver(space, html, equals + 1) : nameEnd
  const end = hasValue ? stepOver(attributeValue, html, valueStart) : nameEnd
  const quotes = hasValue && matchesAt(/["']/y, html, valueStart) ? 1 : 0
  attributes.push({
    name: html.slice(start, nameEnd).toLowerCase(),
    value: {start: valueStart + quotes, end: end - quotes}
  })
  return end
}
