// What a host name is: its normal form, and whether it is valid.

import {registryLevels} from '../data/generated/suffixes.js'
import {kindOfTld} from '../data/tld-kinds.js'
import type {WordSet} from '../data/word-set.js'

const maxHostLength = 253

/** Decomposed, a valid host can be several times its limit. Beyond this it cannot be valid. */
const maxWrittenLength = 4 * maxHostLength

/** The form in which hosts are compared: lower case, and Punycode where it is international. */
export function normalizeHost(host: string): string {
  const isInternational = host.length <= maxWrittenLength && !isAscii(host)
  return (isInternational && parseUrl(`http://${host}`)?.hostname) || host.toLowerCase()
}

function isAscii(host: string): boolean {
  return !/[^ -~]/.test(host)
}

export function tldOf(host: string): string {
  return host.slice(host.lastIndexOf('.') + 1)
}

/** The host without its first label. */
export function parentOf(host: string): string {
  return host.slice(host.indexOf('.') + 1)
}

const hyphenAtEdge = /(^|\.)-|-(\.|$)/
const overlongLabel = /(^|\.)[^.]{64}/
const underscoresOnly = /(^|\.)_+(\.|$)/

/** Whether a browser can go to `host`, with `port` as written after it. */
export function isValidHost(host: string, port = ''): boolean {
  if (host.length > maxHostLength) return false
  if (hyphenAtEdge.test(host) || overlongLabel.test(host) || underscoresOnly.test(host))
    return false
  // `new URL` would take `1.2` for an IP address, and `10.0.x.x` for a name.
  if (/^[x.]*\d[\dx.]*$/.test(host) && !isIpv4(host)) return false
  return parseUrl(`http://${host}${port}`) !== undefined
}

export function isIpv4(host: string): boolean {
  return /^\d+(\.\d+){3}$/.test(host)
}

/** Whether the normalized host, or one that it is a subdomain of, is in `hosts`. */
export function isWithin(host: string, hosts: WordSet): boolean {
  if (hosts.size === 0 || host.length > maxHostLength) return false
  let start = 0
  do {
    if (hosts.has(host.slice(start))) return true
    start = host.indexOf('.', start) + 1
  } while (start > 0)
  return false
}

/** `URL.canParse` would do, but in Node 20 it starts to refuse `bücher.de` once it is optimised. */
export function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url)
  } catch {
    return undefined
  }
}

/** Cyrillic, and the Greek letters that look Latin. `Ω` and `π` do not, and are in honest names. */
const homoglyph = '[\u0400-\u052fαβγεικνορτυχωΑΒΕΖΗΙΚΜΝΟΡΤΥΧ]'
const homoglyphInLatin = new RegExp(`[A-Za-z]${homoglyph}|${homoglyph}[A-Za-z]`)

/** Whether a letter that only looks Latin stands in a Latin word, as in a forged `exаmple.com`. */
export function hasHomoglyph(host: string): boolean {
  return homoglyphInLatin.test(host)
}

// The parts of a host: what someone registered, and what they put before it.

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

export function isHost(host: string): boolean {
  return /^[^\s/\\:@?#]+$/.test(host) && /^[\w-]+(\.[\w-]+)*$/.test(normalizeHost(host))
}
