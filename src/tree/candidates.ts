// Finds the candidates (pieces of text shaped like an address) in a block such as a paragraph, and
// decides which Markdown markers are really part of an address, as in `example.com/__init__.py`.
import type {Nodes} from 'mdast'
import type {Candidate} from '../core/match.js'
import {indexAtOrBefore, startOf} from '../core/spans.js'
import {matchesAt} from '../core/text.js'
import {scan} from '../scan/scanner.js'
import type {FlatText, ReadContext, Segment} from './flat-text.js'
import {type Block, flatten} from './flatten.js'
import {withSwallowedMarkers} from './swallowed-markup.js'
import type {ReadingOf} from './unwrap.js'

/**
 * The most times that one block is scanned for addresses. Each scan resolves one more level of
 * nested formatting, and real pages need two at most.
 */
const maxRounds = 4

/**
 * Returns a block's text as one string, and the candidates (possible addresses) in that string.
 *
 * Formatting that touches a word may be part of an address (`/__init__.py`) or real formatting. The
 * first scan therefore includes its markers as text. If no address takes in the markers, the block
 * is scanned again with that node treated as formatting.
 */
export function findCandidates(block: Block, context: ReadContext): [FlatText, Candidate[]] {
  const {settings, page} = context
  const isHeading = block.node.type === 'heading'
  const scanFlat = ({text, markup}: FlatText): Candidate[] =>
    scan({text, markup, settings, page, isHeading})
  const readings = new Map<Nodes, ReturnType<ReadingOf>>()
  for (let round = 1; ; round++) {
    const flat = flatten(block, context, (node) =>
      round < maxRounds ? readings.get(node) : 'formatting'
    )
    const candidates = scanFlat(flat)
    let isStable = true
    for (const [node, segments] of groupByMarkedNode(flat)) {
      const reading = findOtherReading(segments, candidates, flat.text)
      if (!reading) continue
      readings.set(node, reading)
      isStable = false
    }
    if (!isStable) continue
    const repaired = withSwallowedMarkers(flat, candidates, context.source)
    return repaired ? [repaired, scanFlat(repaired)] : [flat, candidates]
  }
}

/**
 * Groups the pieces of a block's text by the formatting or math node whose markers they contain.
 * Each node has either one segment for the whole node (`__init__`), or two for its opening and
 * closing markers.
 */
function groupByMarkedNode({segments}: FlatText): Map<Nodes, Segment[]> {
  const groups = new Map<Nodes, Segment[]>()
  for (const segment of segments) {
    const {markerOf} = segment
    if (markerOf) groups.set(markerOf, [...(groups.get(markerOf) ?? []), segment])
  }
  return groups
}

/**
 * Checks a formatting or math node against the addresses that the last scan found. Returns how the
 * next scan must treat the node: as real `'formatting'`, or `'unwrapped'` into plain text because
 * an address covers only part of it. Returns `undefined` if no change is needed.
 */
function findOtherReading(
  segments: Segment[],
  candidates: Candidate[],
  text: string
): ReturnType<ReadingOf> {
  const candidateAt = ({start}: Segment): Candidate | undefined =>
    candidates[indexAtOrBefore(candidates, start - 1, startOf)]
  const linkEndAt = (segment: Segment): number => candidateAt(segment)?.match?.end ?? 0
  const first = segments[0] as Segment

  if (first.role === 'markup') {
    const end = candidateAt(first)?.end ?? 0
    if (end > first.end) return undefined
    if (startsNextSentence(text, first)) return 'formatting'
    if (end === first.end) return undefined
    return linkEndAt(first) > first.start ? 'unwrapped' : 'formatting'
  }
  const [opener, closer = opener] = segments as [Segment, Segment?]
  if (linkEndAt(opener) > opener.start && startsNextSentence(text, opener)) return 'formatting'
  // A `_` or `*` in the middle of an address belongs to the address. One at the very end may just
  // as well be real formatting, so it counts only if its partner is in an address too.
  const isInside = segments.some((segment) => linkEndAt(segment) > segment.end)
  const endsBoth = linkEndAt(opener) >= opener.end && linkEndAt(closer) >= closer.end
  return isInside || endsBoth ? undefined : 'formatting'
}

/**
 * Whether formatting that directly follows a URL starts new prose instead of continuing the path,
 * as in `/docs.**Then**` or `/docs**注意**`.
 */
function startsNextSentence(text: string, {start}: Segment): boolean {
  // After a dot or comma, `_` does not start a sentence, because paths have it there (`/St._Louis`,
  // `#object.__hash__`). A single `*` does only before a capital, because patterns contain `.*`.
  const followsSentence = /(?<=[:;!?])[*_~]|(?<=[.,])(\*\*|~|\*[A-Z])/y
  return matchesAt(followsSentence, text, start) || matchesAt(/[*_~]+[^ -~]/y, text, start)
}
