// Chooses the addresses that `--interactive` asks the user about, and groups related addresses.
// Also works out which keys to add to the `verdicts` option when the user answers.
import {isWaiting} from '../../core/fields.js'
import {reasons} from '../../core/reasons.js'
import {toDomain} from '../../grammar/host-name.js'
import type {Verdict} from '../../options/types.js'
import {keyOfAddress, keysCovering, normalizeKey, splitKey} from '../../options/verdicts.js'
import {isRoutine} from '../../report/rows.js'
import {type Confirmation, confirmationOf} from '../../rules/confirmation.js'
import {decisionsOf, type Place, placesOf, type Review} from './review.js'
import {needsAnswer} from './status.js'

/** One address with all of its occurrences, which may differ in case or in a trailing slash. */
export interface Address {
  /** The address as a key of the `verdicts` option, such as `tides.io/docs`. */
  key: string
  /** The occurrences of the address that `--interactive` asks the user about. */
  places: [Place, ...Place[]]
  /** More occurrences of the address. They need no question, but an answer applies to them too. */
  otherPlaces: Place[]
}

/** What `--interactive` or `--accept` saved. */
export interface Answers {
  /** The path of the config file. */
  path: string
  isNewFile: boolean
  added: number
  removed: number
  /** How many addresses were saved as links with no question, since another page confirms them. */
  unasked: number
  /** In how many places an address that was saved with no question had been text. */
  linkedText: number
  wasInterrupted: boolean
}

export function findUnconfirmed(review: Review): Address[] {
  return findAddresses(review, ({decision}) => needsAnswer(decision.status))
}

/**
 * Whether there is evidence that the address is real, such as a link to its host in any of the
 * user's Markdown files. The plugin sees one file at a time, so only the command can check this.
 */
export function isConfirmedElsewhere({places}: Address): boolean {
  return places.every(({decision}) => decision.status === 'confirmed-elsewhere')
}

/** Returns the site's evidence for an address, apart from any page that it appears on. */
function confirmationOnSite(address: string, {links}: Review): Confirmation {
  return confirmationOf(address, {links, isAboutKubernetes: () => false})
}

/**
 * Returns the evidence that a host or an email domain is real, or `undefined` for an address with a
 * path or port. The evidence for a host does not outweigh a rule that rejects a path on it.
 */
function confirmationOfHost(address: string, review: Review): Confirmation | undefined {
  const {port, path} = splitKey(address)
  return port || path ? undefined : confirmationOnSite(address, review)
}

/**
 * Finds the links that the `--all` flag asks the user about. Their addresses were typed without a
 * scheme and have no entry in the `verdicts` option. With `confirmedOnly`, they include the example
 * domains, which stay text but need no answer.
 */
export function findOtherLinks(review: Review): Address[] {
  const {verdicts} = review.settings
  return findAddresses(
    review,
    ({decision}) => (!!decision.newLink || isWaiting(decision)) && !verdicts?.(decision.actual)
  )
}

/**
 * Finds addresses that the plugin left as text, although some page has a link such as `[text](url)`
 * to the same host.
 */
export function findMissed(review: Review): Address[] {
  return findAddresses(review, (place) => {
    const {actual, ruleId} = place.decision
    return (
      reasons[ruleId].overridable === 'offered' &&
      !isRoutine(place) &&
      confirmationOfHost(actual, review)?.linkingPage !== undefined
    )
  })
}

/** Lists every occurrence of an address that the `verdicts` option could link or unlink. */
function findChangeablePlaces({pages}: Review): Place[] {
  return placesOf(pages).filter(({decision}) => decision.takesVerdict)
}

/**
 * Lists the addresses to ask the user about. An address is listed if `isAsked` returns `true` for
 * at least one place where it appears. The list is sorted by domain, then by host and path.
 */
function findAddresses(review: Review, isAsked: (place: Place) => boolean): Address[] {
  const addresses = new Map<string, {key: string; places: Place[]; otherPlaces: Place[]}>()
  for (const place of findChangeablePlaces(review)) {
    const key = keyOfAddress(place.decision.actual)
    const normalKey = normalizeKey(key)
    const sortKey = `${domainOf(normalKey)} ${normalKey}`
    const address = addresses.get(sortKey) ?? {key, places: [], otherPlaces: []}
    address[review.named.has(place.path) && isAsked(place) ? 'places' : 'otherPlaces'].push(place)
    addresses.set(sortKey, address)
  }
  return [...addresses.keys()]
    .sort()
    .map((sortKey) => addresses.get(sortKey) as Address)
    .filter(({places}) => places.length > 0)
}

