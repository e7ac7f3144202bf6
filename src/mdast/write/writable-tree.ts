// A copy of a tree that is safe to write as Markdown. An `html` node is written as it is.
import type {Link, Nodes, Parents, Text} from 'mdast'
import {isParent, isText} from '../nodes/kinds.js'

export function toWritable<Node extends Parents>(node: Node): Node {
  const children = node.children.flatMap((child, index) =>
    toWritableNodes(child, node.children[index + 1])
  )
  return {...node, children}
}

function toWritableNodes(node: Nodes, next: Nodes | undefined): Nodes | Nodes[] {
  if (isText(node)) return withEscape(node)
  if (node.type === 'link' && hasIpv6Target(node)) return asTyped(node)
  const copy = isParent(node) ? toWritable(node) : node
  // In `[docs][example.com](…)`, the new link's text would be read as the label of the reference.
  const isBeforeNewLink = next?.type === 'link' && next.data?.bareLink
  const isShortcut = 'referenceType' in copy && copy.referenceType === 'shortcut'
  return isShortcut && isBeforeNewLink ? {...copy, referenceType: 'collapsed'} : copy
}

/** Puts back the backslash of an opted-out address. */
function withEscape(node: Text): Nodes | Nodes[] {
  const {value, data} = node
  const offset = data?.bareLinkEscape ?? -1
  // A later plugin may have changed the text.
  if (!/[.:@]/.test(value.charAt(offset))) return node
  return [
    {type: 'text', value: value.slice(0, offset)},
    {type: 'html', value: `\\${value.charAt(offset)}`},
    {type: 'text', value: value.slice(offset + 1)}
  ]
}

function hasIpv6Target({url, data}: Link): boolean {
  const match = data?.bareLink
  return match !== undefined && match.uri === url && match.host.startsWith('[')
}

/** remark-rehype breaks the brackets of a written link to an IPv6 host, so the address stays bare. */
function asTyped({url}: Link): Nodes[] {
  // The scheme is text, since the line ending before raw output is not kept.
  const colon = url.indexOf(':')
  return [
    {type: 'text', value: url.slice(0, colon)},
    {type: 'html', value: url.slice(colon)}
  ]
}
