// Converts the user's options to the `Settings` object that the rest of the code reads.

import type {Nodes, Parents} from 'mdast'
import {convert, type Test} from 'unist-util-is'
import {memoizeByContent} from '../core/lazy.js'
import {isDelegated} from '../data/tld-kinds.js'
import {tldOf} from '../grammar/host-name.js'
import {triggersFor} from '../grammar/triggers.js'
import {hasGfmEffect, normalizeListedHost, normalizeScheme, optionTable} from './table.js'
import type {Options} from './types.js'
import {checkFields, type WithDefaults, withDefaults} from './validation.js'
import {linkedHostsOf, toVerdictFinder, type VerdictFinder} from './verdicts.js'

type FilledOptions = WithDefaults<Options, typeof optionTable>

/** The settings that are computed from the options. All other settings are plain copies. */
interface DerivedSettings {
  schemes: ReadonlySet<string> | 'any'
  tlds: ReadonlySet<string> | undefined
  /** Looks up an address in the `verdicts` option. This is `undefined` if the option is empty. */
  verdicts: VerdictFinder | undefined
  allowHosts: ReadonlySet<string>
  denyHosts: ReadonlySet<string>
  ignore: ((node: Nodes, index?: number, parent?: Parents) => boolean) | undefined
  gfmLiterals: 'keep' | 'redo' | 'unset'
  /** Whether an option forbids some of the links that GFM makes. */
  refusesGfmLinks: boolean
  /** Whether GFM's `www.` links get `https`. The default scheme alone leaves them as they are. */
  upgradesGfmLinks: boolean
  /**
   * Hosts with no real top-level domain, such as `localhost` or `wiki.corp`, that the user wants
   * linked. They come from the `allowHosts` and `verdicts` options.
   */
  privateHosts: ReadonlySet<string>
  /** Matches a sign of a possible address, such as `@`, `://` or the `.co` in `example.com`. */
  triggers: RegExp
}

/** The validated options, with their defaults filled in and their lists turned into sets. */
export type Settings = Omit<FilledOptions, keyof DerivedSettings> & DerivedSettings

/** Validates the options and builds the settings. Throws a `TypeError` if an option is invalid. */
export function toSettings(options: Options): Settings {
  checkFields(options, optionTable)
  const filled = withDefaults(options, optionTable)
  return Object.assign({}, filled, deriveSettings(filled, options))
}

/** react-markdown makes a new processor for each render, and reading many verdicts takes long. */
const readVerdicts = memoizeByContent((verdicts: FilledOptions['verdicts']) => ({
  find: toVerdictFinder(verdicts),
  privateHosts: linkedHostsOf(verdicts).filter(isPrivate)
}))

function isPrivate(host: string): boolean {
  return !host.includes('.') || !isDelegated(tldOf(host))
}

/** `given` holds the options as the user gave them, without the defaults. */
function deriveSettings(options: FilledOptions, given: Options): DerivedSettings {
  const schemes = options.schemes === 'any' ? 'any' : new Set(options.schemes.map(normalizeScheme))
  const allowHosts = options.allowHosts.map(normalizeListedHost)
  const verdicts = given.verdicts ? readVerdicts(given.verdicts) : undefined
  const privateHosts = [...allowHosts.filter(isPrivate), ...(verdicts?.privateHosts ?? [])]
  return {
    schemes,
    tlds: options.tlds && new Set(options.tlds.map(normalizeListedHost)),
    verdicts: verdicts?.find,
    allowHosts: new Set(allowHosts),
    denyHosts: new Set(options.denyHosts.map(normalizeListedHost)),
    ignore: options.ignore ? (convert(options.ignore as Test) as Settings['ignore']) : undefined,
    gfmLiterals: options.gfmLiterals ?? (impliesRedo(given) ? 'redo' : 'unset'),
    refusesGfmLinks: hasGfmEffect({...given, verdicts: null}, 'refuse') || Boolean(verdicts?.find),
    upgradesGfmLinks: given.defaultScheme === 'https',
    privateHosts: new Set(privateHosts),
    triggers: triggersFor(privateHosts, schemes === 'any' ? [] : schemes)
  }
}

/** Whether an option must see every address, so that `gfmLiterals` defaults to `'redo'`. */
function impliesRedo(options: Options): boolean {
  // Unlike `emails: false`, hiding has to find the addresses inside GFM's other links too.
  return hasGfmEffect(options, 'redo') || options.emails === 'hide'
}
