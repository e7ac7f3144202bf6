import type {Options} from '../../core/options.js'
import {normalizeHost} from '../grammar/host-name.js'
import {isUnsafeScheme} from '../grammar/scheme.js'
import {isHost} from '../grammar/verdict-key.js'

/** What an option takes, in words, and the test for it. */
type Check = [takes: string, accepts: (value: unknown) => boolean]

export type Checks<Fields> = Record<keyof NonNullable<Fields>, Check>

const isScheme = (item: string): boolean =>
  /^[a-z][a-z\d+.-]*$/.test(normalizeScheme(item)) && !isUnsafeScheme(normalizeScheme(item))
const isListedHost = (item: string): boolean => isHost(withoutOuterDots(item))
const isTld = (item: string): boolean =>
  isListedHost(item) && !normalizeListedHost(item).includes('.')

const hostsCheck: Check = ['a list of hosts, such as ["example.com"]', listOf(isListedHost)]

const ignored: Check = ['anything', () => true]

const optionChecks: Checks<Options> = {
  defaultScheme: oneOf('http', 'https'),
  schemes: [
    '"any" or a list of schemes other than javascript, vbscript, data, blob and file',
    (value) => value === 'any' || listOf(isScheme)(value)
  ],
  schemeless: oneOf(true, false, 'www'),
  emails: oneOf(true, false, 'hide'),
  tlds: ['a list of TLDs, such as ["com"]', listOf(isTld)],
  verdicts: ['an object, such as {"tides.sh": "link"}', isPlainObject],
  allowHosts: hostsCheck,
  denyHosts: hostsCheck,
  credentials: oneOf(true, false),
  once: oneOf(true, false),
  shorten: [
    'false or a whole number above 0',
    (value) => value === false || (Number.isInteger(value) && Number(value) > 0)
  ],
  format: ['a function', (value) => typeof value === 'function'],
  decode: oneOf(true, false),
  ignore: [
    'node types, objects or functions, such as ["heading", {name: "FileTree"}]',
    (value) => (Array.isArray(value) ? [...value] : [value]).every(isNodeTest)
  ],
  gfmLiterals: oneOf('keep', 'redo'),
  report: oneOf(true, false, 'changes', 'doubtful'),
  $schema: ignored,
  review: ignored
}

export function checkOptions(options: Options): void {
  checkFields(options, optionChecks)
}

/** Throws a `TypeError` that names the first wrong field. `parent` is the option that holds them. */
export function checkFields(fields: unknown, checks: Record<string, Check>, parent?: string): void {
  if (typeof fields !== 'object' || Array.isArray(fields)) {
    throw wrongValue(`\`${parent ?? 'options'}\``, fields, 'an object')
  }
  for (const [key, value] of Object.entries(fields as object)) {
    const name = parent ? `${parent}.${key}` : key
    if (!Object.hasOwn(checks, key)) {
      const names = Object.keys(checks).join(', ')
      throw new TypeError(
        `remark-bare-links: unknown option \`${name}\` (got ${show(value)}); the options are ${names}`
      )
    }
    const [takes, accepts] = checks[key] as Check
    if (value !== null && value !== undefined && !accepts(value)) {
      throw wrongValue(`option \`${name}\``, value, takes)
    }
  }
}

export function wrongValue(name: string, value: unknown, takes: string): TypeError {
  return new TypeError(`remark-bare-links: ${name} got ${show(value)}, but takes ${takes}`)
}

/** An empty object would match every node, which is never what was meant. */
function isNodeTest(test: unknown): boolean {
  if (typeof test === 'string') return test !== ''
  return typeof test === 'function' || (isPlainObject(test) && Object.keys(test).length > 0)
}

export function isPlainObject(value: unknown): value is object {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function show(value: unknown): string {
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  if (typeof value === 'object' && value) return Object.prototype.toString.call(value)
  return typeof value === 'string' ? JSON.stringify(value) : String(value)
}

export function oneOf(...values: unknown[]): Check {
  return [values.map(show).join(' or '), (value) => values.includes(value)]
}

export function listOf(accepts: (item: string) => boolean): (value: unknown) => boolean {
  return (value) =>
    Array.isArray(value) && [...value].every((item) => typeof item === 'string' && accepts(item))
}

export function normalizeScheme(scheme: string): string {
  return scheme.toLowerCase().replace(/:(\/\/)?$/, '')
}

export function normalizeListedHost(host: string): string {
  return normalizeHost(withoutOuterDots(host))
}

function withoutOuterDots(host: string): string {
  return host.replace(/^\.|\.$/g, '')
}
