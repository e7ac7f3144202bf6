import {readFile, writeFile} from 'node:fs/promises'
import rehypeStringify from 'rehype-stringify'
import remarkBareLinks from 'remark-bare-links'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const file = await unified()
  .use(remarkParse)
  .use(remarkBareLinks)
  .use(remarkRehype)
  .use(rehypeStringify)
  .process(await readFile('page.md'))

await writeFile('page.html', String(file))
