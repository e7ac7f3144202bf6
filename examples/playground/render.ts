// Renders the playground's Markdown to an HTML tree. For safety, raw HTML is shown as text, images
// are not fetched, and a link keeps its target only if it is safe to follow.

import type {Root as HtmlRoot} from 'hast'
import type {Html, Image, ImageReference, Root, Text} from 'mdast'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import remarkBareLinks, {type Options} from 'remark-bare-links'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {isUnsafeScheme} from '../../src/grammar/scheme.js'
import {markLookalikes} from './mark-lookalikes.js'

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
  toml: () => undefined,
  image: altText,
  imageReference: altText
}

/** Matches the start of an absolute URL. A browser reads `http:page`, with no `//`, as relative. */
const absolute = /^(?:\/\/|(?!https?:(?!\/\/))([a-z][a-z\d+.-]*):)/i

export interface Rendered {
  tree: HtmlRoot
  messages: VFile['messages']
}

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
function render(markdown: string, plugins: PluggableList, idPrefix: string): Rendered {
  const processor = unified()
    .use([remarkParse, [remarkFrontmatter, ['yaml', 'toml']], remarkGfm, ...plugins])
    .use(remarkRehype, {handlers, clobberPrefix: ''})
    .use(rehypeSanitize, {...schema, clobberPrefix: idPrefix})
  const file = new VFile(markdown)
  const tree = processor.runSync(processor.parse(file) as Root, file)
  aimLinks(tree, idPrefix)
  return {tree, messages: file.messages}
}

export function renderWithGfm(markdown: string): Rendered {
  return render(markdown, [], 'gfm-')
}

export function renderWithPlugin(markdown: string, options: Options): Rendered {
  return render(markdown, [[remarkBareLinks, {...options, report: true}], markLookalikes], 'ours-')
}
