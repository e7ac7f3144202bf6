// `npm start`: shows what the plugin does to your pages. It changes no file.
import {statSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import summarize from 'remark-bare-links/summary'
import {VFile} from 'vfile'
import {findPages} from './find-pages.js'
import {linkPage, toHtml} from './process-page.js'
import {readText} from './read-text.js'

const usage = `Usage: npm start -- [--verbose] [FILE | FOLDER]...

Links your Markdown and MDX, with GFM and front matter on, and ends with a summary by host.
A FILE is also printed as HTML. With neither, it shows an example page. It changes no file.

  --verbose  List every host in the summary
  --help     Show this text`

interface Page {
  /** As the user would type it. */
  name: string
  path: string
  isPrinted: boolean
}

function readArguments(): {names: string[]; verbose: boolean} {
  try {
    const {values, positionals} = parseArgs({
      allowPositionals: true,
      options: {help: {type: 'boolean', short: 'h'}, verbose: {type: 'boolean'}}
    })
    if (!values.help) return {names: positionals, verbose: Boolean(values.verbose)}
    console.log(usage)
    return process.exit(0)
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`)
    return process.exit(2)
  }
}

function pagesAt(name: string): Page[] {
  // npm runs scripts in the project's root, and says in INIT_CWD where the user was.
  const path = resolve(process.env.INIT_CWD ?? '.', name)
  if (!statSync(path, {throwIfNoEntry: false})?.isDirectory())
    return [{name, path, isPrinted: true}]
  const found = findPages(path)
  if (found.length === 0) throw new Error('holds no Markdown or MDX')
  return found.map((page) => ({name: join(name, page), path: join(path, page), isPrinted: false}))
}

/** A page must not steer the terminal. */
function withoutControls(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, (control) => (control === '\r' ? '' : '\ufffd'))
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

/** If the work fails, says so in one line and goes on. */
function attempt<Item>(name: string, work: () => Item[]): Item[] {
  try {
    return work()
  } catch (error) {
    const {line, column, message} = error as Error & {line?: number; column?: number}
    showProgress('')
    console.error(withoutControls(`${name}${line ? `:${line}:${column}` : ''}: ${message}`))
    process.exitCode = 1
    return []
  }
}

function processPage({name, path, isPrinted}: Page): VFile {
  const file = new VFile({path: name, value: readText(path)})
  const tree = linkPage(file)
  if (isPrinted) {
    showProgress('')
    console.log(withoutControls(`${name}\n\n${toHtml(tree)}\n`))
  }
  return file
}

const example: Page = {
  name: 'examples/start/page.md',
  path: fileURLToPath(new URL('page.md', import.meta.url)),
  isPrinted: true
}
const {names, verbose} = readArguments()
const pages =
  names.length > 0 ? names.flatMap((name) => attempt(name, () => pagesAt(name))) : [example]
const files = pages.flatMap((page, index) => {
  showProgress(`Page ${index + 1} of ${pages.length}`)
  return attempt(page.name, () => [processPage(page)])
})
showProgress('')
console.log(summarize(files, {verbose, color: process.stdout.hasColors?.()}))
