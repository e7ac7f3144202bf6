import {matchAt} from '../core/text.js'

const maxSchemeLength = 32

/** Letters, digits and `+`, in parts that single dots or hyphens join: `iris.beep`, `git+ssh`. */
const anyScheme = /[a-z](?:[.-]?[a-z\d+])*$/i

/** What is joined to a common scheme belongs to the sentence: `see.https://`, `1-https://`. */
const commonScheme = /(?<![+a-z])(?:https?|mailto)$|(?<=\.)ftp$/i

/** Where the scheme starts whose colon is at `colon`. With no scheme there, at the colon. */
export function findSchemeStart(text: string, colon: number, minStart: number): number {
  const before = text.slice(Math.max(minStart, colon - maxSchemeLength), colon)
  const scheme = commonScheme.exec(before) ?? anyScheme.exec(before)
  return colon - (scheme?.[0].length ?? 0)
}

/** These run code or reach the reader's own machine, so no option turns them on. */
export function isUnsafeScheme(scheme: string): boolean {
  return /^(javascript|vbscript|data|blob|file)$/.test(scheme)
}

// The schemes that take no `//`. Each has enough of its grammar to tell an address from a label
// such as `tel: 555`. A pattern reads what follows the colon, up to any query.

const phoneNumber = /\+?[(\d](?:[().-]{0,2}\d){2,40}/.source
const parameters = /(?:;[\w-]+(?:=[\w+%-]+(?:\.[\w-]+){0,9})?){0,9}/.source
const coordinate = /-?\d+(?:\.\d+)?/.source

const grammars: Record<string, string> = {
  // RFC 3966: `tel:+1-555-0100;ext=12`.
  tel: phoneNumber + parameters,
  // RFC 5724: `sms:+15550100,+15550101?body=hi`.
  sms: `${phoneNumber}(?:,${phoneNumber}){0,99}`,
  // RFC 5870: `geo:48.2,16.37;u=40`.
  geo: `${coordinate}(?:,${coordinate}){1,2}${parameters}`,
  // RFC 5122: `xmpp:ada@example.org?message`. Its host is read like any other.
  xmpp: '(?:[\\w.+%-]+@)?(?=[^\\s@]{1,253}\\.)',
  // `magnet:?xt=urn:btih:…` has nothing but a query.
  magnet: '(?=\\?[\\w.]+=)'
}

export function isSlashlessScheme(scheme: string): boolean {
  return Object.hasOwn(grammars, scheme)
}

/** What the scheme's grammar reads from `start` on, or nothing if the text does not fit it. */
export function matchSlashless(scheme: string, text: string, start: number): string | undefined {
  return matchAt(new RegExp(grammars[scheme] as string, 'y'), text, start)
}
