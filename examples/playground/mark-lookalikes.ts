// Highlights each word that looks like an address but that remark-bare-links left as text, by
// wrapping it in `<mark>` and showing the reason next to it.

import type {Emphasis, Parents, Root, RootContent, Text} from 'mdast'
import type {VFileMessage} from 'vfile-message'
import {byStart, indexAtOrBefore, type Span, startOf} from '../../src/core/spans.js'
import {alignInPlace, alignUnpositioned} from '../../src/tree/align-nodes.js'
import {
  type Alignment,
  fromSourceOffset,
  type Position,
  type Source,
  sourceEnd,
  toSource,
  toSourceOffset,
  toValueOffset
} from '../../src/tree/source.js'

/** An address that stayed text. Its offsets are in the Markdown source. */
interface Lookalike extends Span {
  ruleId: string
}

export function markLookalikes(tree: Root, messages: VFileMessage[], markdown: string): void {
  const lookalikes = messages
    .filter(({change}) => change === 'left' || change === 'dropped')
    .map(({place, ruleId}) => {
      const {start, end} = place as Position
      return {start: start.offset, end: end.offset, ruleId} as Lookalike
    })
  markChildren(tree, lookalikes.sort(byStart), toSource(markdown))
}

/**
 * Highlights the unlinked addresses under `parent`. Escapes such as `&amp;` shift a text against
 * its source, and remark-gfm leaves some nodes without a position, so each text is matched to the
 * source in the way that the plugin itself does it.
 */
function markChildren(parent: Parents, lookalikes: Lookalike[], source: Source): void {
  const unpositioned = alignUnpositioned(parent, parent.children, source)
  parent.children = parent.children.flatMap((node): RootContent | RootContent[] => {
    if ('children' in node) markChildren(node, lookalikes, source)
    if (node.type !== 'text') return node
    const alignment = unpositioned.get(node) ?? alignInPlace(node, node.value, source)
    return typeof alignment === 'object' ? splitText(alignment, lookalikes) : node
  })
}

/**
 * Splits a text at the unlinked addresses in it. An address such as `**my**example.org` covers
 * several texts, so only its last part is followed by the reason.
 */
function splitText(alignment: Alignment, lookalikes: Lookalike[]): RootContent[] {
  const {value} = alignment
  const [from, to] = [toSourceOffset(alignment, 0), sourceEnd(alignment)] as [number, number]
  const inValue = (offset: number): number =>
    toValueOffset(alignment, fromSourceOffset(alignment, offset))
  const first = indexAtOrBefore(lookalikes, from, ({end}) => end) + 1
  const last = indexAtOrBefore(lookalikes, to - 1, startOf)
  const nodes: RootContent[] = []
  let cursor = 0
  for (const {start, end, ruleId} of lookalikes.slice(first, last + 1)) {
    nodes.push(text(value.slice(cursor, inValue(start))))
    cursor = inValue(end)
    nodes.push(wrap('mark', value.slice(inValue(start), cursor)))
    if (end <= to) nodes.push(wrap('small', ruleId))
  }
  return [...nodes, text(value.slice(cursor))]
}

function text(value: string): Text {
  return {type: 'text', value}
}

function wrap(hName: string, value: string): Emphasis {
  return {type: 'emphasis', data: {hName}, children: [text(value)]}
}
