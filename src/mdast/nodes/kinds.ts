// What kind of thing a node is.
import type {Html, Nodes, Parents, Text} from 'mdast'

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
