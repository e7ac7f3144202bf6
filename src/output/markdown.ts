// Has remark-stringify write our nodes so that they read back the same.
//
// A handler for `text` or `link` would replace that of another plugin or of the user. So ours is for
// `root`, and hands on a copy of the tree that the usual handlers write rightly.
import type {Link, Nodes, Parents, Root, Text} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Processor} from 'unified'
import {isParent, isText} from '../tree/nodes.js'

/** The parts of mdast-util-to-markdown's types that we use, spelled out so as not to depend on it. */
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
  // A plugin that is added now is attached last, when all other handlers are known. It is a new
  // function each time, since unified attaches the same one only once, in the place that it first had.
  processor.use(function () {
    const data = this.data() as {toMarkdownExtensions?: Extension[]}
    const extensions = data.toMarkdownExtensions ?? []
    const writeRoot = findRootHandler(extensions) ?? writeChildren
    const root: RootHandler = (tree, ...rest) => writeRoot(toWritable(tree), ...rest)
    data.toMarkdownExtensions = [...extensions, {handlers: {root}}]
  })
}

/** The handler that would run without ours: the last one that is set. */
function findRootHandler(extensions: Extension[]): RootHandler | undefined {
  return extensions
    .map((extension) => extension.handlers?.root ?? findRootHandler(extension.extensions ?? []))
    .findLast(Boolean)
}

/** What a root is written as by default. */
function writeChildren(root: Root, parent: undefined, state: State, info: unknown): string {
  const writeAs = (type: 'paragraph' | 'blockquote'): string =>
    state.handle({type, children: root.children} as Nodes, parent, state, info)
  if (root.children.some(phrasing)) return writeAs('paragraph')
  // remark 13 has no `containerFlow`. A quote is the same text, with `> ` before each line.
  return state.containerFlow?.(root, info) ?? writeAs('blockquote').replace(/(?<![^\r\n])> ?/g, '')
}

// A copy of a tree that is safe to write as Markdown. An `html` node is written as it is.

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
