// Renders the playground's Markdown to an HTML tree. For safety, raw HTML is shown as text, images
// are not fetched, and a link keeps its target only if it is safe to follow.

import type {Root as HtmlRoot, RootContent} from 'hast'
import type {Html, Image, ImageReference, Root, Text} from 'mdast'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {isUnsafeScheme} from '../../src/grammar/scheme.js'

const schema = {
  ...defaultSchema,
  tagNames: [...(defaultSchema.tagNames ?? []), 'mark', 'small'],
  // The sanitizer's list of schemes is closed and case-sensitive, so `aimLinks` checks them instead.
  protocols: {}
}
const altText = (_: unknown, {alt}: Image | ImageReference): Text => ({
  type: 'text',
  value: `[image: ${alt ?? ''}]`
})
const handlers = {
  html: (_: unknown, {value}: Html): Text => ({type: 'text', value}),
  image: altText,
  imageReference: altText
}

/** Matches the start of an absolute URL. A browser reads `http:page`, with no `//`, as relative. */
const absolute = /^(?:\/\/|(?!https?:(?!\/\/))([a-z][a-z\d+.-]*):)/i

/** Makes sure that no link runs code or takes the playground's tab to another page. */
function aimLinks(tree: HtmlRoot, idPrefix: string): void {
  visit(tree, 'element', ({tagName, properties}) => {
    if (tagName !== 'a') return
    const href = String(properties.href)
    const start = absolute.exec(href)
    if ((properties.dataFootnoteRef ?? properties.dataFootnoteBackref) !== undefined) {
      properties.href = `#${idPrefix}${href.slice(1)}`
    } else if (start && !isUnsafeScheme(String(start[1]).toLowerCase())) {
      Object.assign(properties, {target: '_blank', rel: ['noreferrer']})
    } else {
      properties.href = undefined
      properties.title = `The playground does not follow this link to ${href}`
    }
  })
}

/** Both panes show the same footnotes, so each needs its own `idPrefix`. */
export function render(tree: Root, idPrefix: string): RootContent[] {
  const html = unified()
    .use(remarkRehype, {handlers, clobberPrefix: ''})
    .use(rehypeSanitize, {...schema, clobberPrefix: idPrefix})
    .runSync(tree)
  aimLinks(html, idPrefix)
  return html.children
}
