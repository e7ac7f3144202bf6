// Converts between the two descriptions of an address: the offsets of its parts in the text, and a
// `Match` object with a string for each part.

import type {Candidate, Match} from '../core/match.js'
import {isLinkReason, type Reason} from '../core/reasons.js'
import type {Span} from '../core/spans.js'
import {stepOver} from '../core/text.js'

/** The offsets in the text at which the parts of one address start and end. */
export interface Offsets extends Span {
  /** The offset just after `https://` or `mailto:`. It equals `start` if there is no scheme. */
  userStart: number
  hostStart: number
  hostEnd: number
}

/**
 * Captures the port, path, query and fragment from the text after a host. Any extra recipients of a
 * `mailto:` address are skipped, because a `Match` has no field for them. Every part is optional and
 * the end is not anchored, so the pattern matches any text.
 */
const afterHost = /^\.?(?::(\d+))?(?:,[^?]*)?([^?#]+)?(?:\?([^#]*))?(?:#(.*))?/s

export function toMatch(text: string, offsets: Offsets, scheme: string): Match {
  const {start, userStart, hostStart, hostEnd, end} = offsets
  const linkText = text.slice(start, end)
  const kind = scheme === 'mailto' ? 'email' : 'url'
  const prefix = userStart > start ? '' : scheme + (kind === 'email' ? ':' : '://')
  const host = text.slice(hostStart, hostEnd)
  const match: Match = {kind, start, end, linkText, uri: prefix + linkText, scheme, host}
  if (hostStart > userStart) match.user = text.slice(userStart, hostStart - 1)
  const [, port, path, query, fragment] = afterHost.exec(
    text.slice(hostEnd, end)
  ) as RegExpExecArray
  if (port !== undefined) match.port = port
  if (path !== undefined) match.path = path
  if (query !== undefined) match.query = query
  if (fragment !== undefined) match.fragment = fragment
  return match
}

/** Whether the address has a scheme in the source text, as `https://example.com` does. */
export function hasTypedScheme(match: Match): boolean {
  return match.uri === match.linkText
}

/** Works out where each part of a matched address lies in the text. This reverses `toMatch`. */
export function offsetsOf(match: Match): Offsets {
  const {start, end, linkText, user, host} = match
  const userStart = start + (hasTypedScheme(match) ? stepOver(/[^:]*:\/*/y, linkText, 0) : 0)
  const hostStart = user === undefined ? userStart : userStart + user.length + 1
  return {start, userStart, hostStart, hostEnd: hostStart + host.length, end}
}

/**
 * Whether `match.linkText[index]` is the scheme's colon, the `@` or a dot in the host. An author
 * can prevent a link by escaping any of these characters, as in `example\.com`.
 */
export function isDelimiter(match: Match, index: number): boolean {
  const {start, userStart, hostStart, hostEnd} = offsetsOf(match)
  const [character, offset] = [match.linkText[index], start + index]
  if (character === ':') return offset < userStart
  if (character === '@') return offset === hostStart - 1
  return character === '.' && offset >= hostStart && offset < hostEnd
}

/** Returns the character to escape with a backslash so that this address is not linked. */
export function mainDelimiter(match: Match): string {
  if (match.kind === 'email') return '@'
  return hasTypedScheme(match) ? ':' : '.'
}

/**
 * Builds the scanner's result for one address. `match` is set only if the address becomes a link.
 */
export function toCandidate(
  text: string,
  offsets: Offsets,
  scheme: string,
  reason: Reason
): Candidate {
  const match = isLinkReason(reason) ? toMatch(text, offsets, scheme) : undefined
  return {start: offsets.start, end: offsets.end, reason, match}
}

/** Returns the recipients of an email link, without `mailto:` or headers such as `?subject=`. */
export function recipientsOf({linkText}: Match): string {
  return linkText.replace(/^mailto:|\?.*/gi, '')
}
