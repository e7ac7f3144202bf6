import type {Nodes, Parents} from 'mdast'
import type {Format, Verdict} from './options.js'

export interface VerdictEntry {
  /** As the user wrote it. */
  key: string
  verdict: Verdict
}

/** Options once checked, with their defaults filled in and their lists ready for look-up. */
export interface Settings {
  defaultScheme: 'http' | 'https'
  schemes: ReadonlySet<string> | 'any'
  schemeless: boolean | 'www'
  emails: boolean | 'hide'
  tlds: ReadonlySet<string> | undefined
  /** Finds the most specific entry for an address typed without a scheme. Nothing if there are none. */
  verdicts: ((address: string) => VerdictEntry | undefined) | undefined
  allowHosts: ReadonlySet<string>
  denyHosts: ReadonlySet<string>
  credentials: boolean
  once: boolean
  shorten: number | false
  format: Format | undefined
  decode: boolean
  ignore: ((node: Nodes, index?: number, parent?: Parents) => boolean) | undefined
  gfmLiterals: 'keep' | 'redo' | 'unset'
  report: boolean | 'changes' | 'doubtful'
  /** The hosts that the options link though they have no dot or no real TLD: `localhost`, `wiki.corp`. */
  privateHosts: ReadonlySet<string>
  triggers: RegExp
}
