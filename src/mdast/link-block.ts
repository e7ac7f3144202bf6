// Links the addresses in one block of prose.
import type {Candidate, Match} from '../core/match.js'
import {printable} from '../core/printable.js'
import {isSplitByMarkup} from '../find/rules/split-by-markup.js'
import {type Presentation, present} from '../present/presentation.js'
import {hideAcross, withMailboxes} from './hide-block.js'
import {findCandidates} from './read/candidates.js'
import {addFirstLink, isRepeated} from './read/first-links.js'
import {type FlatText, locate, segmentsIn} from './read/flat-text.js'
import type {Block} from './read/flatten.js'
import {type Outcome, reportOutcomes} from './report.js'
import type {Position} from './source/source.js'
import type {Context} from './tree-context.js'
import {hideInFields} from './write/hide-fields.js'
import {toNode} from './write/link-node.js'
import {findOptOut} from './write/opt-out.js'
import {applyEdits, withPosition} from './write/replace.js'

export function linkBlock(block: Block, context: Context): FlatText {
  const {settings} = context
  const [flat, found] = findCandidates(block, context)
  const isHiding = settings.emails === 'hide'
  const outcomes = (isHiding ? withMailboxes(found, flat) : found).map((item) =>
    settle(item, flat, context)
  )
  reportOutcomes(outcomes, flat, block.node, context)
  applyEdits(
    flat,
    outcomes.flatMap(({edits}) => edits),
    context
  )
  if (isHiding) for (const nonText of flat.nonTexts) hideInFields(nonText, context)
  return flat
}

/** An address that the finder accepts may still be escaped, split, repeated, or refused by `format`. */
function settle(candidate: Candidate, flat: FlatText, context: Context): Outcome {
  const {start, end, match, reason} = candidate
  if (!match) return {start, end, reason, match, edits: []}

  const segments = segmentsIn(flat, match)
  const optOut = findOptOut(match, segments)
  if (optOut) {
    withPosition(optOut.node, locate(segmentsIn(flat, optOut), optOut, context.source))
    return {start, end, reason: 'opted-out', edits: [optOut]}
  }
  const isSplit = isSplitByMarkup(match, flat)
  const mustHide = context.settings.emails === 'hide' && match.kind === 'email'
  if (reason === 'possible-email' || (isSplit && mustHide)) {
    return {
      start,
      end,
      reason: 'possible-email',
      match,
      edits: hideAcross(match, flat, context.source)
    }
  }
  if (isSplit) return {start, end, reason: 'split-by-markup', edits: []}

  const place = locate(segments, match, context.source)
  const firstLinks = mustHide ? undefined : context.firstLinks
  if (firstLinks && isRepeated(match, place?.start.offset, firstLinks)) {
    return {start, end, reason: 'repeated', edits: []}
  }
  const presentation = presentOrFail(match, place, context)
  if (!presentation) return {start, end, reason: 'format', edits: []}
  if (firstLinks) addFirstLink(match, firstLinks)
  return {
    start,
    end,
    reason,
    match,
    edits: [{start, end, node: toNode(match, presentation, place)}]
  }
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
    context.report('error', printable(text), {ruleId: 'format', place, cause})
    return undefined
  }
}
