// Converts pages to HTML once with satteri, as Astro would. `speed.ts` runs this script in a new
// process for each measurement. It reads the pages from standard input, and prints the milliseconds
// that they took with the plugin that PLUGIN names, its import included.

import {readFileSync} from 'node:fs'
import {type MdastPluginDefinition, markdownToHtml} from 'satteri'

async function withLinkifyIt(): Promise<MdastPluginDefinition> {
  const {LinkifyIt} = await import('linkify-it')
  const linkifyIt = new LinkifyIt({fuzzyLink: true})
  const toText = (value: string) => ({type: 'text' as const, value})
  return {
    name: 'linkify-it',
    text(node, context) {
      const matches = linkifyIt.match(node.value)
      if (!matches || context.parent(node).type === 'link') return
      const nodes = matches.flatMap(({index, text, url}, at) => [
        toText(node.value.slice(matches[at - 1]?.lastIndex, index)),
        {type: 'link' as const, url, children: [toText(text)]}
      ])
      context.replaceNode(node, [...nodes, toText(node.value.slice(matches.at(-1)?.lastIndex))])
    }
  }
}

const plugins = {
  'no plugin': async () => [],
  'an idle visitor': async () => [{name: 'idle', text() {}}],
  'linkify-it': async () => [await withLinkifyIt()],
  'remark-bare-links': async () => [(await import('remark-bare-links/satteri')).default()]
}

const pages: string[] = JSON.parse(readFileSync(0, 'utf8'))
const start = performance.now()
const mdastPlugins = await plugins[process.env.PLUGIN as keyof typeof plugins]()
for (const page of pages) markdownToHtml(page, {mdastPlugins})
console.log(performance.now() - start)
