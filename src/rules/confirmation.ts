// Defines which addresses are confirmed, meaning that something besides their shape shows that they
// are meant as links. The `confirmedOnly` option applies this definition with the explicit links of
// one page, and the command applies it with those of a whole site.

import type {Reason} from '../core/reasons.js'
import {knownSites} from '../data/generated/sites.js'
import {parseUrl, toDomain, toSiteName} from '../grammar/host-name.js'
import {splitKey} from '../options/verdicts.js'

/**
 * The hosts and email domains that explicit links, such as `[text](url)`, point to. Each name is
 * normalized, has no `www.`, and maps to a page that links to it.
 */
export interface LinkTargets {
  hosts: Map<string, string>
  mailDomains: Map<string, string>
}

/** Collects the hosts and email domains that the explicit links of one page point to. */
export function toLinkTargets(links: Array<{url: string}>): LinkTargets {
  const targets: LinkTargets = {hosts: new Map(), mailDomains: new Map()}
  for (const {url} of links) addLinkTarget(url, 'the page', targets)
  return targets
}

/** Records the host of a web URL, or the domains of a `mailto:` URL, as linked from `page`. */
export function addLinkTarget(url: string, page: string, {hosts, mailDomains}: LinkTargets): void {
  const afterSlashes = /^(?:https?:)?\/\/(.*)/i.exec(url)?.[1]
  const host = afterSlashes && parseUrl(`http://${afterSlashes}`)?.hostname
  if (host) hosts.set(toSiteName(host), page)
  const recipients = /^mailto:[^?]*/i.exec(url)?.[0]
  for (const domain of recipients?.match(/(?<=@)[^,]+/g) ?? [])
    mailDomains.set(toSiteName(domain), page)
}

export interface Confirmation {
  isConfirmed: boolean
  /** Says what confirms the address or why nothing does, such as "it has a path". */
  explanation: string
  /** The page whose explicit link points to the address's host, if that confirms the address. */
  linkingPage?: string | undefined
}

/** Whether the author asked for a link with this reason, by typing a scheme or by setting an option. */
export function isChosen(reason: Reason): boolean {
  return reason === 'typed-scheme' || reason === 'link-verdict' || reason === 'allowed-host'
}

/** Whether an address that the rules accepted for `reason` is confirmed. */
export function isConfirmed(address: string, reason: Reason, links: LinkTargets): boolean {
  return isChosen(reason) || confirmationOf(address, links).isConfirmed
}

/** Checks whether the table of known sites or an explicit link confirms an address without a scheme. */
export function confirmationOf(address: string, links: LinkTargets): Confirmation {
  const {user, host, port, path} = splitKey(address)
  const name = toSiteName(host)
  const unconfirmed = (explanation: string): Confirmation => ({isConfirmed: false, explanation})
  // A link to `example.com` confirms nothing, because sample text uses it without meaning a page.
  if (toDomain(name).name === 'example') return unconfirmed('its name is reserved for examples')
  // A link to `tides.io` does not show that `tides.io/kit` is a page, and not a module or a key.
  if (path) return unconfirmed('it has a path')
  if (port) return unconfirmed('it has a port')

  const linkingPage = links.hosts.get(name) ?? (user ? links.mailDomains.get(name) : undefined)
  if (!user && knownSites.has(name))
    return {isConfirmed: true, explanation: 'it is a known site', linkingPage}
  const target = user ? 'its domain' : 'it'
  if (linkingPage === undefined) return unconfirmed(`no page links to ${target}`)
  return {isConfirmed: true, explanation: `${linkingPage} links to ${target}`, linkingPage}
}
