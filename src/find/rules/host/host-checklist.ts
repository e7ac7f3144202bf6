// The editor's checklist for an address typed without a scheme. The first rule that applies decides.
import type {Reason} from '../../../core/reasons.js'
import {hasLookalikeLetter, isValidHost, isWithin} from '../../grammar/host-name.js'
import {type Checklist, decide, isCountedTld} from '../checklist.js'
import {isApiGroup, isApiKey} from './api-names.js'
import * as evidence from './evidence.js'
import type {BareHost} from './facts.js'
import {hasServicePort, isImage, isMachine, isUnknownSubdomain} from './machines.js'
import {isInFilePath, isInIdentifier, isPartOfWord} from './pieces.js'
import {isSpelledOutEmail} from './spelled-out-email.js'
import * as vetoes from './vetoes.js'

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
  ['lookalike-letter', ({host}) => hasLookalikeLetter(host)],
  ['denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)],
  ['allowed-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.allowHosts)],
  ['schemeless-off', isRuledOut],
  ['unknown-ending', ({tld, settings}) => !isCountedTld(tld, settings)],

  // Is it written as code? With `tlds`, that is all that is asked.
  ['machine-name', (host) => isImage(host) && !host.settings.tlds],
  ['source-location', vetoes.sourceLocation],
  ['code-casing', (host) => vetoes.codeCasing(host) && !evidence.siteInAnyCasing(host)],
  ['code-syntax', (host) => vetoes.codeSyntax(host) && !evidence.www(host)],
  ['version', (host) => vetoes.version(host) && !evidence.www(host)],
  ['listed-ending', ({settings}) => settings.tlds !== undefined],

  // Does anything at all say that it is a host?
  ['file-name', (host) => host.tldKind === 'file' && evidence.isLacking(host)],
  ['weak-ending', evidence.isLacking],

  // Is something other than a page meant, even if the host has pages?
  ['machine-name', hasServicePort],
  ['api-name', isApiKey],

  // Does this very host have pages?
  ['known-site', ({isKnownSite}) => isKnownSite],
  ['stand-in', vetoes.standIn],
  ['linked-on-page', evidence.linkedOnPage],
  ['api-name', isApiGroup],
  ['machine-name', isMachine],
  ['unknown-subdomain', isUnknownSubdomain],

  // Is it related to a site?
  ['www', evidence.www],
  ['linked-on-page', evidence.relativeLinkedOnPage],
  ['known-site', evidence.underKnownSite],
  ['code-on-page', vetoes.codeOnPage],
  ['registry', evidence.registry],

  // Does its name give it away?
  ['code-name', vetoes.codeName],
  ['file-name', vetoes.fileName],
  ['abbreviation', vetoes.abbreviation],
  ['missing-space', vetoes.missingSpace],

  // Nothing speaks against it. Which evidence does it have?
  ['clear-ending', evidence.clearEnding],
  ['ordinary-name', evidence.ordinaryName],
  ['web-path', evidence.webPath]
]

export function judgeBareHost(host: BareHost): Reason {
  // Something says that it is a host, and only the words beside it are left.
  return decide(checklist, host) ?? 'site-words'
}

function isRuledOut(host: BareHost): boolean {
  const {schemeless} = host.settings
  return schemeless === 'www' ? !evidence.www(host) : !schemeless
}
