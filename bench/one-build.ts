// Converts pages to HTML once, as a site generator would. `speed.ts` runs this script in a new
// process for each measurement. The script reads the pages from standard input, and prints the
// milliseconds spent in the plugin and in the rest of the build.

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

// `startClock` and `stopClock` are plugins placed just before and after the measured plugin. They
// add both its set-up time and its time on each page to `pluginMs`.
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
