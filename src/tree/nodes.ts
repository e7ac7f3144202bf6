// Helpers for mdast nodes: type checks, and access to a node's text, position and attributes. Other
// plugins can add unknown or malformed nodes, so these helpers check the fields that they read.
import type {Html, Link, Nodes, Parents, Text} from 'mdast'
import type {Span} from '../core/spans.js'

/**
 * The fields that directive nodes and JSX element nodes share. They are declared here because the
 * plugins that define those node types may not be installed.
 */
export interface Named {
  name: string | null
  attributes?: object | null
  children?: Nodes[]
}

/**
 * The types of formatting node that the parser can create by accident inside a URL. For example,
 * it reads the `__init__` in `a.com/__init__.py` as `strong`.
 */
const formatting = new Set(['emphasis', 'strong', 'delete', 'subscript', 'superscript'])

export function isFormatting(node: Nodes): boolean {
  return formatting.has(node.type)
}

export function isParent(node: Nodes): node is Parents {
  return 'children' in node && Array.isArray(node.children)
}

/**
 * Whether the node is a text node with a string value. The value is checked because another plugin
 * may have put anything there.
 */
export function isText(node: Nodes): node is Text {
  return node.type === 'text' && typeof node.value === 'string'
}

export function isHtml(node: Nodes): node is Html {
  return node.type === 'html' && typeof node.value === 'string'
}

export function isLink(node: Nodes): boolean {
  return node.type === 'link' || node.type === 'linkReference'
}

export function isInlineMath(node: {type: string}): boolean {
  return node.type === 'inlineMath'
}

export function isTextDirective(node: {type: string}): boolean {
  return node.type === 'textDirective'
}

/** Whether the node's children are inline content, as in a paragraph, and not blocks. */
export function holdsProse(node: Nodes, children: Nodes[]): boolean {
  // Plugins add their own parent nodes, such as JSX elements. For an unknown type, only the
  // children show whether the content is inline.
  return isProseBlock(node) || children.some(isInline)
}

export function isProseBlock({type}: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || type === 'tableCell'
}

function isInline(node: Nodes): boolean {
  return node.type === 'text' || isLink(node)
}

/**
 * Returns the name of a text directive that has no label and no attributes, or else `null`.
 * remark-directive makes such a node from the `:8080` in `example.com:8080`.
 */
export function bareDirectiveName(node: Nodes): string | null {
  if (!isTextDirective(node)) return null
  const {name, children, attributes} = node as unknown as Named
  const isBare = !children?.length && Object.keys(attributes ?? {}).length === 0
  return isBare && typeof name === 'string' ? name : null
}

export function isExpression(node: {type: string}): boolean {
  return node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression'
}

/**
 * Returns a string field of a node, or `''` if the field is missing or another plugin has put
 * something other than a string there.
 */
export function stringOf(node: Nodes, field: 'value' | 'url' | 'name' | 'alt' | 'title'): string {
  const value: unknown = Reflect.get(node, field)
  return typeof value === 'string' ? value : ''
}

/**
 * Limits how deep `plainText` reads, to prevent a stack overflow. No address contains formatting
 * that is nested this deep.
 */
const maxNesting = 8

/**
 * Returns the text of a node and its descendants. Returns `undefined` if the node contains
 * something else, such as code or an image. Also returns `undefined` if the nesting is too deep, or
 * if `accepts` returns `false` for a parent node.
 */
export function plainText(
  node: Nodes,
  accepts: (node: Nodes) => boolean = isParent,
  depth = 0
): string | undefined {
  if (node.type === 'text' || isInlineMath(node)) return stringOf(node, 'value')
  if (node.type === 'break') return '\n'
  if (depth > maxNesting || !isParent(node) || !accepts(node)) return undefined
  let text = isTextDirective(node) ? `:${stringOf(node, 'name')}` : ''
  for (const child of node.children) {
    const part = plainText(child, accepts, depth + 1)
    if (part === undefined) return undefined
    text += part
  }
  return text
}

export function spanOf({position}: Nodes): Span | undefined {
  // Another plugin may leave a `position` object that has no `start` or `end`.
  const start = position?.start?.offset
  return start === undefined ? undefined : {start, end: position?.end?.offset ?? start}
}

export function placeOf({position}: Nodes): Nodes['position'] {
  return position?.start && position.end ? position : undefined
}

/**
 * Whether a link starts at the same source offset as its text, as a GFM autolink does.
 * `[text](url)` and `<url>` start one character earlier. Also true if the link and its text both
 * lack a position.
 */
export function hasSpanOfItsText(link: Link): boolean {
  const child = isParent(link) && link.children[0]
  return !!child && link.position?.start?.offset === child.position?.start?.offset
}

/** Whether the node is a link that GFM or this plugin made from a bare address. */
export function isAutolink(node: Nodes): boolean {
  if (node.type !== 'link') return false
  if (node.data?.bareLink) return true
  // If the link has no `position`, assume that it is a GFM autolink when its text looks like a URL
  // or an email address.
  return node.position ? hasSpanOfItsText(node) : /^www\b|:\/\/|@/i.test(plainText(node) ?? '')
}

/**
 * Whether the tree is HTML (hast) and not Markdown, as it is after remark-rehype. A plugin can put
 * an HTML element in a Markdown tree, so a tree with any block of prose counts as Markdown.
 */
export function isHtmlTree(tree: Nodes): boolean {
  if (!isParent(tree) || tree.children.some(isProseBlock)) return false
  const nodes = descendantsOf(tree)
  return nodes.some((node) => 'tagName' in node) && !nodes.some(isProseBlock)
}

/**
 * Lists all nodes of a tree, including the root. Callers must not rely on the order. The function
 * uses a loop because a tree may be too deep for recursion.
 */
export function descendantsOf(tree: Nodes): Nodes[] {
  const nodes = [tree]
  for (const node of nodes) if (isParent(node)) for (const child of node.children) nodes.push(child)
  return nodes
}

interface JsxAttribute {
  /** A spread attribute such as `{...props}` has no name. */
  name?: string
  value: unknown
}

/**
 * Returns the attributes of a JSX element or a directive as name and value pairs. JSX elements
 * store their attributes as a list of nodes, and directives as an object.
 */
export function attributesOf(node: Nodes): Array<[name: string, value: unknown]> {
  const {attributes} = node as Partial<Named>
  if (!Array.isArray(attributes)) return Object.entries(attributes ?? {})
  return attributes.map(({name, value}: JsxAttribute) => [
    typeof name === 'string' ? name : '',
    value
  ])
}

export function setAttribute(node: Nodes, name: string, value: string): void {
  const {attributes} = node as unknown as {attributes: JsxAttribute[] | Record<string, string>}
  if (!Array.isArray(attributes)) attributes[name] = value
  else for (const attribute of attributes) if (attribute.name === name) attribute.value = value
}

/**
 * Returns the attribute nodes of a JSX element, each of which has its own position. Returns an
 * empty list for any other node.
 */
export function attributeNodesOf(node: Nodes): Nodes[] {
  const {attributes} = node as Partial<Named>
  return Array.isArray(attributes) ? attributes : []
}
