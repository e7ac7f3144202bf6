// Reads addresses that are written with a scheme, such as `https://a.com`, `mailto:ada@a.com` and
// `tel:555-0100`. For each address, this file finds the end and decides whether to link it.

import type {Candidate} from '../core/match.js'
import type {Reason} from '../core/reasons.js'
import {findWordEnd, matchAt, matchesAt} from '../core/text.js'
import {isDelegated} from '../data/tld-kinds.js'
import {isValidLocalPart, isValidMailHost, localPartPunctuation} from '../grammar/email.js'
import {findHostEnd, findPortEnd, isHostInterrupted, isPathInterrupted} from '../grammar/host.js'
import {isIpv4, isValidHost, normalizeHost, tldOf} from '../grammar/host-name.js'
import {toCandidate, toMatch} from '../grammar/match-fields.js'
import {findEndBefore, findPathEnd, findRunEnd} from '../grammar/path.js'
import {isUnsafeScheme, matchSlashless} from '../grammar/scheme.js'
import type {Settings} from '../options/settings.js'
import type {Input} from '../rules/checklist.js'

/**
 * Patterns for text that directly follows a host and shows that the URL is only a template. In
 * `https://api.*.example.com`, the `.*.` after `api` is such text.
 */
const patternSigns = [
  // Two dots in a row show that part of the host was left out: `a..b`.
  /\.\.\w/y,
  // An asterisk is a wildcard: `a.*.b`, `a*.b`.
  /\.\*\.|\*[\w.]\w/y,
  // The host contains a variable: `a%s`, `a$b`, `a{1}`. Template tags that open with `{{` or `{%`
  // are handled in rules/markup.ts.
  /[%$]\w|\$?\{(?![{%])/y,
  // The port is a placeholder and not a number: `a:port`, `a:<port>`.
  /:[\w/{<[$`]/y
]

/** Matches a dot and the start of a placeholder, such as the `.<` in `api.<domain>`. */
const placeholderLabel = /\.[*{<[$]/y

/**
 * Matches the rest of a URL's user name, up to and including the `@`. In
 * `https://ada;x@example.com`, it matches `;x@`, which shows that `ada` is not the host.
 */
const laterAt = /[^\s/\u3001-\u3003\uff01-\uff1f]{0,200}@/y
// Matches text that continues a host past an unexpected character. In `https://i❤.ws`, the host
// seems to end after `i`, but this pattern matches the `❤.w` that follows.
const laterLabel = /[^\s/\u3001-\u3003\uff01-\uff1f]{1,200}\.[a-z]/y

/** Matches a host that starts with the name of a variable, as in `https://YOUR_DOMAIN/`. */
const variableName = /^[A-Z]*_[A-Z_]*(\.|$)/

/**
 * Reads a URL whose `://` starts at index `colon`. The scheme shows that the author means a URL. So
 * the URL is linked unless it is invalid, incomplete or forbidden by the options.
 */
export function readUrl(input: Input, start: number, colon: number): Candidate | undefined {
  const {text, settings} = input
  const scheme = text.slice(start, colon).toLowerCase()
  const userStart = colon + '://'.length
  const {hostStart, hostEnd, portEnd, isValid} = readAuthority(input, userStart)

  // If the host is invalid, take all the text that could belong to the URL, so that no piece of the
  // refused URL is later linked on its own.
  const end = isValid
    ? findPathEnd(text, start, portEnd)
    : findEndBefore(text, findRunEnd(text, userStart))
  if (end <= userStart) return undefined

  let reason: Reason = 'typed-scheme'
  if (isUnsafeScheme(scheme) || text.endsWith('blob:', start)) reason = 'unsafe-scheme'
  else if (!allowsScheme(scheme, settings) || scheme === 'mailto') reason = 'unlisted-scheme'
  else if (!isValid) reason = 'invalid-host'
  else if (hostStart > userStart && !settings.credentials) reason = 'credentials'
  else if (isPathInterrupted(text, portEnd, end)) reason = 'cut-short'
  return toCandidate(text, {start, userStart, hostStart, hostEnd, end}, scheme, reason)
}

interface Authority {
  hostStart: number
  hostEnd: number
  portEnd: number
  /** Whether the host and port are complete and valid, so that a browser could open them. */
  isValid: boolean
}

/** Reads the user, host and port that follow a `://`. */
export function readAuthority(input: Pick<Input, 'text' | 'markup'>, userStart: number): Authority {
  const {text} = input
  const hostStart = findHostStart(text, userStart)
  const ipv6 = matchAt(/\[[\da-f:.]{2,45}\]/iy, text, hostStart)
  const hostEnd = ipv6 ? hostStart + ipv6.length : findHostEnd(text, hostStart)
  const portEnd = findPortEnd(text, hostEnd)
  const host = text.slice(hostStart, hostEnd)
  const isValid =
    isValidHost(withPlainSubdomains(host), text.slice(hostEnd, portEnd)) &&
    !variableName.test(host) &&
    isWholeHost(input, host, hostEnd, portEnd)
  return {hostStart, hostEnd, portEnd, isValid}
}

/**
 * Replaces a hyphen at the edge of a subdomain with a letter, so that a host such as
 * `ada-.tumblr.com` passes validation. Some services give out such hosts, and browsers open them.
 */
function withPlainSubdomains(host: string): string {
  const nameStart = host.lastIndexOf('.', host.lastIndexOf('.') - 1) + 1
  return host.slice(0, nameStart).replace(/^-|-(?=\.)/g, 'a') + host.slice(nameStart)
}

/** Finds the start of a URL's host. Like browsers, this skips to the last `@` in `a@b@host`. */
function findHostStart(text: string, userStart: number): number {
  const authorityEnd = findWordEnd(text, userStart, "-._~%!$&'*+=:@")
  return userStart + text.slice(userStart, authorityEnd).lastIndexOf('@') + 1
}

/**
 * Whether `host` is the URL's whole host. For example, `api` is only part of the host in
 * `https://api.<domain>`.
 */
function isWholeHost(
  {text, markup}: Pick<Input, 'text' | 'markup'>,
  host: string,
  hostEnd: number,
  portEnd: number
): boolean {
  if (isHostInterrupted(text, hostEnd)) return false
  if (portEnd === hostEnd && patternSigns.some((sign) => matchesAt(sign, text, hostEnd)))
    return false
  // An IPv4 address, or a host that ends in a real top-level domain, is complete. Any dot or comma
  // after it is sentence punctuation, as in `example.com.<br>`.
  if (isIpv4(host) || (host.includes('.') && isDelegated(tldOf(normalizeHost(host))))) return true
  if (matchesAt(laterAt, text, portEnd)) return false
  if (portEnd > hostEnd) return true
  const isBeforeMarkup =
    text[hostEnd] === '.' &&
    (markup.objects.has(hostEnd + 1) ||
      (markup.formattingEdges.has(hostEnd + 1) && matchesAt(/\w/y, text, hostEnd + 2)))
  return (
    !isBeforeMarkup &&
    !matchesAt(placeholderLabel, text, hostEnd) &&
    !matchesAt(laterLabel, text, hostEnd) &&
    // A hyphen and a line break suggest that the host continues: `https://www.tide-⏎tables.com`.
    !matchesAt(/-[\r\n]/y, text, hostEnd)
  )
}

/**
 * The punctuation allowed before the `@` in a `mailto:` address. The scheme shows exactly where the
 * address starts, so more characters are safe here than in a bare email address.
 */
const mailtoPunctuation = `${localPartPunctuation}=!$*^~`

/** Reads an address that starts with `mailto:`, with all its recipients and headers (RFC 6068). */
export function readMailto(
  {text, settings}: Input,
  start: number,
  colon: number
): Candidate | undefined {
  const first = readRecipient(text, colon + 1)
  if (!first) return undefined
  let last = first
  let fault = first.fault
  while (text[last.hostEnd] === ',') {
    const next = readRecipient(text, last.hostEnd + 1)
    if (!next) break
    last = next
    fault ??= next.fault
  }
  const hasHeaders = matchesAt(/\?[\w-]+=/y, text, last.hostEnd)
  const end = hasHeaders ? findPathEnd(text, start, last.hostEnd) : last.hostEnd
  const {hostStart, hostEnd} = first
  const offsets = {start, userStart: colon + 1, hostStart, hostEnd, end}
  return toCandidate(text, offsets, 'mailto', fault ?? decideByOptions(settings))
}

interface Recipient {
  hostStart: number
  hostEnd: number
  fault: Reason | undefined
}

function readRecipient(text: string, start: number): Recipient | undefined {
  const at = findWordEnd(text, start, mailtoPunctuation)
  if (text[at] !== '@') return undefined
  const hostEnd = findHostEnd(text, at + 1)
  if (hostEnd === at + 1) return undefined
  let fault: Reason | undefined
  if (!isValidLocalPart(text.slice(start, at))) fault = 'invalid-email'
  else if (!isValidMailHost(text.slice(at + 1, hostEnd)) || isHostInterrupted(text, hostEnd))
    fault = 'invalid-host'
  return {hostStart: at + 1, hostEnd, fault}
}

function decideByOptions(settings: Settings): Reason {
  if (!settings.emails) return 'emails-off'
  // The option `emails: 'hide'` must hide every email address, even if `schemes` omits `mailto`.
  return settings.emails === 'hide' || allowsScheme('mailto', settings)
    ? 'typed-scheme'
    : 'unlisted-scheme'
}

/**
 * Matches text that continues an address such as `tel:555` past its valid part. Examples are the
 * `a` in `tel:555abc` and the `/1` in `tel:030/123`. A link to only the valid part would be wrong.
 */
const moreOfTheAddress = /[.-]?\w|[\s()/\u2010-\u2013-]{1,3}\d/y

/** Reads an address whose scheme is written without `//`, such as `tel:+1-555-0100`. */
export function readSlashless({text}: Input, start: number, colon: number): Candidate | undefined {
  const scheme = text.slice(start, colon).toLowerCase()
  const userStart = colon + 1
  const head = matchSlashless(scheme, text, userStart)
  if (head === undefined) return undefined

  const headEnd = userStart + head.length
  const hasHost = scheme === 'xmpp'
  const hostEnd = hasHost ? findHostEnd(text, headEnd) : headEnd
  const end = hasHost || text[hostEnd] === '?' ? findPathEnd(text, start, hostEnd) : hostEnd
  if (hasHost && !isValidHost(text.slice(headEnd, hostEnd))) {
    return {start, end, reason: 'invalid-host'}
  }
  if (end === headEnd && matchesAt(moreOfTheAddress, text, end)) {
    return {start, end, reason: 'cut-short'}
  }
  const host = hasHost ? {hostStart: headEnd, hostEnd} : {hostStart: userStart, hostEnd: userStart}
  const match = toMatch(text, {start, userStart, ...host, end}, scheme)
  return {start, end, reason: 'typed-scheme', match}
}

function allowsScheme(scheme: string, {schemes}: Settings): boolean {
  return schemes === 'any' || schemes.has(scheme)
}
