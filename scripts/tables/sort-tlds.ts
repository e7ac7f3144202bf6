// Sorts IANA's TLDs by how much each says that a dotted word is a site.

import type {TldKind} from '../../src/data/tld-kinds.js'
import {earlyTlds, genericTlds} from '../../src/data/words.js'
import {readCounts, readDelegatedTlds, readExtensions, readPropertyNames} from './sources.js'

const endings = readCounts('endings')
const visits = readCounts('visited')
const extensions = readExtensions()
const properties = readPropertyNames()

/** `visited.tsv` has about a hundred names for each one that the repositories link to. */
const visitedPerLinked = 100

/** Fewer sites than this say too little to outweigh a list of code. */
const fewSites = 8

/** A word this long hardly ever ends code by accident, so it may have few sites. */
const longWord = 10

/** Countries whose TLD is also a common word, which a missing space can join to the one before. */
const wordTlds = 'ai at be co in is it me no so to us'.split(' ')

/** Extensions of archives, media, libraries and Autotools, which belong to no language. */
const otherExtensions = 'ac am bz cab dds la mov so zip'.split(' ')

function kindOf(tld: string): TldKind {
  if (genericTlds.has(tld)) return 'generic'
  if (tld.startsWith('xn--')) return 'clear'
  // Plain prose names Terminal.app, MANIFEST.in and Perl scripts, which the counts of code miss.
  if (tld === 'pl') return 'file'
  if (tld === 'app' || tld === 'in') return 'disputed'
  const [linked = 0, linkedRepositories = 0, code = 0] = endings.get(tld) ?? []
  const [visited = 0] = visits.get(tld) ?? []
  const sites = linked + visited / visitedPerLinked
  if (sites >= fewSites && sites >= 10 * code) {
    const isCountry = tld.length === 2 && !wordTlds.includes(tld) && linked >= 4
    return isCountry || earlyTlds.has(tld) ? 'clear' : 'popular'
  }
  if (extensions.primary.has(tld) || otherExtensions.includes(tld)) return 'file'

  const isListedAsCode = extensions.all.has(tld) || properties.has(tld)
  const mayEndSites = linked + visited >= 5 || (tld.length >= longWord && code === 0)
  // One name in code may be an accident. Each further one outweighs five sites.
  const isMostlySites = sites > 5 * (code - 1)
  if (mayEndSites && isMostlySites && (!isListedAsCode || sites >= fewSites)) return 'named'
  if (linkedRepositories >= 3 && sites >= code) return 'disputed'
  return extensions.all.has(tld) ? 'file' : 'property'
}

export function sortTlds(): Map<string, TldKind> {
  return new Map(readDelegatedTlds().map((tld) => [tld, kindOf(tld)]))
}
