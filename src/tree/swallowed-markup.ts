// GFM takes the closing stars of `**https://example.com/a**，` into its link, so the parser pairs none
// of the markers rightly. They are paired here, as CommonMark would have.
import type {Break, Nodes, Parents, RootContent, Text} from 'mdast'
import type {Candidate} from '../core/match.js'
import {findOverlap, type Span} from '../core/spans.js'
import {matchAt} from '../core/text.js'
import {
  escapesIn,
  type FlatText,
  locate,
  type Marker,
  type Segment,
  segmentsIn
} from './flat-text.js'
import type {Position, Source} from './source.js'

/** What each marker makes of the text between two of it, from the outermost node. */
export const typesOfMarker: Record<string, string[]> = {
  '*': ['emphasis'],
  _: ['emphasis'],
  '**': ['strong'],
  __: ['strong'],
  '***': ['emphasis', 'strong'],
  '~~': ['delete']
}

/** No more stay open, which keeps the time linear. */
const maxOpeners = 20

/** The flat text with those markers as edges of formatting. Nothing if there are none to pair. */
export function withSwallowedMarkers(
  flat: FlatText,
  candidates: Candidate[],
  source: Source
): FlatText | undefined {
  if (!flat.segments.some(isGfmLink)) return undefined
  const pairs = findPairs(flat, candidates, source)
  if (pairs.length === 0) return undefined
  const characters = flat.text.split('')
  const formattingEdges = new Set(flat.markup.formattingEdges)
  for (const {start, end} of pairs.flat()) {
    characters.fill(' ', start, end)
    formattingEdges.add(start).add(end - 1)
  }
  return {...flat, text: characters.join(''), markup: {...flat.markup, formattingEdges}, pairs}
}

function isGfmLink({node}: Segment): boolean {
  return node.type === 'link'
}

/** A marker closes the nearest like it that is open, or else may open. */
function findPairs(flat: FlatText, candidates: Candidate[], source: Source): FlatText['pairs'] {
  const markers = findMarkers(flat, candidates, source)
  const openers = new Map<Parents, Marker[]>()
  for (const {segments} of markers)
    if (segments.some(isGfmLink)) openers.set((segments[0] as Segment).parent, [])

  const pairs: FlatText['pairs'] = []
  for (const {segments, ...marker} of markers) {
    const open = openers.get((segments[0] as Segment).parent)
    if (!open) continue
    const {canOpen, canClose} = sidesOf(marker.node, source)
    const index = canClose ? open.findLastIndex(({node}) => node.value === marker.node.value) : -1
    if (index !== -1) pairs.push([open.splice(index)[0] as Marker, marker])
    else if (canOpen && open.length < maxOpeners && !isInAddress(marker, candidates))
      open.push(marker)
  }
  return pairs
}

/** Formatting may end in an address that does not link, but starts in none: `https://api.*.a.*.com`. */
function isInAddress(marker: Marker, candidates: Candidate[]): boolean {
  return (findOverlap(candidates, marker)?.start ?? Infinity) < marker.start
}

/** Those that are text, and that no link holds. One may open at the start of a mailbox: `_ada@`. */
function findMarkers(
  flat: FlatText,
  candidates: Candidate[],
  source: Source
): Array<Marker & {segments: Segment[]}> {
  return [...flat.text.matchAll(/\*+|_+|~+/g)].flatMap(({0: value, index: start}) => {
    const span = {start, end: start + value.length}
    const link = findOverlap(candidates, span)?.match
    if (!(value in typesOfMarker) || (link && link.start < start)) return []
    const segments = segmentsIn(flat, span)
    const isText = segments.every(
      (item) => item.role !== 'markup' && escapesIn(item, span).length === 0
    )
    const position = isText && locate(segments, span, source)
    return position ? {...span, segments, node: {type: 'text', value, position}} : []
  })
}

/** CommonMark's rules of flanking. */
function sidesOf({value, position}: Text, {text}: Source): {canOpen: boolean; canClose: boolean} {
  const {start, end} = position as Position
  const before = kindOf(text.charAt((start.offset as number) - 1))
  const after = kindOf(text.charAt(end.offset as number))
  const isInWord = value.startsWith('_') && before === 'letter' && after === 'letter'
  const touches = (inner: string, outer: string): boolean =>
    !isInWord && (inner === 'letter' || (inner === 'punctuation' && outer !== 'letter'))
  return {canOpen: touches(after, before), canClose: touches(before, after)}
}

function kindOf(character: string): 'space' | 'punctuation' | 'letter' {
  if (character.trim() === '') return 'space'
  return /[\p{P}\p{S}]/u.test(character) ? 'punctuation' : 'letter'
}

// Gives back the markup that GFM took into a link with the address: the closing stars of
// `**https://example.com/a**，`, or the backslash of a hard break.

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
