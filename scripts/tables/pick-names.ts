// Picks the known websites, the words that are typical of code and the names of servers from the
// counts in data/*.tsv. An "owner" in those counts is a GitHub account whose Markdown was counted.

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

/**
 * A site that this many GitHub accounts link to counts as famous. Its subdomains, such as
 * `mail.google.com`, then need fewer links to count as known sites.
 */
const famous = 50

/**
 * Returns how many GitHub accounts must link to `site` for it to count as a known site. Fewer are
 * needed for a subdomain of a famous site, and on an ambiguous TLD such as `.sh`, where the list of
 * known sites decides whether the name links at all.
 */
function ownersNeeded(site: string): number {
  return hasClearTld(site) && ownersOf(sites, parentOf(site)) < famous ? 5 : 2
}

/**
 * Whether the host only serves files, like `s3.amazonaws.com` or `cdn.jsdelivr.net`. People link to
 * the files on such a host, but the host itself has no website.
 */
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

/**
 * Finds the words that code often puts before a dot, such as `user` in `user.name`. Brands (words
 * whose `.com` is linked at least as often) are left out, because they have sites on many TLDs.
 * Words of one or two letters are left out because a separate rule covers them.
 */
export function findReceivers(): string[] {
  return keysWhere(
    receivers,
    (word, owners) =>
      /^[a-z][a-z\d-]{2,}$/.test(word) &&
      !testNames.has(word) &&
      ownersOf(sites, `${word}.com`) < owners
  )
}

/**
 * Finds the sites, such as `lib.rs`, whose TLD is a file extension and whose name more GitHub
 * accounts use in code than link to.
 */
export function findSitesNamedLikeFiles(): string[] {
  return keysWhere(sites, (site, owners) => {
    const inCode = Math.max(
      ownersOf(codeNames, site),
      ownersOf(receivers, site.replace(/\.\w+$/, ''))
    )
    return kindOf(site) === 'file' && inCode > owners
  })
}

/**
 * Finds the domains that name servers and not websites: those that at least three times as many
 * GitHub accounts use in code as link to.
 */
export function findMachineDomains(): string[] {
  return keysWhere(codeNames, (name, codeOwners, linkOwners) => {
    const domain = toDomain(name)
    // Some names are in code for another reason: a mail provider appears in email addresses, a
    // single letter is a variable, and `foo.com` is an example.
    const isOtherwiseExplained = /mail|^.$/.test(domain.name) || testNames.has(domain.name)
    const isOftenCode = codeOwners >= 3 * Math.max(linkOwners, 1)
    return /\.(com|net|io)$/.test(name) && isOftenCode && !isOtherwiseExplained
  })
}

export function findSiteLabels(): string[] {
  return keysWhere(subdomains, (_, linked, code) => linked >= 3 && linked >= 5 * code)
}

/**
 * Finds the subdomain labels that appear in code more often than in links, and so suggest a server.
 * Example names such as `foo` are left out, because they say nothing about what a host does.
 */
export function findMachineLabels(): string[] {
  return keysWhere(
    subdomains,
    (label, linked, code) => /^[a-z]/.test(label) && code > linked && !testNames.has(label)
  )
}