function domainOf(key: string): string {
  return toDomain(splitKey(key).host).registered
}

/**
 * Finds the keys of the `verdicts` option that match no address on any page. Returns an empty list
 * if some pages were not read, because those pages might use the keys.
 */
export function findUnusedKeys(review: Review): string[] {
  const {config, settings, pages, isWholeSite} = review
  const {verdicts} = settings
  if (!verdicts || !isWholeSite) return []
  // Normalize the keys, so that if `a.com` is used, the equivalent key `A.com` counts as used too.
  const used = new Set(
    decisionsOf(pages)
      .flatMap(({actual}) => verdicts(actual)?.key ?? [])
      .map(normalizeKey)
  )
  // An approved address that `--fix` has written is an explicit link now, but is still on the site.
  const isWritten = (key: string, verdict: Verdict): boolean =>
    verdict === 'link' && !!confirmationOnSite(key, review).linkingPage
  const unused = Object.entries(config.options.verdicts ?? {})
    .filter(([key, verdict]) => !used.has(normalizeKey(key)) && !isWritten(key, verdict))
    .map(([key]) => key)
  return unused.length > 0 && review.unread().isSparse ? [] : unused
}

/** Related addresses. In `--interactive` mode, one key press can link or unlink them all. */
export interface Group {
  /**
   * What the group's addresses have in common: a path (`github.com/tides`), a host (`tides.com`),
   * an email domain (`*@tides.com`) or a parent domain (`*.tides.com`).
   */
  scope: string
  members: Address[]
}

/**
 * Groups `address` with the most closely related addresses in `others`. A shared path comes first,
 * as in `a.com/b/1` and `a.com/b/2`. The next choice is a shared host, and then a shared domain.
 */
export function findGroup(address: Address, others: Address[]): Group | undefined {
  const domain = domainOf(address.key)
  const related = others.filter(({key}) => domainOf(key) === domain)
  for (const scope of scopesOf(address)) {
    const members = related.filter((other) => scopesOf(other).includes(scope))
    if (members.length > 0) return {scope, members: [address, ...members]}
  }
  return undefined
}

/**
 * Lists the scopes under which an address can be grouped with others, narrowest first. For example,
 * `a.com/b` gives its path `a.com/b`, its host `a.com` and its domain `*.a.com`.
 */
function scopesOf({key}: Address): string[] {
  const {user, host} = splitKey(key)
  if (user) return [`*@${host}`]
  const prefixes = [...key.matchAll(/\/|$/g)].map(({index}) => key.slice(0, index))
  return [...prefixes.reverse(), `*.${domainOf(key)}`]
}

/**
 * Returns the keys to add to the `verdicts` option when the user answers for a group of addresses.
 * If the user chose "link", each address gets its own key, so new addresses are still reviewed.
 * If the user chose "text", one pattern such as `tides.io/*` may replace several keys. The pattern
 * also keeps similar addresses from being linked in future.
 */
export function keysOfAnswer({scope, members}: Group, verdict: Verdict, review: Review): string[] {
  const keys = members.map(({key}) => key)
  // Saving `tides.io/*` as "text" would keep every future address on that host from becoming a
  // link. That is wrong for a real website, so its addresses are saved one by one.
  if (verdict === 'link' || confirmationOfHost(scope, review)?.isConfirmed) return keys
  // Save each address separately if a wildcard pattern could remove links that the user wants. That
  // can happen if the command did not read every page, or if the pattern covers all subdomains, as
  // `*.tides.io` does.
  const hasUnreadPages =
    !review.isWholeSite || review.config.options.review?.exclude?.length || review.unread().isSparse
  if (hasUnreadPages || scope.startsWith('*.')) return keys

  const pattern = scope.startsWith('*') ? scope : `${scope}/*`
  const covers = (address: string): boolean =>
    keysCovering(address, Infinity).includes(normalizeKey(pattern))
  const answered = new Set(keys.map(normalizeKey))
  const coversOtherLink = findChangeablePlaces(review).some(({decision}) => {
    const {actual, newLink} = decision
    const isAnswered = answered.has(normalizeKey(keyOfAddress(actual)))
    return (newLink || isWaiting(decision)) && !isAnswered && covers(actual)
  })
  if (coversOtherLink || keys.filter(covers).length < 2) return keys
  return [pattern, ...keys.filter((key) => !covers(key))]
}
