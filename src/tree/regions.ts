// The regions of a page in which no link is made: certain elements, and what a comment disables.

import type {Nodes, Parents} from 'mdast'
import {wordSet} from '../data/word-set.js'
import type {Settings} from '../options/settings.js'
import {type CommentState, trackComment} from './comments.js'
import {readToken, type Tag, type Token} from './html-tokens.js'
import {attributesOf, isExpression, isHtml, isInlineMath, type Named, stringOf} from './nodes.js'

/**
 * What is done with a piece of text.
 * - `prose` is linked.
 * - `unlinkable` gets no link, but a mailbox in it is hidden: a button, or a card with `href`.
 * - `ignored` stays exactly as it is: code, a written link, or what the user has us ignore.
 */
export type Treatment = 'prose' | 'unlinkable' | 'ignored'

interface OpenElement {
  /** In lower case. */
  name: string
  treatment: Treatment
}

/** What the page so far has opened. It reaches across nodes, and may reach across blocks. */
export interface Regions extends CommentState {
  /** The elements of raw HTML, from the outermost. */
  openElements: OpenElement[]
  /** Whether the block of prose that is being read holds a `</a>`. */
  blockEndsAnchor: boolean
}

export function createRegions(): Regions {
  return {openElements: [], isDisabled: false, commentsPassed: 0, blockEndsAnchor: false}
}

export function copyRegions(regions: Regions): Regions {
  return {...regions, openElements: [...regions.openElements]}
}

/** After a block of prose: elements that it opened end with it, but all else that it did holds. */
export function leaveBlock(regions: Regions, afterBlock: Regions): void {
  regions.isDisabled = afterBlock.isDisabled
  regions.commentsPassed = afterBlock.commentsPassed
  regions.openElements = regions.openElements.filter((element) =>
    afterBlock.openElements.includes(element)
  )
}

/** Written links and code. */
const ignoredElements = ['a', 'code', 'kbd', 'pre', 'samp', 'script', 'style', 'tt', 'var']

/** Controls, and elements whose content is text only or not HTML. `Link` is a router's component. */
const unlinkableElements = [
  'button',
  'datalist',
  'iframe',
  'option',
  'select',
  'svg',
  'textarea',
  'title',
  'Link'
]

export function stricter(first: Treatment, second: Treatment): Treatment {
  return first === 'ignored' || second === 'prose' ? first : second
}

export function treatmentOfRegions({openElements, isDisabled}: Regions): Treatment {
  if (isDisabled) return 'ignored'
  return openElements.reduce<Treatment>((outer, {treatment}) => stricter(outer, treatment), 'prose')
}

export function treatmentOfElement(name: string, hasTarget: boolean): Treatment {
  const lowerCase = name.toLowerCase()
  if (ignoredElements.includes(lowerCase)) return 'ignored'
  const isListed = unlinkableElements.includes(lowerCase) || unlinkableElements.includes(name)
  return isListed || hasTarget ? 'unlinkable' : 'prose'
}

/** The treatment that a JSX element, a directive, or a node with a tag name from a plugin asks for. */
export function treatmentOfNode(node: Nodes): Treatment {
  const {type, data, name, attributes} = node as Nodes & Partial<Named> & {data?: ElementData}
  // Math is rendered in `<code>`, but may be a piece of an address: `?$top=1&$skip=2`.
  if (!(data || attributes) || isInlineMath(node)) return 'prose'
  // Such text is not shown: what a plugin has put in its place is.
  if (type === 'text' && data?.hChildren) return 'ignored'
  // A directive's name is no tag: `/wiki/File:A.png` holds a directive named `A`.
  const tagName = data?.hName ?? (type.endsWith('Directive') ? '' : name)
  const fields = [...attributesOf(node), ...Object.entries(data?.hProperties ?? {})]
  return treatmentOfElement(
    typeof tagName === 'string' ? tagName : '',
    fields.some(([field]) => isTargetAttribute(field))
  )
}

interface ElementData {
  hName?: string
  hProperties?: object
  hChildren?: unknown
}

/** `href` and `to`, also as Vue binds them: `:to`. */
export function isTargetAttribute(name: string): boolean {
  return /(^|:)(href|to)$/i.test(name)
}

