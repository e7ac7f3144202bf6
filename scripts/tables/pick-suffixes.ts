// What comes after a site's own name: a country's level, a hosting service, or a parent with many sites.

import {isNationalTld} from '../../src/data/tld-kinds.js'
import {commonNames} from '../../src/data/words.js'
import {tldOf} from '../../src/grammar/host-name.js'
import {hostingSuffixOf, isRegistrySuffix, readCounts, readDelegatedTlds} from './sources.js'

const sites = [...readCounts('sites').keys()]
const parents = [...readCounts('parents').keys()]
const codeNames = readCounts('code-names')

/** The levels that six or more countries have. The list cannot be read out, so it is asked. */
export function findRegistryLevels(): string[] {
  const tlds = readDelegatedTlds()
  // A few countries make a level of every label.
  const countries = tlds.filter((tld) => tld.length === 2 && !isRegistrySuffix(`any-label.${tld}`))
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap((first) => letters.map((second) => first + second))
  const triples = pairs.flatMap((pair) => letters.map((last) => pair + last))
  const counted = sites.map((site) => site.split('.').at(-2) as string)
  const isCommon = (level: string): boolean =>
    countries.filter((tld) => isRegistrySuffix(`${level}.${tld}`)).length >= 6
  // `user.name.id` and `app.web.py` are code.
  return [...new Set([...tlds, ...pairs, ...triples, ...counted])].filter(
    (level) => !commonNames.has(level) && isCommon(level)
  )
}

/** A cloud names its machines as other parents name their sites. */
export function hostsMachines(parent: string): boolean {
  return codeNames.has(parent) || /aws|azure|cloud|cdn|usercontent|windows/.test(parent)
}

/** Services often host their users' pages on another TLD, so each linked name is tried on those too. */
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
  // Names under gov, edu and a country's TLD need no table.
  return parents.filter(
    (parent) =>
      !hosting.has(parent) &&
      !hostsMachines(parent) &&
      !/\.(gov|edu)$/.test(parent) &&
      !isNationalTld(tldOf(parent))
  )
}
