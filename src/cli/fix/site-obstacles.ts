// Decides which confirmed links `--fix` leaves: because of their place, because the host is a
// placeholder, or because the site would be flooded with one name.
import {knownSites} from '../../data/generated/sites.js'
import {isWithin, normalizeHost, toDomain, toSiteName} from '../../grammar/host-name.js'
import type {Settings} from '../../options/settings.js'
import {keyOfAddress, splitKey} from '../../options/verdicts.js'
import {countAddresses, maxRepeats} from '../../report/summary.js'
import {isChosen} from '../../rules/confirmation.js'
import {isPlaceholderHost} from '../../rules/placeholders.js'
import {decisionsOf, type Review, type SiteDecision, withChanges} from '../result/review.js'

/** Returns the review with an obstacle as the status of each confirmed link that has one. */
export function withObstacles(review: Review): Review {
  const placed = withChanges(review, (decision) => {
    if (decision.status !== 'confirmed') return undefined
    const status =
      decision.inside ?? (isPlaceholderUrl(decision, review.settings) ? 'placeholder' : undefined)
    return status && {status}
  })
  if (review.settings.once) return placed

  // The pages that were not named count too, or a hook could flood the site one page at a time.
  const counts = new Map(countAddresses(decisionsOf(placed.pages).filter(isPlainHost)))
  const isFrequent = (decision: SiteDecision): boolean =>
    isPlainHost(decision) && (counts.get(keyOfAddress(decision.actual)) as number) > maxRepeats
  return withChanges(placed, (decision) => isFrequent(decision) && {status: 'frequent'})
}

/**
 * Whether the address is like `https://yourdomain.com/admin`. As an explicit link it would confirm
 * its host, and every bare `yourdomain.com` would then link to a stranger too.
 */
function isPlaceholderUrl({ruleId, actual}: SiteDecision, settings: Settings): boolean {
  if (ruleId !== 'typed-scheme') return false
  const {host} = splitKey(actual.replace(/^[^:]*:\/*/, ''))
  const isApproved =
    isWithin(normalizeHost(host), settings.allowHosts) ||
    settings.verdicts?.(host)?.verdict === 'link'
  return isPlaceholderHost(toDomain(host)) && !knownSites.has(toSiteName(host)) && !isApproved
}

/** Whether the link is to a host with no path, and the user did not ask for it. */
function isPlainHost({status, ruleId, actual}: SiteDecision): boolean {
  if (status !== 'confirmed' || isChosen(ruleId)) return false
  const {user, path} = splitKey(actual)
  return !user && !path
}
