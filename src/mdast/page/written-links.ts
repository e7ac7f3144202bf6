// The links that a page's author wrote: in Markdown, in raw HTML, or as a component with a target.
import type {Html, Nodes, Parents} from 'mdast'
import {maxDepth} from '../../core/limits.js'
import {attributesOf} from '../nodes/attributes.js'
import {hasSpanOfItsText, stringOf} from '../nodes/content.js'
import {isHtml, isParent} from '../nodes/kinds.js'
import {readToken} from '../regions/html-tokens.js'
import {isEmptyElement} from '../regions/raw-html.js'
import {isTargetAttribute} from '../regions/regions.js'

export interface WrittenLink {
  /** The link, or the raw HTML that opens it. */
  node: Nodes
  /** Empty for a reference, whose definition is listed too, and for a target that is computed. */
  url: string
  content: Nodes[]
}

interface Search {
  links: WrittenLink[]
  /** A link of raw HTML whose end tag is still to come. It ends with its parent at the latest. */
  open?: {tagName: string; parent: Parents; content: Nodes[]} | undefined
}

export function findWrittenLinks(tree: Nodes): WrittenLink[] {
  const search: Search = {links: []}
  if (isParent(tree)) searchChildren(tree, 0, search)
  return search.links
}

function searchChildren(parent: Parents, depth: number, search: Search): void {
  for (const node of parent.children) {
    const url = targetOf(node)
    const content = isParent(node) ? node.children : []
    if (url !== undefined) search.links.push({node, url, content})
    if (isHtml(node)) followTags(node, parent, search)
    else if (!isParent(node)) search.open?.content.push(node)
    else if (depth < maxDepth) searchChildren(node, depth + 1, search)
  }
  if (search.open?.parent === parent) search.open = undefined
}

/** The text that is inside a written link, at any depth, and some of the nodes that hold it. */
export function findLinkedNodes(tree: Nodes): Set<Nodes> {
  const nodes = new Set(findWrittenLinks(tree).flatMap(({content}) => content))
  for (const node of nodes) if (isParent(node)) for (const child of node.children) nodes.add(child)
  return nodes
}

function targetOf(node: Nodes): string | undefined {
  if (node.type === 'link') return hasSpanOfItsText(node) ? undefined : stringOf(node, 'url')
  if (node.type === 'linkReference' || node.type === 'definition') return stringOf(node, 'url')
  if (!('attributes' in node)) return undefined
  const target = attributesOf(node).find(([name]) => isTargetAttribute(name))
  return target && (typeof target[1] === 'string' ? target[1] : '')
}

/** The parser leaves raw HTML as pieces of text, with a link's content in them or between them. */
function followTags(node: Html, parent: Parents, search: Search): void {
  const html = node.value
  let justOpened = ''
  for (let cursor = 0; cursor < html.length; ) {
    const token = readToken(html, cursor, justOpened)
    const tagName = 'name' in token ? token.name.toLowerCase() : ''
    cursor = token.end
    justOpened = token.type === 'start' ? tagName : ''
    if (token.type === 'text')
      search.open?.content.push({type: 'text', value: html.slice(token.start, token.end)})
    if (token.type === 'end' && tagName === search.open?.tagName) search.open = undefined
    if (token.type !== 'start') continue

    const target = token.attributes.find(({name}) => isTargetAttribute(name))?.value
    if (!target || isEmptyElement(token)) continue
    search.open = {tagName, parent, content: []}
    search.links.push({
      node,
      url: html.slice(target.start, target.end),
      content: search.open.content
    })
  }
}
