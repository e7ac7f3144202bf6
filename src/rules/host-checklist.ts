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

  // The next rules apply the user's options. They also reject a host that mixes Latin letters with
  // Cyrillic or Greek ones, because it may imitate another host. The `verdicts` option can override
  // this rejection, but the `allowHosts` option cannot.
  rule('link-verdict', ({verdict}) => verdict === 'link'),
  rule('text-verdict', ({verdict}) => verdict === 'text'),
  rule('lookalike-letter', ({host}) => hasHomoglyph(host)),
  rule('denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)),
  rule('allowed-host', ({normalizedHost, settings}) =>
    isWithin(normalizedHost, settings.allowHosts)
  ),
  rule('schemeless-off', isRuledOut),
  rule('unknown-ending', ({tld, settings}) => !isLinkableTld(tld, settings)),

  // Reject container images, and code such as `System.IO` or `log.info(x)`. If the `tlds` option is
  // set, the last rule of this group links every address that is left.
  rule('machine-name', (host) => isImage(host) && !host.settings.tlds),
  rule('source-location', falsePositives.sourceLocation),
  rule('code-casing', (host) => falsePositives.codeCasing(host) && !evidence.siteInAnyCasing(host)),
  rule('code-syntax', (host) => falsePositives.codeSyntax(host) && !evidence.www(host)),
  rule('version', (host) => falsePositives.version(host) && !evidence.www(host)),
  rule('listed-ending', ({settings}) => settings.tlds !== undefined),

  // Reject text such as `README.md`, which is shaped like a host name but has no other sign of
  // being a website.
  rule('file-name', (host) => host.tldKind === 'file' && evidence.hasNone(host)),
  rule('weak-ending', evidence.hasNone),

  // Reject addresses that are not web pages even if the host has a site. Examples are a database
  // port (`tides.org:5432`) and a Kubernetes API version (`tides.io/v1beta1`).
  rule('machine-name', hasServicePort),
  rule('api-name', isKubernetesKey),

  // The next rules reject placeholders, Kubernetes API groups and servers such as `smtp.tides.org`.
  // Order matters: a host in `knownSites` is accepted before any of these checks. A host that the
  // document links to is accepted after the placeholder check, but before the other checks.
  rule('known-site', ({isKnownSite}) => isKnownSite),
  rule('stand-in', falsePositives.placeholder),
  rule('linked-on-page', evidence.linkedOnPage),
  rule('api-name', isApiGroup),
  rule('machine-name', isMachine),
  rule('unknown-subdomain', isUnknownSubdomain),

  // Link a host if it starts with `www.`, if the page links to its parent domain or subdomain, or
  // if it is a subdomain of a known site. The `registry` rule links hosts with a suffix such as
  // `.co.uk`. That is weaker evidence, so `code-on-page` first rejects hosts that appear in code.
  rule('www', evidence.www),
  rule('linked-on-page', evidence.relativeLinkedOnPage),
  rule('known-site', evidence.underKnownSite),
  rule('code-on-page', falsePositives.codeOnPage),
  rule('registry', evidence.registry),

  // Reject text that looks like a host but is code, a file name, an abbreviation or a typo.
  rule('code-name', falsePositives.codeName),
  rule('file-name', falsePositives.fileName),
  rule('abbreviation', falsePositives.abbreviation),
  rule('missing-space', falsePositives.missingSpace),

  // Every host that gets this far becomes a link. The rules below only choose the reason that is
  // shown in reports, such as `web-path`.
  rule('clear-ending', evidence.clearTld),
  rule('ordinary-name', evidence.ordinaryName),
  rule('web-path', evidence.webPath)
]

export function decideBareHost(host: BareHost): Reason {
  // The checklist rejects a host if nothing suggests that it is a website. It also has a rule for
  // every kind of evidence except nearby words such as "visit". So if no rule matches, those words
  // are why the host is linked.
  return decide(checklist, host) ?? 'site-words'
}

/** Whether the `schemeless` option forbids linking this host without a scheme. */
function isRuledOut(host: BareHost): boolean {
  const {schemeless} = host.settings
  return schemeless === 'www' ? !evidence.www(host) : !schemeless
}

/**
 * The reasons for linking an address that rest on weak evidence. For example, `tides.info` and
 * `tides.sh/install` become links, but may be code: "info" is a word and `.sh` is a file extension.
 */
const weakReasons: readonly Reason[] = ['ordinary-name', 'web-path', 'site-words']

/**
 * Whether a host was linked on weak evidence, so that the `report: 'doubtful'` option warns about
 * it. Do not change this function to accept more hosts, because a new warning can fail a user's CI.
 */
export function isGuess(reason: Reason, host: BareHost): boolean {
  if (testNames.has(host.domain.name)) return false
  if (reason === 'clear-ending') return isLikeApiName(host)
  if (reason !== 'linked-on-page') return weakReasons.includes(reason)

  const withoutPage = decideBareHost({...host, page: undefined})
  const needsLink = !isLinkReason(withoutPage) || weakReasons.includes(withoutPage)
  // `needsLink` means that the only strong evidence for this host is a link to it on the same page.
  // In that case, warn only if the host is a subdomain such as `api.tides.com`, because the
  // existing link may point to an API and not to a website.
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
