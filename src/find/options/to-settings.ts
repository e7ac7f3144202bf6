import {convert, type Test} from 'unist-util-is'
import type {Options} from '../../core/options.js'
import type {Settings} from '../../core/settings.js'
import {isDelegated} from '../data/tld-kinds.js'
import {tldOf} from '../grammar/host-name.js'
import {triggersFor} from '../grammar/triggers.js'
import {checkOptions, normalizeListedHost, normalizeScheme} from './check-options.js'
import {linkedHostsOf, toVerdictFinder} from './verdicts.js'

/** Checks the options, and throws a `TypeError` that names the first wrong one. */
export function toSettings(options: Options): Settings {
  checkOptions(options)
  const listed = options.schemes ?? ['http', 'https', 'ftp', 'mailto']
  const schemes = listed === 'any' ? listed : new Set(listed.map(normalizeScheme))
  const allowHosts = new Set(options.allowHosts?.map(normalizeListedHost))
  const verdicts = toVerdictFinder(options.verdicts ?? {})
  const linkedHosts = [...allowHosts, ...linkedHostsOf(options.verdicts ?? {})]
  const privateHosts = new Set(
    linkedHosts.filter((host) => !host.includes('.') || !isDelegated(tldOf(host)))
  )
  const coversEveryAddress =
    options.once || options.shorten || options.decode || options.format || options.emails === 'hide'
  return {
    defaultScheme: options.defaultScheme ?? 'http',
    schemes,
    schemeless: options.schemeless ?? true,
    emails: options.emails ?? true,
    tlds: options.tlds ? new Set(options.tlds.map(normalizeListedHost)) : undefined,
    verdicts,
    allowHosts,
    denyHosts: new Set(options.denyHosts?.map(normalizeListedHost)),
    credentials: options.credentials ?? false,
    once: options.once ?? false,
    shorten: options.shorten ?? false,
    format: options.format ?? undefined,
    decode: options.decode ?? false,
    ignore: options.ignore ? (convert(options.ignore as Test) as Settings['ignore']) : undefined,
    gfmLiterals: options.gfmLiterals ?? (coversEveryAddress ? 'redo' : 'unset'),
    report: options.report ?? false,
    privateHosts,
    triggers: triggersFor([...privateHosts], schemes === 'any' ? [] : schemes)
  }
}
