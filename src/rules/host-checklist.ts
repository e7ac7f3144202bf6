// The editor's checklist for an address typed without a scheme. The first rule that applies decides.
import {isLinkReason, type Reason} from '../core/reasons.js'
import {testNames} from '../data/words.js'
import {hasHomoglyph, isValidHost, isWithin} from '../grammar/host-name.js'
import {type Checklist, decide, isLinkableTld} from './checklist.js'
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
  ['file-path', isInFilePath],
  ['handle', isInIdentifier],
  ['part-of-word', isPartOfWord],
  ['spelled-out-email', isSpelledOutEmail],
  ['cut-short', ({isInterrupted}) => isInterrupted],
  ['invalid-host', ({host, port}) => !isValidHost(host, port)],

  // What do the options say? Only a verdict on the very address links a forged letter.
  ['link-verdict', ({verdict}) => verdict === 'link'],
  ['text-verdict', ({verdict}) => verdict === 'text'],
  ['lookalike-letter', ({host}) => hasHomoglyph(host)],
  ['denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)],
  ['allowed-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.allowHosts)],
  ['schemeless-off', isRuledOut],
  ['unknown-ending', ({tld, settings}) => !isLinkableTld(tld, settings)],

  // Is it written as code? With `tlds`, that is all that is asked.
  ['machine-name', (host) => isImage(host) && !host.settings.tlds],
  ['source-location', falsePositives.sourceLocation],
  ['code-casing', (host) => falsePositives.codeCasing(host) && !evidence.siteInAnyCasing(host)],
  ['code-syntax', (host) => falsePositives.codeSyntax(host) && !evidence.www(host)],
  ['version', (host) => falsePositives.version(host) && !evidence.www(host)],
  ['listed-ending', ({settings}) => settings.tlds !== undefined],

  // Does anything at all say that it is a host?
  ['file-name', (host) => host.tldKind === 'file' && evidence.hasNone(host)],
  ['weak-ending', evidence.hasNone],

  // Is something other than a page meant, even if the host has pages?
  ['machine-name', hasServicePort],
  ['api-name', isApiKey],

  // Does this very host have pages?
  ['known-site', ({isKnownSite}) => isKnownSite],
  ['stand-in', falsePositives.placeholder],
  ['linked-on-page', evidence.linkedOnPage],
  ['api-name', isApiGroup],
  ['machine-name', isMachine],
  ['unknown-subdomain', isUnknownSubdomain],

  // Is it related to a site?
  ['www', evidence.www],
  ['linked-on-page', evidence.relativeLinkedOnPage],
  ['known-site', evidence.underKnownSite],
  ['code-on-page', falsePositives.codeOnPage],
  ['registry', evidence.registry],

  // Does its name give it away?
  ['code-name', falsePositives.codeName],
  ['file-name', falsePositives.fileName],
  ['abbreviation', falsePositives.abbreviation],
  ['missing-space', falsePositives.missingSpace],

  // Nothing speaks against it. Which evidence does it have?
  ['clear-ending', evidence.clearTld],
  ['ordinary-name', evidence.ordinaryName],
  ['web-path', evidence.webPath]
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
