// Sorts IANA's TLDs by how much each says that a dotted word is a site.

import {classicTlds, genericTlds} from '../../src/find/data/early-tlds.js'
import type {TldKind} from '../../src/find/data/tld-kinds.js'
import {readDelegatedTlds, readExtensions, readPropertyNames, readTldCounts} from './sources.js'

const counts = readTldCounts()
const extensions = readExtensions()
const properties = readPropertyNames()
const neverSeen = {sites: {names: 0, repositories: 0}, code: {names: 0, repositories: 0}}

/** Fewer sites than this say too little to outweigh a list of code. */
const fewSites = 8

/** Countries whose TLD is also a common word, which a missing space can join to the one before. */
const wordTlds = 'ai at be co in is it me no so to us'.split(' ')

/** Extensions of archives, media, libraries and Autotools, which belong to no language. */
const otherExtensions = 'ac am bz cab dds la mov so zip'.split(' ')

function kindOf(tld: string): TldKind {
  if (genericTlds.has(tld)) return 'generic'
  if (tld.startsWith('xn--')) return 'clear'
  // Programs on macOS are named in plain prose, which the counts of code do not see: Terminal.app.
  if (tld === 'app') return 'disputed'
  const {sites, code} = counts.get(tld) ?? neverSeen
  if (sites.names >= fewSites && sites.names >= 10 * code.names) {
    const isCountry = tld.length === 2 && !wordTlds.includes(tld)
    return isCountry || classicTlds.has(tld) ? 'clear' : 'popular'
  }
  if (extensions.primary.has(tld) || otherExtensions.includes(tld)) return 'file'

  const isInSeveralRepositories = sites.repositories >= 3
  const isNeverCode = code.names === 0 && !properties.has(tld)
  if (isNeverCode && isInSeveralRepositories) return 'popular'
  const isListedAsCode = extensions.all.has(tld) || properties.has(tld)
  if (isNeverCode && !isListedAsCode) return 'named'

  // One wrong link outweighs three missed ones.
  const isMostlySites = sites.names > 3 * code.names || sites.repositories > 5 * code.repositories
  // A built-in property, such as `.at`, is named in far more prose than these counts of code show.
  const isCommonProperty = properties.has(tld) && sites.names < 5 * code.names
  const outweighsLists = sites.names >= fewSites && !isCommonProperty
  if (isMostlySites && (!isListedAsCode || outweighsLists)) return 'named'
  if (isInSeveralRepositories && sites.names >= code.names) return 'disputed'
  return extensions.all.has(tld) ? 'file' : 'property'
}

export function sortTlds(): Map<string, TldKind> {
  return new Map(readDelegatedTlds().map((tld) => [tld, kindOf(tld)]))
}
