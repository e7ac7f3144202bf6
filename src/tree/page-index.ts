// Lists a page's links, footnotes and code in one walk of the tree. The lists help to decide
// whether text such as `tides.sh` names a website or a file. The `once` and `confirmedOnly` options
// and the command-line tool also use the lists to find existing links.

import type {Html, Nodes, Parents} from 'mdast'
import {lazy} from '../core/lazy.js'
import {maxDepth} from '../core/limits.js'
import {readToken} from './html-tokens.js'
import {attributesOf, isAutolink, isHtml, isParent, stringOf} from './nodes.js'
import {isEmptyElement, isTargetAttribute} from './regions.js'

/**
 * A link that the author wrote out: a Markdown link or definition, or an HTML element or component
 * with an `href` or `to` attribute.
 */
export interface ExplicitLink {
  /** The link's node. For a link in raw HTML, it is the `html` node that contains the start tag. */
  node: Nodes
  /** The link's target. It is `''` for `[text][label]`, and for JSX such as `href={url}`. */
  url: string
  content: Nodes[]
}

export interface PageIndex {
  /** Returns the page's explicit links. Most builds never ask, so autolinks are removed only then. */
  explicitLinks(): ExplicitLink[]
  /** The nodes that may contain a URL: links, definitions, and text or HTML that contains `://`. */
  urlNodes: Array<{node: Nodes; parent: Parents}>
  footnotes: Nodes[]
  /** The text of each code block and code span. */
  code: string[]
}

interface IndexState extends Omit<PageIndex, 'explicitLinks'> {
  /** The page's explicit links, and also the autolinks that GFM or this plugin made. */
  links: ExplicitLink[]
  /**
   * The HTML link, such as `<a href>`, whose start tag has been read but whose end tag has not. If
   * the end tag is missing, the link ends where its parent node ends.
   */
  open?: {tagName: string; parent: Parents; content: Nodes[]} | undefined
}

export function indexPage(tree: Nodes): PageIndex {
  const state: IndexState = {links: [], urlNodes: [], footnotes: [], code: []}
  if (isParent(tree)) indexChildren(tree, 0, state)
  const isExplicit = ({node}: ExplicitLink): boolean => !isAutolink(node)
  return {...state, explicitLinks: lazy(() => state.links.filter(isExplicit))}
}

/** The part of the index that the rules use as evidence. */
export type EvidenceIndex = Pick<PageIndex, 'urlNodes' | 'code'>

/** Indexes nodes that the caller has already found, which saves the walk. */
export function indexEvidence(nodes: Nodes[], parentOf: (node: Nodes) => Parents): EvidenceIndex {
  return {
    code: nodes.filter(isCode).map((node) => stringOf(node, 'value')),
    // Finding the parents is slow, and a question about code needs none.
    get urlNodes() {
      const state: IndexState = {links: [], urlNodes: [], footnotes: [], code: []}
      for (const node of nodes) if (!isCode(node)) indexNode(node, parentOf(node), state)
      return state.urlNodes
    }
  }
}

function isCode({type}: Nodes): boolean {
  return type === 'code' || type === 'inlineCode'
}

function indexChildren(parent: Parents, depth: number, state: IndexState): void {
  for (const node of parent.children) {
    indexNode(node, parent, state)
    if (isHtml(node)) followTags(node, parent, state)
    else if (!isParent(node)) state.open?.content.push(node)
    else if (depth < maxDepth) indexChildren(node, depth + 1, state)
  }
  if (state.open?.parent === parent) state.open = undefined
}

function indexNode(node: Nodes, parent: Parents, state: IndexState): void {
  switch (node.type) {
    case 'text':
    case 'html':
      if (parent.type !== 'link' && stringOf(node, 'value').includes('://'))
        state.urlNodes.push({node, parent})
      break
    case 'code':
    case 'inlineCode':
      state.code.push(stringOf(node, 'value'))
      break
    case 'footnoteDefinition':
    case 'footnoteReference':
      state.footnotes.push(node)
      break
    case 'link':
    case 'definition':
      state.urlNodes.push({node, parent})
      addLink(node, stringOf(node, 'url'), state)
      break
    case 'linkReference':
      addLink(node, '', state)
      break
    default: {
      const target =
        'attributes' in node && attributesOf(node).find(([name]) => isTargetAttribute(name))
      if (target) addLink(node, typeof target[1] === 'string' ? target[1] : '', state)
    }
  }
}

function addLink(node: Nodes, url: string, state: IndexState): void {
  state.links.push({node, url, content: isParent(node) ? node.children : []})
}

/**
 * Records the links in an `html` node. The Markdown parser does not pair HTML tags, so a link's
 * content may be in this node, or in the sibling nodes up to the one with the end tag.
 */
function followTags(node: Html, parent: Parents, state: IndexState): void {
  const html = node.value
  let justOpened = ''
  for (let cursor = 0; cursor < html.length; ) {
    const token = readToken(html, cursor, justOpened)
    const tagName = 'name' in token ? token.name.toLowerCase() : ''
    cursor = token.end
    justOpened = token.type === 'start' ? tagName : ''
    if (token.type === 'text')
      state.open?.content.push({type: 'text', value: html.slice(token.start, token.end)})
    if (token.type === 'end' && tagName === state.open?.tagName) state.open = undefined
    if (token.type !== 'start') continue

    const target = token.attributes.find(({name}) => isTargetAttribute(name))?.value
    if (!target || isEmptyElement(token)) continue
    state.open = {tagName, parent, content: []}
    state.links.push({
      node,
      url: html.slice(target.start, target.end),
      content: state.open.content
    })
  }
}

/** Collects the nodes at any depth inside a link such as `[text](url)` or `<a href>`. */
export function findLinkedNodes({explicitLinks}: PageIndex): Set<Nodes> {
  const nodes = new Set(explicitLinks().flatMap(({content}) => content))
  for (const node of nodes) if (isParent(node)) for (const child of node.children) nodes.add(child)
  return nodes
}
