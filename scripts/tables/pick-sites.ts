// Picks the known sites that change a verdict. The others link without a table.
import {noMarkup} from '../../src/core/input.js'
import {isLinkReason} from '../../src/core/reasons.js'
import {codeRoots} from '../../src/find/data/names.js'
import {trialNames} from '../../src/find/data/stand-in-words.js'
import {toDomain} from '../../src/find/grammar/domain.js'
import {isWithin, parentOf} from '../../src/find/grammar/host-name.js'
import {toSettings} from '../../src/find/options/to-settings.js'
import {describeHost} from '../../src/find/readers/bare-host.js'
import {judgeBareHost} from '../../src/find/rules/host-checklist.js'
import {findMachineDomains, findSitesNamedLikeFiles} from './pick-names.js'
import {readCounts} from './sources.js'

const settings = toSettings({})
const sites = readCounts('sites')

/** Whether the host links with only the sites that have been picked so far. */
function linksWith(picked: Set<string>, host: string): boolean {
  const facts = describeHost({text: host, settings, markup: noMarkup}, 0, host.length, undefined)
  if (!facts) return true
  const isUnderKnownSite = isWithin(parentOf(facts.normalizedHost), picked)
  return isLinkReason(judgeBareHost({...facts, isKnownSite: false, isUnderKnownSite}))
}

/** So many owners link to these that they are sites whatever the words around them say. */
const famous = 20

/** With fewer owners, a row counts only for a name that would never link. That keeps the table small. */
const common = 5

function isNeeded(picked: Set<string>, site: string, owners: number): boolean {
  const {subdomains, registered} = toDomain(site)
  if (subdomains.length > 0) {
    const [parentOwners = 0] = sites.get(registered) ?? []
    return Math.max(owners, parentOwners) >= famous && !linksWith(picked, site)
  }
  const asBrand = site.replace(/(^|\.)\w/g, (start) => start.toUpperCase())
  return (
    owners >= famous ||
    !linksWith(picked, site) ||
    (owners >= common && !linksWith(picked, asBrand))
  )
}

/** Owners link to placeholders too, and to names that are mostly code: `foo.bar`, `java.net`. */
function isNoSite(site: string): boolean {
  const {name, subdomains} = toDomain(site)
  return (
    trialNames.has(name) ||
    (subdomains.length === 0 && codeRoots.has(name) && !site.endsWith('.com'))
  )
}

export function findKnownSites(): string[] {
  const refused = new Set([...findMachineDomains(), ...findSitesNamedLikeFiles()])
  const picked = new Set<string>()
  // Parents come first, since they may settle their subdomains.
  const rows = [...sites].sort(([one], [other]) => one.length - other.length)
  for (const [site, [owners = 0]] of rows) {
    if (!refused.has(site) && !isNoSite(site) && isNeeded(picked, site, owners)) picked.add(site)
  }
  return [...picked]
}
