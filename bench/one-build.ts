// One build, as a site generator does it. `speed.ts` runs this in a new process for each timing.
// It reads the pages from standard input, and prints the milliseconds of the plugin and of the rest.
import {readFileSync} from 'node:fs'

const pages: string[] = JSON.parse(readFileSync(0, 'utf8'))
const start = performance.now()

const {unified} = await import('unified')
const {default: remarkParse} = await import('remark-parse')
const {default: remarkRehype} = await import('remark-rehype')
const {default: rehypeStringify} = await import('rehype-stringify')

const importStart = performance.now()
const {default: plugin} = await import(process.env.PLUGIN as string)
let pluginMs = performance.now() - importStart

// The clock runs while the plugin is attached, and while it has a page.
function startClock() {
  pluginMs -= performance.now()
  return () => {
    pluginMs -= performance.now()
  }
}

function stopClock() {
  pluginMs += performance.now()
  return () => {
    pluginMs += performance.now()
  }
}

const processor = unified()
  .use([remarkParse, startClock, plugin, stopClock, remarkRehype])
  .use(rehypeStringify)
for (const page of pages) processor.processSync(page)

console.log(JSON.stringify({plugin: pluginMs, rest: performance.now() - start - pluginMs}))
