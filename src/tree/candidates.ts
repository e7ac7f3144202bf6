// Finds the candidates in a block, and settles which markup is part of an address.
import type {Nodes} from 'mdast'
import type {Candidate} from '../core/match.js'
import {indexAtOrBefore, startOf} from '../core/spans.js'
import {matchesAt} from '../core/text.js'
import {scan} from '../scan/scanner.js'
import type {FlatText, ReadContext, Segment} from './flat-text.js'
import {type Block, flatten} from './flatten.js'
import {withSwallowedMarkers} from './swallowed-markup.js'
import type {ReadingOf} from './unwrap.js'

/** Each round opens one more level of nested formatting. Real pages need two at most. */
const maxRounds = 4

/**
 * Markup that touches text may be part of an address (`/__init__.py`) or real formatting. It is read
 * with its markers first. Whatever no candidate takes in is then read again, as formatting.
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

/** For each node in doubt, the one segment that is all of it, or the two that are its markers. */
function groupByMarkedNode({segments}: FlatText): Map<Nodes, Segment[]> {
  const groups = new Map<Nodes, Segment[]>()
  for (const segment of segments) {
    const {markerOf} = segment
    if (markerOf) groups.set(markerOf, [...(groups.get(markerOf) ?? []), segment])
  }
  return groups
}

/** How the node must be read in the next round. Nothing if this round has read it rightly. */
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
  // A marker at the very end of an address may as well be prose, unless both are.
  const isInside = segments.some((segment) => linkEndAt(segment) > segment.end)
  const endsBoth = linkEndAt(opener) >= opener.end && linkEndAt(closer) >= closer.end
  return isInside || endsBoth ? undefined : 'formatting'
}

/** Formatting that starts in an address may be prose: `/docs.**Then**`, `/docs**注意**`. */
function startsNextSentence(text: string, {start}: Segment): boolean {
  // Names in paths have `_` after a dot or comma: `/St._Louis`, `#object.__hash__`. Patterns have `.*`.
  const followsSentence = /(?<=[:;!?])[*_~]|(?<=[.,])(\*\*|~|\*[A-Z])/y
  return matchesAt(followsSentence, text, start) || matchesAt(/[*_~]+[^ -~]/y, text, start)
}
