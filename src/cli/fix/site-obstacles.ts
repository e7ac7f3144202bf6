// Finds the links that `--fix` leaves wherever they stand in a page: because the page is not part of
// the site, the host is a placeholder, or the site would be flooded with one name.
import type {Reason} from '../../core/reasons.js'
import {knownSites} from '../../data/generated/sites.js'
import {isWithin, normalizeHost, toDomain, toSiteName} from '../../grammar/host-name.js'
import type {Settings} from '../../options/settings.js'
import {keyOfAddress, splitKey} from '../../options/verdicts.js'
import {countAddresses, maxRepeats} from '../../report/summary.js'
import {isChosen} from '../../rules/confirmation.js'
import {isPlaceholderHost} from '../../rules/placeholders.js'
import {type Message, messagesOf, type Review, withStatuses} from '../result/review.js'
import {isInside, realPathOf, repositoryOf} from '../system/files.js'

/**
 * Returns the review with an obstacle as the status of each confirmed link that has one. `paths` are
 * the paths on the command line.
 */
export function withObstacles(review: Review, paths: string[]): Review {
  const isOutside = toOutsideTest(paths)
  const outside = new Set(
    review.pages.flatMap(({path, text}) => (text !== undefined && isOutside(path) ? path : []))
  )
  const placed = withStatuses(review, (message, path) => {
    if (message.status !== 'confirmed') return undefined
    if (outside.has(path)) return 'outside'
    return isPlaceholderUrl(message, review.settings) ? 'placeholder' : message.inside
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
 * Returns a test for the pages whose edits `git diff` would not show, such as those in a submodule.
 * A page is no longer outside once the user names a path in the same place.
 */
function toOutsideTest(paths: string[]): (page: string) => boolean {
  const named = ['.', ...paths].map(realPathOf)
  const repositories = new Set(named.map(repositoryOf))
  return (page) => {
    const real = realPathOf(page)
    const repository = repositoryOf(real)
    return repository ? !repositories.has(repository) : !named.some((path) => isInside(path, real))
  }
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
