// Decides which addresses fail `--strict` and `--check`.
import {type Message, messagesOf, type Review, reportedPages} from './review.js'
import {needsAnswer} from './status.js'

export interface Checks {
  strict?: boolean | undefined
  check?: boolean | undefined
}

/**
 * Returns why a message makes the command fail, if it does. `--strict` fails on an address that the
 * user still needs to confirm. `--check` fails on a link that may really be code.
 */
export function failureOf(
  {status, doubtful}: Message,
  {strict, check}: Checks
): 'unconfirmed' | 'doubtful' | undefined {
  if (strict && needsAnswer(status)) return 'unconfirmed'
  return check && doubtful && status !== 'written' ? 'doubtful' : undefined
}

export function hasFailed(review: Review, checks: Checks): boolean {
  return messagesOf(reportedPages(review)).some((message) => failureOf(message, checks))
}
