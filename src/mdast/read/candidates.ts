// Finds the candidates in a block, and settles which markup is part of an address.
import type {Nodes} from 'mdast'
import type {Candidate} from '../../core/match.js'
import {indexAtOrBefore, startOf} from '../../core/sorted.js'
import {scan} from '../../find/scan.js'
import type {FlatText, Segment} from './flat-text.js'
import {type Block, flatten} from './flatten.js'
import type {ReadContext} from './read-context.js'

/** Each round opens one more level of nested formatting. Real pages need two at most. */
const maxRounds = 4

/**
 * Markup that touches text may be part of an address (`/__init__.py`) or real formatting. It is read
 * with its markers first. Whatever no candidate takes in is then read again, as formatting.
 */
export function findCandidates(block: Block, context: ReadContext): [FlatText, Candidate[]] {
  const {settings, page} = context
  const isHeading = block.node.type === 'heading'
  const realFormatting: Set<Nodes> = new Set()
  for (let round = 1; ; round++) {
    const flat = flatten(block, context, (node) => round < maxRounds && !realFormatting.has(node))
    const {text, markup, segments} = flat
    const candidates = scan({text, markup, settings, page, isHeading})
    let isSettled = true
    for (const segment of segments) {
      if (!segment.markerOf || isTakenIn(segment, candidates, text)) continue
      realFormatting.add(segment.markerOf)
      isSettled = false
    }
    if (isSettled) return [flat, candidates]
  }
}

function isTakenIn({start, end, role}: Segment, candidates: Candidate[], text: string): boolean {
  const candidate = candidates[indexAtOrBefore(candidates, start - 1, startOf)]
  if (!candidate || candidate.end < end) return false
  // Both markers of an unwrapped node must go, so each needs an address that links.
  if (role !== 'markup') return candidate.match !== undefined
  return candidate.end > end || !startsNextSentence(text.charAt(start - 1), text.slice(start, end))
}

/** Formatting at the very end of an address may be prose: `/docs.**Then**`, `/docs**注意**`. */
function startsNextSentence(characterBefore: string, withMarkers: string): boolean {
  return /[.,:;!?]/.test(characterBefore) || /^[*_~]+[^ -~]/.test(withMarkers)
}
