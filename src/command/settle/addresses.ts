// The addresses of a review that there is a question about.
import type {Reason} from '../../core/reasons.js'
import {toDomain} from '../../find/grammar/domain.js'
import {keyOfAddress, normalizeKey, splitKey} from '../../find/grammar/verdict-key.js'
import {type Located, locateMessages} from '../../summary/files.js'
import {isRoutine} from '../../summary/rows.js'
import {isLinkedBySite} from '../confirmation.js'
import type {Review} from '../review.js'

/** One address, however it was typed. */
export interface Address {
  /** Its key in `verdicts`. */
  key: string
  /** The places that the question is about. */
  places: Located[]
  /** Those where the rules judged it otherwise. A verdict holds there too. */
  otherPlaces: Located[]
}

/** The reasons that a real site may get by mistake, and that a verdict overrules. */
const judgements: readonly string[] = [
  'weak-ending',
  'unknown-subdomain',
  'machine-name',
  'api-name',
  'code-on-page',
  'code-casing',
  'code-syntax',
  'code-name',
  'file-name',
  'abbreviation'
] satisfies Reason[]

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
      isLinkedBySite(place.message.actual as string, review.links)
  )
}

/** Those of one domain come together, and a path comes after its host. */
function toAddresses({pages}: Review, isAsked: (place: Located) => boolean): Address[] {
  const addresses = new Map<string, Address>()
  for (const place of pages.flatMap(locateMessages)) {
    const {actual = '', newLink, ruleId = ''} = place.message
    if (!newLink && !judgements.includes(ruleId)) continue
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
