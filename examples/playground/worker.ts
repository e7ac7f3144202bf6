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

/** One part of a pane. A piece without `html` says that the pane ends before `index`. */
export interface Piece {
  pane: string
  index: number
  html?: string
}

const nodesPerPiece = 600
const writer = unified().use(rehypeStringify)

function countNodes(node: RootContent): number {
  return 'children' in node ? node.children.reduce((sum, child) => sum + countNodes(child), 1) : 1
}

/** Groups nodes into pieces that the page can lay out between two key presses. */
function toPieces(nodes: RootContent[]): RootContent[][] {
  const pieces: RootContent[][] = []
  let count = Infinity
  for (const node of nodes.flatMap(splitIfHuge)) {
    if (count >= nodesPerPiece) {
      pieces.push([])
      count = 0
    }
    pieces.at(-1)?.push(node)
    count += countNodes(node)
  }
  return pieces
}

/** Splits a huge list, table or paragraph into several. A numbered list keeps its numbers. */
function splitIfHuge(node: RootContent): RootContent[] {
  if (node.type !== 'element' || countNodes(node) < 5 * nodesPerPiece) return [node]
  let start = Number(node.properties.start ?? 1)
  return toPieces(node.children).map((children) => {
    const properties = node.tagName === 'ol' ? {start} : node.properties
    start += children.filter(({type}) => type === 'element').length
    return {...node, properties, children} as RootContent
  })
}

function send(pane: string, nodes: RootContent[]): void {
  const pieces = toPieces(nodes)
  for (const [index, children] of pieces.entries())
    postMessage({pane, index, html: writer.stringify({type: 'root', children})} satisfies Piece)
  postMessage({pane, index: pieces.length} satisfies Piece)
}

addEventListener('message', ({data: {markdown, options}}: MessageEvent<Job>) => {
  const {tree, messages} = renderWithPlugin(markdown, options)
  send('ours', tree.children)
  send('verdicts', messages.map(toDecision))
  send('gfm', renderWithGfm(markdown).tree.children)
  postMessage('done')
})
