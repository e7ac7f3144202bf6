// Decides which confirmed links `--fix` leaves: because of their place, because the host is a
// placeholder, or because the site would be flooded with one name.
import type {Reason} from '../../core/reasons.js'
import {knownSites} from '../../data/generated/sites.js'
import {isWithin, normalizeHost, toDomain, toSiteName} from '../../grammar/host-name.js'
import type {Settings} from '../../options/settings.js'
import {keyOfAddress, splitKey} from '../../options/verdicts.js'
import {countAddresses, maxRepeats} from '../../report/summary.js'
import {isChosen} from '../../rules/confirmation.js'
import {isPlaceholderHost} from '../../rules/placeholders.js'
import {type Message, messagesOf, type Review, withStatuses} from '../result/review.js'
import {needsAnswer} from '../result/status.js'

/** Returns the review with an obstacle as the status of each confirmed link that has one. */
export function withObstacles(review: Review): Review {
  const placed = withStatuses(review, (message) => {
    // Without the plugin, no answer could link an address in such a place, so it needs none.
    if (needsAnswer(message.status) && !review.job.runsPlugin) return message.inside
    if (message.status !== 'confirmed') return undefined
    return (
      message.inside ?? (isPlaceholderUrl(message, review.settings) ? 'placeholder' : undefined)
    )
  })
  if (review.settings.once) return placed

  // The pages that were not named count too, or a hook could flood the site one page at a time.
  const counts = new Map(countAddresses(messagesOf(placed.pages).filter(isPlainHost)))
  const isFrequent = (message: Message): boolean =>
    isPlainHost(message) &&
    (counts.get(keyOfAddress(message.actual as string)) as number) > maxRepeats
  return withStatuses(placed, (message) => (isFrequent(message) ? 'frequent' : undefined))
}

/**
 * Whether the address is like `https://yourdomain.com/admin`. As an explicit link it would confirm
 * its host, and every bare `yourdomain.com` would then link to a stranger too.
 */
function isPlaceholderUrl({ruleId, actual = ''}: Message, settings: Settings): boolean {
  if (ruleId !== 'typed-scheme') return false
  const {host} = splitKey(actual.replace(/^[^:]*:\/*/, ''))
  const isApproved =
    isWithin(normalizeHost(host), settings.allowHosts) ||
    settings.verdicts?.(host)?.verdict === 'link'
  return isPlaceholderHost(toDomain(host)) && !knownSites.has(toSiteName(host)) && !isApproved
}

/** Whether the link is to a host with no path, and the user did not ask for it. */
function isPlainHost({status, ruleId, actual = ''}: Message): boolean {
  if (status !== 'confirmed' || isChosen(ruleId as Reason)) return false
  const {user, path} = splitKey(actual)
  return !user && !path
}
