// The editor's checklist for an address typed without a scheme. The first rule that applies decides.

import {isLinkReason, type Reason} from '../core/reasons.js'
import {testNames} from '../data/words.js'
import {hasHomoglyph, isValidHost, isWithin} from '../grammar/host-name.js'
import {type Checklist, decide, isLinkableTld, rule} from './checklist.js'
import * as evidence from './evidence.js'
import * as falsePositives from './false-positives.js'
import type {BareHost} from './host-facts.js'
import {
  hasServicePort,
  isApiGroup,
  isApiKey,
  isImage,
  isMachine,
  isUnknownSubdomain
} from './machines.js'
import {isInFilePath, isInIdentifier, isPartOfWord, isSpelledOutEmail} from './word-parts.js'

const checklist: Checklist<BareHost> = [
  // Is it a whole host at all?
  rule('file-path', isInFilePath),
  rule('handle', isInIdentifier),
  rule('part-of-word', isPartOfWord),
  rule('spelled-out-email', isSpelledOutEmail),
  rule('cut-short', ({isInterrupted}) => isInterrupted),
  rule('invalid-host', ({host, port}) => !isValidHost(host, port)),

  // What do the options say? Only a verdict on the very address links a forged letter.
  rule('link-verdict', ({verdict}) => verdict === 'link'),
  rule('text-verdict', ({verdict}) => verdict === 'text'),
  rule('lookalike-letter', ({host}) => hasHomoglyph(host)),
  rule('denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)),
  rule('allowed-host', ({normalizedHost, settings}) =>
    isWithin(normalizedHost, settings.allowHosts)
  ),
  rule('schemeless-off', isRuledOut),
  rule('unknown-ending', ({tld, settings}) => !isLinkableTld(tld, settings)),

  // Is it written as code? With `tlds`, that is all that is asked.
  rule('machine-name', (host) => isImage(host) && !host.settings.tlds),
  rule('source-location', falsePositives.sourceLocation),
  rule('code-casing', (host) => falsePositives.codeCasing(host) && !evidence.siteInAnyCasing(host)),
  rule('code-syntax', (host) => falsePositives.codeSyntax(host) && !evidence.www(host)),
  rule('version', (host) => falsePositives.version(host) && !evidence.www(host)),
  rule('listed-ending', ({settings}) => settings.tlds !== undefined),

  // Does anything at all say that it is a host?
  rule('file-name', (host) => host.tldKind === 'file' && evidence.hasNone(host)),
  rule('weak-ending', evidence.hasNone),

  // Is something other than a page meant, even if the host has pages?
  rule('machine-name', hasServicePort),
  rule('api-name', isApiKey),

  // Does this very host have pages?
  rule('known-site', ({isKnownSite}) => isKnownSite),
  rule('stand-in', falsePositives.placeholder),
  rule('linked-on-page', evidence.linkedOnPage),
  rule('api-name', isApiGroup),
  rule('machine-name', isMachine),
  rule('unknown-subdomain', isUnknownSubdomain),

  // Is it related to a site?
  rule('www', evidence.www),
  rule('linked-on-page', evidence.relativeLinkedOnPage),
  rule('known-site', evidence.underKnownSite),
  rule('code-on-page', falsePositives.codeOnPage),
  rule('registry', evidence.registry),

  // Does its name give it away?
  rule('code-name', falsePositives.codeName),
  rule('file-name', falsePositives.fileName),
  rule('abbreviation', falsePositives.abbreviation),
  rule('missing-space', falsePositives.missingSpace),

  // Nothing speaks against it. Which evidence does it have?
  rule('clear-ending', evidence.clearTld),
  rule('ordinary-name', evidence.ordinaryName),
  rule('web-path', evidence.webPath)
]

export function decideBareHost(host: BareHost): Reason {
  // Something says that it is a host, and only the words beside it are left.
  return decide(checklist, host) ?? 'site-words'
}

function isRuledOut(host: BareHost): boolean {
  const {schemeless} = host.settings
  return schemeless === 'www' ? !evidence.www(host) : !schemeless
}

// Which links are doubtful. Sites' CI may rest on this, so it must flag no link that it did not before.

/** The TLD is a word, so the name may be code: `tides.info`, `tides.sh/install`. */
const weakReasons: readonly Reason[] = ['ordinary-name', 'web-path', 'site-words']

export function isGuess(reason: Reason, host: BareHost): boolean {
  if (testNames.has(host.domain.name)) return false
  if (reason === 'clear-ending') return isLikeApiName(host)
  if (reason !== 'linked-on-page') return weakReasons.includes(reason)

  const withoutPage = decideBareHost({...host, page: undefined})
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
