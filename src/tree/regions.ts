// Tracks the parts of a page in which no links are made: inside elements such as `<code>` and
// `<a>`, and between `bare-links disable` and `bare-links enable` comments. The Markdown parser
// does not pair raw HTML tags, so this file tracks which elements are open.

import type {Nodes, Parents} from 'mdast'
import {wordSet} from '../data/word-set.js'
import type {Settings} from '../options/settings.js'
import {type CommentState, trackComment} from './comments.js'
import {readToken, type Tag, type Token} from './html-tokens.js'
import {attributesOf, isExpression, isHtml, isInlineMath, type Named, stringOf} from './nodes.js'

/**
 * Says what the plugin may do with a piece of text.
 * - `prose`: addresses in the text are linked.
 * - `unlinkable`: no links are made, but `emails: 'hide'` still hides email addresses. Examples are
 *   a button, or a card component with `href`.
 * - `ignored`: the text stays exactly as it is. Examples are code, `<a href>`, and nodes that the
 *   `ignore` option matches.
 */
export type Treatment = 'prose' | 'unlinkable' | 'ignored'

interface OpenElement {
  /** The element's tag name, in lower case. */
  name: string
  treatment: Treatment
}

/**
 * The state that decides whether links are allowed at the current point of a page: which HTML
 * elements are open, and whether a comment has disabled linking. The state carries over from node
 * to node, and can carry over from block to block.
 */
export interface Regions extends CommentState {
  /** The raw HTML elements that are currently open, outermost first. */
  openElements: OpenElement[]
  /** Whether the paragraph or other block that is being read contains a `</a>` end tag. */
  blockEndsAnchor: boolean
}

export function createRegions(): Regions {
  return {openElements: [], isDisabled: false, commentsPassed: 0, blockEndsAnchor: false}
}

export function copyRegions(regions: Regions): Regions {
  return {...regions, openElements: [...regions.openElements]}
}

/**
 * Updates `regions` at the end of a block, such as a paragraph. `afterBlock` is the state that was
 * reached inside the block. An HTML element stays open only if it is open in both states. The
 * effect of a `bare-links disable` or `bare-links enable` comment continues past the block.
 */
export function leaveBlock(regions: Regions, afterBlock: Regions): void {
  regions.isDisabled = afterBlock.isDisabled
  regions.commentsPassed = afterBlock.commentsPassed
  regions.openElements = regions.openElements.filter((element) =>
    afterBlock.openElements.includes(element)
  )
}

/** The HTML elements whose content the plugin never changes: links and code. */
const ignoredElements = ['a', 'code', 'kbd', 'pre', 'samp', 'script', 'style', 'tt', 'var']

/**
 * The components that documentation themes and UI libraries use to show code. The list is written
 * by hand from those projects' docs and sources. Matching every name that starts with `Code` would
 * be wrong, because `CodeGroup` and `CodeStep` contain prose. `Code` and `Pre` are covered by
 * `ignoredElements`.
 */
const codeComponents = new Set([
  'codeblock', // Docusaurus, Fumadocs, Mintlify
  'codeinline', // Docusaurus
  'inlinecode', // Shopify Polaris, Twilio Paste
  'codesnippet', // Carbon
  'codeblockcode', // PatternFly
  'euicode', // Elastic UI
  'euicodeblock',
  'prosecode', // Nuxt Content
  'prosecodeinline',
  'prosepre',
  'syntaxhighlighter', // react-syntax-highlighter
  'shikihighlighter', // react-shiki
  'prism', // Mantine
  'snippet', // Geist UI, HeroUI
  'terminalblock' // react.dev
])

/**
 * The elements that cannot contain a link: form controls, and elements whose content is plain text
 * or not HTML. `Link` is the link component of routers such as React Router.
 */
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

function treatmentOfElement(name: string, hasTarget: boolean): Treatment {
  const lowerCase = name.toLowerCase()
  // Ignore hyphens in the tag name, because Vue templates write `<CodeBlock>` as `<code-block>`.
  const isCodeComponent = codeComponents.has(lowerCase.replaceAll('-', ''))
  if (isCodeComponent || ignoredElements.includes(lowerCase)) return 'ignored'
  const isListed = unlinkableElements.includes(lowerCase) || unlinkableElements.includes(name)
  return isListed || hasTarget ? 'unlinkable' : 'prose'
}

