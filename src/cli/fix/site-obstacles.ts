// Decides which confirmed links `--fix` leaves: because of their place, because of the address
// itself, or because the site would be flooded with one name.
import {keyOfAddress, splitKey} from '../../options/verdicts.js'
import {countAddresses, maxRepeats} from '../../report/summary.js'
import {isChosen} from '../../rules/confirmation.js'
import {decisionsOf, type Review, type SiteDecision, withChanges} from '../result/review.js'
import {findAddressObstacle} from './unwanted.js'

/** Returns the review with an obstacle as the status of each confirmed link that has one. */
export function withObstacles(review: Review): Review {
  const placed = withChanges(review, (decision) => {
    if (decision.status !== 'confirmed') return undefined
    const status = decision.inside ?? findAddressObstacle(decision, review.settings)
    return status && {status}
  })
  if (review.settings.once) return placed

  // The pages that were not named count too, or a hook could flood the site one page at a time.
  const counts = new Map(countAddresses(decisionsOf(placed.pages).filter(isPlainHost)))
  const isFrequent = (decision: SiteDecision): boolean =>
    isPlainHost(decision) && (counts.get(keyOfAddress(decision.actual)) as number) > maxRepeats
  return withChanges(placed, (decision) => isFrequent(decision) && {status: 'frequent'})
}

/** Whether the link is to a host with no path, and the user did not ask for it. */
function isPlainHost({status, ruleId, actual}: SiteDecision): boolean {
  if (status !== 'confirmed' || isChosen(ruleId)) return false
  const {user, path} = splitKey(actual)
  return !user && !path
}
