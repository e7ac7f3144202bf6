// Which new links the site itself, its config or common knowledge confirms.
import {knownSites} from '../find/data/generated/sites.js'
import {toDomain, toSiteName} from '../find/grammar/domain.js'
import {parseUrl} from '../find/grammar/host-name.js'
import {splitKey} from '../find/grammar/verdict-key.js'
import type {ReportedMessage} from '../summary/files.js'

/** Where the site's written links point. Each host is in its normal form, without `www.`. */
export interface SiteLinks {
  hosts: Set<string>
  mailDomains: Set<string>
}

export function addWrittenLink(url: string, {hosts, mailDomains}: SiteLinks): void {
  const afterSlashes = /^(?:https?:)?\/\/(.*)/i.exec(url)?.[1]
  const host = afterSlashes && parseUrl(`http://${afterSlashes}`)?.hostname
  if (host) hosts.add(toSiteName(host))
  const recipients = /^mailto:[^?]*/i.exec(url)?.[0]
  for (const domain of recipients?.match(/(?<=@)[^,]+/g) ?? []) mailDomains.add(toSiteName(domain))
}

export function isUnconfirmed(
  {change, ruleId, actual}: ReportedMessage,
  links: SiteLinks
): boolean {
  const isNew = change === 'added' || change === 'changed'
  const isSettled =
    ruleId === 'typed-scheme' || ruleId === 'link-verdict' || ruleId === 'allowed-host'
  return isNew && !isSettled && !isVouchedFor(actual as string, links)
}

/** Whether the address is a known site, or one that the site has a written link to. */
export function isVouchedFor(address: string, links: SiteLinks): boolean {
  const {user, host, port, path} = splitKey(address)
  const isKnown = user + port + path === '' && knownSites.has(toSiteName(host))
  return isKnown || isLinkedBySite(address, links)
}

/** A link to a host says nothing of a path on it, which may be a module or a key. */
export function isLinkedBySite(address: string, {hosts, mailDomains}: SiteLinks): boolean {
  const {user, host, port, path} = splitKey(address)
  const name = toSiteName(host)
  // Samples link to `example.com` too, and no page is meant.
  if (port + path !== '' || toDomain(name).name === 'example') return false
  return hosts.has(name) || (user !== '' && mailDomains.has(name))
}
