import type {Match} from '../../core/match.js'
import type {Settings} from '../../core/settings.js'

/** Where the parts of an address lie in the text. */
export interface Offsets {
  start: number
  /** After a typed scheme and its `:` or `://`. Equal to `start` if none was typed. */
  userStart: number
  hostStart: number
  hostEnd: number
  end: number
}

const afterHost = /^\.?(?::(\d+))?(\/[^?#]*)?(?:\?([^#]*))?(?:#(.*))?$/

export function toMatch(text: string, offsets: Offsets, scheme: string): Match {
  const {start, userStart, hostStart, hostEnd, end} = offsets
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

/** The character to escape so that the address stays text. */
export function mainDelimiter(match: Match): string {
  if (match.kind === 'email') return '@'
  return hasTypedScheme(match) ? ':' : '.'
}

/** The scheme to type before a candidate to force a link. */
export function forcingScheme(candidate: string, {defaultScheme}: Settings): string {
  return /^[^/]*@/.test(candidate) ? 'mailto:' : `${defaultScheme}://`
}
