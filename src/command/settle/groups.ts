// The addresses that one answer can cover, and the keys that such an answer is saved under.
import type {Verdict} from '../../core/options.js'
import {keyOfAddress, keysCovering, normalizeKey, splitKey} from '../../find/grammar/verdict-key.js'
import {isVouchedFor} from '../confirmation.js'
import type {Review} from '../review.js'
import {type Address, domainOf} from './addresses.js'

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
  if (verdict === 'link' || isVouchedFor(scope, review.links)) return keys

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
