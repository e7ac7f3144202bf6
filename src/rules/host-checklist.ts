// Decides whether a web address typed without a scheme, such as `example.com/docs`, becomes a link.
// The first rule of the checklist that applies decides. This file also defines which of the links
// are doubtful, for `report: 'doubtful'`.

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
  // First, reject a word that is only part of something longer, or is not a valid host name.
  rule('file-path', isInFilePath),
  rule('handle', isInIdentifier),
  rule('part-of-word', isPartOfWord),
  rule('spelled-out-email', (host) => host.verdict !== 'link' && isSpelledOutEmail(host)),
  rule('cut-short', ({isInterrupted}) => isInterrupted),
  rule('invalid-host', ({host, port}) => !isValidHost(host, port)),

  // Apply the user's options. The homoglyph check comes after `verdicts` but before `allowHosts`,
  // so only a `verdicts` entry can link a host that mixes Latin and Latin-looking letters.
  rule('link-verdict', ({verdict}) => verdict === 'link'),
  rule('text-verdict', ({verdict}) => verdict === 'text'),
  rule('lookalike-letter', ({host}) => hasHomoglyph(host)),
  rule('denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)),
  rule('allowed-host', ({normalizedHost, settings}) =>
    isWithin(normalizedHost, settings.allowHosts)
  ),
  rule('schemeless-off', isRuledOut),
  rule('unknown-ending', ({tld, settings}) => !isLinkableTld(tld, settings)),

  // Reject words that are written as code. If the `tlds` option is set, any word that passes these
  // rules links, and the rest of the checklist is skipped.
  rule('machine-name', (host) => isImage(host) && !host.settings.tlds),
  rule('source-location', falsePositives.sourceLocation),
  rule('code-casing', (host) => falsePositives.codeCasing(host) && !evidence.siteInAnyCasing(host)),
  rule('code-syntax', (host) => falsePositives.codeSyntax(host) && !evidence.www(host)),
  rule('version', (host) => falsePositives.version(host) && !evidence.www(host)),
  rule('listed-ending', ({settings}) => settings.tlds !== undefined),

  // Reject a word if there is no evidence at all that it is a host name, as with `README.md`.
  rule('file-name', (host) => host.tldKind === 'file' && evidence.hasNone(host)),
  rule('weak-ending', evidence.hasNone),

  // Reject addresses that do not mean a web page even if the host has a site: a service port
  // (`tides.org:5432`) or a Kubernetes-style key (`tides.io/v1beta1`).
  rule('machine-name', hasServicePort),
  rule('api-name', isApiKey),

  // Decide whether this exact host serves web pages. A known site, or a link to the host on the
  // page, overrules the signs of a server or an API group.
  rule('known-site', ({isKnownSite}) => isKnownSite),
  rule('stand-in', falsePositives.placeholder),
  rule('linked-on-page', evidence.linkedOnPage),
  rule('api-name', isApiGroup),
  rule('machine-name', isMachine),
  rule('unknown-subdomain', isUnknownSubdomain),

  // Accept hosts with indirect evidence of a site: `www.`, a link to a related host, a known parent
  // domain or a suffix such as `.co.uk`. Before trusting the suffix, reject a word that the page
  // also uses in code.
  rule('www', evidence.www),
  rule('linked-on-page', evidence.relativeLinkedOnPage),
  rule('known-site', evidence.underKnownSite),
  rule('code-on-page', falsePositives.codeOnPage),
  rule('registry', evidence.registry),

  // Reject words whose spelling shows them to be code, a file name, an abbreviation or a typo.
  rule('code-name', falsePositives.codeName),
  rule('file-name', falsePositives.fileName),
  rule('abbreviation', falsePositives.abbreviation),
  rule('missing-space', falsePositives.missingSpace),

  // No rule has rejected the host, so it links. These rules only choose the reason to report.
  rule('clear-ending', evidence.clearTld),
  rule('ordinary-name', evidence.ordinaryName),
  rule('web-path', evidence.webPath)
]

export function decideBareHost(host: BareHost): Reason {
  // If no rule applies, the host links because of nearby words such as "visit". That is the only
  // kind of evidence without a rule of its own, and a host with no evidence was already rejected.
  return decide(checklist, host) ?? 'site-words'
}

/** Whether the `schemeless` option forbids linking this host without a scheme. */
function isRuledOut(host: BareHost): boolean {
  const {schemeless} = host.settings
  return schemeless === 'www' ? !evidence.www(host) : !schemeless
}

/**
 * The reasons to link that rest on weak evidence. They apply where the TLD is also a word or a file
 * extension, so the address might really be code: `tides.info`, `tides.sh/install`.
 */
const weakReasons: readonly Reason[] = ['ordinary-name', 'web-path', 'site-words']

/**
 * Whether a link is uncertain enough for `report: 'doubtful'` to warn about it. Users' CI may fail
 * on those warnings, so a change here must not flag any link that was not flagged before.
 */
export function isGuess(reason: Reason, host: BareHost): boolean {
  if (testNames.has(host.domain.name)) return false
  if (reason === 'clear-ending') return isLikeApiName(host)
  if (reason !== 'linked-on-page') return weakReasons.includes(reason)

  const withoutPage = decideBareHost({...host, page: undefined})
  const needsLink = !isLinkReason(withoutPage) || weakReasons.includes(withoutPage)
  // If the host links mainly because the page has a link to it, doubt only subdomains. The page's
  // link may point to an API endpoint, such as `api.tides.com`, and not to a site.
  return needsLink ? host.domain.subdomains.length > 0 : isGuess(withoutPage, host)
}

/**
 * Whether the address is shaped like a Kubernetes-style API group (`events.tides.io`) or label key
 * (`tides.org/owner`).
 */
function isLikeApiName({domain, tld, path}: BareHost): boolean {
  return (
    (domain.subdomains.length > 0 && tld === 'io') ||
    (/^\/[^/?#]+([?#]|$)/.test(path) && tld !== 'com')
  )
}
