// Decides which addresses fail `--strict` and `--check`.
import {type Message, type Place, placesOf, type Review, reportedPages} from './review.js'
import {needsAnswer} from './status.js'

export interface Checks {
  strict?: boolean | undefined
  check?: boolean | undefined
}

export interface Failure extends Place {
  cause: 'unconfirmed' | 'doubtful'
}

/**
 * Returns why a message makes the command fail, if it does. `--strict` fails on an address that the
 * user still needs to confirm. `--check` fails on a link that may really be code.
 */
export function failureOf(
  {status, doubtful}: Message,
  {strict, check}: Checks
): Failure['cause'] | undefined {
  if (strict && needsAnswer(status)) return 'unconfirmed'
  return check && doubtful ? 'doubtful' : undefined
}

export function findFailures(review: Review, checks: Checks): Failure[] {
  return placesOf(reportedPages(review)).flatMap((place) => {
    const cause = failureOf(place.message, checks)
    return cause ? {...place, cause} : []
  })
}
