// The words and names that the counts show to be code, machines or sites.

import {kindOfTld} from '../../src/data/tld-kinds.js'
import {serverWords, testNames} from '../../src/data/words.js'
import {hasClearTld, parentOf, tldOf, toDomain} from '../../src/grammar/host-name.js'
import {hostsMachines} from './pick-suffixes.js'
import {readCounts} from './sources.js'

const sites = readCounts('sites')
const receivers = readCounts('receivers')
const codeNames = readCounts('code-names')
const subdomains = readCounts('subdomains')

const ownersOf = (counts: Map<string, number[]>, key: string): number => counts.get(key)?.[0] ?? 0
const kindOf = (host: string): string => kindOfTld(tldOf(host)) ?? ''

function keysWhere(
  counts: Map<string, number[]>,
  test: (key: string, first: number, second: number) => boolean
): string[] {
  return [...counts].flatMap(([key, [first = 0, second = 0]]) =>
    test(key, first, second) ? key : []
  )
}

/** So many owners link to such a site that its subdomains are sites too: `mail.google.com`. */
const famous = 50

/** Where the ending leaves doubt, the table decides whether a name links at all, so fewer will do. */
function ownersNeeded(site: string): number {
  return hasClearTld(site) && ownersOf(sites, parentOf(site)) < famous ? 5 : 2
}

/** Owners link to the files on these, but the name has no site: `s3.amazonaws.com`, `cdn.jsdelivr.net`. */
function isFileServer(host: string): boolean {
  const {registered, subdomains} = toDomain(host)
  const [first = ''] = subdomains
  return !sites.has(registered) && (hostsMachines(registered) || serverWords.has(first))
}

export function findKnownSites(): string[] {
  const leftOut = new Set([...findMachineDomains(), ...findSitesNamedLikeFiles()])
  return keysWhere(sites, (site, owners) => {
    const isReserved = toDomain(site).name === 'example'
    return owners >= ownersNeeded(site) && !leftOut.has(site) && !isReserved && !isFileServer(site)
  })
}

/** A brand is left out, since it has sites on many TLDs. Very short words have a rule of their own. */
export function findReceivers(): string[] {
  return keysWhere(
    receivers,
    (word, owners) =>
      /^[a-z][a-z\d-]{2,}$/.test(word) &&
      !testNames.has(word) &&
      ownersOf(sites, `${word}.com`) < owners
  )
}

/** On a file's extension, more owners have the name in code than link to it: `lib.rs`. */
export function findSitesNamedLikeFiles(): string[] {
  return keysWhere(sites, (site, owners) => {
    const inCode = Math.max(
      ownersOf(codeNames, site),
      ownersOf(receivers, site.replace(/\.\w+$/, ''))
    )
    return kindOf(site) === 'file' && inCode > owners
  })
}

/** Names that owners have in code three times as often as they link to them. */
export function findMachineDomains(): string[] {
  return keysWhere(codeNames, (name, codeOwners, linkOwners) => {
    const domain = toDomain(name)
    // Providers of mail are in code as part of a mailbox, and one letter is a variable.
    const isOtherwiseExplained = /mail|^.$/.test(domain.name) || testNames.has(domain.name)
    const isOftenCode = codeOwners >= 3 * Math.max(linkOwners, 1)
    return /\.(com|net|io)$/.test(name) && isOftenCode && !isOtherwiseExplained
  })
}

export function findSiteLabels(): string[] {
  return keysWhere(subdomains, (_, linked, code) => linked >= 3 && linked >= 5 * code)
}

/** `foo.` is often in code, but says nothing of what a host does. */
export function findMachineLabels(): string[] {
  return keysWhere(
    subdomains,
    (label, linked, code) => /^[a-z]/.test(label) && code > linked && !testNames.has(label)
  )
}
