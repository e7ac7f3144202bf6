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

/** What follows a host only if it is a pattern or has a blank in it. */
const patternSigns = [
  // `a..b`
  /\.\.\w/y,
  // `a.*.b`, `a*.b`
  /\.\*\.|\*[\w.]\w/y,
  // `a%s`, `a$b`, `a{1}`. A template that opens with `{{` or `{%` has a rule of its own.
  /[%$]\w|\$?\{(?![{%])/y,
  // `a:port`, `a:<port>`
  /:[\w/{<[$`]/y
]

/** A blank where the next label should be: `api.<domain>`. */
const placeholderLabel = /\.[*{<[$]/y

/** Further on in the same word, the real host or the rest of this one: `ada;x@a.com`, `i❤.ws`. */
const laterAt = /[^\s/\u3001-\u3003\uff01-\uff1f]{0,200}@/y
const laterLabel = /[^\s/\u3001-\u3003\uff01-\uff1f]{1,200}\.[a-z]/y

/** A variable's name: `https://YOUR_DOMAIN/`. */
const variableName = /^[A-Z]*_[A-Z_]*(\.|$)/

/** Reads an address with `://`. A typed scheme forces the link, if the options allow the scheme. */
export function readUrl(input: Input, start: number, colon: number): Candidate | undefined {
  const {text, settings} = input
  const scheme = text.slice(start, colon).toLowerCase()
  const userStart = colon + '://'.length
  const {hostStart, hostEnd, portEnd, isValid} = readAuthority(input, userStart)

  // Nothing inside a refused address links, so a broken one reaches as far as any could.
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
  /** Whether the host and port are whole, and a browser can go there. */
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

/** Services let a user's name start or end with a hyphen, and browsers go there: `ada-.tumblr.com`. */
function withPlainSubdomains(host: string): string {
  const nameStart = host.lastIndexOf('.', host.lastIndexOf('.') - 1) + 1
  return host.slice(0, nameStart).replace(/^-|-(?=\.)/g, 'a') + host.slice(nameStart)
}

/** After the last `@` of any credentials, as browsers read it. */
function findHostStart(text: string, userStart: number): number {
  const authorityEnd = findWordEnd(text, userStart, "-._~%!$&'*+=:@")
  return userStart + text.slice(userStart, authorityEnd).lastIndexOf('@') + 1
}

/** Whether what follows the host shows that nothing of it is missing. */
function isWholeHost(
  {text, markup}: Pick<Input, 'text' | 'markup'>,
  host: string,
  hostEnd: number,
  portEnd: number
): boolean {
  if (isHostInterrupted(text, hostEnd)) return false
  if (portEnd === hostEnd && patternSigns.some((sign) => matchesAt(sign, text, hostEnd)))
    return false
  // After a TLD, a dot is a full stop and a comma starts the next item: `example.com.<br>`.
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
    !matchesAt(laterLabel, text, hostEnd)
  )
}

/** After `mailto:` there is no doubt where a name starts, so it may hold rarer punctuation. */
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
  // `'hide'` must reach every address, also one that `schemes` keeps from linking.
  return settings.emails === 'hide' || allowsScheme('mailto', settings)
    ? 'typed-scheme'
    : 'unlisted-scheme'
}

/** More of a word or number after the grammar has ended: `tel:555abc`, `tel:(555) 0100`, `tel:030/123`. */
const moreOfTheAddress = /[.-]?\w|[\s()/\u2010-\u2013-]{1,3}\d/y

/** Reads an address of a listed scheme that takes no `//`, such as `tel:`. */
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

export function allowsScheme(scheme: string, {schemes}: Settings): boolean {
  return schemes === 'any' || schemes.has(scheme)
}
