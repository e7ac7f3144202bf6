// Decides whether a web address typed without a scheme, such as `example.com/docs`, becomes a link.
// The rules in `checklist` are tried in order, and the first one that applies decides.

import type {Reason} from '../core/reasons.js'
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

  // The next rules apply the user's options. Among them, `lookalike-letter` rejects a host that
  // mixes Latin with Cyrillic or Greek letters, because it may imitate another host. That rule's
  // position lets the `verdicts` option override it, while `allowHosts` cannot.
  rule('link-verdict', ({verdict}) => verdict === 'link'),
  rule('text-verdict', ({verdict}) => verdict === 'text'),
  rule('lookalike-letter', ({host}) => hasHomoglyph(host)),
  rule('denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)),
  rule('allowed-host', ({normalizedHost, settings}) =>
    isWithin(normalizedHost, settings.allowHosts)
  ),
  rule('schemeless-off', isRuledOut),
  rule('unknown-ending', ({tld, settings}) => !isLinkableTld(tld, settings)),

  // Do not link container images, or code such as `System.IO` and `log.info(x)`.
  rule('machine-name', (host) => isImage(host) && !host.settings.tlds),
  rule('source-location', falsePositives.sourceLocation),
  rule('code-casing', (host) => falsePositives.codeCasing(host) && !evidence.siteInAnyCasing(host)),
  rule('code-syntax', (host) => falsePositives.codeSyntax(host) && !evidence.www(host)),
  rule('version', (host) => falsePositives.version(host) && !evidence.www(host)),

  // If the user lists TLDs in the `tlds` option, every remaining host on those TLDs is linked.
  rule('listed-ending', ({settings}) => settings.tlds !== undefined),

  // Reject text such as `README.md`, which is shaped like a host name but has no other sign of
  // being a website.
  rule('file-name', (host) => host.tldKind === 'file' && evidence.hasNone(host)),
  rule('weak-ending', evidence.hasNone),

  // Reject a database port (`tides.org:5432`) or a Kubernetes API version (`tides.io/v1beta1`).
  // These addresses are not web pages, even if the same host also serves a website.
  rule('machine-name', hasServicePort),
  rule('api-name', isKubernetesKey),

  // The next rules reject placeholders, Kubernetes API groups and servers such as `smtp.tides.org`.
  // A host in `knownSites` skips all of these rules. A host that the page links to can be rejected
  // here only as a placeholder.
  rule('known-site', ({isKnownSite}) => isKnownSite),
  rule('stand-in', falsePositives.placeholder),
  rule('linked-on-page', evidence.linkedOnPage),
  rule('api-name', isApiGroup),
  rule('machine-name', isMachine),
  rule('unknown-subdomain', isUnknownSubdomain),

  // Link a host if it starts with `www.`, or is related to a known site or to a host that the page
  // links to. A suffix such as `.co.uk` is weaker evidence of a website. So the `registry` rule,
  // which checks for such a suffix, comes after the rule that rejects hosts seen in code.
  rule('www', evidence.www),
  rule('linked-on-page', evidence.relativeLinkedOnPage),
  rule('known-site', evidence.underKnownSite),
  rule('code-on-page', falsePositives.codeOnPage),
  rule('registry', evidence.registry),

  // Reject text that looks like a host but is code, a file name, an abbreviation or a typo.
  rule('code-name', falsePositives.codeName),
  rule('file-name', falsePositives.fileName),
  rule('abbreviation', falsePositives.abbreviation),
  rule('phonetic', falsePositives.phonetic),
  rule('missing-space', falsePositives.missingSpace),

  // Every host that gets this far becomes a link. The rules below only choose the reason that is
  // shown in reports, such as `web-path`.
  rule('clear-ending', evidence.clearTld),
  rule('ordinary-name', evidence.ordinaryName),
  rule('web-path', evidence.webPath)
]

export function decideBareHost(host: BareHost): Reason {
  // If no rule in `checklist` matches, the host becomes a link because of a nearby word such as
  // "visit". Every other kind of evidence has its own rule, and a host with no evidence has already
  // been rejected.
  return decide(checklist, host) ?? 'site-words'
}

/** Whether the `schemeless` option forbids linking this host without a scheme. */
function isRuledOut(host: BareHost): boolean {
  const {schemeless} = host.settings
  return schemeless === 'www' ? !evidence.www(host) : !schemeless
}
