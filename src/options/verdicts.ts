// Validates the `verdicts` option and looks up addresses in it. The option lets a user force an
// address to be a link or text. Each key is an address without a scheme, such as `tides.com/docs`,
// or a pattern that covers many addresses, such as `*.tides.com`.

import {maxAddressLength} from '../core/limits.js'
import {isWordCharacter} from '../core/text.js'
import {findUserStart, isValidLocalPart} from '../grammar/email.js'
import {isHost, isValidHost, normalizeHost} from '../grammar/host-name.js'
import type {Options, Verdict} from './types.js'
import {wrongValue} from './validation.js'

type Verdicts = NonNullable<Options['verdicts']>

export interface VerdictEntry {
  /** The key in the `verdicts` option exactly as the user wrote it, before normalization. */
  key: string
  verdict: Verdict
}

/** Looks up an address in the `verdicts` option, and returns the most specific matching entry. */
export type VerdictFinder = (address: string) => VerdictEntry | undefined

const keyExamples =
  'an address with no scheme, such as tides.com, tides.com/docs or desk@tides.com, or one of tides.com/*, *.tides.com, *.tides.com/* and *@tides.com'

/**
 * Builds the lookup function for the `verdicts` option, or returns `undefined` if the option is
 * empty. Throws a `TypeError` for the first invalid key or value, or for two keys that conflict.
 */
export function toVerdictFinder(verdicts: Verdicts): VerdictFinder | undefined {
  const entries = new Map<string, VerdictEntry>()
  let maxLength = 0
  for (const [key, verdict] of Object.entries(verdicts)) {
    const name = `\`verdicts[${JSON.stringify(key)}]\``
    const keys = ['verdicts', key]
    if (!isValidKey(key)) throw wrongValue('a key of `verdicts`', key, keyExamples, keys)
    if (verdict !== 'link' && verdict !== 'text')
      throw wrongValue(name, verdict, '"link" or "text"', keys)
    const normalKey = normalizeKey(key)
    const twin = entries.get(normalKey)
    if (twin && twin.verdict !== verdict)
      throw wrongValue(
        name,
        verdict,
        `"${twin.verdict}", since "${twin.key}" is the same address`,
        keys
      )
    entries.set(normalKey, {key, verdict})
    maxLength = Math.max(maxLength, normalKey.length)
  }
  if (entries.size === 0) return undefined
  return (address) =>
    address.length > maxAddressLength
      ? undefined
      : keysCovering(address, maxLength)
          .map((key) => entries.get(key))
          .find(Boolean)
}

/**
 * Lists the hosts that have a `'link'` entry in the `verdicts` option, without any `*.` prefix. For
 * example, `{'*.a.com': 'link'}` gives `['a.com']`.
 */
export function linkedHostsOf(verdicts: Verdicts): string[] {
  return Object.keys(verdicts)
    .filter((key) => verdicts[key] === 'link')
    .map((key) => splitKey(normalizeKey(key)).host.replace('*.', ''))
}

/** The normalized parts of a key of the `verdicts` option. A missing part is an empty string. */
export interface KeyParts {
  /** The user name in lower case, with its `@`: `ada@` for the key `Ada@Tides.com`. */
  user: string
  /** The host in lower case: `tides.com` for the key `Tides.com:81/Docs/`. */
  host: string
  /** The port with its colon: `:81` for the key `Tides.com:81/Docs/`. */
  port: string
  /** The path, query and fragment, without trailing slashes: `/Docs` for `Tides.com:81/Docs/`. */
  path: string
}

const keySyntax = /^([^/?#]*@)?([^/?#:]*)(:[^/?#]*)?(.*)$/s

/**
 * Splits an address or pattern from the `verdicts` option into user, host, port and path. The parts
 * are normalized, so `Tides.com/` and `tides.com` give the same result.
 */
export function splitKey(key: string): KeyParts {
  const [, user = '', host = '', port = '', path = ''] = keySyntax.exec(key.normalize()) as string[]
  return {
    user: user.toLowerCase(),
    // Drop a trailing dot from the host, so that `tides.com./a` equals `tides.com/a`.
    host: (port || path ? host.replace(/\.$/, '') : host).toLowerCase(),
    port,
    path: path.replace(/^(?=[?#])/, '/').replace(/(?<!\/)\/+$/, '')
  }
}

/**
 * Returns the text to write in the `verdicts` option to match only this address. A `*` in the path
 * becomes `%2A`, so that it is not read as a wildcard.
 */
export function keyOfAddress(address: string): string {
  const {user, host, port, path} = splitKey(address)
  return user + host + port + path.replaceAll('*', '%2A')
}

/** Normalizes a key of the `verdicts` option for comparison. The host is converted to Punycode. */
export function normalizeKey(key: string): string {
  const {user, host, port, path} = splitKey(key)
  return user + normalizeHost(host) + port + path
}

/** Whether `key` is an address or a pattern that the `verdicts` option accepts. */
function isValidKey(key: string): boolean {
  const {user, host, port, path} = splitKey(key)
  if (host.startsWith('*.'))
    return user + port === '' && /^(\/\*)?$/.test(path) && isHost(host.slice(2))
  if (!isHost(host) || !/^(:\d+)?$/.test(port) || !isValidHost(host, port)) return false
  if (user) return port + path === '' && host.includes('.') && isUser(user)
  // A host with no dot needs a port or a path. For example, `localhost:3000` is a valid key of the
  // `verdicts` option, but `localhost` is not.
  return (host.includes('.') || port + path !== '') && /^[^\s*]*(\/\*)?$/.test(path)
}

function isUser(user: string): boolean {
  if (user === '*@') return true
  // Only the punctuation before the `@` needs checking, so replace letters and digits with `0`.
  // Otherwise `findUserStart` would stop where the script changes, such as from Latin to Hebrew,
  // and a valid key of the `verdicts` option would be rejected.
  const name = user
    .slice(0, -1)
    .replace(/./gu, (character) => (isWordCharacter(character) ? '0' : character))
  return findUserStart(name, name.length, 0) === 0 && isValidLocalPart(name)
}

/**
 * Lists the keys of the `verdicts` option that would match an address, most specific first. For
 * example, `a.tides.com/x` gives `a.tides.com/x`, `a.tides.com/*`, `*.tides.com/*` and `*.com/*`.
 * The list may omit keys longer than `maxLength`, the length of the longest key in the option.
 */
export function keysCovering(address: string, maxLength: number): string[] {
  const own = normalizeKey(keyOfAddress(address))
  const {user, host, port, path} = splitKey(own)
  if (user) return [own, `*@${host}`]
  const paths = [...own.slice(0, maxLength).matchAll(/\//g)].map(
    ({index}) => `${own.slice(0, index)}/*`
  )
  const parents = [...(port ? '' : host.slice(-maxLength)).matchAll(/\./g)].map(
    ({index, input}) => `*${input.slice(index)}${path && '/*'}`
  )
  return [own, ...paths.reverse(), ...parents]
}
