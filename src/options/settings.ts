// Converts the user's options to the `Settings` object that the rest of the code reads.

import type {Nodes, Parents} from 'mdast'
import {convert, type Test} from 'unist-util-is'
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
  return {...filled, ...deriveSettings(filled), upgradesGfmLinks: options.defaultScheme === 'https'}
}

function deriveSettings(options: FilledOptions): Omit<DerivedSettings, 'upgradesGfmLinks'> {
  const schemes = options.schemes === 'any' ? 'any' : new Set(options.schemes.map(normalizeScheme))
  const allowHosts = new Set(options.allowHosts.map(normalizeListedHost))
  const verdicts = toVerdictFinder(options.verdicts)
  const linkedHosts = [...allowHosts, ...linkedHostsOf(options.verdicts)]
  const privateHosts = new Set(
    linkedHosts.filter((host) => !host.includes('.') || !isDelegated(tldOf(host)))
  )
  return {
    schemes,
    tlds: options.tlds && new Set(options.tlds.map(normalizeListedHost)),
    verdicts,
    allowHosts,
    denyHosts: new Set(options.denyHosts.map(normalizeListedHost)),
    ignore: options.ignore ? (convert(options.ignore as Test) as Settings['ignore']) : undefined,
    gfmLiterals: options.gfmLiterals ?? (impliesRedo(options) ? 'redo' : 'unset'),
    refusesGfmLinks: hasGfmEffect(options, 'refuse'),
    privateHosts,
    triggers: triggersFor([...privateHosts], schemes === 'any' ? [] : schemes)
  }
}

/** Whether an option must see every address, so that `gfmLiterals` defaults to `'redo'`. */
function impliesRedo(options: Options): boolean {
  // Unlike `emails: false`, hiding has to find the addresses inside GFM's other links too.
  return hasGfmEffect(options, 'redo') || options.emails === 'hide'
}
