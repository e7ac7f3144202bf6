// Which links are doubtful. Sites' CI may rest on this, so it must flag no link that it did not before.
import {isLinkReason, type Reason} from '../../../core/reasons.js'
import {trialNames} from '../../data/stand-in-words.js'
import type {BareHost} from './facts.js'
import {judgeBareHost} from './host-checklist.js'

/** The TLD is a word, so the name may be code: `tides.info`, `tides.sh/install`. */
const weakReasons: readonly Reason[] = ['ordinary-name', 'web-path', 'site-words']

export function isGuess(reason: Reason, host: BareHost): boolean {
  if (trialNames.has(host.domain.name)) return false
  if (reason === 'clear-ending') return isLikeApiName(host)
  if (reason !== 'linked-on-page') return weakReasons.includes(reason)

  const withoutPage = judgeBareHost({...host, page: undefined})
  const needsLink = !isLinkReason(withoutPage) || weakReasons.includes(withoutPage)
  // The page's link may be to an endpoint: `api.tides.com`.
  return needsLink ? host.domain.subdomains.length > 0 : isGuess(withoutPage, host)
}

/** API groups and keys look so: `events.tides.io`, `tides.org/owner`. */
function isLikeApiName({domain, tld, path}: BareHost): boolean {
  return (
    (domain.subdomains.length > 0 && tld === 'io') ||
    (/^\/[^/?#]+([?#]|$)/.test(path) && tld !== 'com')
  )
}
