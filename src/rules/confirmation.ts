// Decides whether an address is "confirmed", which means that there is evidence for it besides its
// spelling. For example, a Markdown link such as `[text](https://tides.io)` confirms `tides.io`.
// The `confirmedOnly` option looks for such links on one page. The command-line tool looks in all
// the files that it checks.

import type {Reason} from '../core/reasons.js'
import {knownSites} from '../data/generated/sites.js'
import {parseUrl, toDomain, toSiteName} from '../grammar/host-name.js'
import {splitKey} from '../options/verdicts.js'

/**
 * The hosts and email domains that explicit links such as `[text](url)` point to. Each map goes
 * from a normalized host without `www.` to the name of a Markdown page that links to that host.
 */
export interface LinkTargets {
  hosts: Map<string, string>
  mailDomains: Map<string, string>
}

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
  /** Tells the user why the address is or is not confirmed, such as "it is a known site". */
  explanation: string
  /**
   * The path of a file that links to the address's host with an explicit link, such as
   * `[text](url)`. This field is set only if `isConfirmed` is true.
   */
  linkingPage?: string | undefined
}

/**
 * Whether the user asked for the link, with a scheme such as `https://` or with the `verdicts` or
 * `allowHosts` option.
 */
export function isChosen(reason: Reason): boolean {
  return reason === 'typed-scheme' || reason === 'link-verdict' || reason === 'allowed-host'
}

/**
 * Whether an address may stay a link under the `confirmedOnly` option. `reason` names the rule that
 * made the address a link.
 */
export function isConfirmed(address: string, reason: Reason, links: LinkTargets): boolean {
  return isChosen(reason) || confirmationOf(address, links).isConfirmed
}

/**
 * Checks whether an address without a scheme is known to exist. The evidence is that its host is in
 * `knownSites`, or that an explicit link such as `[text](url)` points to its host.
 */
export function confirmationOf(address: string, links: LinkTargets): Confirmation {
  const {user, host, port, path} = splitKey(address)
  const name = toSiteName(host)
  const unconfirmed = (explanation: string): Confirmation => ({isConfirmed: false, explanation})
  // Authors use `example.com` as sample text, so a link to it is no evidence of a real page.
  if (toDomain(name).name === 'example') return unconfirmed('its name is reserved for examples')
  // A link to the host does not prove that an address with a path is a web page. For example,
  // `tides.io/kit` may be a module name or a Kubernetes label, even if `tides.io` is a website.
  if (path) return unconfirmed('it has a path')
  if (port) return unconfirmed('it has a port')

  const linkingPage = links.hosts.get(name) ?? (user ? links.mailDomains.get(name) : undefined)
  if (!user && knownSites.has(name))
    return {isConfirmed: true, explanation: 'it is a known site', linkingPage}
  const target = user ? 'its domain' : 'it'
  if (linkingPage === undefined) return unconfirmed(`no page links to ${target}`)
  return {isConfirmed: true, explanation: `${linkingPage} links to ${target}`, linkingPage}
}
