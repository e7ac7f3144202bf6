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
 * Matches a well-known scheme at the end of a string. It is tried first, so that prose attached to
 * the front, as in `see.https://` or `1-https://`, is not read as part of the scheme.
 */
const commonScheme = /(?<![+a-z])(?:https?|mailto)$|(?<=\.)ftp$/i

/** Finds the start of the scheme that ends at index `colon`. Returns `colon` if there is none. */
export function findSchemeStart(text: string, colon: number, minStart: number): number {
  const before = text.slice(Math.max(minStart, colon - maxSchemeLength), colon)
  const scheme = commonScheme.exec(before) ?? anyScheme.exec(before)
  return colon - (scheme?.[0].length ?? 0)
}

/** Whether the scheme can run code or read the reader's own data. No option allows such a link. */
export function isUnsafeScheme(scheme: string): boolean {
  return /^(javascript|vbscript|data|blob|file)$/.test(scheme)
}

const phoneNumber = /\+?[(\d](?:[().-]{0,2}\d){2,40}/.source
const parameters = /(?:;[\w-]+(?:=[\w+%-]+(?:\.[\w-]+){0,9})?){0,9}/.source
const coordinate = /-?\d+(?:\.\d+)?/.source

/**
 * For each scheme that is written without `//`, a pattern for the text between the colon and any
 * query. Each pattern is just strict enough to tell an address from a label such as `tel: 555`.
 */
const grammars: Record<string, string> = {
  // RFC 3966 defines phone numbers, such as `tel:+1-555-0100;ext=12`.
  tel: phoneNumber + parameters,
  // RFC 5724 allows several phone numbers, as in `sms:+15550100,+15550101?body=hi`.
  sms: `${phoneNumber}(?:,${phoneNumber}){0,99}`,
  // RFC 5870 defines map coordinates, such as `geo:48.2,16.37;u=40`.
  geo: `${coordinate}(?:,${coordinate}){1,2}${parameters}`,
  // RFC 5122 defines chat addresses, such as `xmpp:ada@example.org?message`. This pattern stops
  // before the host, which is read in the same way as any other host.
  xmpp: '(?:[\\w.+%-]+@)?(?=[^\\s@]{1,253}\\.)',
  // A magnet link has only a query, as in `magnet:?xt=urn:btih:…`, so this pattern only looks
  // ahead.
  magnet: '(?=\\?[\\w.]+=)'
}

/** Whether the scheme is a known one that is written without `//`, such as `tel` or `geo`. */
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
