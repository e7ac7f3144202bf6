// Hides the mailboxes that are not in text nodes: in raw HTML, and in attributes.
import type {Nodes} from 'mdast'
import type {Span} from '../../core/match.js'
import type {Settings} from '../../core/settings.js'
import {attributesOf} from '../nodes/attributes.js'
import {stringOf} from '../nodes/content.js'
import {isHtml} from '../nodes/kinds.js'
import type {Token} from '../regions/html-tokens.js'
import type {NonText} from '../regions/non-text.js'
import type {WriteContext} from '../write/replace.js'
import {hideInText, hideInValue} from './spell-out.js'

/** A target is a written link, and a changed source would not load: `href`, `data-src`, `imageUrl`. */
const urlAttribute = /(^|:)to$|(href|src|srcset|action|poster|url)$/i

/** Styles, handlers, and what Vue evaluates: `style`, `onclick`, `@click`, `:user`. */
const codeAttribute = /^(style$|on[a-z]{3}|[@:]|v-)/i

export function hideInFields(
  {node, exposed}: NonText,
  context: WriteContext & {settings: Settings}
): void {
  if (context.settings.emails !== 'hide') return
  function hideField(field: 'value' | 'alt' | 'title', hide: (text: string) => string): void {
    const value = stringOf(node, field)
    const hidden = hide(value)
    if (hidden !== value) context.setField(node, field, hidden)
  }

  if (isHtml(node)) hideField('value', (html) => hideInHtml(html, exposed))
  if (isImage(node)) for (const field of ['alt', 'title'] as const) hideField(field, hideInText)
  for (const [name, value] of attributesOf(node)) {
    const hidden = typeof value === 'string' ? hideInAttribute(name, value) : value
    if (hidden !== value) context.setAttribute(node, name, hidden as string)
  }
}

function isImage({type}: Nodes): boolean {
  return type === 'image' || type === 'imageReference'
}

function hideInHtml(html: string, exposed: Token[]): string {
  let result = ''
  let cursor = 0
  for (const {attribute, start, end} of exposed.flatMap(splitAtValues)) {
    const part = html.slice(start, end)
    const hidden = attribute === undefined ? hideInText(part) : hideInAttribute(attribute, part)
    // The value now has spaces in it.
    const needsQuotes = attribute && hidden !== part && !/["']/.test(html.charAt(start - 1))
    result +=
      html.slice(cursor, start) + (needsQuotes ? `"${hidden.replaceAll('"', '&quot;')}"` : hidden)
    cursor = end
  }
  return result + html.slice(cursor)
}

/** What lies between a tag's values counts as text, since `<ada@example.com>` is a tag too. */
function splitAtValues(token: Token): Array<Span & {attribute?: string}> {
  const parts = []
  let start = token.start
  for (const {name, value} of 'attributes' in token ? token.attributes : []) {
    parts.push({start, end: value.start}, {...value, attribute: name})
    start = value.end
  }
  return [...parts, {start, end: token.end}]
}

function hideInAttribute(name: string, value: string): string {
  return urlAttribute.test(name) || codeAttribute.test(name) ? value : hideInValue(value)
}
