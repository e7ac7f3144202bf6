// Classifies top-level domains (TLDs) by how likely a name that ends in one is to be a website. For
// example, `tides.com` is almost surely a website, while `tides.md` is usually a file.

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

/**
 * The kinds of top-level domain (TLD), from the most likely to mean a website to the least likely.
 * - `generic` TLDs appear almost only in addresses: `com`, `org`.
 * - `clear` TLDs are common in websites and rare in code: `io`, `de`.
 * - `popular` TLDs are common in websites, but are also words or minor country codes: `dev`, `ai`.
 * - `named` TLDs are less common, but usually mean a website: `info`, `fail`.
 * - `disputed` TLDs are common both in websites and in code: `app`, `link`.
 * - `property` TLDs are mostly property names in code, or have almost no websites: `id`, `name`.
 * - `file` TLDs are mostly file extensions: `md`, `py`.
 */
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

// The first table that has a TLD decides, so it is added last.
const kinds = new Map<string, TldKind>()
for (const [kind, table] of tables.toReversed()) for (const tld of table) kinds.set(tld, kind)

/**
 * Returns the kind of a top-level domain, or `undefined` if no such TLD exists. `tld` must be in
 * lower case, and in Punycode if it is international.
 */
export function kindOfTld(tld: string): TldKind | undefined {
  return kinds.get(tld)
}

/** Whether `tld` is a real top-level domain, meaning one that is in IANA's root zone. */
export function isDelegated(tld: string): boolean {
  return kindOfTld(tld) !== undefined
}

/**
 * Whether `tld` is a widely used country-code TLD, such as `de`. `io` is excluded because its sites
 * have nothing to do with a country.
 */
export function isNationalTld(tld: string): boolean {
  return tld.length === 2 && tld !== 'io' && clearTlds.has(tld)
}
