// The `_` in `a.com/_x and b.com/y_` makes emphasis of the text between two addresses, and a `$` in
// each makes math. Such a node is unwrapped: its markers become text, beside its children.
import type {Literal, Nodes, Parents, Text} from 'mdast'
import {spanOf} from '../nodes/content.js'
import {isFormatting, isInlineMath, isParent} from '../nodes/kinds.js'
import {type Source, toPosition} from '../source/source.js'

/** The end of a word that has come to a path or query, and so may hold a marker. */
const inPath = /[/?]\S*$/

/** How much of a word is looked at, which keeps the time linear. */
const wordLength = 500

/** The opening marker, the content and the closing marker of `node`, if it lies between two paths. */
function unwrap(node: Nodes, source: Source): Nodes[] | undefined {
  const span = (isFormatting(node) || isInlineMath(node)) && spanOf(node)
  if (!span) return undefined
  const before = source.text.slice(Math.max(0, span.start - wordLength), span.start)
  // After the end of a sentence, it is formatting: `a.com/x.**Then b.com/y**`.
  if (/[\s.,;!]$/.test(before) || !inPath.test(before)) return undefined
  const written = source.text.slice(span.start, span.end)
  const marker = (node.type === 'emphasis' ? /^[*_]/ : /^([*_~$^])\1?/).exec(written)?.[0]
  // With no space in it, it lies in one address, which takes it in whole.
  if (!marker || !/\s/.test(written)) return undefined

  const [from, to] = [span.start + marker.length, span.end - marker.length]
  const content = isParent(node)
    ? node.children
    : [textAt((node as Literal).value, from, to, source)]
  // Math holds its Markdown unparsed, so code or a link in it would show as it was written.
  if (!isParent(node) && /[`[<*\\]/.test(written)) return undefined
  return [
    textAt(marker, span.start, from, source),
    ...content,
    textAt(marker, to, span.end, source)
  ]
}

function textAt(value: string, start: number, end: number, source: Source): Text {
  return {type: 'text', value, position: toPosition(start, end, source)}
}

/** The children of a parent as they are read, and the node that each unwrapped marker came from. */
export interface Children {
  nodes: Nodes[]
  markers: Map<Nodes, Nodes> | undefined
}

export function unwrapChildren(
  parent: Parents,
  mayUnwrap: (node: Nodes) => boolean,
  source: Source
): Children {
  const nodes: Nodes[] = []
  let markers: Children['markers']
  for (const child of parent.children) {
    const parts = unwrap(child, source)
    if (!parts || !mayUnwrap(child)) {
      nodes.push(child)
      continue
    }
    markers ??= new Map()
    markers.set(parts[0] as Nodes, child).set(parts.at(-1) as Nodes, child)
    for (const part of parts) nodes.push(part)
  }
  return {nodes, markers}
}
