// Gives back the bold whose closing stars GFM took into a link: `**https://example.com/a**，`.
import type {Nodes, RootContent, Strong, Text} from 'mdast'
import type {Span} from '../../core/match.js'
import {findOverlap} from '../../core/sorted.js'
import {escapesIn, type FlatText, locate, type Segment} from '../flat/flat-text.js'
import type {Source} from '../source/source.js'

const marker = '**'

/** A marker that the parser left as text, and the node that stands for it until its pair is known. */
export interface BoldMarker extends Span {
  node: Text
}

/**
 * The markers to pair again, in order: the one that opened before the link, and all after it, since
 * each of them has lost its partner. None, unless they all pair up.
 */
export function findBoldMarkers(flat: FlatText, links: Span[], source: Source): BoldMarker[] {
  const autolink = flat.segments.find((segment) => hasSwallowedMarker(segment, links, flat.text))
  if (!autolink) return []
  const all = flat.segments
    .filter(({parent}) => parent === autolink.parent)
    .flatMap((segment) => markersIn(segment, flat.text, source))
    .filter((found) => !findOverlap(links, found))
  const opener = all.findLastIndex(({start}) => start < autolink.start)
  const markers = opener === -1 ? [] : all.slice(opener)
  const touchesItsText = ({start, end}: Span, index: number): boolean =>
    /\S/.test(flat.text.charAt(index % 2 === 0 ? end : start - 1))
  return markers.length % 2 === 0 && markers.every(touchesItsText) ? markers : []
}

function hasSwallowedMarker(segment: Segment, links: Span[], text: string): boolean {
  const link =
    segment.node.type === 'link' &&
    findOverlap(links, {start: segment.start, end: segment.start + 1})
  return !!link && link.end < segment.end && text.startsWith(marker, link.end)
}

function markersIn(segment: Segment, text: string, source: Source): BoldMarker[] {
  const found = text.slice(segment.start, segment.end).matchAll(/(?<!\*)\*\*(?!\*)/g)
  return [...found]
    .map(({index}) => ({start: segment.start + index, end: segment.start + index + marker.length}))
    .filter((span) => escapesIn(segment, span).length === 0)
    .map((span) => ({
      ...span,
      node: {type: 'text', value: marker, position: locate([segment], span, source)}
    }))
}

/** Puts what lies between each two of the markers' nodes in a `strong`. */
export function wrapInBold(children: RootContent[], markers: Set<Nodes>): RootContent[] {
  const result: RootContent[] = []
  let opener: number | undefined
  for (const child of children) {
    if (!markers.has(child) || opener === undefined) {
      if (markers.has(child)) opener = result.length
      result.push(child)
      continue
    }
    const [first, ...content] = result.splice(opener)
    const strong = {type: 'strong', children: content} as Strong
    if (first?.position && child.position)
      strong.position = {start: first.position.start, end: child.position.end}
    result.push(strong)
    opener = undefined
  }
  return result
}
