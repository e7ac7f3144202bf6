// Stands in for a site: it parses one page with MDC, and writes the tree that Vue would render.
import {readFile, writeFile} from 'node:fs/promises'
import {parseMarkdown} from '@nuxtjs/mdc/runtime'
import {toHtml} from 'hast-util-to-html'
import {remark} from './mdc.js'

const toHast = ({tag, props, children, ...node}) => ({
  ...node,
  tagName: tag,
  properties: props,
  children: children?.map(toHast)
})

const {body} = await parseMarkdown(await readFile('page.md', 'utf8'), {remark})
await writeFile('page.html', toHtml(toHast(body)))
