// A match's fields, from the offsets of its parts and back.

import type {Candidate, Match} from '../core/match.js'
import {isLinkReason, type Reason} from '../core/reasons.js'
import type {Span} from '../core/spans.js'
import {stepOver} from '../core/text.js'

/** Where the parts of an address lie in the text. */
export interface Offsets extends Span {
  /** After a typed scheme and its `:` or `://`. Equal to `start` if none was typed. */
  userStart: number
  hostStart: number
  hostEnd: number
}

/** The port, path, query and fragment. More recipients of a `mailto:` have no field. */
const afterHost = /^\.?(?::(\d+))?(?:,[^?]*)?([^?#]+)?(?:\?([^#]*))?(?:#(.*))?$/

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

export function hasTypedScheme(match: Match): boolean {
  return match.uri === match.linkText
}

/** The offsets that the match was made from. */
export function offsetsOf(match: Match): Offsets {
  const {start, end, linkText, user, host} = match
  const userStart = start + (hasTypedScheme(match) ? stepOver(/[^:]*:\/*/y, linkText, 0) : 0)
  const hostStart = user === undefined ? userStart : userStart + user.length + 1
  return {start, userStart, hostStart, hostEnd: hostStart + host.length, end}
}

/** Whether `index` in the link text is the scheme's colon, the `@` or a dot of the host. */
export function isDelimiter(match: Match, index: number): boolean {
  const {start, userStart, hostStart, hostEnd} = offsetsOf(match)
  const [character, offset] = [match.linkText[index], start + index]
  if (character === ':') return offset < userStart
  if (character === '@') return offset === hostStart - 1
  return character === '.' && offset >= hostStart && offset < hostEnd
}

/** The character to escape so that the address stays text. */
export function mainDelimiter(match: Match): string {
  if (match.kind === 'email') return '@'
  return hasTypedScheme(match) ? ':' : '.'
}

/** A candidate has a match only if its reason is one to link. */
export function toCandidate(
  text: string,
  offsets: Offsets,
  scheme: string,
  reason: Reason
): Candidate {
  const match = isLinkReason(reason) ? toMatch(text, offsets, scheme) : undefined
  return {start: offsets.start, end: offsets.end, reason, match}
}

/** An e-mail address without its `mailto:` and headers. */
export function recipientsOf({linkText}: Match): string {
  return linkText.replace(/^mailto:|\?.*/gi, '')
}
