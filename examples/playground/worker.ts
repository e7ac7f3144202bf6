// Renders the panes in a web worker, so that a long page does not hold up typing.

import type {RootContent} from 'hast'
import rehypeStringify from 'rehype-stringify'
import type {Options} from 'remark-bare-links'
import {unified} from 'unified'
import {toDecision} from './decisions.js'
import {renderWithGfm, renderWithPlugin} from './render.js'

export interface Job {
  markdown: string
  options: Options
}

/** The HTML of each pane, in chunks, under the pane's ID. */
export type Output = Record<'ours' | 'verdicts' | 'gfm', string[]>

const blocksPerChunk = 100
const writer = unified().use(rehypeStringify)

/** Groups whole blocks into chunks, so that the browser can skip those that are out of view. */
function toChunks(blocks: RootContent[]): string[] {
  const chunks: string[] = []
  for (let start = 0; start < blocks.length; start += blocksPerChunk) {
    const children = blocks.slice(start, start + blocksPerChunk)
    chunks.push(writer.stringify({type: 'root', children}))
  }
  return chunks
}

addEventListener('message', ({data: {markdown, options}}: MessageEvent<Job>) => {
  const {tree, messages} = renderWithPlugin(markdown, options)
  postMessage({
    ours: toChunks(tree.children),
    verdicts: toChunks(messages.map(toDecision)),
    gfm: toChunks(renderWithGfm(markdown).tree.children)
  } satisfies Output)
})
