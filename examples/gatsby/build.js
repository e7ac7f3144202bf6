// Stands in for a site: it calls the local plugin as gatsby-transformer-remark does, with remark 13.
import {readFile, writeFile} from 'node:fs/promises'
import remark from 'remark'
import remarkBareLinks from 'remark-bare-links'
import remarkGfm from 'remark-gfm'
import remarkHtml from 'remark-html'
import gatsbyPlugin from './plugins/gatsby-remark-bare-links/index.cjs'

const content = await readFile('page.md', 'utf8')
const markdownAST = remark().use(remarkGfm).parse(content)
await gatsbyPlugin({markdownAST, markdownNode: {internal: {content}}})
await writeFile('page.html', remark().use(remarkHtml).stringify(markdownAST))

// The plugin also goes straight into remark 13, whose stringifier writes Markdown.
await writeFile('page.out.md', String(remark().use(remarkBareLinks).processSync(content)))
