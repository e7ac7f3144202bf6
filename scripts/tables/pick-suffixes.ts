// Picks the suffixes that can follow a site's own name: a country's second level (`co.uk`), a
// hosting service (`github.io`), or another domain with many sites under it.

import {isNationalTld} from '../../src/data/tld-kinds.js'
import {commonNames} from '../../src/data/words.js'
import {tldOf} from '../../src/grammar/host-name.js'
import {hostingSuffixOf, isRegistrySuffix, readCounts, readDelegatedTlds} from './sources.js'

const sites = [...readCounts('sites').keys()]
const parents = [...readCounts('parents').keys()]
const codeNames = readCounts('code-names')

/**
 * Finds the second-level labels, such as the `co` of `co.uk`, that six or more countries use. The
 * tldts package cannot enumerate the Public Suffix List, so likely labels are tested one by one.
 */
export function findRegistryLevels(): string[] {
  const tlds = readDelegatedTlds()
  // Skip the few countries for which the Public Suffix List treats every label as a suffix.
  const countries = tlds.filter((tld) => tld.length === 2 && !isRegistrySuffix(`any-label.${tld}`))
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap((first) => letters.map((second) => first + second))
  const triples = pairs.flatMap((pair) => letters.map((last) => pair + last))
  const counted = sites.map((site) => site.split('.').at(-2) as string)
  const isCommon = (level: string): boolean =>
    countries.filter((tld) => isRegistrySuffix(`${level}.${tld}`)).length >= 6
  // Leave out labels that are common in code, so that `user.name.id` and `app.web.py` do not link.
  return [...new Set([...tlds, ...pairs, ...triples, ...counted])].filter(
    (level) => !commonNames.has(level) && isCommon(level)
  )
}

/**
 * Whether the subdomains of `parent` are likely to be servers and not websites, as they are under a
 * cloud provider's domain such as `amazonaws.com`.
 */
export function hostsMachines(parent: string): boolean {
  return codeNames.has(parent) || /aws|azure|cloud|cdn|usercontent|windows/.test(parent)
}

/**
 * Finds the domains under which services host their users' sites, such as `github.io`. A service
 * often uses another TLD for those sites, so each name is also tried with `.app` and `.page`.
 */
export function findHostingSuffixes(): string[] {
  const names = [...sites, ...parents]
  const onOtherTlds = names.flatMap((name) =>
    ['app', 'page'].map((tld) => `${name.split('.').at(-2)}.${tld}`)
  )
  return [...names, ...onOtherTlds]
    .flatMap((name) => hostingSuffixOf(name) ?? [])
    .filter((suffix) => suffix.split('.').length === 2 && !hostsMachines(suffix))
}

export function findParentsOfSites(): string[] {
  const hosting = new Set(findHostingSuffixes())
  // Leave out domains under gov, edu or a country's TLD, whose subdomains link without this list.
  return parents.filter(
    (parent) =>
      !hosting.has(parent) &&
      !hostsMachines(parent) &&
      !/\.(gov|edu)$/.test(parent) &&
      !isNationalTld(tldOf(parent))
  )
}
