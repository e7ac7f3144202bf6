// What kind of thing a node is.
import type {Html, Link, Nodes, Parents, Text} from 'mdast'
import type {Span} from '../core/spans.js'

/** The fields of a directive or JSX element. Their types belong to plugins that may be absent. */
export interface Named {
  name: string | null
  attributes?: object | null
  children?: Nodes[]
}

/** Syntax that an address can hold by accident: `/__init__.py`, `/~a~/`, `/a^b^`. */
const formatting = new Set(['emphasis', 'strong', 'delete', 'subscript', 'superscript'])

export function isFormatting(node: Nodes): boolean {
  return formatting.has(node.type)
}

export function isParent(node: Nodes): node is Parents {
  return 'children' in node && Array.isArray(node.children)
}

// Another plugin's node may have a known type and a value that is no string.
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

/** Whether the node's children are a line of prose, not blocks. */
export function holdsProse(node: Parents): boolean {
  // Plugins bring parents of their own, such as JSX elements. Their children show which they are.
  return isProseBlock(node) || node.children.some(isInline)
}

export function isProseBlock({type}: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || type === 'tableCell'
}

function isInline(node: Nodes): boolean {
  return node.type === 'text' || isLink(node)
}

/** The name of a directive that is nothing but a name, as in `example.com:8080`. */
export function bareDirectiveName(node: Nodes): string | null {
  if (!isTextDirective(node)) return null
  const {name, children, attributes} = node as unknown as Named
  const isBare = !children?.length && Object.keys(attributes ?? {}).length === 0
  return isBare && typeof name === 'string' ? name : null
}

export function isExpression(node: {type: string}): boolean {
  return node.type === 'mdxTextExpression' || node.type === 'mdxFlowExpression'
}

// What a node holds, and where it is.

/** A field that should be a string. Another plugin may have put anything there, or nothing. */
export function stringOf(node: Nodes, field: 'value' | 'url' | 'name' | 'alt' | 'title'): string {
  const value: unknown = Reflect.get(node, field)
  return typeof value === 'string' ? value : ''
}

/** No address has formatting nested this deep, and a limit keeps the call stack safe. */
const maxNesting = 8

/** The text in a node. Nothing if it holds a parent that `accepts` refuses, or other content. */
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

/** The node's offsets in the source, if it has them. */
export function spanOf({position}: Nodes): Span | undefined {
  // Another plugin may leave a position that has no points.
  const start = position?.start?.offset
  return start === undefined ? undefined : {start, end: position?.end?.offset ?? start}
}

/** The node's position, unless it is one that has no points. */
export function placeOf({position}: Nodes): Nodes['position'] {
  return position?.start && position.end ? position : undefined
}

/** So it is with the links that GFM makes. A written link spans its brackets too. */
export function hasSpanOfItsText(link: Link): boolean {
  const child = isParent(link) && link.children[0]
  return !!child && link.position?.start?.offset === child.position?.start?.offset
}

/** The tree's nodes, in no set order. It loops, since a tree may be too deep for recursion. */
export function descendantsOf(tree: Nodes): Nodes[] {
  const nodes = [tree]
  for (const node of nodes) if (isParent(node)) for (const child of node.children) nodes.push(child)
  return nodes
}

// The attributes of JSX elements and directives. JSX has a list of nodes, and a directive an object.

interface JsxAttribute {
  /** A spread has none. */
  name?: string
  value: unknown
}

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

/** A JSX attribute is a node, with a position of its own. */
export function attributeNodesOf(node: Nodes): Nodes[] {
  const {attributes} = node as Partial<Named>
  return Array.isArray(attributes) ? attributes : []
}
