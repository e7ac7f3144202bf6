import {findWordEnd, matchAt, matchesAt} from '../../core/characters.js'
import type {Input} from '../../core/input.js'
import type {Candidate} from '../../core/match.js'
import type {Reason} from '../../core/reasons.js'
import {isDelegated} from '../data/tld-kinds.js'
import {findHostEnd, findPortEnd} from '../grammar/host.js'
import {isIpv4, isValidHost, normalizeHost, tldOf} from '../grammar/host-name.js'
import {isHostInterrupted, isPathInterrupted} from '../grammar/interruption.js'
import {toCandidate} from '../grammar/match-fields.js'
import {findEndBefore, findPathEnd, findRunEnd} from '../grammar/path.js'
import {allowsScheme, isUnsafeScheme} from '../grammar/scheme.js'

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
const blankLabel = /\.[*{<[$]/y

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
    (markup.placeholders.has(hostEnd + 1) ||
      (markup.formattingEdges.has(hostEnd + 1) && matchesAt(/\w/y, text, hostEnd + 2)))
  return (
    !isBeforeMarkup &&
    !matchesAt(blankLabel, text, hostEnd) &&
    !matchesAt(laterLabel, text, hostEnd)
  )
}
