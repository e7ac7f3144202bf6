import type {Settings} from '../../core/settings.js'
import {clearTlds, fileExtensions, namedTlds, propertyTlds, wordTlds} from '../data/endings.js'
import {delegatedTlds} from '../data/generated/tlds.js'
import {genericTlds} from '../data/tlds.js'

/** How much an TLD proves, from most to least. `data/endings.ts` describes each. */
export type TldKind = 'generic' | 'clear' | 'named' | 'word' | 'property' | 'file'

/** Whether a host on this TLD may link without a scheme. `.arpa` names no site, only plumbing. */
export function isCountedTld(tld: string, {tlds}: Settings): boolean {
  return tlds ? tlds.has(tld) : tld !== 'arpa' && delegatedTlds.has(tld)
}

export function kindOfTld(tld: string): TldKind {
  if (genericTlds.has(tld)) return 'generic'
  if (clearTlds.has(tld) || tld.startsWith('xn--')) return 'clear'
  if (fileExtensions.has(tld)) return 'file'
  if (propertyTlds.has(tld)) return 'property'
  if (wordTlds.has(tld)) return 'word'
  // Any two or three letters are some tool's file extension or some language's abbreviation.
  return namedTlds.has(tld) || tld.length > 3 ? 'named' : 'word'
}
