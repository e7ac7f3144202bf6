// The result of a review, for programs.
import {printable} from '../../core/printable.js'
import {type Reason, reasonPhrases} from '../../core/reasons.js'
import {isVerdict} from '../../summary/files.js'
import type {Arguments} from '../arguments.js'
import type {Review} from '../review.js'
import {configNotes, listUnusedKeys, suggestMdx} from './notes.js'

export function toJson(review: Review, {strict}: Arguments): string {
  const {config, pages, skipped, errors} = review
  const all = pages.flatMap(({history: [path], messages}) =>
    messages.map((message) => ({
      message,
      place: {path, line: message.line, column: message.column}
    }))
  )
  // A candidate over the limit is both a verdict and a warning.
  const verdicts = all
    .filter(({message}) => message.change)
    .map(({message, place}) => ({
      ...place,
      text: message.actual,
      reason: message.ruleId,
      explanation: reasonPhrases[message.ruleId as Reason],
      change: message.change,
      doubtful: message.doubtful,
      unconfirmed: message.unconfirmed,
      newLink: message.newLink,
      gfmLink: message.gfmLink,
      insideLink: message.insideLink,
      excerpt: message.excerpt
    }))
  const warnings = all
    .filter(({message}) => !isVerdict(message))
    .map(({message, place}) => ({...place, ruleId: message.ruleId, message: message.reason}))
  const notes = [...configNotes(review), ...(strict ? listUnusedKeys(review) : [])]
  const result = {
    files: pages.length,
    config: config.path,
    verdicts,
    warnings,
    errors,
    skipped,
    hint: suggestMdx(review),
    notes: notes.length > 0 ? notes : undefined
  }
  // JSON escapes only some of the characters that steer a terminal.
  return JSON.stringify(result, null, 2).split('\n').map(printable).join('\n')
}
