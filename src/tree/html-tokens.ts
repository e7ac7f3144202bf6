// Splits raw HTML into text, comments and tags, as the HTML standard does. A property test holds it
// to parse5, which would add more than half to the package's size.

import type {Span} from '../core/spans.js'
import {matchAt, matchesAt, stepOver} from '../core/text.js'

export interface Attribute {
  /** In lower case. */
  name: string
  /** Without its quotes. */
  value: Span
}

export interface Tag extends Span {
  type: 'start' | 'end'
  /** As written. */
  name: string
  attributes: Attribute[]
  isSelfClosing: boolean
}

export type Token = Tag | (Span & {type: 'text' | 'comment'})

/** Inside these, what looks like a tag is only text, until their own end tag. */
const rawTextElements = /^(script|style|textarea|title|iframe|xmp|noembed|noframes)$/

const markupStart = /<[a-z/!?]/gi

/** Whatever else starts with `<!`, `<?` or `</` is a comment too, up to the next `>`. */
const comment = /<!--(?:-?>|.*?(?:--!?>|$))|<[^>]*>?/sy

const tagName = /(?<=<\/?)[a-z][^\t\n\f\r />]*/iy
const space = /[\t\n\f\r ]*/y
const spaceOrSlash = /[\t\n\f\r /]*/y
const attributeName = /.[^\t\n\f\r />=]*/sy
const attributeValue = /"[^"]*"?|'[^']*'?|[^\t\n\f\r >]*/y

/** The token at `start`, given the innermost element that is open there, in lower case. */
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

/** After `<!--`, a script may write another script, whose end tag is not its own. */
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

/** A tag that its piece of HTML cuts off ends there. */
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

/** Adds the attribute at `start` to the list, and returns where it ends. */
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
