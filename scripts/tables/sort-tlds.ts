// Assigns each top-level domain (TLD) a kind, by comparing how often it ends a website's name with
// how often it ends code or a file name. src/data/tld-kinds.ts describes the kinds.

import type {TldKind} from '../../src/data/tld-kinds.js'
import {earlyTlds, genericTlds} from '../../src/data/words.js'
import {readCounts, readDelegatedTlds, readExtensions, readPropertyNames} from './sources.js'

const tldCounts = readCounts('endings')
const visits = readCounts('visited')
const extensions = readExtensions()
const properties = readPropertyNames()

/**
 * Scales the counts of visited sites (data/visited.tsv) to match the counts of linked sites
 * (data/endings.tsv). The first data set has about a hundred domains for each one in the second.
 */
const visitedPerLinked = 100

/**
 * A TLD needs at least this many sites to outweigh also being a file extension or property name.
 */
const fewSites = 8

/** A TLD of this many letters hardly ever appears in code by chance, so it needs no known sites. */
const longWord = 10

/**
 * Country-code TLDs that are also common words. A missing space after a full stop can make one look
 * like the end of a host: `finished.it`.
 */
const wordTlds = 'ai at be co in is it me no so to us'.split(' ')

/**
 * File extensions of archives, media, libraries and Autotools. They are listed by hand because the
 * main list of extensions covers only programming and markup languages.
 */
const otherExtensions = 'ac am bz cab dds la mov so zip'.split(' ')

function kindOf(tld: string): TldKind {
  if (genericTlds.has(tld)) return 'generic'
  if (tld.startsWith('xn--')) return 'clear'
  // The kinds of `pl`, `app` and `in` are set by hand. Prose often names Perl scripts, Terminal.app
  // and MANIFEST.in without code formatting, so the counts of code miss those uses.
  if (tld === 'pl') return 'file'
  if (tld === 'app' || tld === 'in') return 'disputed'
  const [linked = 0, linkedRepositories = 0, code = 0] = tldCounts.get(tld) ?? []
  const [visited = 0] = visits.get(tld) ?? []
  const sites = linked + visited / visitedPerLinked
  if (sites >= fewSites && sites >= 10 * code) {
    const isCountry = tld.length === 2 && !wordTlds.includes(tld) && linked >= 4
    return isCountry || earlyTlds.has(tld) ? 'clear' : 'popular'
  }
  if (extensions.primary.has(tld) || otherExtensions.includes(tld)) return 'file'

  const isListedAsCode = extensions.all.has(tld) || properties.has(tld)
  const mayEndSites = linked + visited >= 5 || (tld.length >= longWord && code === 0)
  // One name in code with this TLD may be an accident. Each further name outweighs five sites.
  const isMostlySites = sites > 5 * (code - 1)
  if (mayEndSites && isMostlySites && (!isListedAsCode || sites >= fewSites)) return 'named'
  if (linkedRepositories >= 3 && sites >= code) return 'disputed'
  return extensions.all.has(tld) ? 'file' : 'property'
}

export function sortTlds(): Map<string, TldKind> {
  return new Map(readDelegatedTlds().map((tld) => [tld, kindOf(tld)]))
}
