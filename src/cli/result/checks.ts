// Decides which addresses fail `--strict` and `--check`.
import {type Place, placesOf, type Review, reportedPages} from './review.js'
import {isObstacle, needsAnswer} from './status.js'

export interface Checks {
  strict?: boolean | undefined
  check?: boolean | undefined
}

export interface Failure extends Place {
  cause: 'unconfirmed' | 'doubtful'
}

/**
 * `--strict` fails on an address that the user still needs to confirm. `--check` fails on a link that
 * may really be code.
 */
export function findFailures(review: Review, {strict, check}: Checks): Failure[] {
  return placesOf(reportedPages(review)).flatMap((place): Failure | [] => {
    const {status, doubtful} = place.message
    // Without the plugin, an address that `--fix` leaves never becomes a link.
    if (isObstacle(status) && !review.job.runsPlugin) return []
    if (strict && needsAnswer(status)) return {...place, cause: 'unconfirmed'}
    return check && doubtful ? {...place, cause: 'doubtful'} : []
  })
}
