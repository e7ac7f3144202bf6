// Works with a host name once it has been found: normalizes it, validates it, and splits it into
// the registered domain and its subdomains.

import {registryLevels} from '../data/generated/suffixes.js'
import {kindOfTld} from '../data/tld-kinds.js'
import type {WordSet} from '../data/word-set.js'

const maxHostLength = 253

/**
 * The maximum length of a host before normalization. Unicode can store accents as separate
 * characters (NFD), which makes a host several times longer than its normalized form.
 */
const maxWrittenLength = 4 * maxHostLength

/** Normalizes a host for comparison: to lower case, and to Punycode if it is not ASCII. */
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

/** Removes the first label of a host: `docs.example.com` gives `example.com`. */
export function parentOf(host: string): string {
  return host.slice(host.indexOf('.') + 1)
}

const hyphenAtEdge = /(^|\.)-|-(\.|$)/
const overlongLabel = /(^|\.)[^.]{64}/
const underscoresOnly = /(^|\.)_+(\.|$)/

/**
 * Matches a character that looks like a dot, such as `．`. Authors use these to make a dangerous
 * host unclickable. The list has every character that Unicode's confusables.txt (UTS #39) maps to a
 * full stop. It also has U+FE52 and U+FF0E, which NFKC normalization turns into a full stop.
 */
export const falseDot =
  /[\u0660\u06f0\u0701\u0702\u2024\ua4f8\ua60e\u{10a50}\ufe52\uff0e]|\u{1d16d}/u.source

/**
 * Matches a character inside a host that only looks like a dot, such as the Arabic digit zero
 * (U+0660). Such a character can end up in a host because Unicode counts it as a letter, digit or
 * mark.
 */
const falseDotInHost = new RegExp(`\\w(?:${falseDot})\\w`, 'u')

/** Matches the usual kind of host, which is valid without the cost of parsing it as a URL. */
const plainHost = /^(?:[a-z\d]{1,20}(?:-[a-z\d]{1,20}){0,2}\.)+[a-z]{2,20}$/i

/** Whether a browser can open `host` and `port`. The port includes its colon, as in `:8080`. */
export function isValidHost(host: string, port = ''): boolean {
  if (host.length > maxHostLength) return false
  if (port === '' && plainHost.test(host)) return true
  if (falseDotInHost.test(host)) return false
  if (hyphenAtEdge.test(host) || overlongLabel.test(host) || underscoresOnly.test(host))
    return false
  // Refuse incomplete or masked IP addresses here, because `new URL` would accept `1.2` as an IP
  // address and `10.0.x.x` as a host name.
  if (/^[x.]*\d[\dx.]*$/.test(host) && !isIpv4(host)) return false
  const url = parseUrl(`http://${host}${port}`)
  // The URL parser drops invisible characters such as U+FE00, which can leave a label empty.
  return url !== undefined && !/^\.|\.\./.test(url.hostname)
}

export function isIpv4(host: string): boolean {
  return /^\d+(\.\d+){3}$/.test(host)
}

/** Whether `host` or one of its parent domains is in `hosts`. `host` must already be normalized. */
export function isWithin(host: string, hosts: WordSet): boolean {
  if (hosts.size === 0 || host.length > maxHostLength) return false
  let start = 0
  do {
    if (hosts.has(host.slice(start))) return true
    start = host.indexOf('.', start) + 1
  } while (start > 0)
  return false
}

/**
 * Parses a URL, or returns `undefined` if it is invalid. Do not validate with `URL.canParse`
 * instead: in Node 20 it starts to refuse hosts such as `bücher.de` once V8 has optimized the call.
 */
export function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url)
  } catch {
    return undefined
  }
}

/**
 * Matches any Cyrillic letter, or a Greek letter that looks like a Latin one. Greek letters such as
 * `Ω` and `π` do not match, because real host names use them next to Latin letters.
 */
const homoglyph = '[\u0400-\u052fαβγεικνορτυχωΑΒΕΖΗΙΚΜΝΟΡΤΥΧ]'
const homoglyphInLatin = new RegExp(`[A-Za-z]${homoglyph}|${homoglyph}[A-Za-z]`)

/**
 * Whether the host has a Cyrillic or Latin-looking Greek letter next to a Latin letter. That is a
 * sign of a spoofed name, such as `exаmple.com` written with a Cyrillic `а`.
 */
export function hasHomoglyph(host: string): boolean {
  return homoglyphInLatin.test(host)
}

/** A host in lower case, split into the domain that was registered and the subdomains before it. */
export interface Domain {
  /** The label that the owner chose and registered: `tides` in `www.docs.tides.co.uk`. */
  name: string
  /** The registered domain, including its suffix: `tides.co.uk` in `www.docs.tides.co.uk`. */
  registered: string
  /**
   * The labels before the registered domain, except a leading `www`: `['docs']` for
   * `www.docs.tides.co.uk`.
   */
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

/** Whether `level` (`co`) and `tld` (`uk`) look like a country's two-part suffix (`co.uk`). */
export function isRegistryLevel(level: string, tld: string): boolean {
  return tld.length === 2 && registryLevels.has(level)
}

export function withoutWww(host: string): string {
  return host.replace(/^www\./, '')
}

/** Normalizes a host and drops any `www.`: `WWW.Example.com` gives `example.com`. */
export function toSiteName(host: string): string {
  return withoutWww(normalizeHost(host))
}

/**
 * Whether the host ends in a TLD that is hardly ever a file extension or part of a version number.
 * `3x.com` does, and `3x.png` does not. `host` must be in lower case.
 */
export function hasClearTld(host: string): boolean {
  const kind = kindOfTld(tldOf(host))
  return kind === 'generic' || kind === 'clear'
}

/** Whether the string has the form of a host name alone, with no scheme, user, port or path. */
export function isHost(host: string): boolean {
  return /^[^\s/\\:@?#]+$/.test(host) && /^[\w-]+(\.[\w-]+)*$/.test(normalizeHost(host))
}
