// The parts of a host: what someone registered, and what they put before it.
import {registryLevels} from '../data/generated/suffixes.js'
import {kindOfTld} from '../data/tld-kinds.js'
import {normalizeHost, tldOf} from './host-name.js'

/** All in lower case. The examples are for `www.docs.tides.co.uk`. */
export interface Domain {
  /** `tides`. */
  name: string
  /** `tides.co.uk`. */
  registered: string
  /** `docs`. A leading `www` is left out. */
  subdomains: string[]
}

export function toDomain(host: string): Domain {
  const labels = host.toLowerCase().split('.')
  const isUnderRegistry =
    labels.length > 2 && isRegistryLevel(labels.at(-2) as string, labels.at(-1) as string)
  const nameIndex = Math.max(0, labels.length - (isUnderRegistry ? 3 : 2))
  return {
    name: labels[nameIndex] as string,
    registered: labels.slice(nameIndex).join('.'),
    subdomains: labels.slice(labels[0] === 'www' ? 1 : 0, nameIndex)
  }
}

/** Whether a country sells names under these two labels, as under `co.uk`. */
export function isRegistryLevel(level: string, tld: string): boolean {
  return tld.length === 2 && registryLevels.has(level)
}

export function withoutWww(host: string): string {
  return host.replace(/^www\./, '')
}

/** The form in which sites are compared. */
export function toSiteName(host: string): string {
  return withoutWww(normalizeHost(host))
}

/** Whether the host, in lower case, ends as next to no file or release does: `3x.com`. */
export function hasClearTld(host: string): boolean {
  const kind = kindOfTld(tldOf(host))
  return kind === 'generic' || kind === 'clear'
}
