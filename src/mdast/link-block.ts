// Links the addresses in one block of prose.
import type {Candidate, Match, Span} from '../core/match.js'
import {isSplitByMarkup} from '../find/split-by-markup.js'
import {type Presentation, present} from '../present/index.js'
import type {Context} from './context.js'
import {reportVerdict} from './messages.js'
import {findCandidates} from './read/candidates.js'
import {type FlatText, locate, segmentsIn} from './read/flat-text.js'
import type {Block} from './read/flatten.js'
import type {Position} from './source/source.js'
import {toNode} from './write/link-node.js'
import {findOptOut} from './write/opt-out.js'
import {applyEdits, type Edit, withPosition} from './write/replace.js'

/** The last word on a candidate, and the edit that follows from it. */
type Outcome = [verdict: Candidate, edit?: Edit]

export function linkBlock(block: Block, context: Context): FlatText {
  const [flat, candidates] = findCandidates(block, context)
  const edits: Edit[] = []
  for (const candidate of candidates) {
    const [verdict, edit] = settle(candidate, flat, context)
    if (edit) edits.push(edit)
    if (context.settings.report || verdict.reason === 'too-long') {
      const place = placeOf(verdict, flat, context) ?? block.node.position
      const asWritten = flat.text.slice(verdict.start, verdict.end)
      reportVerdict(context, verdict, asWritten, place, edit?.node.type === 'link')
    }
  }
  applyEdits(flat, edits, context)
  return flat
}

/** An address that the finder accepts may still be escaped, split, or refused by `format`. */
function settle(candidate: Candidate, flat: FlatText, context: Context): Outcome {
  const {start, end, match} = candidate
  if (!match) return [candidate]

  const segments = segmentsIn(flat, match)
  const optOut = findOptOut(match, segments)
  if (optOut) {
    withPosition(optOut.node, placeOf(optOut, flat, context))
    return [{start, end, reason: 'opted-out'}, optOut]
  }
  if (isSplitByMarkup(match, flat)) return [{start, end, reason: 'split-by-markup'}]

  const place = locate(segments, match, context.source)
  const presentation = presentOrFail(match, place, context)
  if (!presentation) return [{start, end, reason: 'format'}]
  return [candidate, {start, end, node: toNode(match, presentation, place)}]
}

function placeOf(span: Span, flat: FlatText, {source}: Context): Position | undefined {
  return locate(segmentsIn(flat, span), span, source)
}

function presentOrFail(
  match: Match,
  place: Position | undefined,
  context: Context
): Presentation | undefined {
  try {
    return present(match, context.settings)
  } catch (error) {
    const cause = error instanceof Error ? error : new Error(String(error))
    const text = `\`format\` failed on \`${match.linkText}\`: ${cause.message}`
    context.report('error', text, {ruleId: 'format', place, cause})
    return undefined
  }
}
