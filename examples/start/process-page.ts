import type {Root} from 'mdast'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkBareLinks from 'remark-bare-links'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import type {VFile} from 'vfile'

const markdown = unified()
  .use(remarkParse)
  .use(remarkFrontmatter, ['yaml', 'toml'])
  .use(remarkGfm)
  .use(remarkBareLinks, {gfmLiterals: 'redo', report: true})
const mdx = markdown().use(remarkMdx)

const {protocols} = defaultSchema
const nothing = (): undefined => undefined
const html = unified()
  .use(remarkRehype, {
    allowDangerousHtml: true,
    handlers: {mdxjsEsm: nothing, mdxFlowExpression: nothing}
  })
  .use(rehypeRaw)
  .use(rehypeSanitize, {
    ...defaultSchema,
    protocols: {...protocols, href: [...(protocols?.href ?? []), 'ftp']}
  })
  .use(rehypeStringify)

/** Links the page, and leaves the verdicts on its file. */
export function linkPage(file: VFile): Root {
  const processor = /\.mdx$/i.test(file.path) ? mdx : markdown
  return processor.runSync(processor.parse(file), file) as Root
}

export function toHtml(tree: Root): string {
  // rehype-raw moves the line endings inside a table to before it.
  return html
    .stringify(html.runSync(tree))
    .replace(/\n{3,}(?=<table>)/g, '\n')
    .trim()
}
