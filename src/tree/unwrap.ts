// Undoes formatting that the parser made by accident from characters in an address. In
// `a.com/_x and y_`, the parser reads `_x and y_` as emphasis. This file "unwraps" that node into
// three nodes: `_`, `x and y` and `_`. Math between two `$` is unwrapped in the same way.
import type {Nodes, Parents, Text} from 'mdast'
import type {Span} from '../core/spans.js'
import type {ReadContext} from './flat-text.js'
import {gfmAutolinkText} from './gfm.js'
import {isFormatting, isInlineMath, isParent, spanOf, stringOf} from './nodes.js'
import {type Source, toPosition} from './source.js'

/**
 * Says how to read the delimiters of a formatting or math node, such as the underscores in `_a_`.
 * The result comes from an earlier scan of the same block for addresses.
 * - `formatting`: the delimiters are Markdown syntax, and no address contains them.
 * - `unwrapped`: the delimiters are plain text, because an address covers part of the node.
 * - `undefined`: nothing has been decided yet.
 */
export type ReadingOf = (node: Nodes) => 'formatting' | 'unwrapped' | undefined

/**
 * A node's children, ready to be searched for addresses. A formatting node is replaced by text if
 * its delimiters may be part of an address. For example, in `a.com/_x y_`, the emphasis `_x y_`
 * becomes the three text nodes `_`, `x y` and `_`.
 */
export interface Children {
  nodes: Nodes[]
  /**
   * Maps each delimiter's text node to the formatting node that it came from. For `_a b_`, both `_`
   * nodes map to the emphasis node. Only delimiters that may still prove to be formatting, and not
   * part of an address, are included.
   */
  markers: Map<Nodes, Nodes>
}

/**
 * The most characters that `isInPath` searches backward for the `/` or `?` of a URL. The limit
 * keeps the running time linear.
 */
const wordLength = 500

/**
 * Limits how many levels of nested formatting are turned back into text. The limit prevents a stack
 * overflow, and is high enough for any realistic address.
 */
const maxNesting = 4

export function unwrapChildren(
  parent: Parents,
  readingOf: ReadingOf,
  context: ReadContext
): Children {
  const {source} = context
  const children: Children = {nodes: [], markers: new Map()}
  function add(node: Nodes, depth: number): void {
    const span = depth < maxNesting && (isFormatting(node) || isInlineMath(node)) && spanOf(node)
    const marker = span && markerOf(node, span, source)
    const isSure = marker && isClosedInsideAutolink(node, marker, context)
    if (!marker || !(isSure || mayTouchAddress(node, span, marker, readingOf, source))) {
      children.nodes.push(node)
      return
    }
    const [from, to] = [span.start + marker.length, span.end - marker.length]
    const opener = textAt(marker, span.start, from, source)
    const closer = textAt(marker, to, span.end, source)
    if (!isSure) children.markers.set(opener, node).set(closer, node)
    const content = isParent(node)
      ? node.children
      : [textAt(stringOf(node, 'value'), from, to, source)]
    for (const part of [opener, ...content, closer]) add(part, depth + 1)
  }
  for (const child of parent.children) add(child, 0)
  return children
}

function markerOf(node: Nodes, {start}: Span, {text}: Source): string | undefined {
  return (node.type === 'emphasis' ? /^[*_]/ : /^([*_~$^])\1?/).exec(
    text.slice(start, start + 2)
  )?.[0]
}

function mayTouchAddress(
  node: Nodes,
  span: Span,
  marker: string,
  readingOf: ReadingOf,
  {text}: Source
): boolean {
  const reading = readingOf(node)
  if (reading) return reading === 'unwrapped'
  const closerStart = span.end - marker.length
  const opensInPath = isInPath(text, span.start)
  const closesInPath = /[!-~]/.test(text.charAt(span.end)) && isInPath(text, closerStart)
  if (!opensInPath && !closesInPath) return false
  const written = text.slice(span.start, span.end)
  // Keep a math node if it contains Markdown syntax, such as a backtick, `[` or `*`. The parser did
  // not read that syntax, so turning the node into text would show it as raw characters.
  if (!isParent(node) && /[`[<*\\]/.test(written)) return false
  // Keep a node in one piece if it starts in a URL's path and has no whitespace. The whole node may
  // belong to the URL. For example, `__init__` in `a.com/__init__.py` is parsed as a bold node.
  return !opensInPath || /\s/.test(written)
}

/**
 * Whether the text before `offset` has a `/` or `?` with no whitespace after it. If so, the
 * character at `offset` may be in a URL's path or query, like the `_` in `a.com/b_c`.
 */
function isInPath(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - wordLength), offset)
  const pathStart = Math.max(before.lastIndexOf('/'), before.lastIndexOf('?'))
  return pathStart !== -1 && !/\s/.test(before.slice(pathStart))
}

/**
 * Whether a GFM autolink contains the marker that was meant to close a formatting node. In
 * `**https://example.com/a**，`, GFM puts the second `**` inside the link. The parser then wrongly
 * pairs the first `**` with a later one in the paragraph.
 */
function isClosedInsideAutolink(node: Nodes, marker: string, {settings}: ReadContext): boolean {
  if (settings.gfmLiterals !== 'redo' || !isParent(node)) return false
  const closesHere = (text: string): boolean =>
    [...text.matchAll(/\*+|_+|~+/g)].some(({0: run, index}) => {
      const [before, after] = [text.charAt(index - 1), text.charAt(index + run.length)]
      // The `**` in `/**/` is a glob pattern, and does not close formatting.
      return run[0] === marker[0] && /\W/.test(after) && before + after !== '//'
    })
  // `***text***` parses as a `strong` node inside an `emphasis` node, so look inside `strong` too.
  const children = node.children.flatMap((child): Nodes[] =>
    child.type === 'strong' ? child.children : [child]
  )
  return children.some(
    (child) => child.type === 'link' && closesHere(gfmAutolinkText(child, node) ?? '')
  )
}

function textAt(value: string, start: number, end: number, source: Source): Text {
  return {type: 'text', value, position: toPosition(start, end, source)}
}
