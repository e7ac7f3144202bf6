import type {Options} from '../core/options.js'
import type {Settings} from '../core/settings.js'
import {checkOptions, normalizeListedHost, normalizeScheme} from './check-options.js'
import {triggersFor} from './triggers.js'

/** Checks the options, and throws a `TypeError` that names the first wrong one. */
export function toSettings(options: Options): Settings {
  checkOptions(options)
  const schemes = options.schemes ?? ['http', 'https', 'ftp', 'mailto']
  const allowHosts = new Set(options.allowHosts?.map(normalizeListedHost))
  const coversEveryAddress = options.shorten || options.format || options.emails === 'hide'
  return {
    defaultScheme: options.defaultScheme ?? 'http',
    schemes: schemes === 'any' ? schemes : new Set(schemes.map(normalizeScheme)),
    schemeless: options.schemeless ?? true,
    emails: options.emails ?? true,
    tlds: options.tlds ? new Set(options.tlds.map(normalizeListedHost)) : undefined,
    allowHosts,
    denyHosts: new Set(options.denyHosts?.map(normalizeListedHost)),
    credentials: options.credentials ?? false,
    shorten: options.shorten ?? false,
    format: options.format ?? undefined,
    ignore: new Set(options.ignore),
    gfmLiterals: options.gfmLiterals ?? (coversEveryAddress ? 'redo' : 'keep'),
    report: options.report ?? false,
    triggers: triggersFor(allowHosts)
  }
}
