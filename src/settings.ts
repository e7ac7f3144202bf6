import {toHostKey} from './find/host.js'
import {triggersFor} from './find/triggers.js'
import {isUnsafeScheme} from './find/typed-url.js'
import type {Format, Options} from './options.js'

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

/** What an option takes, in words, and the test for it. */
type Check = [takes: string, accepts: (value: unknown) => boolean]

const isScheme = (item: string): boolean =>
  /^[a-z][a-z\d+.-]*$/.test(toSchemeKey(item)) && !isUnsafeScheme(toSchemeKey(item))
const isHost = (item: string): boolean =>
  /^[^\s/\\:@?#]+$/.test(item) && /^[\w-]+(\.[\w-]+)*$/.test(toListedHostKey(item))
const isEnding = (item: string): boolean => isHost(item) && !toListedHostKey(item).includes('.')

const hostsCheck: Check = ['a list of hosts, such as ["example.com"]', listOf(isHost)]

const checks: Record<keyof Options, Check> = {
  defaultScheme: oneOf('http', 'https'),
  schemes: [
    '"any" or a list of schemes other than javascript, vbscript, data, blob and file',
    (value) => value === 'any' || listOf(isScheme)(value)
  ],
  schemeless: oneOf(true, false, 'www'),
  emails: oneOf(true, false, 'hide'),
  tlds: ['a list of endings, such as ["com"]', listOf(isEnding)],
  allowHosts: hostsCheck,
  denyHosts: hostsCheck,
  credentials: oneOf(true, false),
  shorten: [
    'false or a whole number above 0',
    (value) => value === false || (Number.isInteger(value) && Number(value) > 0)
  ],
  format: ['a function', (value) => typeof value === 'function'],
  ignore: ['a list of node types, such as ["heading"]', listOf((item) => item !== '')],
  gfmLiterals: oneOf('keep', 'redo'),
  report: oneOf(true, false)
}

/** Checks the options, and throws a `TypeError` that names the first wrong one. */
export function toSettings(options: Options): Settings {
  checkOptions(options)
  const schemes = options.schemes ?? ['http', 'https', 'ftp', 'mailto']
  const allowHosts = new Set(options.allowHosts?.map(toListedHostKey))
  const coversEveryAddress = options.shorten || options.format || options.emails === 'hide'
  return {
    defaultScheme: options.defaultScheme ?? 'http',
    schemes: schemes === 'any' ? schemes : new Set(schemes.map(toSchemeKey)),
    schemeless: options.schemeless ?? true,
    emails: options.emails ?? true,
    tlds: options.tlds ? new Set(options.tlds.map(toListedHostKey)) : undefined,
    allowHosts,
    denyHosts: new Set(options.denyHosts?.map(toListedHostKey)),
    credentials: options.credentials ?? false,
    shorten: options.shorten ?? false,
    format: options.format ?? undefined,
    ignore: new Set(options.ignore),
    gfmLiterals: options.gfmLiterals ?? (coversEveryAddress ? 'redo' : 'keep'),
    report: options.report ?? false,
    triggers: triggersFor(allowHosts)
  }
}

function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongValue('`options`', options, 'an object')
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(checks, name)) {
      const names = Object.keys(checks).join(', ')
      throw new TypeError(
        `remark-bare-links: unknown option \`${name}\` (got ${show(value)}); the options are ${names}`
      )
    }
    const [takes, accepts] = checks[name as keyof Options]
    if (value !== null && value !== undefined && !accepts(value)) {
      throw wrongValue(`option \`${name}\``, value, takes)
    }
  }
}

export function wrongValue(name: string, value: unknown, takes: string): TypeError {
  return new TypeError(`remark-bare-links: ${name} got ${show(value)}, but takes ${takes}`)
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  if (typeof value === 'object' && value) return Object.prototype.toString.call(value)
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

function oneOf(...values: unknown[]): Check {
  return [values.map(show).join(' or '), (value) => values.includes(value)]
}

function listOf(accepts: (item: string) => boolean): (value: unknown) => boolean {
  return (value) =>
    Array.isArray(value) && [...value].every((item) => typeof item === 'string' && accepts(item))
}

function toSchemeKey(scheme: string): string {
  return scheme.toLowerCase().replace(/:(\/\/)?$/, '')
}

function toListedHostKey(host: string): string {
  return toHostKey(host.replace(/^\.|\.$/g, ''))
}
