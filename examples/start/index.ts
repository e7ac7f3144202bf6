// `npm start` runs the review command on the paths that you give it. With no arguments, it prints
// an example page as HTML and then reviews that page.

import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import remarkBareLinks from 'remark-bare-links'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'

const example = 'examples/start/page.md'

function review(args: string[], cwd?: string): void {
  const {status} = spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], {
    cwd,
    stdio: 'inherit'
  })
  process.exitCode = status ?? 2
}

if (process.argv.length > 2) {
  // npm runs scripts in the project's root, so run the command in INIT_CWD, where the user ran npm.
  review(process.argv.slice(2), process.env.INIT_CWD)
} else {
  const html = unified()
    .use([remarkParse, remarkFrontmatter, remarkGfm])
    .use(remarkBareLinks)
    .use([remarkRehype, rehypeStringify])
    .processSync(readFileSync(example))
  console.log(`${example}\n\n${html}\n`)
  review([example])
}