// The nodes that are not text: what they do to the regions, and what in them a reader may see.

/** A node outside all that is ignored, which may show a mailbox in its HTML or attributes. */
export interface NonText {
  node: Nodes
  /** For raw HTML, the tokens that are not ignored. */
  exposed: Token[]
}

/** Updates `regions` for a node that is not text, and returns it unless it is ignored. */
export function passNonText(
  node: Nodes,
  treatment: Treatment,
  regions: Regions
): NonText | undefined {
  if (isExpression(node)) trackComment(regions, `{${stringOf(node, 'value')}}`)
  const exposed = isHtml(node) ? trackHtml(regions, node.value) : []
  const isIgnored =
    treatment === 'ignored' || (!isHtml(node) && treatmentOfRegions(regions) === 'ignored')
  return isIgnored ? undefined : {node, exposed}
}

/** The treatment of a node, given that of its parent. */
export function treatmentOf(
  node: Nodes,
  index: number | undefined,
  parent: Parents | undefined,
  inherited: Treatment,
  {ignore}: Settings
): Treatment {
  return ignore?.(node, index, parent) ? 'ignored' : stricter(inherited, treatmentOfNode(node))
}

// Follows the elements that raw HTML opens and closes. The parser leaves it as pieces of text.

/** These have no content, and so no end tag. */
const voidElements = wordSet('area base br col embed hr img input link meta param source track wbr')

/** A browser ignores the slash of `<a href="/"/>`. Other tags may be components, which it closes. */
const neverSelfClosed = wordSet('a A button code kbd samp tt var')

/** These do not nest: a second one ends the first. */
const unnestedElements = wordSet('a button option')

/** More are open only where end tags are left out. The limit keeps copying them cheap. */
const maxOpenElements = 100

/** Updates `regions` for a piece of raw HTML, and returns the tokens that are not ignored. */
export function trackHtml(regions: Regions, html: string): Token[] {
  const exposed: Token[] = []
  const endsAnchor = regions.blockEndsAnchor || hasAnchorEnd(html)
  let cursor = 0
  while (cursor < html.length) {
    const token = readToken(html, cursor, regions.openElements.at(-1)?.name)
    cursor = token.end
    if (token.type === 'comment') trackComment(regions, html.slice(token.start, token.end))
    if (token.type === 'end') close(regions, token.name.toLowerCase())
    if (token.type === 'start' && (endsAnchor || !isAnchor(token))) open(regions, token)
    if (treatmentOfRegions(regions) !== 'ignored') exposed.push(token)
  }
  return exposed
}

/** `<a name="top">` marks a place, and is often left open. It is no link. */
function isAnchor({name, attributes}: Tag): boolean {
  if (name.toLowerCase() !== 'a') return false
  const names = attributes.map((attribute) => attribute.name)
  const isNamed = names.includes('name') || names.includes('id')
  return isNamed && !names.some(isTargetAttribute)
}

export function hasAnchorEnd(html: string): boolean {
  return /<\/a\s*>/i.test(html)
}

/** Whether no content and no end tag follow the start tag. */
export function isEmptyElement(tag: Tag): boolean {
  const {name, isSelfClosing} = tag
  if (voidElements.has(name.toLowerCase()) && name !== 'Link') return true
  return isSelfClosing && (!neverSelfClosed.has(name) || isAnchor(tag))
}

function open(regions: Regions, tag: Tag): void {
  const name = tag.name.toLowerCase()
  if (isEmptyElement(tag)) return
  if (unnestedElements.has(name)) close(regions, name)
  const hasTarget = tag.attributes.some((attribute) => isTargetAttribute(attribute.name))
  const treatment = isAnchor(tag) ? 'unlinkable' : treatmentOfElement(tag.name, hasTarget)
  regions.openElements.push({name, treatment})
  if (regions.openElements.length > maxOpenElements) regions.openElements.shift()
}

/** An end tag also ends all that is still open inside its element. */
function close({openElements}: Regions, name: string): void {
  const index = openElements.findLastIndex((element) => element.name === name)
  if (index !== -1) openElements.length = index
}
