// The editor's checklist for an address typed without a scheme. Each rule is a function of the
// same name as its reason, in `vetoes.ts` or `evidence.ts`.
import type {Reason} from '../../core/reasons.js'
import {hasLookalikeLetter, isValidHost, isWithin} from '../grammar/host-name.js'
import type {BareHost} from './bare-host-facts.js'
import {type Checklist, decide, isCountedTld} from './checklist.js'
import * as evidence from './evidence.js'
import {isInFilePath, isInIdentifier, isPartOfWord, isSpelledOutEmail} from './pieces.js'
import * as vetoes from './vetoes.js'

export const hostChecklist: Checklist<BareHost> = [
  // Is it a whole host at all?
  ['file-path', isInFilePath],
  ['handle', isInIdentifier],
  ['part-of-word', isPartOfWord],
  ['spelled-out-email', isSpelledOutEmail],
  ['cut-short', ({isInterrupted}) => isInterrupted],
  ['invalid-host', ({host, port}) => !isValidHost(host, port)],
  ['lookalike-letter', ({host}) => hasLookalikeLetter(host)],

  // What do the options say?
  ['denied-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.denyHosts)],
  ['allowed-host', ({normalizedHost, settings}) => isWithin(normalizedHost, settings.allowHosts)],
  ['schemeless-off', isRuledOut],
  ['unknown-ending', ({tld, settings}) => !isCountedTld(tld, settings)],

  // Does its shape give it away?
  ['source-location', vetoes.sourceLocation],
  ['www', evidence.www],
  ['code-casing', (host) => vetoes.codeCasing(host) && !evidence.linkedOnPage(host)],
  ['code-syntax', vetoes.codeSyntax],
  ['version', vetoes.version],

  // Does the page know it, or does the web?
  ['listed-ending', ({settings}) => settings.tlds !== undefined],
  ['linked-on-page', evidence.linkedOnPage],
  ['code-on-page', vetoes.codeOnPage],
  ['known-site', evidence.knownSite],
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

export function judgeBareHost(subject: BareHost): Reason {
  return decide(hostChecklist, subject) ?? 'weak-ending'
}

function isRuledOut(subject: BareHost): boolean {
  const {schemeless} = subject.settings
  return schemeless === 'www' ? !evidence.www(subject) : !schemeless
}
