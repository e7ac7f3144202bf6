// The addresses that GFM links by itself.
import {stepOver} from '../../core/characters.js'
import type {Match} from '../../core/match.js'
import type {Settings} from '../../core/settings.js'
import {findHostEnd, startsWithWww} from '../grammar/host.js'
import {isWithin, normalizeHost} from '../grammar/host-name.js'
import {hasTypedScheme, isDelimiter, toMatch} from '../grammar/match-fields.js'

const gfmScheme = /^(?:https?:\/\/|mailto:|xmpp:)/i

/** Reads the text of one of GFM's links as GFM does. */
export function toGfmMatch(text: string): Match {
  const prefix = gfmScheme.exec(text)?.[0] ?? ''
  const userStart = prefix.length
  const hostStart = stepOver(/[^/?#]*@/y, text, userStart)
  const inferred = hostStart > userStart ? 'mailto' : 'http'
  const scheme = prefix ? prefix.replace(/:.*/, '').toLowerCase() : inferred
  const hostEnd = findHostEnd(text, hostStart)
  return toMatch(text, {start: 0, userStart, hostStart, hostEnd, end: text.length}, scheme)
}

/** Whether GFM would give a link with this text this target. */
export function isGfmTarget(url: string, text: string): boolean {
  if (url === text) return gfmScheme.test(text)
  // GFM links the word "www." too, and leaves its dot outside.
  return url === `mailto:${text}` || (url === `http://${text}` && startsWithWww(`${text}.`))
}

/** Whether any option refuses some addresses outright. */
export function refusesAny({emails, denyHosts, schemeless, verdicts}: Settings): boolean {
  return !emails || !schemeless || denyHosts.size > 0 || verdicts !== undefined
}

/** Whether the options refuse the address outright, or an escape at one of `escapes` does. */
export function isRefusedOutright(match: Match, escapes: number[], settings: Settings): boolean {
  if (escapes.some((index) => isDelimiter(match, index))) return true
  if (match.kind === 'email' && !settings.emails) return true
  if (hasTypedScheme(match)) return false
  const entry = settings.verdicts?.(match.linkText)
  if (entry) return entry.verdict === 'text'
  const host = normalizeHost(match.host)
  if (isWithin(host, settings.denyHosts)) return true
  return match.kind === 'url' && !settings.schemeless && !isWithin(host, settings.allowHosts)
}
