// The syntax of URL schemes: where a scheme starts, which schemes are unsafe, and what may follow
// the "slashless" schemes, such as `tel:`, that are written without `//`.

import {matchAt} from '../core/text.js'

const maxSchemeLength = 32

/**
 * Matches a URL scheme at the end of a string. A scheme has letters, digits and `+`, in parts
 * joined by single dots or hyphens: `iris.beep`, `git+ssh`.
 */
const anyScheme = /[a-z](?:[.-]?[a-z\d+])*$/i

/**
 * Matches a well-known scheme at the end of a string. This pattern is tried before `anyScheme`,
 * which would read all of `see.https` in `see.https://example.com` as the scheme.
 */
const commonScheme = /(?<![+a-z])(?:https?|mailto)$|(?<=\.)ftp$/i

/** Finds the start of the scheme that ends at index `colon`. Returns `colon` if there is none. */
export function findSchemeStart(text: string, colon: number, minStart: number): number {
  const before = text.slice(Math.max(minStart, colon - maxSchemeLength), colon)
  const scheme = commonScheme.exec(before) ?? anyScheme.exec(before)
  return colon - (scheme?.[0].length ?? 0)
}

/**
 * Whether a link with this scheme could run code or read local data. No option allows such a link.
 */
export function isUnsafeScheme(scheme: string): boolean {
  return /^(javascript|vbscript|data|blob|file)$/.test(scheme)
}

/**
 * Returns the scheme for a host that was typed without one. `port` includes its colon, or is `''`.
 * The usual ports say which protocol they speak, and a local server seldom has a certificate.
 */
export function schemeOfHost(host: string, port: string, defaultScheme: string): string {
  if (/:8?443$/.test(port)) return 'https'
  return /:(80)?80$/.test(port) || /(^|\.)localhost$/i.test(host) ? 'http' : defaultScheme
}

const phoneNumber = /\+?[(\d](?:[().-]{0,2}\d){2,40}/.source
const parameters = /(?:;[\w-]+(?:=[\w+%-]+(?:\.[\w-]+){0,9})?){0,9}/.source
const coordinate = /-?\d+(?:\.\d+)?/.source

/**
 * Maps each scheme that has no `//` to a pattern for the text after its colon, up to any query. The
 * patterns accept `tel:+1-555-0100`, but reject ordinary text such as `tel: 555`.
 */
const grammars: Record<string, string> = {
  // RFC 3966 defines phone numbers, such as `tel:+1-555-0100;ext=12`.
  tel: phoneNumber + parameters,
  // RFC 5724 allows several phone numbers, as in `sms:+15550100,+15550101?body=hi`.
  sms: `${phoneNumber}(?:,${phoneNumber}){0,99}`,
  // RFC 5870 defines map coordinates, such as `geo:48.2,16.37;u=40`.
  geo: `${coordinate}(?:,${coordinate}){1,2}${parameters}`,
  // RFC 5122 defines chat addresses, such as `xmpp:ada@example.org?message`. This pattern matches
  // only `ada@`. The scanner reads the host separately.
  xmpp: '(?:[\\w.+%-]+@)?(?=[^\\s@]{1,253}\\.)',
  // A magnet link has nothing between its colon and its query: `magnet:?xt=urn:btih:…`.
  magnet: '(?=\\?[\\w.]+=)'
}

export function isSlashlessScheme(scheme: string): boolean {
  return Object.hasOwn(grammars, scheme)
}

/**
 * Matches the text at `start` against the syntax of a scheme without `//`, such as the phone number
 * after `tel:`. Returns the matched text, or `undefined` if the text does not fit.
 */
export function matchSlashless(scheme: string, text: string, start: number): string | undefined {
  return matchAt(new RegExp(grammars[scheme] as string, 'y'), text, start)
}
