// Gives back the markup that GFM took into a link with the address: the closing stars of
// `**https://example.com/a**，`, or the backslash of a hard break.
import type {Break, Nodes, RootContent, Text} from 'mdast'
import {matchAt} from '../../core/characters.js'
import type {Span} from '../../core/match.js'
import {escapesIn, type FlatText, locate, segmentsIn} from '../flat/flat-text.js'
import {typesOfMarker} from '../flat/swallowed-markers.js'
import type {Source} from '../source/source.js'

/** Wraps what lies between each closer and its opener. */
export function wrapPairs(children: RootContent[], openerOf: Map<Nodes, Text>): RootContent[] {
  const result: RootContent[] = []
  for (const child of children) {
    const opener = openerOf.get(child)
    if (!opener) {
      result.push(child)
      continue
    }
    const [, ...content] = result.splice(result.lastIndexOf(opener))
    const [start, end] = [opener.position?.start, child.position?.end]
    const wrap = (inner: RootContent[], type: string): RootContent[] => [
      {type, children: inner, position: {start, end}} as RootContent
    ]
    result.push(...(typesOfMarker[opener.value] as string[]).reduceRight(wrap, content))
  }
  return result
}

/** Each backslash that ends both a GFM link and its line, with the line ending, as a break. */
export function findHardBreaks(flat: FlatText, source: Source): Array<Span & {node: Break}> {
  return flat.segments.flatMap((segment, index) => {
    const next = flat.segments[index + 1]
    if (segment.node.type !== 'link' || next?.start !== segment.end) return []
    const start = segment.end - 1
    const lineEnding = matchAt(/\\(\r\n?|\n)/y, flat.text, start)
    if (!lineEnding || escapesIn(segment, {start, end: segment.end}).length > 0) return []
    const span = {start, end: start + lineEnding.length}
    const position = locate(segmentsIn(flat, span), span, source)
    return {...span, node: {type: 'break', ...(position && {position})}}
  })
}
