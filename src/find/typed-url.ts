import type {Reason} from '../reasons.js'
import type {Settings} from '../settings.js'
import {findWordEnd, matchAt} from './characters.js'
import {countsAsEnding} from './endings.js'
import {findHostEnd, findPortEnd, isValidHost, toHostKey} from './host.js'
import {type Candidate, toMatch} from './match.js'
import {findEndBefore, findPathEnd, findRunEnd} from './path.js'

const maxSchemeLength = 32

/** A dot or hyphen before a web scheme belongs to the sentence: `see.https://`, `1-https://`. */
const schemeAtEnd = /(?:(?<=-)https?|[a-z](?:[a-z\d+]|-(?!https?$))*)$/i

/** What follows a host only if it was a template: `a..b`, `a.*.b`, `a%b`, `a{1}`, `a:port`. */
const placeholderSign = /\.\.\w|\.\*\.|[%$]\w|\$?\{|\*[\w.]\w|:[\w/{<[$]/y

/** Reads the address whose `://` is at `colon`. A typed scheme forces the link, if it is allowed. */
export function readTypedUrl(
  text: string,
  colon: number,
  floor: number,
  settings: Settings
): Candidate | undefined {
  const start = findSchemeStart(text, colon, floor)
  if (start === colon) return undefined
  const scheme = text.slice(start, colon).toLowerCase()
  const userStart = colon + 3
  const hostStart = findHostStart(text, userStart)
  const ipv6 = matchAt(/\[[\da-f:.]{2,45}\]/iy, text, hostStart)
  const hostEnd = ipv6 ? hostStart + ipv6.length : findHostEnd(text, hostStart)
  const portEnd = findPortEnd(text, hostEnd)
  const isValid =
    isValidHost(text.slice(hostStart, hostEnd), text.slice(hostEnd, portEnd)) &&
    !isPlaceholder(text, hostStart, hostEnd, portEnd)

  let reason: Reason = 'typed-scheme'
  if (isUnsafeScheme(scheme) || text.endsWith('blob:', start)) reason = 'unsafe-scheme'
  else if (!allowsScheme(scheme, settings) || scheme === 'mailto') reason = 'unlisted-scheme'
  else if (!isValid) reason = 'invalid-host'
  else if (hostStart > userStart && !settings.credentials) reason = 'credentials'

  // Nothing inside a refused address links, so a broken one reaches as far as any could.
  const end = isValid
    ? findPathEnd(text, portEnd)
    : findEndBefore(text, findRunEnd(text, userStart))
  if (reason !== 'typed-scheme') return end > userStart ? {start, end, reason} : undefined
  const match = toMatch(text, {start, userStart, hostStart, hostEnd, end}, scheme)
  return {start, end, reason, match}
}

export function findSchemeStart(text: string, colon: number, floor: number): number {
  const before = text.slice(Math.max(floor, colon - maxSchemeLength), colon)
  return colon - (schemeAtEnd.exec(before)?.[0].length ?? 0)
}

/** These run code or reach the reader's own machine, so no option turns them on. */
export function isUnsafeScheme(scheme: string): boolean {
  return /^(javascript|vbscript|data|blob|file)$/.test(scheme)
}

export function allowsScheme(scheme: string, {schemes}: Settings): boolean {
  return schemes === 'any' || schemes.has(scheme)
}

/** After the last `@` of any credentials, as browsers read it. */
function findHostStart(text: string, userStart: number): number {
  const authorityEnd = findWordEnd(text, userStart, "-._~%!$&'*+=:@")
  return userStart + text.slice(userStart, authorityEnd).lastIndexOf('@') + 1
}

function isPlaceholder(text: string, hostStart: number, hostEnd: number, portEnd: number): boolean {
  if (portEnd === hostEnd && matchAt(placeholderSign, text, hostEnd)) return true
  const host = text.slice(hostStart, hostEnd)
  // `api.<domain>` lacks its ending; in `example.com.<br>` the dot is a full stop.
  const hasEnding = host.includes('.') && countsAsEnding(toHostKey(host))
  if (!hasEnding && matchAt(/\.[*{<[$\ufffc]/y, text, hostEnd)) return true
  // A variable's name: `https://YOUR_DOMAIN/`.
  return /^[A-Z]*_[A-Z_]*(\.|$)/.test(host)
}
