import type {Nodes, Parents} from 'mdast'
import type {Format} from './options.js'

/** Options once checked, with their defaults filled in and their lists ready for look-up. */
export interface Settings {
  defaultScheme: 'http' | 'https'
  schemes: ReadonlySet<string> | 'any'
  schemeless: boolean | 'www'
  emails: boolean | 'hide'
  tlds: ReadonlySet<string> | undefined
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
  triggers: RegExp
}
