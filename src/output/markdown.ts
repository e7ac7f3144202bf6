// Makes remark-stringify write this plugin's nodes as Markdown that parses back to the same result.
//
// A custom handler for `text` or `link` nodes would replace one set by the user or by another
// plugin. So this file only wraps the `root` handler, and passes it an adjusted copy of the tree
// that the usual handlers write correctly.

import type {Link, Nodes, Parents, Root, Text} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Processor} from 'unified'
import {isParent, isText} from '../tree/nodes.js'

/**
 * The signature of mdast-util-to-markdown's `root` handler. This type and the two below are
 * declared here so that the package need not depend on that library.
 */
type RootHandler = (root: Root, parent: undefined, state: State, info: unknown) => string

interface State {
  handle(node: Nodes, parent: undefined, state: State, info: unknown): string
  containerFlow?(parent: Parents, info: unknown): string
}

interface Extension {
  extensions?: Extension[]
  handlers?: {root?: RootHandler}
}

export function extendToMarkdown(processor: Processor): void {
  // This plugin's `root` handler must wrap those of other plugins, so a helper plugin adds it last.
  // The helper is a new function on every call. unified would not move a function that is already
  // registered to the end of its plugin list.
  processor.use(function () {
    const data = this.data() as {toMarkdownExtensions?: Extension[]}
    const extensions = data.toMarkdownExtensions ?? []
    const writeRoot = findRootHandler(extensions) ?? writeChildren
    const root: RootHandler = (tree, ...rest) => writeRoot(toWritable(tree), ...rest)
    data.toMarkdownExtensions = [...extensions, {handlers: {root}}]
  })
}

/**
 * Finds the handler that would serialize the `root` node without this plugin. If several extensions
 * have a `root` handler, the last one wins.
 */
function findRootHandler(extensions: Extension[]): RootHandler | undefined {
  return extensions
    .map((extension) => extension.handlers?.root ?? findRootHandler(extension.extensions ?? []))
    .findLast(Boolean)
}

/** The fallback `root` handler. It serializes a root node as remark-stringify does by default. */
function writeChildren(root: Root, parent: undefined, state: State, info: unknown): string {
  const writeAs = (type: 'paragraph' | 'blockquote'): string =>
    state.handle({type, children: root.children} as Nodes, parent, state, info)
  if (root.children.some(phrasing)) return writeAs('paragraph')
  // remark 13 has no `containerFlow`. In that version, get the same text by writing the children as
  // a block quote and then removing the `> ` from each line.
  return state.containerFlow?.(root, info) ?? writeAs('blockquote').replace(/(?<![^\r\n])> ?/g, '')
}

/**
 * Returns a copy of the tree that is safe to serialize as Markdown. Text that must be written
 * exactly, such as a backslash escape, goes into `html` nodes, which remark-stringify does not
 * escape.
 */
function toWritable<Node extends Parents>(node: Node): Node {
  const children = node.children.flatMap((child, index) =>
    toWritableNodes(child, node.children[index + 1])
  )
  return {...node, children}
}

function toWritableNodes(node: Nodes, next: Nodes | undefined): Nodes | Nodes[] {
  if (isText(node)) return withEscape(node)
  if (node.type === 'link' && hasIpv6Target(node)) return asTyped(node)
  const copy = isParent(node) ? toWritable(node) : node
  // A shortcut reference such as `[docs]` must become `[docs][]` before a new link. Otherwise, in
  // `[docs][example.com](…)`, the link's text would be parsed as the reference's label.
  const isBeforeNewLink = next?.type === 'link' && next.data?.bareLink
  const isShortcut = 'referenceType' in copy && copy.referenceType === 'shortcut'
  return isShortcut && isBeforeNewLink ? {...copy, referenceType: 'collapsed'} : copy
}

/** Restores the backslash that the author typed to keep an address from linking: `example\.com`. */
function withEscape(node: Text): Nodes | Nodes[] {
  const {value, data} = node
  const offset = data?.bareLinkEscape ?? -1
  // Another plugin may have edited the text since `bareLinkEscape` was recorded. Restore the
  // backslash only if the character at that offset is still `.`, `:` or `@`.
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

/**
 * Returns nodes that serialize a link to an IPv6 host as a bare URL, such as `http://[::1]`. In the
 * form `[text](url)`, remark-rehype would later percent-encode the brackets and break the URL.
 */
function asTyped({url}: Link): Nodes[] {
  // Split the URL into a text node (`http`) and an `html` node (`://[::1]`). The text node must
  // come first, because remark-stringify turns a line break before an `html` node into a space.
  const colon = url.indexOf(':')
  return [
    {type: 'text', value: url.slice(0, colon)},
    {type: 'html', value: url.slice(colon)}
  ]
}
