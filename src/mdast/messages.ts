// What the plugin says on a file.
import type {Nodes} from 'mdast'
import {maxDepth} from '../core/limits.js'
import type {Candidate, Span} from '../core/match.js'
import {printable} from '../core/printable.js'
import {needsWrittenLink, type Reason, reasonPhrases} from '../core/reasons.js'
import {forcingScheme, mainDelimiter} from '../find/grammar/match-fields.js'
import {placeOf} from './nodes/content.js'
import {toPosition} from './source/source.js'
import type {Context, MessageDetails} from './tree-context.js'

/** Says what became of a candidate and why, and how to get the opposite. */
export function reportVerdict(
  context: Context,
  {reason, match}: Candidate,
  details: Omit<MessageDetails, 'ruleId'> & {actual: string}
): void {
  const {actual: asWritten, change} = details
  const shown = printable(asWritten.length > 100 ? `${asWritten.slice(0, 99)}…` : asWritten)
  const why = reasonPhrases[reason]
  let text: string
  if (match) {
    const delimiter = mainDelimiter(match)
    const advice = `type \`\\${delimiter}\` for its \`${delimiter}\``
    text = `${change === 'hidden' ? 'Hid' : 'Linked'} \`${shown}\`: ${why}. To prevent it, ${advice}`
    if (details.doubtful)
      text += `. To confirm it, put \`${forcingScheme(asWritten, context.settings)}\` before it`
  } else {
    text = `Left \`${shown}\`: ${why}. To force a link, ${howToForce(reason, asWritten, context)}`
  }
  const isWarning = reason === 'too-long' || context.settings.report === 'doubtful'
  context.report(isWarning ? 'warning' : 'info', text, {ruleId: reason, ...details})
}

function howToForce(reason: Reason, asWritten: string, {settings}: Context): string {
  if (reason === 'opted-out') return 'remove the escape'
  if (needsWrittenLink(reason)) return 'write it as a link'
  return `put \`${forcingScheme(asWritten, settings)}\` before it`
}

export function warnOfDepth(context: Context, node: Nodes): void {
  const text = `Left what is nested deeper than the limit of ${maxDepth} nodes`
  context.report('warning', text, {ruleId: 'too-deep', place: placeOf(node)})
}

export function warnOfUnknownComments(context: Context, comments: Span[]): void {
  const text =
    'This comment does nothing. The commands are `bare-links disable` and `bare-links enable`'
  for (const {start, end} of comments)
    context.report('warning', text, {
      ruleId: 'unknown-comment',
      place: toPosition(start, end, context.source)
    })
}

/** Read as UTF-8, a UTF-16 page has a NUL beside every ASCII letter, so no address is found. */
export function warnOfEncoding(context: Context): void {
  if (/^\ufffd\ufffd.*\0|^\0?.\0.\0/s.test(context.source.text.slice(0, 200))) {
    context.report('warning', 'This file looks like UTF-16. Save it as UTF-8', {ruleId: 'encoding'})
  }
}
