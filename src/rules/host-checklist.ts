// Decides whether a web address typed without a scheme, such as `example.com/docs`, becomes a link.
// The rules in `checklist` are tried in order, and the first one that applies decides. `isGuess`
// selects the links that the `report: 'doubtful'` option warns about.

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
  isImage,
  isKubernetesKey,
  isMachine,
  isUnknownSubdomain
} from './machines.js'
import {isInFilePath, isInIdentifier, isPartOfWord, isSpelledOutEmail} from './word-parts.js'

const checklist: Checklist<BareHost> = [
  // Reject invalid hosts, and hosts that are part of longer text such as the path `src/app.dev`.
  rule('file-path', isInFilePath),
  rule('handle', isInIdentifier),
  rule('part-of-word', isPartOfWord),
  rule('spelled-out-email', (host) => host.verdict !== 'link' && isSpelledOutEmail(host)),
  rule('cut-short', ({isInterrupted}) => isInterrupted),
  rule('invalid-host', ({host, port}) => !isValidHost(host, port)),

  // Apply the user's options. A host that mixes Latin and Cyrillic or Greek letters may be a spoof.
  // The `verdicts` option can link such a host, but the `allowHosts` option cannot.
  rule('link-verdict', ({verdict}) => verdict === 'link'),
  rule('text-verdict', ({verdict}) => verdict === 'text'),
  rule('lookalike-letter', ({host}) => hasHomoglyph(host)),
  rule('denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)),
  rule('allowed-host', ({normalizedHost, settings}) =>
    isWithin(normalizedHost, settings.allowHosts)
  ),
  rule('schemeless-off', isRuledOut),
  rule('unknown-ending', ({tld, settings}) => !isLinkableTld(tld, settings)),

  // Reject code, such as `System.IO` or `log.info(x)`. If the `tlds` option is set, every other
  // address becomes a link here, and the later rules are skipped.
  rule('machine-name', (host) => isImage(host) && !host.settings.tlds),
  rule('source-location', falsePositives.sourceLocation),
  rule('code-casing', (host) => falsePositives.codeCasing(host) && !evidence.siteInAnyCasing(host)),
  rule('code-syntax', (host) => falsePositives.codeSyntax(host) && !evidence.www(host)),
  rule('version', (host) => falsePositives.version(host) && !evidence.www(host)),
  rule('listed-ending', ({settings}) => settings.tlds !== undefined),

  // Reject a word if there is no evidence at all that it is a host name, as with `README.md`.
  rule('file-name', (host) => host.tldKind === 'file' && evidence.hasNone(host)),
  rule('weak-ending', evidence.hasNone),

  // Reject addresses that are not web pages even if the host has a site. Examples are a database
  // port (`tides.org:5432`) and a Kubernetes API version (`tides.io/v1beta1`).
  rule('machine-name', hasServicePort),
  rule('api-name', isKubernetesKey),

  // Reject placeholders, Kubernetes API groups and servers such as `smtp.tides.org`. A host that is
  // in `knownSites`, or that the page links to, is accepted even if it looks like a server or an
  // API group.
  rule('known-site', ({isKnownSite}) => isKnownSite),
  rule('stand-in', falsePositives.placeholder),
  rule('linked-on-page', evidence.linkedOnPage),
  rule('api-name', isApiGroup),
  rule('machine-name', isMachine),
  rule('unknown-subdomain', isUnknownSubdomain),

  // Accept a host that starts with `www.`, is related to a host that the page links to, or is a
  // subdomain of a known site. A suffix such as `.co.uk` is weaker evidence, so first reject a host
  // that also appears in code on the page.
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

  // Every remaining host becomes a link. These rules only name the evidence, for reports.
  rule('clear-ending', evidence.clearTld),
  rule('ordinary-name', evidence.ordinaryName),
  rule('web-path', evidence.webPath)
]

export function decideBareHost(host: BareHost): Reason {
  // If no rule applies, nearby words such as "visit" must be the evidence for the link. Every other
  // kind of evidence has a rule, and a host without evidence has already been rejected.
  return decide(checklist, host) ?? 'site-words'
}

/** Whether the `schemeless` option forbids linking this host without a scheme. */
function isRuledOut(host: BareHost): boolean {
  const {schemeless} = host.settings
  return schemeless === 'www' ? !evidence.www(host) : !schemeless
}

/**
 * The rules that make a link on weak evidence. They accept addresses such as `tides.info` and
 * `tides.sh/install`, which may be code because the TLD is also a word or a file extension.
 */
const weakReasons: readonly Reason[] = ['ordinary-name', 'web-path', 'site-words']

/**
 * Whether the `report: 'doubtful'` option warns about this link. A new warning could fail a user's
 * CI, so a change to this function must not make it warn about more links.
 */
export function isGuess(reason: Reason, host: BareHost): boolean {
  if (testNames.has(host.domain.name)) return false
  if (reason === 'clear-ending') return isLikeApiName(host)
  if (reason !== 'linked-on-page') return weakReasons.includes(reason)

  const withoutPage = decideBareHost({...host, page: undefined})
  const needsLink = !isLinkReason(withoutPage) || weakReasons.includes(withoutPage)
  // If the only good evidence is another link on the page, warn only about subdomains. A link to a
  // subdomain such as `api.tides.com` may point to an API and not to a site.
  return needsLink ? host.domain.subdomains.length > 0 : isGuess(withoutPage, host)
}

/**
 * Whether the address looks like a Kubernetes API group (`events.tides.io`) or a Kubernetes label
 * (`tides.org/owner`).
 */
function isLikeApiName({domain, tld, path}: BareHost): boolean {
  return (
    (domain.subdomains.length > 0 && tld === 'io') ||
    (/^\/[^/?#]+([?#]|$)/.test(path) && tld !== 'com')
  )
}
