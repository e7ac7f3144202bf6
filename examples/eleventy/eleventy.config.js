import rehypeStringify from 'rehype-stringify'
import remarkBareLinks from 'remark-bare-links'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

// Like Eleventy's own Markdown, this has tables, strikethrough and raw HTML, but no indented code.
const processor = unified()
  .data('micromarkExtensions', [{disable: {null: ['codeIndented']}}])
  .use(remarkParse)
  .use(remarkGfm, {singleTilde: false})
  .use(remarkBareLinks, {gfmLiterals: 'redo'})
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeStringify, {allowDangerousHtml: true})

export default function (config) {
  config.setLibrary('md', {render: async (markdown) => String(await processor.process(markdown))})
}
