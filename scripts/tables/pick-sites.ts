// Picks the sites and suffixes that change a verdict. The others would only cost bytes.

import {noMarkup} from '../../src/core/input.js'
import {isLinkReason} from '../../src/core/reasons.js'
import {commonNames} from '../../src/find/data/names.js'
import {kindOfTld} from '../../src/find/data/tld-kinds.js'
import {toSettings} from '../../src/find/options/to-settings.js'
import {describeHost} from '../../src/find/readers/bare-host.js'
import {decide} from '../../src/find/rules/checklist.js'
import {hostChecklist} from '../../src/find/rules/host-checklist.js'
import {
  hostingSuffixOf,
  isRegistrySuffix,
  readDelegatedTlds,
  readParents,
  readSites
} from './sources.js'

const settings = toSettings({})
const otherRules = hostChecklist.filter(([reason]) => !/^(known-site|registry)$/.test(reason))

function linksWithoutTables(host: string): boolean {
  const facts = describeHost({text: host, settings, markup: noMarkup}, 0, host.length, undefined)
  return facts !== undefined && isLinkReason(decide(otherRules, facts) ?? 'weak-ending')
}

/** The levels that six or more countries have. The list cannot be read out, so it is asked. */
export function findRegistryLevels(): string[] {
  const tlds = readDelegatedTlds()
  // A few countries make a level of every label.
  const countries = tlds.filter((tld) => tld.length === 2 && !isRegistrySuffix(`any-label.${tld}`))
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap((first) => letters.map((second) => first + second))
  const triples = pairs.flatMap((pair) => letters.map((last) => pair + last))
  const counted = readSites().flatMap((site) => site.split('.'))
  const isCommon = (level: string): boolean =>
    countries.filter((tld) => isRegistrySuffix(`${level}.${tld}`)).length >= 6
  // `user.name.id` and `app.web.py` are code.
  return [...new Set([...tlds, ...pairs, ...triples, ...counted])].filter(
    (level) => !commonNames.has(level) && isCommon(level)
  )
}

function isUnderRegistry(host: string, levels: string[]): boolean {
  return levels.includes(/\.(\w+)\.\w\w$/.exec(host)?.[1] ?? '')
}

export function findKnownSites(): string[] {
  const levels = findRegistryLevels()
  return readSites().filter((site) => !linksWithoutTables(site) && !isUnderRegistry(site, levels))
}

export function findHostingSuffixes(): string[] {
  const [levels, sites] = [findRegistryLevels(), readSites()]
  const hosting = [...sites, ...readParents()].flatMap((name) => hostingSuffixOf(name) ?? [])
  return hosting.filter((suffix) => {
    const [name = '', ...rest] = suffix.split('.')
    const site = `harbour.${suffix}`
    // `site.build.page` is more likely a property than a site at that service.
    if (rest.length !== 1 || commonNames.has(name)) return false
    // On a TLD that mostly ends code, so does a name like `plot.val.run`.
    if (kindOfTld(rest.join('.')) !== 'disputed') return false
    return !linksWithoutTables(site) && !isUnderRegistry(site, levels) && !sites.includes(suffix)
  })
}
