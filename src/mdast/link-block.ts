// Links the addresses in one block of prose.
import type {Candidate, Match} from '../core/match.js'
import {printable} from '../core/printable.js'
import {byStart} from '../core/sorted.js'
import {isSplitByMarkup} from '../find/rules/markup/split-by-markup.js'
import {asLink, type Presentation, withFormat} from '../present/presentation.js'
import {findCandidates} from './flat/candidates.js'
import {type FlatText, locate, segmentsIn} from './flat/flat-text.js'
import type {Block} from './flat/flatten.js'
import {hideMailbox, isHidden, optOutCutUrls, withMailboxes} from './hide/hide-block.js'
import {hideInFields} from './hide/hide-fields.js'
import {reportOutcomes} from './report.js'
import type {Position} from './source/source.js'
import type {Context} from './tree-context.js'
import {toNode} from './write/link-node.js'
import {findOptOut} from './write/opt-out.js'
import {applyEdits, type Outcome, withPosition} from './write/replace.js'

export function linkBlock(block: Block, context: Context): FlatText {
  const [flat, found] = findCandidates(block, context)
  const candidates = withMailboxes(found, flat, context.settings)
  const outcomes = candidates.map((item) => settle(item, flat, context))
  reportOutcomes(outcomes, flat, block.node, context)
  const edits = outcomes.flatMap((outcome) => outcome.edits)
  const optOuts = candidates === found ? [] : optOutCutUrls(found, outcomes, flat, context.source)
  applyEdits(flat, [...edits, ...optOuts].sort(byStart), context)
  for (const nonText of flat.nonTexts) hideInFields(nonText, context)
  return flat
}

/** An address that the finder accepts may still be escaped, hidden, split, repeated, or refused by `format`. */
function settle(candidate: Candidate, flat: FlatText, context: Context): Outcome {
  const {start, end, match, reason, isGuess} = candidate
  if (!match) return {start, end, reason, edits: []}

  const segments = segmentsIn(flat, match)
  const optOut = findOptOut(match, segments)
  if (optOut) {
    withPosition(optOut.node, locate(segmentsIn(flat, optOut), optOut, context.source))
    return {start, end, reason: 'opted-out', edits: [optOut]}
  }
  const {settings, source, firstLinks} = context
  const place = locate(segments, match, source)
  const format = (base: Presentation) => formatOrFail(base, match, place, context)
  if (isHidden(match, settings)) return hideMailbox(candidate, flat, source, format)
  if (isSplitByMarkup(match, flat)) return {start, end, reason: 'split-by-markup', edits: []}
  if (firstLinks?.isRepeated(match, place?.start.offset)) {
    // Markup that the address took in is part of it here too: `/__init__.py`.
    const node = toNode(match, {text: match.linkText}, place)
    return {start, end, reason: 'repeated', edits: segments.length > 1 ? [{start, end, node}] : []}
  }
  const presentation = format(asLink(match, settings))
  if (!presentation) return {start, end, reason: 'format', edits: []}
  firstLinks?.add(match)
  const edit = {start, end, node: toNode(match, presentation, place)}
  return {start, end, reason, match, isGuess, edits: [edit]}
}

function formatOrFail(
  base: Presentation,
  match: Match,
  place: Position | undefined,
  context: Context
): Presentation | undefined {
  try {
    return withFormat(base, match, context.settings)
  } catch (error) {
    const cause = error instanceof Error ? error : new Error(String(error))
    const text = `\`format\` failed on \`${match.linkText}\`: ${cause.message}`
    context.report('error', printable(text), {ruleId: 'format', place, cause})
    return undefined
  }
}
