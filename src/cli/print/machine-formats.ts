// Formats a review for other programs: as JSON, or as annotations for GitHub Actions.

import {type Reason, reasons} from '../../core/reasons.js'
import {printable} from '../../core/text.js'
import {isDecision} from '../../report/files.js'
import {withoutWorkflowCommands} from '../../report/terminal.js'
import {type Checks, findFailures} from '../result/checks.js'
import {configNotes, listUnusedKeys, suggestMdx, warnOfHiding} from '../result/notes.js'
import {type Review, reportedPages} from '../result/review.js'
import {isObstacle, needsAnswer} from '../result/status.js'
import {pathFrom} from '../system/files.js'
import {type CommandWith, describeFailure} from './phrases.js'

export function toJson(review: Review, {strict, fix}: Checks & {fix?: boolean}): string {
  const {config, skipped, errors} = review
  const all = reportedPages(review).flatMap(({path, messages}) =>
    messages.map((message) => ({
      message,
      place: {path, line: message.line, column: message.column}
    }))
  )
  // A message about an address that is too long to link goes in both `verdicts` and `warnings`.
  const verdicts = all
    .filter(({message}) => message.change)
    .map(({message, place}) => ({
      ...place,
      text: message.actual,
      reason: message.ruleId,
      explanation: reasons[message.ruleId as Reason]?.phrase,
      change: message.change,
      doubtful: message.doubtful,
      unconfirmed: needsAnswer(message.status),
      newLink: message.newLink,
      gfmLink: message.gfmLink,
      insideLink: message.insideLink,
      excerpt: message.excerpt,
      written: fix && message.status === 'written',
      obstacle: isObstacle(message.status) ? message.status : undefined
    }))
  const warnings = all
    .filter(({message}) => !isDecision(message))
    .map(({message, place}) => ({...place, ruleId: message.ruleId, message: message.reason}))
  const notes = [
    ...configNotes(review),
    ...(review.job.isPlanning ? warnOfHiding(review) : []),
    ...(strict ? listUnusedKeys(review) : [])
  ]
  const result = {
    files: review.named.size,
    config: config.path,
    verdicts,
    warnings,
    errors,
    skipped,
    hint: suggestMdx(review),
    notes: notes.length > 0 ? notes : undefined
  }
  // `JSON.stringify` leaves some control characters unescaped, and a terminal would act on them.
  return JSON.stringify(result, null, 2).split('\n').map(printable).join('\n')
}

/** Formats log lines that make GitHub Actions mark each failing address in a pull request. */
export function toAnnotations(review: Review, checks: Checks, commandWith: CommandWith): string[] {
  return findFailures(review, checks).map((failure) => {
    const {line, column} = failure.message
    const file = pathFrom(process.env.GITHUB_WORKSPACE ?? '.', failure.path)
    const text = describeFailure(failure, review.job, commandWith)
    const place = `file=${encode(file, /[%\r\n:,]/g)},line=${line},col=${column}`
    const rest = `error ${place},title=remark-bare-links::${encode(text, /[%\r\n]/g)}`
    return `::${withoutWorkflowCommands(printable(rest))}`
  })
}

/**
 * Escapes text for a GitHub Actions annotation. Only the characters that match `delimiters` are
 * percent-encoded, because GitHub Actions would not decode any others.
 */
function encode(text: string, delimiters: RegExp): string {
  return text.replace(delimiters, encodeURIComponent)
}
