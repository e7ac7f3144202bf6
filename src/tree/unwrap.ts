// A `_` in an address pairs with any other in its paragraph, and makes emphasis of the text between
// them. So does a `$`, for math. Such a node is unwrapped: its markers become text, beside its children.
import type {Nodes, Parents, Text} from 'mdast'
import type {Span} from '../core/spans.js'
import type {ReadContext} from './flat-text.js'
import {gfmAutolinkText} from './gfm.js'
import {isFormatting, isInlineMath, isParent, spanOf, stringOf} from './nodes.js'
import {type Source, toPosition} from './source.js'

/**
 * How a node's markers are read, once a round of scanning has shown it. Until then, it has no reading.
 * - `formatting`: no address holds them.
 * - `unwrapped`: an address holds only a part of the node.
 */
export type ReadingOf = (node: Nodes) => 'formatting' | 'unwrapped' | undefined

/** The children of a parent as they are read, and the node that each marker in doubt came from. */
export interface Children {
  nodes: Nodes[]
  markers: Map<Nodes, Nodes>
}

/** How much of a word is looked at, which keeps the time linear. */
const wordLength = 500

/** No address has more markers nested in it, and a limit keeps the call stack safe. */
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
  // Math holds its Markdown unparsed, so code or a link in it would show as it was written.
  if (!isParent(node) && /[`[<*\\]/.test(written)) return false
  // With no space in it, it is first read as a whole, which one address may take in.
  return !opensInPath || /\s/.test(written)
}

/** Whether the word that has come as far as `offset` has a path or query, and so may hold a marker. */
function isInPath(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - wordLength), offset)
  const pathStart = Math.max(before.lastIndexOf('/'), before.lastIndexOf('?'))
  return pathStart !== -1 && !/\s/.test(before.slice(pathStart))
}

/**
 * GFM takes the closing marker of `**https://example.com/a**，` into its link. The opening one then
 * pairs with the next marker in the paragraph, and that node is none that the author wrote.
 */
function isClosedInsideAutolink(node: Nodes, marker: string, {settings}: ReadContext): boolean {
  if (settings.gfmLiterals !== 'redo' || !isParent(node)) return false
  const closesHere = (text: string): boolean =>
    [...text.matchAll(/\*+|_+|~+/g)].some(({0: run, index}) => {
      const [before, after] = [text.charAt(index - 1), text.charAt(index + run.length)]
      // Between two slashes, it is a pattern for any folder.
      return run[0] === marker[0] && /\W/.test(after) && before + after !== '//'
    })
  // `***` is a strong node in an emphasis.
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
