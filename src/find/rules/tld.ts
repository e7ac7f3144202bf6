import {
  clearTlds,
  fileExtensions,
  genericTlds,
  namedTlds,
  propertyTlds,
  wordTlds
} from '../data/endings.js'
import {delegatedTlds} from '../data/generated/tlds.js'

/** How much an TLD proves, from most to least. `data/endings.ts` describes each. */
export type TldKind = 'generic' | 'clear' | 'named' | 'word' | 'property' | 'file'

/** Whether IANA lists the TLD. */
export function isDelegated(tld: string): boolean {
  return delegatedTlds.has(tld)
}

export function tldOf(normalizedHost: string): string {
  return normalizedHost.slice(normalizedHost.lastIndexOf('.') + 1)
}

/** Whether the host with this key may link without a scheme, as far as its TLD goes. */
export function hasCountedTld(normalizedHost: string, tlds?: ReadonlySet<string>): boolean {
  return tlds ? tlds.has(tldOf(normalizedHost)) : isDelegated(tldOf(normalizedHost))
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
