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
  shorten: number | false
  format: Format | undefined
  ignore: ReadonlySet<string>
  gfmLiterals: 'keep' | 'redo'
  report: boolean
  triggers: RegExp
}
