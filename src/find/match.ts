import type {Reason} from '../reasons.js'

/** An address and its parts. */
export interface Match {
  kind: 'url' | 'email'
  /** The UTF-16 offset in the text where the address starts. */
  start: number
  /** The UTF-16 offset just after it. */
  end: number
  /** The address as typed. */
  linkText: string
  /** The address as typed, with the inferred scheme in front. */
  uri: string
  /** In lower case, without its colon. */
  scheme: string
  /** As typed. An IPv6 address keeps its brackets. */
  host: string
  /** What stands before the `@`, any password included. */
  user?: string
  port?: string
  /** With its first `/`. */
  path?: string
  /** Without its `?`. */
  query?: string
  /** Without its `#`. */
  fragment?: string
}

/** A stretch of text that is shaped like an address, and the verdict on it. */
export interface Candidate {
  start: number
  end: number
  reason: Reason
  /** Present only if the candidate links. */
  match?: Match | undefined
}

/** Where the parts of an address lie in the text. */
export interface Outline {
  start: number
  /** After a typed scheme and its `:` or `://`. Equal to `start` if none was typed. */
  userStart: number
  hostStart: number
  hostEnd: number
  end: number
}

const afterHost = /^\.?(?::(\d+))?(\/[^?#]*)?(?:\?([^#]*))?(?:#(.*))?$/

export function toMatch(text: string, outline: Outline, scheme: string): Match {
  const {start, userStart, hostStart, hostEnd, end} = outline
  const linkText = text.slice(start, end)
  const kind = scheme === 'mailto' ? 'email' : 'url'
  const prefix = userStart > start ? '' : scheme + (kind === 'email' ? ':' : '://')
  const host = text.slice(hostStart, hostEnd)
  const match: Match = {kind, start, end, linkText, uri: prefix + linkText, scheme, host}
  const [, port, path, query, fragment] = afterHost.exec(text.slice(hostEnd, end)) ?? []
  if (hostStart > userStart) match.user = text.slice(userStart, hostStart - 1)
  if (port !== undefined) match.port = port
  if (path !== undefined) match.path = path
  if (query !== undefined) match.query = query
  if (fragment !== undefined) match.fragment = fragment
  return match
}

export function hasTypedScheme(match: Match): boolean {
  return match.uri === match.linkText
}

/** Whether `index` in the link text is the scheme's colon, the `@` or a dot of the host. */
export function isDelimiter(match: Match, index: number): boolean {
  const {linkText, scheme, user, host} = match
  const schemeLength = hasTypedScheme(match) ? scheme.length + (match.kind === 'url' ? 3 : 1) : 0
  const hostStart = schemeLength + (user === undefined ? 0 : user.length + 1)
  if (linkText[index] === ':') return index < schemeLength
  if (linkText[index] === '@') return index === hostStart - 1
  return linkText[index] === '.' && index >= hostStart && index < hostStart + host.length
}
