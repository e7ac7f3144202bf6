// Decides which new links are confirmed, meaning that the review command need not ask a person
// about them. A link is confirmed by a typed scheme, by the options, by the table of known sites,
// or by an explicit link to the same host on one of the reviewed pages.

import type {Reason} from '../core/reasons.js'
import {knownSites} from '../data/generated/sites.js'
import {parseUrl, toDomain, toSiteName} from '../grammar/host-name.js'
import {splitKey} from '../options/verdicts.js'

/**
 * The hosts and email domains that explicit links, such as `[text](url)`, point to on the reviewed
 * pages. Each name is normalized and has no `www.`.
 */
export interface LinkTargets {
  hosts: Set<string>
  mailDomains: Set<string>
}

/** Records the host of a web URL, or the recipients' domains of a `mailto:` URL. */
export function addLinkTarget(url: string, {hosts, mailDomains}: LinkTargets): void {
  const afterSlashes = /^(?:https?:)?\/\/(.*)/i.exec(url)?.[1]
  const host = afterSlashes && parseUrl(`http://${afterSlashes}`)?.hostname
  if (host) hosts.add(toSiteName(host))
  const recipients = /^mailto:[^?]*/i.exec(url)?.[0]
  for (const domain of recipients?.match(/(?<=@)[^,]+/g) ?? []) mailDomains.add(toSiteName(domain))
}

/**
 * Whether a new link needs no review by a person. That is so if the author asked for the link, with
 * a scheme or an option, or if the address is a known site or the target of an explicit link.
 */
export function isConfirmed(address: string, reason: Reason, links: LinkTargets): boolean {
  const isChosen =
    reason === 'typed-scheme' || reason === 'link-verdict' || reason === 'allowed-host'
  return isChosen || isKnownOrLinked(address, links)
}

/** Whether the address is the plain host of a known site, or an explicit link points to it. */
export function isKnownOrLinked(address: string, links: LinkTargets): boolean {
  const {user, host, port, path} = splitKey(address)
  const isKnown = user + port + path === '' && knownSites.has(toSiteName(host))
  return isKnown || isLinkTarget(address, links)
}

/**
 * Whether an explicit link on the reviewed pages points to this address's host or email domain. An
 * address with a port or path never counts: a link to `tides.io` does not show that `tides.io/kit`
 * is a page, as opposed to a module path or a configuration key.
 */
export function isLinkTarget(address: string, {hosts, mailDomains}: LinkTargets): boolean {
  const {user, host, port, path} = splitKey(address)
  const name = toSiteName(host)
  // A link to `example.com` confirms nothing, because sample text uses it without meaning a page.
  if (port + path !== '' || toDomain(name).name === 'example') return false
  return hosts.has(name) || (user !== '' && mailDomains.has(name))
}
