// Which new links the site itself, its config or common knowledge confirms.
import type {Reason} from '../core/reasons.js'
import {knownSites} from '../data/generated/sites.js'
import {parseUrl, toDomain, toSiteName} from '../grammar/host-name.js'
import {splitKey} from '../options/verdicts.js'

/** Where the site's written links point. Each host is in its normal form, without `www.`. */
export interface LinkTargets {
  hosts: Set<string>
  mailDomains: Set<string>
}

export function addLinkTarget(url: string, {hosts, mailDomains}: LinkTargets): void {
  const afterSlashes = /^(?:https?:)?\/\/(.*)/i.exec(url)?.[1]
  const host = afterSlashes && parseUrl(`http://${afterSlashes}`)?.hostname
  if (host) hosts.add(toSiteName(host))
  const recipients = /^mailto:[^?]*/i.exec(url)?.[0]
  for (const domain of recipients?.match(/(?<=@)[^,]+/g) ?? []) mailDomains.add(toSiteName(domain))
}

/** Whether an address that links for `reason` is confirmed, given where explicit links point. */
export function isConfirmed(address: string, reason: Reason, links: LinkTargets): boolean {
  const isChosen =
    reason === 'typed-scheme' || reason === 'link-verdict' || reason === 'allowed-host'
  return isChosen || isKnownOrLinked(address, links)
}

/** Whether the address is a known site, or one that the site has a written link to. */
export function isKnownOrLinked(address: string, links: LinkTargets): boolean {
  const {user, host, port, path} = splitKey(address)
  const isKnown = user + port + path === '' && knownSites.has(toSiteName(host))
  return isKnown || isLinkTarget(address, links)
}

/** A link to a host says nothing of a path on it, which may be a module or a key. */
export function isLinkTarget(address: string, {hosts, mailDomains}: LinkTargets): boolean {
  const {user, host, port, path} = splitKey(address)
  const name = toSiteName(host)
  // Samples link to `example.com` too, and no page is meant.
  if (port + path !== '' || toDomain(name).name === 'example') return false
  return hosts.has(name) || (user !== '' && mailDomains.has(name))
}
