// GFM takes the closing stars of `**https://example.com/a**，` into its link, so the parser pairs none
// of the markers rightly. They are paired here, as CommonMark would have.
import type {Parents, Text} from 'mdast'
import type {Candidate} from '../../core/match.js'
import {findOverlap} from '../../core/sorted.js'
import type {Position, Source} from '../source/source.js'
import {
  escapesIn,
  type FlatText,
  locate,
  type Marker,
  type Segment,
  segmentsIn
} from './flat-text.js'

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
