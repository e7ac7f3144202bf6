// The editor's checklist for an address typed without a scheme. Each rule is a function of the
// same name as its reason, in `vetoes.ts` or `evidence.ts`.
import type {Reason} from '../reasons.js'
import type {Settings} from '../settings.js'
import {type Checklist, decide} from './checklist.js'
import {countsAsEnding, type Weight} from './endings.js'
import * as evidence from './evidence.js'
import {isValidHost, isWithin} from './host.js'
import * as vetoes from './vetoes.js'

/** What the rules may look at. The examples are for `Docs.Example.com:80/a?b`. */
export interface BareHost {
  /** As typed: `Docs.Example.com`. */
  host: string
  /** For look-up: `docs.example.com`. */
  key: string
  /** As typed: `Docs`, `Example`, `com`. */
  labels: string[]
  /** The first label, in lower case: `docs`. */
  first: string
  /** The label before the ending, as typed: `Example`. */
  name: string
  /** For look-up: `com`. */
  ending: string
  weight: Weight
  /** `:80`, or empty. */
  port: string
  /** With the query and fragment: `/a?b`, or empty. */
  path: string
  /** A few words on either side. */
  before: string
  after: string
  settings: Settings
}

const checklist: Checklist<BareHost> = [
  // Is it a whole host at all?
  ['file-path', vetoes.filePath],
  ['part-of-word', vetoes.partOfWord],
  ['invalid-host', ({host, port}) => !isValidHost(host, port)],

  // What do the options say?
  ['denied-host', ({key, settings}) => isWithin(key, settings.denyHosts)],
  ['allowed-host', ({key, settings}) => isWithin(key, settings.allowHosts)],
  ['schemeless-off', isRuledOut],
  ['unknown-ending', ({key, settings}) => !countsAsEnding(key, settings.tlds)],

  // Does its shape give it away?
  ['source-location', vetoes.sourceLocation],
  ['www', evidence.www],
  ['code-casing', vetoes.codeCasing],
  ['code-syntax', vetoes.codeSyntax],
  ['version', vetoes.version],

  // Does its name?
  ['listed-ending', ({settings}) => settings.tlds !== undefined],
  ['known-site', evidence.knownSite],
  ['registry', evidence.registry],
  ['code-name', vetoes.codeName],
  ['file-name', vetoes.fileName],
  ['abbreviation', vetoes.abbreviation],
  ['missing-space', vetoes.missingSpace],

  // Is there evidence enough for its ending?
  ['clear-ending', evidence.clearEnding],
  ['ordinary-name', evidence.ordinaryName],
  ['web-path', evidence.webPath],
  ['web-subdomain', evidence.webSubdomain],
  ['site-words', evidence.siteWords],
  ['file-name', ({weight}) => weight === 'file']
]

export function judgeBareHost(subject: BareHost): Reason {
  return decide(checklist, subject) ?? 'weak-ending'
}

function isRuledOut(subject: BareHost): boolean {
  const {schemeless} = subject.settings
  return schemeless === 'www' ? !evidence.www(subject) : !schemeless
}
