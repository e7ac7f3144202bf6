// Chooses the addresses that the command asks about, groups related ones for a single answer, and
// works out which keys of the `verdicts` option an answer is saved under.
import {reasons} from '../core/reasons.js'
import {toDomain} from '../grammar/host-name.js'
import type {Verdict} from '../options/types.js'
import {keyOfAddress, keysCovering, normalizeKey, splitKey} from '../options/verdicts.js'
import {isWaiting, type Located, locateMessages} from '../report/files.js'
import {isRoutine} from '../report/rows.js'
import {confirmationOf} from '../rules/confirmation.js'
import {messagesOf, type Review} from './review.js'
import {type PageMessage, settingsForReview} from './review-page.js'

export type Place = Located<PageMessage>

/** One address with all of its occurrences, which may differ in case or in a trailing slash. */
export interface Address {
  /** The key under which a verdict on this address is saved in the `verdicts` option. */
  key: string
  /** The occurrences that the question is about. */
  places: [Place, ...Place[]]
  /** The occurrences that needed no question, but that the answer will apply to as well. */
  otherPlaces: Place[]
}

export function findUnconfirmed(review: Review): Address[] {
  return findAddresses(review, ({message}) => Boolean(message.unconfirmed))
}

/**
 * Whether an unconfirmed address only lacks a saved verdict. With `confirmedOnly`, that is the case
 * when another page links to its host, because a build sees only one page at a time.
 */
export function isConfirmedElsewhere({key}: Address, {links}: Review): boolean {
  return confirmationOf(key, links).isConfirmed
}

/** Finds the links that need no review and have no verdict yet. `--all` asks about them too. */
export function findOtherLinks(review: Review): Address[] {
  const {verdicts} = settingsForReview(review.config.options)
  return findAddresses(
    review,
    ({message: {newLink, actual = ''}}) => newLink !== undefined && !verdicts?.(actual)
  )
}

/** Finds addresses that the rules left as text, although the site has an explicit link to their host. */
export function findMissed(review: Review): Address[] {
  return findAddresses(review, (place) => {
    const {actual = '', ruleId = ''} = place.message
    return (
      reasons[ruleId]?.overridable === 'offered' &&
      !isRoutine(place) &&
      confirmationOf(actual, review.links).linkingPage !== undefined
    )
  })
}

/** Lists every occurrence of an address on the site that a verdict could turn into a link or into text. */
function findChangeablePlaces({site, config}: Review): Place[] {
  return site.flatMap(locateMessages).filter(({message: {ruleId = '', isUntouched}}) => {
    if (isUntouched) return config.options.gfmLiterals !== 'keep'
    return (reasons[ruleId]?.overridable ?? 'no') !== 'no'
  })
}

/** Finds the addresses with a place that passes `isAsked`, sorted by domain and then by host and path. */
function findAddresses(review: Review, isAsked: (place: Place) => boolean): Address[] {
  const namedPaths = new Set(review.pages.map(({history: [path]}) => path))
  const addresses = new Map<string, {key: string; places: Place[]; otherPlaces: Place[]}>()
  for (const place of findChangeablePlaces(review)) {
    const key = keyOfAddress(place.message.actual as string)
    const normalKey = normalizeKey(key)
    const sortKey = `${domainOf(normalKey)} ${normalKey}`
    const address = addresses.get(sortKey) ?? {key, places: [], otherPlaces: []}
    address[namedPaths.has(place.path) && isAsked(place) ? 'places' : 'otherPlaces'].push(place)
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

/** Finds the keys of the `verdicts` option that apply to no address. Without the whole site, finds none. */
export function findUnusedKeys({config: {options}, site, isWholeSite}: Review): string[] {
  const {verdicts} = settingsForReview(options)
  if (!verdicts || !isWholeSite) return []
  // Two keys can be spellings of one address, and then both count as used.
  const used = new Set(
    messagesOf(site)
      .flatMap(({actual = ''}) => verdicts(actual)?.key ?? [])
      .map(normalizeKey)
  )
  return Object.keys(options.verdicts as object).filter((key) => !used.has(normalizeKey(key)))
}

/** Related addresses that the user can answer for with one key press. */
export interface Group {
  /** What the addresses have in common: `github.com/tides`, `tides.com`, `*@tides.com` or `*.tides.com`. */
  scope: string
  members: Address[]
}

/** Finds the narrowest group that `address` forms with some of the `others`. */
export function findGroup(address: Address, others: Address[]): Group | undefined {
  const domain = domainOf(address.key)
  const related = others.filter(({key}) => domainOf(key) === domain)
  for (const scope of scopesOf(address)) {
    const members = related.filter((other) => scopesOf(other).includes(scope))
    if (members.length > 0) return {scope, members: [address, ...members]}
  }
  return undefined
}

/** Lists what an address can share with others. For `a.com/b`, that is `a.com/b`, `a.com` and `*.a.com`. */
function scopesOf({key}: Address): string[] {
  const {user, host} = splitKey(key)
  if (user) return [`*@${host}`]
  const prefixes = [...key.matchAll(/\/|$/g)].map(({index}) => key.slice(0, index))
  return [...prefixes.reverse(), `*.${domainOf(key)}`]
}

/**
 * Returns the keys to save for an answer on a whole group. "Text" is saved as a pattern such as
 * `tides.io/*` where that is safe, so that similar addresses stay text when someone adds them.
 * "Link" is saved for each address, so that every new address gets a question.
 */
export function keysOfAnswer({scope, members}: Group, verdict: Verdict, review: Review): string[] {
  const keys = members.map(({key}) => key)
  // A real site will get real links later, and a pattern would silently leave those as text.
  if (verdict === 'link' || confirmationOf(scope, review.links).isConfirmed) return keys
  // A pattern could also unlink addresses on pages that were not read, or on many different hosts.
  if (!review.isWholeSite || scope.startsWith('*.')) return keys

  const pattern = scope.startsWith('*') ? scope : `${scope}/*`
  const covers = (address: string): boolean =>
    keysCovering(address, Infinity).includes(normalizeKey(pattern))
  const answered = new Set(keys.map(normalizeKey))
  const coversOtherLink = findChangeablePlaces(review).some(({message}) => {
    const {actual = '', newLink} = message
    const isAnswered = answered.has(normalizeKey(keyOfAddress(actual)))
    return (newLink || isWaiting(message)) && !isAnswered && covers(actual)
  })
  if (coversOtherLink || keys.filter(covers).length < 2) return keys
  return [pattern, ...keys.filter((key) => !covers(key))]
}
