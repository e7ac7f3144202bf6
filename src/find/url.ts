import {findWordEnd, matchAt} from '../core/characters.js'
import type {Candidate} from '../core/match.js'
import type {Reason} from '../core/reasons.js'
import {findHostEnd, findPortEnd, isValidHost, normalizeHost} from './grammar/host.js'
import {toMatch} from './grammar/match.js'
import {findEndBefore, findPathEnd, findRunEnd} from './grammar/path.js'
import {allowsScheme, findSchemeStart, isUnsafeScheme} from './grammar/scheme.js'
import type {Input, Markup} from './input.js'
import {hasCountedTld} from './rules/tld.js'

/** What follows a host only if it was a template: `a..b`, `a.*.b`, `a%b`, `a{1}`, `a:port`. */
const placeholderSign = /\.\.\w|\.\*\.|[%$]\w|\$?\{|\*[\w.]\w|:[\w/{<[$]/y

/** Reads the address whose `://` is at `colon`. A typed scheme forces the link, if it is allowed. */
export function readUrl(
  {text, settings, markup}: Input,
  colon: number,
  minStart: number
): Candidate | undefined {
  const start = findSchemeStart(text, colon, minStart)
  if (start === colon) return undefined
  const scheme = text.slice(start, colon).toLowerCase()
  const userStart = colon + 3
  const hostStart = findHostStart(text, userStart)
  const ipv6 = matchAt(/\[[\da-f:.]{2,45}\]/iy, text, hostStart)
  const hostEnd = ipv6 ? hostStart + ipv6.length : findHostEnd(text, hostStart)
  const portEnd = findPortEnd(text, hostEnd)
  const isValid =
    isValidHost(text.slice(hostStart, hostEnd), text.slice(hostEnd, portEnd)) &&
    !isPlaceholder(text, markup, hostStart, hostEnd, portEnd)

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

/** After the last `@` of any credentials, as browsers read it. */
function findHostStart(text: string, userStart: number): number {
  const authorityEnd = findWordEnd(text, userStart, "-._~%!$&'*+=:@")
  return userStart + text.slice(userStart, authorityEnd).lastIndexOf('@') + 1
}

function isPlaceholder(
  text: string,
  markup: Markup,
  hostStart: number,
  hostEnd: number,
  portEnd: number
): boolean {
  if (portEnd === hostEnd && matchAt(placeholderSign, text, hostEnd)) return true
  const host = text.slice(hostStart, hostEnd)
  // `api.<domain>` lacks its TLD; in `example.com.<br>` the dot is a full stop.
  const hasTld = host.includes('.') && hasCountedTld(normalizeHost(host))
  const isGap = matchAt(/[*{<[$]/y, text, hostEnd + 1) || markup.placeholders.has(hostEnd + 1)
  if (!hasTld && text[hostEnd] === '.' && isGap) return true
  // A variable's name: `https://YOUR_DOMAIN/`.
  return /^[A-Z]*_[A-Z_]*(\.|$)/.test(host)
}
