// The editor's checklists for an address typed without a scheme: is it a host, and is a page meant?
import {isLinkReason, type Reason} from '../../core/reasons.js'
import {hasLookalikeLetter, isValidHost, isWithin} from '../grammar/host-name.js'
import {isApiGroup, isApiKey} from './api-names.js'
import {type BareHost, isExample} from './bare-host-facts.js'
import {type Checklist, decide, isCountedTld} from './checklist.js'
import * as evidence from './evidence.js'
import {
  hasServicePort,
  isDeepName,
  isImage,
  isInNetworkTalk,
  isServer,
  isUnknownSubdomain
} from './machines.js'
import {isInFilePath, isInIdentifier, isPartOfWord} from './pieces.js'
import {isSpelledOutEmail} from './spelled-out-email.js'
import {isStandInHost} from './stand-ins.js'
import * as vetoes from './vetoes.js'

const hostChecklist: Checklist<BareHost> = [
  // Is it a whole host at all?
  ['file-path', isInFilePath],
  ['handle', isInIdentifier],
  ['part-of-word', isPartOfWord],
  ['spelled-out-email', isSpelledOutEmail],
  ['cut-short', ({isInterrupted}) => isInterrupted],
  ['invalid-host', ({host, port}) => !isValidHost(host, port)],

  // What do the options say?
  ['link-verdict', ({verdict}) => verdict === 'link'],
  ['text-verdict', ({verdict}) => verdict === 'text'],
  ['lookalike-letter', ({host}) => hasLookalikeLetter(host)],
  ['denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)],
  ['allowed-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.allowHosts)],
  ['schemeless-off', isRuledOut],
  ['unknown-ending', ({tld, settings}) => !isCountedTld(tld, settings)],

  // Does its shape give it away?
  ['machine-name', (host) => !host.settings.tlds && isImage(host)],
  ['source-location', vetoes.sourceLocation],
  ['www', evidence.www],
  ['code-casing', (host) => vetoes.codeCasing(host) && !isSiteInAnyCasing(host)],
  ['code-syntax', vetoes.codeSyntax],
  ['version', vetoes.version],

  // Does the page know it, or does the web?
  ['listed-ending', ({settings}) => settings.tlds !== undefined],
  ['linked-on-page', evidence.linkedOnPage],
  ['known-site', evidence.knownSite],
  ['code-on-page', vetoes.codeOnPage],
  ['registry', evidence.registry],

  // Does its name give it away?
  ['code-name', vetoes.codeName],
  ['file-name', vetoes.fileName],
  ['abbreviation', vetoes.abbreviation],
  ['missing-space', vetoes.missingSpace],

  // Is there evidence enough for its TLD?
  ['clear-ending', evidence.clearEnding],
  ['ordinary-name', evidence.ordinaryName],
  ['web-path', evidence.webPath],
  ['site-words', evidence.siteWords],
  ['file-name', ({tldKind}) => tldKind === 'file']
]

/** Signs that no page is meant, which hold even where the host has pages. */
const addressChecklist: Checklist<BareHost> = [
  ['machine-name', hasServicePort],
  ['api-name', isApiKey]
]

/** Signs that the host has no page. Evidence that it has one overrules them. */
const nameChecklist: Checklist<BareHost> = [
  ['stand-in', ({domain}) => isStandInHost(domain)],
  ['api-name', isApiGroup],
  ['machine-name', (host) => isServer(host) || isDeepName(host) || isInNetworkTalk(host)],
  ['unknown-subdomain', isUnknownSubdomain]
]

export function judgeBareHost(subject: BareHost): Reason {
  const reason = decide(hostChecklist, subject) ?? 'weak-ending'
  const isSettledByOptions =
    reason === 'allowed-host' || reason === 'link-verdict' || subject.settings.tlds
  if (!isLinkReason(reason) || isSettledByOptions || isExample(subject)) return reason
  return decide(addressChecklist, subject) ?? judgeName(subject) ?? reason
}

function judgeName(subject: BareHost): Reason | undefined {
  const doubt = subject.isKnownSite ? undefined : decide(nameChecklist, subject)
  if (!doubt) return undefined
  const {page, normalizedHost} = subject
  // Authors type `https://yourdomain.com` too, but they write no link to it.
  const isLinked =
    doubt === 'stand-in' ? page?.hasWrittenLinkTo(normalizedHost) : page?.linksTo(normalizedHost)
  return isLinked ? 'linked-on-page' : doubt
}

/** `Socket.IO`. With `tlds` set, the table of known sites is not used. */
function isSiteInAnyCasing(subject: BareHost): boolean {
  const isKnown = subject.isKnownSite && !subject.settings.tlds && evidence.knownSite(subject)
  return isKnown || evidence.linkedOnPage(subject)
}

function isRuledOut(subject: BareHost): boolean {
  const {schemeless} = subject.settings
  return schemeless === 'www' ? !evidence.www(subject) : !schemeless
}
