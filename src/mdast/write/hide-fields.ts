// Hides the mailboxes that are not in text nodes: in raw HTML, and in attributes.
import type {Nodes} from 'mdast'
import {hideInText} from '../../present/hide.js'
import {attributesOf} from '../nodes/attributes.js'
import type {NonText} from '../read/non-text.js'
import type {Exposed} from '../read/raw-tags.js'
import {isTargetAttribute} from '../read/regions.js'
import type {WriteContext} from './write-context.js'

/** A name and its value in a raw tag. */
const attribute = /(?<![\w:-])([\w:-]+)=("[^"]*"|'[^']*'|\S+)/g

export function hideInFields({node, exposed}: NonText, context: WriteContext): void {
  if (node.type === 'html') {
    setIfChanged(node, 'value', node.value, hideInHtml(node.value, exposed), context)
    return
  }
  if (node.type === 'image' || node.type === 'imageReference') {
    const {alt, title} = node as {alt?: string | null; title?: string | null}
    if (alt) setIfChanged(node, 'alt', alt, hideInText(alt), context)
    if (title) setIfChanged(node, 'title', title, hideInText(title), context)
  }
  for (const [name, value] of attributesOf(node)) {
    if (typeof value !== 'string' || holdsUrl(name)) continue
    const hidden = hideInText(value)
    if (hidden !== value) context.setAttribute(node, name, hidden)
  }
}

function setIfChanged(
  node: Nodes,
  field: string,
  old: string,
  value: string,
  context: WriteContext
): void {
  if (value !== old) context.setField(node, field, value)
}

function hideInHtml(html: string, exposed: Exposed[]): string {
  let result = ''
  let cursor = 0
  for (const {kind, start, end} of exposed) {
    const part = html.slice(start, end)
    result += html.slice(cursor, start)
    result += kind === 'text' ? hideInText(part) : part.replace(attribute, hideInAttribute)
    cursor = end
  }
  return result + html.slice(cursor)
}

function hideInAttribute(whole: string, name: string, value: string): string {
  const hidden = hideInText(value)
  if (holdsUrl(name) || hidden === value) return whole
  // The value now has spaces in it, so it needs quotes.
  return /^["']/.test(value) ? `${name}=${hidden}` : `${name}="${hidden.replaceAll('"', '&quot;')}"`
}

/** A target is a written link, and a changed source would not load. */
function holdsUrl(name: string): boolean {
  return isTargetAttribute(name) || /^(src|srcset|action)$/i.test(name)
}
