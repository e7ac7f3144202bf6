// Renders the playground's Markdown to DOM nodes. For safety, raw HTML is shown as text and images
// are not fetched.

import {toDom} from 'hast-util-to-dom'
import type {Html, Image, ImageReference, Root, Text} from 'mdast'
import rehypeExternalLinks from 'rehype-external-links'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import remarkBareLinks, {type Options} from 'remark-bare-links'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'
import {markLookalikes} from './mark-lookalikes.js'

const schema = {
  ...defaultSchema,
  tagNames: [...(defaultSchema.tagNames ?? []), 'mark', 'small'],
  protocols: {href: 'http https ftp mailto irc tel sms geo xmpp magnet'.split(' ')}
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

export interface Rendered {
  content: Node
  messages: VFile['messages']
}

function render(markdown: string, plugins: PluggableList): Rendered {
  const processor = unified()
    .use([remarkParse, [remarkFrontmatter, ['yaml', 'toml']], remarkGfm, ...plugins])
    .use(remarkRehype, {handlers})
    .use(rehypeSanitize, schema)
    // Open links in a new tab, so that following one does not discard what the user typed.
    .use(rehypeExternalLinks, {target: '_blank', rel: ['noreferrer']})
  const file = new VFile(markdown)
  const tree = processor.runSync(processor.parse(file) as Root, file)
  return {content: toDom(tree, {fragment: true}), messages: file.messages}
}

export function renderWithGfm(markdown: string): Rendered {
  return render(markdown, [])
}

export function renderWithPlugin(markdown: string, options: Options): Rendered {
  return render(markdown, [[remarkBareLinks, {report: true, ...options}], markLookalikes])
}
