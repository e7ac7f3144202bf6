// IANA's TLDs, by how much each says that a dotted word is a site.

import {
  clearTlds,
  disputedTlds,
  fileTlds,
  namedTlds,
  popularTlds,
  propertyTlds
} from './generated/tlds.js'
import type {WordSet} from './word-set.js'
import {genericTlds} from './words.js'

/** x */
export const tldKinds = [
  'generic',
  'clear',
  'popular',
  'named',
  'disputed',
  'property',
  'file'
] as const

export type TldKind = (typeof tldKinds)[number]

const tables: ReadonlyArray<[TldKind, WordSet]> = [
  ['generic', genericTlds],
  ['clear', clearTlds],
  ['file', fileTlds],
  ['property', propertyTlds],
  ['popular', popularTlds],
  ['disputed', disputedTlds],
  ['named', namedTlds]
]

/** The kind of a TLD in its normal form. Nothing if IANA has not delegated it. */
export function kindOfTld(tld: string): TldKind | undefined {
  return tables.find(([, table]) => table.has(tld))?.[0]
}

export function isDelegated(tld: string): boolean {
  return kindOfTld(tld) !== undefined
}

/** Whether it is a busy country's TLD. `.io` is one only in name. */
export function isNationalTld(tld: string): boolean {
  return tld.length === 2 && tld !== 'io' && clearTlds.has(tld)
}
