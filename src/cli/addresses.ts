// The addresses of a review that there is a question about.
import {reasons} from '../core/reasons.js'
import {toDomain} from '../grammar/host-name.js'
import type {Verdict} from '../options/types.js'
import {keyOfAddress, keysCovering, normalizeKey, splitKey} from '../options/verdicts.js'
import {type Located, locateMessages} from '../report/files.js'
import {isRoutine} from '../report/rows.js'
import {isKnownOrLinked, isLinkTarget} from '../rules/confirmation.js'
import type {Review} from './review.js'

/** One address, however it was typed. */
export interface Address {
  /** Its key in `verdicts`. */
  key: string
  /** The places that the question is about. */
  places: Located[]
  /** Those where the rules judged it otherwise. A verdict holds there too. */
  otherPlaces: Located[]
}

export function findUnconfirmed(review: Review): Address[] {
  return toAddresses(review, ({message}) => !!message.unconfirmed)
}

/** Text whose host the site has a written link to. */
export function findMissed(review: Review): Address[] {
  return toAddresses(
    review,
    (place) =>
      !place.message.newLink &&
      !isRoutine(place) &&
      isLinkTarget(place.message.actual as string, review.links)
  )
}

/** Those of one domain come together, and a path comes after its host. */
function toAddresses({pages}: Review, isAsked: (place: Located) => boolean): Address[] {
  const addresses = new Map<string, Address>()
  for (const place of pages.flatMap(locateMessages)) {
    const {actual = '', newLink, ruleId = ''} = place.message
    if (!newLink && reasons[ruleId]?.overridable !== 'offered') continue
    const key = keyOfAddress(actual)
    const normalKey = normalizeKey(key)
    const sortKey = `${domainOf(normalKey)} ${normalKey}`
    const address = addresses.get(sortKey) ?? {key, places: [], otherPlaces: []}
    address[isAsked(place) ? 'places' : 'otherPlaces'].push(place)
    addresses.set(sortKey, address)
  }
  return [...addresses.keys()]
    .sort()
    .map((sortKey) => addresses.get(sortKey) as Address)
    .filter(({places}) => places.length > 0)
}

export function domainOf(key: string): string {
  return toDomain(splitKey(key).host).registered
}

// The addresses that one answer can cover, and the keys that such an answer is saved under.

export interface Group {
  /** What they share: `github.com/tides`, `tides.com`, `*@tides.com` or `*.tides.com`. */
  scope: string
  members: Address[]
}

/** The narrowest group that the address makes with any of the others that are open. */
export function findGroup(address: Address, others: Address[]): Group | undefined {
  const domain = domainOf(address.key)
  const related = others.filter(({key}) => domainOf(key) === domain)
  for (const scope of scopesOf(address)) {
    const members = related.filter((other) => scopesOf(other).includes(scope))
    if (members.length > 0) return {scope, members: [address, ...members]}
  }
  return undefined
}

/** From the address itself, through each shorter path, to its domain. */
function scopesOf({key}: Address): string[] {
  const {user, host} = splitKey(key)
  if (user) return [`*@${host}`]
  const prefixes = [...key.matchAll(/\/|$/g)].map(({index}) => key.slice(0, index))
  return [...prefixes.reverse(), `*.${domainOf(key)}`]
}

/**
 * Text is saved as a pattern where that is safe, so that the next address of its kind stays text.
 * A link is saved for each address, so that the next one is asked about.
 */
export function keysOfAnswer({scope, members}: Group, verdict: Verdict, review: Review): string[] {
  const keys = members.map(({key}) => key)
  // A site that has pages will get links to them, which a pattern would leave as text unseen.
  if (verdict === 'link' || isKnownOrLinked(scope, review.links)) return keys

  const pattern = scope.startsWith('*') ? scope : `${scope}/*`
  const covers = (address: string): boolean =>
    keysCovering(address, Infinity).includes(normalizeKey(pattern))
  const answered = new Set(keys.map(normalizeKey))
  const coversOtherLink = review.pages.some(({messages}) =>
    messages.some(
      ({actual = '', newLink}) =>
        newLink && covers(actual) && !answered.has(normalizeKey(keyOfAddress(actual)))
    )
  )
  const isForOneHost = !scope.startsWith('*.')
  const isWorthIt = isForOneHost && keys.filter(covers).length > 1
  return isWorthIt && !coversOtherLink ? [pattern, ...keys.filter((key) => !covers(key))] : keys
}