/**
 * Decides whether links are allowed inside a JSX element, a directive, or a node that another
 * plugin has given an HTML tag name or properties (`data.hName`, `data.hProperties`).
 */
function treatmentOfNode(node: Nodes): Treatment {
  const {type, data, name, attributes} = node as Nodes & Partial<Named> & {data?: ElementData}
  // Inline math renders as `<code>`, but must still be scanned for addresses. Part of a URL can be
  // parsed as math, like the `$top=1&$` in `example.com/?$top=1&$skip=2`.
  if (!(data || attributes) || isInlineMath(node)) return 'prose'
  // A text node with `hChildren` is never displayed: another plugin has supplied content to render
  // in its place.
  if (type === 'text' && data?.hChildren) return 'ignored'
  // A directive's name is not an HTML tag name. For example, `/wiki/File:A.png` parses as a
  // directive named `A`, which must not count as an `<a>` element.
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

/**
 * Whether an attribute gives a link's target: `href` or `to`, including Vue bindings such as `:to`.
 */
export function isTargetAttribute(name: string): boolean {
  return /(^|:)(href|to)$/i.test(name)
}

/**
 * A non-text node, such as raw HTML or an image. Its tags or attributes may contain email
 * addresses, which the `emails: 'hide'` option must also hide.
 */
export interface NonText {
  node: Nodes
  /**
   * The tags, text and comments of an `html` node, except those inside elements such as `<code>`.
   * The list is empty for other nodes.
   */
  exposed: Token[]
}

/**
 * Updates `regions` with any HTML tags and `bare-links` comments in a non-text node. `regions`
 * tracks which HTML elements are open and whether linking is disabled. The result lets the caller
 * hide email addresses in the node. It is `undefined` if the node must not change.
 */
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

/**
 * Decides whether the plugin may add links in a node. The plugin skips a node that matches the
 * `ignore` option. A restriction on the node's parent (`inherited`) also applies to the node.
 */
export function treatmentOf(
  node: Nodes,
  index: number | undefined,
  parent: Parents | undefined,
  inherited: Treatment,
  {ignore}: Settings
): Treatment {
  return ignore?.(node, index, parent) ? 'ignored' : stricter(inherited, treatmentOfNode(node))
}

/** HTML's void elements, which have no content and no end tag. */
const voidElements = wordSet('area base br col embed hr img input link meta param source track wbr')

/**
 * The HTML elements that stay open even if their tag ends in `/>`, as they do in a browser. Other
 * tags that end in `/>` count as closed, because they may be components such as `<Card />`.
 */
const neverSelfClosed = wordSet('a A button code kbd samp tt var')

/** The HTML elements that cannot be nested in themselves: a second `<a>` closes the first. */
const unnestedElements = wordSet('a button option')

/**
 * Limits how many open HTML elements are tracked, so that the list stays cheap to copy. Only a page
 * with missing end tags reaches the limit.
 */
const maxOpenElements = 100

/**
 * Reads raw HTML, and records in `regions` which elements are open and whether a comment has
 * disabled linking. Returns the HTML tokens that the plugin may change. Tokens inside an ignored
 * element, such as `<code>`, are left out.
 */
function trackHtml(regions: Regions, html: string): Token[] {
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

/**
 * Whether the tag is a named anchor such as `<a name="top">`. Such a tag marks a place on the page,
 * is not a link, and is often left unclosed.
 */
function isAnchor({name, attributes}: Tag): boolean {
  if (name.toLowerCase() !== 'a') return false
  const names = attributes.map((attribute) => attribute.name)
  const isNamed = names.includes('name') || names.includes('id')
  return isNamed && !names.some(isTargetAttribute)
}

export function hasAnchorEnd(html: string): boolean {
  return /<\/a\s*>/i.test(html)
}

/**
 * Whether a start tag is the whole element, with no content or end tag, like `<br>` or `<Card />`.
 */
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

/** Closes the innermost open element with this name, and every element still open inside it. */
function close({openElements}: Regions, name: string): void {
  const index = openElements.findLastIndex((element) => element.name === name)
  if (index !== -1) openElements.length = index
}
