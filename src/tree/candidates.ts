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
 * Groups text segments by the formatting, math or directive node whose syntax they contain. Only
 * nodes that may be part of an address are included. For example, the bold node in `/__init__.py`
 * has either one segment for all of `__init__`, or one segment for each `__`.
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
 * Decides whether the next scan for addresses must read a formatting or math node differently. For
 * the node `_a_`, the results mean:
 * - `'formatting'`: the underscores mark emphasis, and are not part of an address.
 * - `'unwrapped'`: the underscores are plain text, because an address covers part of the node.
 * - `undefined`: the last scan read the node correctly.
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
  // A `_` or `*` in the middle of an address is part of the address. At the end of an address, it
  // may mark emphasis instead. There, it is part of the address only if the opening and closing
  // markers are both inside addresses.
  const isInside = segments.some((segment) => linkEndAt(segment) > segment.end)
  const endsBoth = linkEndAt(opener) >= opener.end && linkEndAt(closer) >= closer.end
  return isInside || endsBoth ? undefined : 'formatting'
}

/**
 * Whether formatting that directly follows a URL starts new prose instead of continuing the path,
 * as in `/docs.**Then**` or `/docs**注意**`.
 */
function startsNextSentence(text: string, {start}: Segment): boolean {
  // Match a formatting marker that starts a new sentence after punctuation, as in `/docs.**Then**`.
  // After a dot or comma, `_` does not match, because of paths such as `/St._Louis`. A single `*`
  // after a dot or comma matches only before a capital letter, because `.*` is often a wildcard.
  const followsSentence = /(?<=[:;!?])[*_~]|(?<=[.,])(\*\*|~|\*[A-Z])/y
  return matchesAt(followsSentence, text, start) || matchesAt(/[*_~]+[^ -~]/y, text, start)
}
