// Which links rest on a guess. docs/figures.md has how often each kind is wrong.
import type {Match} from '../../core/match.js'
import type {Reason} from '../../core/reasons.js'
import {trialNames} from '../data/stand-in-words.js'
import {toDomain} from '../grammar/domain.js'

export function isGuess(reason: Reason, {host, path}: Match): boolean {
  const {name, registered, subdomains} = toDomain(host)
  if (trialNames.has(name)) return false
  // The page's link may be to an endpoint: `api.tides.com`.
  if (reason === 'linked-on-page') return subdomains.length > 0
  if (reason === 'clear-ending') {
    // API groups and keys look so: `events.tides.io`, `tides.org/owner`.
    const isLikeGroup = subdomains.length > 0 && registered.endsWith('.io')
    const isLikeKey = /^\/[^/]+$/.test(path ?? '') && !registered.endsWith('.com')
    return isLikeGroup || isLikeKey
  }
  // The TLD is a word, so the name may be code: `tides.info`, `tides.sh/install`.
  return reason === 'ordinary-name' || reason === 'web-path' || reason === 'site-words'
}
