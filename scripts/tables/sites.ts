// Picks the sites and suffixes that change a verdict. The others would only cost bytes.

import {isLinkReason} from '../../src/core/reasons.js'
import {describeHost} from '../../src/find/bare-host.js'
import {commonNames} from '../../src/find/data/names.js'
import {kindOfTld} from '../../src/find/data/tld-kinds.js'
import {noMarkup} from '../../src/find/input.js'
import {decide} from '../../src/find/rules/checklist.js'
import {hostChecklist} from '../../src/find/rules/host-checklist.js'
import {toSettings} from '../../src/find/settings.js'
import {readPublicSuffixes, readSites} from './sources.js'

const {registries, hosting} = readPublicSuffixes()
const settings = toSettings({})
const otherRules = hostChecklist.filter(([reason]) => !/^(known-site|registry)$/.test(reason))

function linksWithoutTables(host: string): boolean {
  const facts = describeHost({text: host, settings, markup: noMarkup}, 0, host.length, undefined)
  return facts !== undefined && isLinkReason(decide(otherRules, facts) ?? 'weak-ending')
}

/**
 * A list of every country's levels would take 750 entries. These few are in nearly all of them.
 * The French and Japanese ones are rarer, but busy.
 */
export function findRegistryLevels(): string[] {
  const levels = registries.flatMap((suffix) => /^(\w+)\.\w\w$/.exec(suffix)?.[1] ?? [])
  const countriesOf = (level: string): number => levels.filter((other) => other === level).length
  // `user.name.id` and `app.web.py` are code.
  return levels.filter((level) => countriesOf(level) >= 6 && !commonNames.has(level))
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
