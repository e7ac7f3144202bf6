// Finds the possible addresses in a block such as a paragraph. Also decides whether characters such
// as `_` are formatting or part of an address, as in `example.com/__init__.py`.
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
 * Limits how often one block is scanned for addresses. Each level of nested formatting can need
 * another scan. Real pages need two scans at most.
 */
const maxRounds = 4

/**
 * Returns a block's text as one string, and the possible addresses in that string.
 *
 * The underscores in `/__init__.py` may be bold formatting or part of an address. The first scan
 * reads them as text. If no address contains them, the next scan reads them as formatting.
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
 * Maps each formatting, math or directive node to the text segments that hold its markers. For
 * example, the bold node in `/__init__.py` maps to one segment for all of `__init__`, or to one
 * segment for each `__`. A node is left out if it cannot be part of an address.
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
 * Checks whether the scan for addresses misread the delimiters of a formatting or math node, such
 * as the underscores in `_a_`. The result says how to read the delimiters in the next scan:
 * - `'formatting'`: as Markdown syntax that is not part of an address.
 * - `'unwrapped'`: as plain text, because an address covers part of the node.
 * - `undefined`: as before, because the scan was correct.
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
  // Formatting markers belong to an address if one of them is in the middle of it, as in
  // `a.com/__init__.py`. They also belong to an address if the opening and closing markers are both
  // inside addresses. Otherwise, the markers are ordinary formatting.
  const isInside = segments.some((segment) => linkEndAt(segment) > segment.end)
  const endsBoth = linkEndAt(opener) >= opener.end && linkEndAt(closer) >= closer.end
  return isInside || endsBoth ? undefined : 'formatting'
}

/**
 * Whether formatting that directly follows a URL starts new prose instead of continuing the path,
 * as in `/docs.**Then**` or `/docs**注意**`.
 */
function startsNextSentence(text: string, {start}: Segment): boolean {
  // Match a formatting marker after punctuation, such as the first `**` in `/docs.**Then**`.
  // Do not match characters that are likely to be part of a path, such as the `_` in `/St._Louis`
  // or the wildcard `*` in `/index.*`.
  const followsSentence = /(?<=[:;!?])[*_~]|(?<=[.,])(\*\*|~|\*[A-Z])/y
  return matchesAt(followsSentence, text, start) || matchesAt(/[*_~]+[^ -~]/y, text, start)
}
