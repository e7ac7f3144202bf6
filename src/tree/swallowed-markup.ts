// Restores formatting that GFM made part of a link by mistake. In `**https://example.com/a**，`,
// GFM puts the closing `**` inside the link, so the text is not bold. This file pairs the two `**`
// as CommonMark would. It also restores a hard break whose backslash GFM put inside a link.
// One difference remains: in `**www.a.com**/**www.b.org**`, the second address links only with GFM.
import type {Break, Nodes, Parents, RootContent, Text} from 'mdast'
import type {Candidate} from '../core/match.js'
import {findOverlap, type Span} from '../core/spans.js'
import {matchAt} from '../core/text.js'
import {isPhrase} from '../grammar/path.js'
import {
  escapesIn,
  type FlatText,
  locate,
  type Marker,
  type Segment,
  segmentsIn
} from './flat-text.js'
import type {Position, Source} from './source.js'

/**
 * Maps Markdown formatting characters to the node types that they create, outermost first. For
 * example, `***text***` creates an `emphasis` node that contains a `strong` node.
 */
const typesOfMarker: Record<string, string[]> = {
  '*': ['emphasis'],
  _: ['emphasis'],
  '**': ['strong'],
  __: ['strong'],
  '***': ['emphasis', 'strong'],
  '~~': ['delete']
}

/** Limits how many unclosed `**`, `_` and the like are tracked, to keep the running time linear. */
const maxOpeners = 20

/**
 * Restores formatting that GFM broke by putting the closing delimiter inside an autolink, as in
 * `**https://example.com/a**，`. Returns a copy of `flat` in which both `**` count as formatting,
 * or `undefined` if there is nothing to restore.
 */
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
  const phraseStarts = new Set(flat.phraseStarts)
  for (const [opener, closer] of pairs)
    if (isPhrase(flat.text.slice(opener.end, closer.start))) phraseStarts.add(opener.start)
  const markup = {...flat.markup, formattingEdges}
  return {...flat, text: characters.join(''), markup, phraseStarts, pairs}
}

function isGfmLink({node}: Segment): boolean {
  return node.type === 'link'
}

/**
 * Pairs opening and closing formatting characters. For example, a `**` closes the nearest `**` that
 * is still open. If none is open, the `**` may start a new pair.
 */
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

/**
 * Whether a marker such as `*` starts inside a possible address, after the address's first
 * character. Such a marker must not open formatting. For example, the asterisks in
 * `https://api.*.a.*.com` are not emphasis.
 */
function isInAddress(marker: Marker, candidates: Candidate[]): boolean {
  return (findOverlap(candidates, marker)?.start ?? Infinity) < marker.start
}

/**
 * Finds formatting characters, such as `**`, that the parser left as text. Skips characters that
 * are escaped, or that are inside an address that will be linked. A character at the very start of
 * an address is still returned, because it may open emphasis, like the `_` in `_ada@example.com`.
 */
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

/**
 * Decides whether a marker such as `**` can open or close formatting, by CommonMark's rules for
 * left-flanking and right-flanking delimiters.
 */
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

/**
 * Turns a sequence of children such as `**`, `text`, `**` into one node such as `strong`.
 * `openerOf` maps each closing `**` to its opening `**`.
 */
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

/**
 * Finds each hard break (a backslash at the end of a line) whose backslash GFM put inside a link.
 * Returns a `break` node for each, with the range of the backslash and the line ending.
 */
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
