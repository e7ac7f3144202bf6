// Decides whether an address is "confirmed", which means that a link to it is unlikely to send a
// reader to a stranger. For example, the Markdown link `[text](https://tides.io)` confirms
// `tides.io`. The `confirmedOnly` option looks for such links on one page. The command-line tool
// looks in all the files that it checks.

import {type Decision, isLikeGfmLink, isWaiting} from '../core/fields.js'
import type {Reason} from '../core/reasons.js'
import {knownSites} from '../data/generated/sites.js'
import {parseUrl, toDomain, toSiteName} from '../grammar/host-name.js'
import {splitKey} from '../options/verdicts.js'

/**
 * The addresses, hosts and email domains that explicit links such as `[text](url)` point to. Each
 * map goes from a normalized name without `www.` to the name of a page that links to it.
 */
export interface LinkTargets {
  /** Whether the links come from one page or from all the pages of a site. */
  scope: 'page' | 'site'
  addresses: Map<string, string>
  hosts: Map<string, string>
  mailDomains: Map<string, string>
}

export function toLinkTargets(
  scope: LinkTargets['scope'],
  links: Array<{url: string}> = []
): LinkTargets {
  const targets = {scope, addresses: new Map(), hosts: new Map(), mailDomains: new Map()}
  for (const {url} of links) addLinkTarget(url, 'the page', targets)
  return targets
}

/** Records a web URL and its host, or the domains of a `mailto:` URL, as linked from `page`. */
export function addLinkTarget(url: string, page: string, targets: LinkTargets): void {
  const afterSlashes = /^(?:https?:)?\/\/(.*)/i.exec(url)?.[1]
  const target = afterSlashes && normalizeTarget(afterSlashes)
  if (target) {
    targets.hosts.set(target.host, page)
    targets.addresses.set(target.address, page)
  }
  const recipients = /^mailto:[^?]*/i.exec(url)?.[0]
  for (const domain of recipients?.match(/(?<=@)[^,]+/g) ?? [])
    targets.mailDomains.set(toSiteName(domain), page)
}

/**
 * Normalizes a web address that has no scheme, so that `www.Tides.io/café/` equals
 * `tides.io/caf%C3%A9`.
 */
function normalizeTarget(address: string): {host: string; address: string} | undefined {
  const url = parseUrl(`http://${address}`)
  if (!url) return undefined
  const host = toSiteName(url.hostname)
  const rest = (url.pathname + url.search + url.hash).replace(/\/$/, '')
  return {host, address: `${host}:${url.port}${rest}`}
}

/** What is known about the page on which an address appears, and about the links around it. */
export interface Surroundings {
  links: LinkTargets
  /** Whether the page mentions Kubernetes, whose labels look like web addresses. */
  isAboutKubernetes(): boolean
}

export function mentionsKubernetes(text: string): boolean {
  return /(?<![a-z])(kubernetes|k8s|kubectl|helm)(?![a-z])/i.test(text)
}

export interface Confirmation {
  isConfirmed: boolean
  /** Tells the user why the address is or is not confirmed, such as "it is a known site". */
  explanation: string
  /**
   * The path of a file that links to the address or its host with an explicit link, such as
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
 * Whether the address is under `example.com`, `example.net` or `example.org`. RFC 2606 reserves
 * these domains, so a link to one reaches neither a real page nor a stranger.
 */
export function isReserved(address: string): boolean {
  return /^example\.(com|net|org)$/.test(toDomain(splitKey(address).host).registered)
}

/**
 * Returns why the `confirmedOnly` option keeps an address as text, or `undefined` if the address
 * may link. `reason` names the rule that would make the address a link.
 */
export function whyUnconfirmed(
  address: string,
  reason: Reason,
  surroundings: Surroundings
): string | undefined {
  if (isChosen(reason)) return undefined
  const {isConfirmed, explanation} = confirmationOf(address, surroundings)
  return isConfirmed ? undefined : explanation
}

/** What the evidence says about one decision. */
export interface Standing {
  /** It is `'text'` if the rules leave the address as text, and `'example'` on a reserved domain. */
  status: 'text' | 'example' | 'unconfirmed' | 'confirmed'
  /** The evidence for or against the address, such as "no page links to it". */
  confirmation?: string
}

/** Says whether a decision needs the user's review, by the links of its page or of its whole site. */
export function standingOf(decision: Decision, surroundings: () => Surroundings): Standing {
  const {actual, ruleId, newLink} = decision
  if (!newLink && !isWaiting(decision)) return {status: 'text'}
  if (isChosen(ruleId)) return {status: 'confirmed'}
  const {isConfirmed, explanation: confirmation} = confirmationOf(actual, surroundings(), ruleId)
  if (isReserved(actual)) return {status: 'example', confirmation}
  // The user need not check a link that GFM makes too, as it would exist without this plugin.
  const status = isConfirmed || isLikeGfmLink(decision) ? 'confirmed' : 'unconfirmed'
  return {status, confirmation}
}

const notBare = ' (a bare URL does not count)'

/**
 * Checks whether an address without a scheme is known to exist. The evidence is that its host is in
 * `knownSites`, or that an explicit link such as `[text](url)` points to it or to its host.
 */
export function confirmationOf(
  address: string,
  {links, isAboutKubernetes}: Surroundings,
  reason?: Reason
): Confirmation {
  if (isReserved(address)) return unconfirmed('its name is reserved for examples')
  const {user, host, port, path} = splitKey(address)
  const name = toSiteName(host)
  const linked = (page: string | undefined, target: string): Confirmation => {
    if (page)
      return {isConfirmed: true, explanation: `${page} links to ${target}`, linkingPage: page}
    if (links.scope === 'page')
      return unconfirmed(`nothing on the page links to ${target}${notBare}`)
    // The command lists many addresses, so it adds the note only where the page seems to link there.
    return unconfirmed(`no page links to ${target}${reason === 'linked-on-page' ? notBare : ''}`)
  }
  const pageLinkingHost = links.hosts.get(name)
  if (user) return linked(pageLinkingHost ?? links.mailDomains.get(name), 'its domain')

  const pageLinkingAddress =
    (port || path) && links.addresses.get(normalizeTarget(address)?.address ?? '')
  if (pageLinkingAddress) return linked(pageLinkingAddress, 'it')
  if (port) return unconfirmed('with a port, it may be a server and not a web page')
  if (/^[^?#]*=|#.*=/.test(path))
    return unconfirmed('with `=` in it, it may be a setting and not a web page')
  if (/^\/[^/?#]+$/.test(path) && isAboutKubernetes())
    return unconfirmed('it may be a Kubernetes label and not a web page')
  if (knownSites.has(name))
    return {isConfirmed: true, explanation: 'it is a known site', linkingPage: pageLinkingHost}
  return linked(pageLinkingHost, path ? 'its site' : 'it')
}

function unconfirmed(explanation: string): Confirmation {
  return {isConfirmed: false, explanation}
}
