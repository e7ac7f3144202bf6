// Formats a review for other programs: as JSON, or as annotations for GitHub Actions.

import {reasons} from '../../core/reasons.js'
import {printable} from '../../core/text.js'
import {withoutWorkflowCommands} from '../../report/terminal.js'
import {configNotes, listUnusedKeys, suggestMdx, warnOfHiding} from '../result/notes.js'
import {findFailures, type Review, reportedPages} from '../result/review.js'
import {isObstacle, needsAnswer} from '../result/status.js'
import {pathFrom} from '../system/files.js'
import {type CommandWith, describeFailure} from './phrases.js'

export function toJson(review: Review, {strict, fix}: {strict?: boolean; fix?: boolean}): string {
  const {config, skipped, errors} = review
  const pages = reportedPages(review)
  const verdicts = pages.flatMap(({path, decisions}) =>
    decisions.map((decision) => ({
      path,
      line: decision.line,
      column: decision.column,
      text: decision.actual,
      reason: decision.ruleId,
      explanation: reasons[decision.ruleId].phrase,
      change: decision.change,
      unconfirmed: needsAnswer(decision.status),
      newLink: decision.newLink,
      gfmLink: decision.gfmLink,
      insideLink: decision.insideLink,
      excerpt: decision.excerpt,
      written: fix && decision.status === 'written',
      obstacle: isObstacle(decision.status) ? decision.status : undefined
    }))
  )
  const warnings = pages.flatMap(({path, warnings}) =>
    warnings.map(({line, column, ruleId, reason}) => ({
      path,
      line,
      column,
      ruleId,
      message: reason
    }))
  )
  const notes = [
    ...configNotes(review),
    ...(review.job.describesPlan ? warnOfHiding(review) : []),
    ...(strict ? listUnusedKeys(review) : []),
    ...suggestMdx(review)
  ]
  const result = {
    files: review.named.size,
    config: config.path,
    verdicts,
    warnings,
    errors,
    skipped,
    notes: notes.length > 0 ? notes : undefined
  }
  // `JSON.stringify` leaves some control characters unescaped, and a terminal would act on them.
  return JSON.stringify(result, null, 2).split('\n').map(printable).join('\n')
}

/** Formats log lines that make GitHub Actions mark each failing address in a pull request. */
export function toAnnotations(review: Review, commandWith: CommandWith): string[] {
  return findFailures(review).map((failure) => {
    const {line, column} = failure.decision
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
