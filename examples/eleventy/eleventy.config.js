import rehypeStringify from 'rehype-stringify'
import remarkBareLinks from 'remark-bare-links'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import options from './bare-links.json' with {type: 'json'}

// Eleventy's own Markdown lets raw HTML through, and shortcodes count on that.
const processor = unified()
  .use(remarkParse)
  .use(remarkBareLinks, options)
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeStringify, {allowDangerousHtml: true})

export default function (config) {
  config.setLibrary('md', {render: async (markdown) => String(await processor.process(markdown))})
}
