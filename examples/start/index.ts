// `npm start [-- FILE...]`: prints each page as HTML, then what was linked and left, and why.
import {resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize, {defaultSchema} from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import remarkBareLinks from 'remark-bare-links'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import type {VFile} from 'vfile'
import {readText} from './read-text.js'

const {protocols} = defaultSchema
const processor = unified()
  .use(remarkParse)
  .use(remarkFrontmatter)
  .use(remarkGfm)
  .use(remarkBareLinks, {gfmLiterals: 'redo', report: true})
  .use(remarkRehype, {allowDangerousHtml: true})
  .use(rehypeRaw)
  .use(rehypeSanitize, {
    ...defaultSchema,
    protocols: {...protocols, href: [...(protocols?.href ?? []), 'ftp']}
  })
  .use(rehypeStringify)

function printPage(name: string, path: string): void {
  const file = processor.processSync(readText(path))
  // rehype-raw moves the line endings inside a table to before it.
  const html = String(file).replace(/\n{3,}(?=<table>)/g, '\n')
  const linked = file.messages.filter(({reason}) => reason.startsWith('Linked'))
  const left = file.messages.filter(({reason}) => !reason.startsWith('Linked'))
  console.log(`${name}\n\n${html.trim()}`)
  printList('Linked', linked)
  printList('Left', left)
  console.log()
}

function printList(title: string, messages: VFile['messages']): void {
  console.log(`\n${title}: ${messages.length}`)
  for (const {line = 1, column = 1, reason, ruleId} of messages) {
    const verdict = reason.replace(/^(Linked|Left) (?=`)|\. To (prevent|force) .*$/g, '')
    console.log(`  ${`${line}:${column}`.padEnd(7)} ${verdict} [${ruleId}]`)
  }
}

// npm runs scripts in the project's root, and says in INIT_CWD where the user was.
const folder = process.env.INIT_CWD ?? '.'
const pages = process.argv.slice(2).map((name): [string, string] => [name, resolve(folder, name)])
if (pages.length === 0) {
  pages.push(['examples/start/page.md', fileURLToPath(new URL('page.md', import.meta.url))])
}

for (const [name, path] of pages) {
  try {
    printPage(name, path)
  } catch (error) {
    console.error(`${name}: ${(error as Error).message}`)
    process.exitCode = 1
  }
}
