// Undoes the formatting that the parser made by accident from characters in an address. A `_` in a
// URL can pair with another `_` in the paragraph and turn the text between them into emphasis, and
// a `$` can do that for math. Such a node is "unwrapped": it is replaced by its markers, as text,
// with its children between them.
import type {Nodes, Parents, Text} from 'mdast'
import type {Span} from '../core/spans.js'
import type {ReadContext} from './flat-text.js'
import {gfmAutolinkText} from './gfm.js'
import {isFormatting, isInlineMath, isParent, spanOf, stringOf} from './nodes.js'
import {type Source, toPosition} from './source.js'

/**
 * Looks up what an earlier scan decided about the markers (such as `_`) of a formatting or math
 * node. The result is `undefined` if nothing has been decided.
 * - `formatting`: the markers are real formatting, and no address contains them.
 * - `unwrapped`: an address covers only part of the node, so the markers are read as text.
 */
export type ReadingOf = (node: Nodes) => 'formatting' | 'unwrapped' | undefined

/**
 * A parent node's children, after formatting that may overlap an address has been replaced by its
 * markers and content.
 */
export interface Children {
  nodes: Nodes[]
  /** Maps each marker that may yet prove to be real formatting to the node that it came from. */
  markers: Map<Nodes, Nodes>
}

/**
 * How many characters to look back from a formatting marker for the `/` or `?` of a URL. The limit
 * keeps the running time linear.
 */
const wordLength = 500

/**
 * The most levels of nested formatting to turn back into text. No address has more, and the limit
 * prevents a stack overflow.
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
  // The content of a math node is not parsed as Markdown. If the node were turned into text, any
  // code, link or emphasis in it would show as raw syntax, so the node is left alone.
  if (!isParent(node) && /[`[<*\\]/.test(written)) return false
  // A node that starts in a URL's path and has no whitespace, like `__init__`, stays in one piece
  // for the first scan, because a single address may cover all of it.
  return !opensInPath || /\s/.test(written)
}

/**
 * Whether the word that leads up to `offset` contains a `/` or `?`. If so, a marker such as `_` at
 * `offset` may be part of a URL's path or query.
 */
function isInPath(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - wordLength), offset)
  const pathStart = Math.max(before.lastIndexOf('/'), before.lastIndexOf('?'))
  return pathStart !== -1 && !/\s/.test(before.slice(pathStart))
}

/**
 * Whether a formatting node exists only because a GFM autolink swallowed the real closing marker.
 * In `**https://example.com/a**，`, GFM takes the second `**` into the link, so the first pairs with
 * a later marker in the paragraph, which the author did not intend.
 */
function isClosedInsideAutolink(node: Nodes, marker: string, {settings}: ReadContext): boolean {
  if (settings.gfmLiterals !== 'redo' || !isParent(node)) return false
  const closesHere = (text: string): boolean =>
    [...text.matchAll(/\*+|_+|~+/g)].some(({0: run, index}) => {
      const [before, after] = [text.charAt(index - 1), text.charAt(index + run.length)]
      // A marker between two slashes, as in `/**/`, is a glob pattern and closes nothing.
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
