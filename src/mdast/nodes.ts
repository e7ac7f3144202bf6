// What kind of thing a node is.
import type {Nodes, Parents} from 'mdast'

/** Syntax that an address can hold by accident: `/__init__.py`, `/~a~/`, `/a^b^`. */
const formatting = new Set(['emphasis', 'strong', 'delete', 'subscript', 'superscript'])

export function isFormatting(node: Nodes): boolean {
  return formatting.has(node.type)
}

export function isParent(node: Nodes): node is Parents {
  return Array.isArray((node as Parents).children)
}

export function isLink(node: Nodes): boolean {
  return node.type === 'link' || node.type === 'linkReference'
}

/** Whether the node's children are a line of prose, not blocks. */
export function holdsProse(node: Parents): boolean {
  if (isProseBlock(node)) return true
  for (const child of node.children) {
    if (isProseBlock(child) || child.type === 'listItem') return false
    if (child.type === 'text' || isLink(child) || isFormatting(child)) return true
  }
  return false
}

function isProseBlock({type}: Nodes): boolean {
  return type === 'paragraph' || type === 'heading' || type === 'tableCell'
}

/** The name of a directive that is nothing but a name, as in `example.com:8080`. */
export function bareDirectiveName(node: Nodes): string | undefined {
  if ((node.type as string) !== 'textDirective') return undefined
  const {name, children, attributes} = node as Parents & {name: string; attributes?: object | null}
  return children.length === 0 && Object.keys(attributes ?? {}).length === 0 ? name : undefined
}

/** The text in a small node. Nothing if it holds a node that `accepts` refuses, or is not small. */
export function plainText(
  node: Nodes,
  accepts: (node: Nodes) => boolean = isParent,
  depth = 0
): string | undefined {
  if (node.type === 'text' || (node.type as string) === 'inlineMath') {
    return (node as {value: string}).value
  }
  if (node.type === 'break') return '\n'
  if (depth > 8 || !isParent(node) || !accepts(node)) return undefined
  let text = (node.type as string) === 'textDirective' ? `:${(node as {name?: string}).name}` : ''
  for (const child of node.children) {
    const part = plainText(child, accepts, depth + 1)
    if (part === undefined) return undefined
    text += part
  }
  return text
}
