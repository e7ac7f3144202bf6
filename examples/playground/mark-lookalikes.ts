// A remark plugin for the playground. It highlights each word that looks like an address but that
// remark-bare-links left as text, by wrapping it in `<mark>` and showing the reason next to it.

import type {Emphasis, Parent, Root, RootContent, Text} from 'mdast'
import type {VFile} from 'vfile'

interface Lookalike {
  actual: string
  ruleId: string
  offset: number
}

export function markLookalikes(): (tree: Root, file: VFile) => void {
  return (tree, file) => {
    const lookalikes = file.messages.flatMap(({reason, actual, ruleId = '', place}) => {
      const offset = place && 'start' in place ? (place.start.offset ?? 0) : 0
      return actual && reason.startsWith('Left') ? [{actual, ruleId, offset}] : []
    })
    markChildren(tree, lookalikes, 0, file.value.length)
  }
}

/**
 * Highlights the unlinked addresses under `parent`. remark-gfm leaves some nodes without a
 * position, so such a node is assumed to reach from the end of the previous node to the end of its
 * parent.
 */
function markChildren(
  parent: Parent,
  lookalikes: Lookalike[],
  parentStart: number,
  parentEnd: number
): void {
  let previousEnd = parentStart
  let pending = lookalikes
  parent.children = parent.children.flatMap((node): RootContent | RootContent[] => {
    const start = node.position?.start.offset ?? previousEnd
    const end = node.position?.end.offset ?? parentEnd
    previousEnd = node.position?.end.offset ?? previousEnd
    const inside = pending.filter(({offset}) => offset >= start && offset < end)
    if (inside.length === 0 || node.type === 'link') return node
    if ('children' in node) markChildren(node, inside, start, end)
    if (node.type !== 'text') return node
    const [nodes, marked] = splitText(node.value, inside, start)
    pending = pending.filter((lookalike) => !marked.has(lookalike))
    return nodes
  })
}

/**
 * Splits a text node's value to highlight the unlinked addresses in it. Decoding escapes only makes
 * text shorter, so each address is searched for backwards from its offset in the source.
 */
function splitText(
  value: string,
  lookalikes: Lookalike[],
  start: number
): [RootContent[], Set<Lookalike>] {
  const nodes: RootContent[] = []
  const marked = new Set<Lookalike>()
  let rest = value
  for (const lookalike of lookalikes.toReversed()) {
    const {actual, offset, ruleId} = lookalike
    const index = rest.lastIndexOf(actual, offset - start)
    if (index === -1) continue
    nodes.push(text(rest.slice(index + actual.length)), wrap('small', ruleId), wrap('mark', actual))
    marked.add(lookalike)
    rest = rest.slice(0, index)
  }
  return [[text(rest), ...nodes.reverse()], marked]
}

function text(value: string): Text {
  return {type: 'text', value}
}

function wrap(hName: string, value: string): Emphasis {
  return {type: 'emphasis', data: {hName}, children: [text(value)]}
}
