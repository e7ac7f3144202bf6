// Markdown to DOM nodes. What is typed stays text: no HTML is parsed and no image is fetched.
import {toDom} from 'hast-util-to-dom'
import rehypeExternalLinks from 'rehype-external-links'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import remarkBareLinks from 'remark-bare-links'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {markLookalikes} from './mark-lookalikes.js'

const schema = {
  ...defaultSchema,
  tagNames: [...defaultSchema.tagNames, 'mark', 'small'],
  protocols: {href: ['http', 'https', 'ftp', 'mailto']}
}
const altText = (_, {alt}) => ({type: 'text', value: `[image: ${alt ?? ''}]`})
const handlers = {
  html: (_, {value}) => ({type: 'text', value}),
  image: altText,
  imageReference: altText
}

function render(markdown, plugins) {
  const processor = unified()
    .use([remarkParse, remarkGfm, ...plugins])
    .use(remarkRehype, {handlers})
    .use(rehypeSanitize, schema)
    // Following a link must not cost the reader what they typed.
    .use(rehypeExternalLinks, {target: '_blank', rel: ['noreferrer']})
  const file = new VFile(markdown)
  const tree = processor.runSync(processor.parse(file), file)
  return {content: toDom(tree, {fragment: true}), messages: file.messages}
}

export function renderWithGfm(markdown) {
  return render(markdown, [])
}

export function renderWithPlugin(markdown, options) {
  return render(markdown, [[remarkBareLinks, {...options, report: true}], markLookalikes])
}
