// Has remark-stringify write our nodes so that they read back the same.
//
// A handler for `text` or `link` would replace that of another plugin or of the user. So ours is for
// `root`, and hands on a copy of the tree that the usual handlers write rightly.
import type {Nodes, Parents, Root} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Processor} from 'unified'
import {toWritable} from './writable-tree.js'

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
