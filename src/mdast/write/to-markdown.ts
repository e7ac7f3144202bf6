// Has remark-stringify write the backslash of an opted-out address again.
//
// A `text` handler would replace that of any other plugin. So the compiler gets a copy of the tree
// in which each escaped character is a node of its own type, with a handler of its own.
import type {Literal, Nodes, Parents} from 'mdast'
import type {Processor} from 'unified'
import {isParent} from '../nodes/kinds.js'

type Compiler = (this: unknown, tree: Nodes, file: unknown) => unknown

const escapeType = 'bareLinkEscape'
const extension = {handlers: {[escapeType]: ({value}: Literal): string => `\\${value}`}}

export function writeOptOutsBack(processor: Processor): void {
  const data = processor.data() as {toMarkdownExtensions?: unknown[]}
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), extension]
  // A plugin that is added now is attached last, when the compiler is known. It is a new function
  // each time, since unified attaches the same one only once, in the place that it first had.
  processor.use(function () {
    // `Compiler` is its name before unified 11.
    const owner = this as unknown as {compiler?: Compiler; Compiler?: Compiler}
    const name = owner.compiler ? 'compiler' : 'Compiler'
    const compile = owner[name]
    // A class is no compiler of Markdown that takes extensions.
    if (compile && !compile.prototype?.compile) owner[name] = withEscapes(compile)
  })
}

function withEscapes(compile: Compiler): Compiler {
  return function (tree, file) {
    const [copy = tree] = splitAtEscapes(tree) ?? []
    try {
      return compile.call(this, copy, file)
    } catch (error) {
      // Another compiler may refuse a node that it does not know.
      if (copy === tree) throw error
      return compile.call(this, tree, file)
    }
  }
}

/** The nodes that stand for `node` in the copy, or nothing if it holds no opt-out. */
function splitAtEscapes(node: Nodes): Nodes[] | undefined {
  if (isParent(node)) {
    const parts = node.children.map(splitAtEscapes)
    if (!parts.some(Boolean)) return undefined
    return [
      {...node, children: node.children.flatMap((child, index) => parts[index] ?? child)} as Parents
    ]
  }
  if (node.type !== 'text') return undefined
  const {value, data} = node
  const offset = data?.bareLinkEscape ?? -1
  // A later plugin may have changed the text.
  if (!/[.:@]/.test(value.charAt(offset))) return undefined
  return [
    {type: 'text', value: value.slice(0, offset)},
    {type: escapeType as 'text', value: value.charAt(offset)},
    {type: 'text', value: value.slice(offset + 1)}
  ]
}
