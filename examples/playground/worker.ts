// Renders the panes in a web worker, so that a long page does not hold up typing.

import type {RootContent} from 'hast'
import type {Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import remarkBareLinks, {type Options} from 'remark-bare-links'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {toDecision} from './decisions.js'
import {markLookalikes} from './mark-lookalikes.js'
import {render} from './render.js'
import {toReversalFinder} from './reversals.js'

export interface Job {
  markdown: string
  options: Options
}

/** The HTML of each pane, in chunks, under the pane's ID. */
export type Output = Record<'ours' | 'verdicts' | 'gfm', string[]>

const blocksPerChunk = 100
const parser = unified().use(remarkParse).use(remarkFrontmatter, ['yaml', 'toml']).use(remarkGfm)
const writer = unified().use(rehypeStringify)

/** Groups whole blocks into chunks, so that the browser can skip those that are out of view. */
function toChunks(blocks: RootContent[]): string[] {
  return Array.from({length: Math.ceil(blocks.length / blocksPerChunk)}, (_, index) => {
    const children = blocks.slice(index * blocksPerChunk, (index + 1) * blocksPerChunk)
    return writer.stringify({type: 'root', children})
  })
}

addEventListener('message', ({data: {markdown, options}}: MessageEvent<Job>) => {
  const parsed = parser.parse(markdown)
  function link(verdicts: Options['verdicts']): {tree: Root; messages: VFile['messages']} {
    const file = new VFile(markdown)
    const plugin = unified().use(remarkBareLinks, {...options, verdicts, report: true})
    return {tree: plugin.runSync(structuredClone(parsed), file), messages: file.messages}
  }
  const {tree, messages} = link(options.verdicts)
  markLookalikes(tree, messages, markdown)
  const reversalOf = toReversalFinder(options.verdicts, messages, (other) => link(other).messages)
  const decisions = messages.map((each) => toDecision(each, reversalOf(each)))
  postMessage({
    ours: toChunks(render(tree, 'ours-')),
    verdicts: decisions.length > 0 ? toChunks(decisions) : ['Nothing was found to decide on.'],
    gfm: toChunks(render(parsed, 'gfm-'))
  } satisfies Output)
})
