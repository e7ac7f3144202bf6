// The option `verdicts`, checked and ready for look-up.

import {maxAddressLength} from '../core/limits.js'
import {findUserStart, isValidLocalPart} from '../grammar/email.js'
import {isHost, isValidHost, normalizeHost} from '../grammar/host-name.js'
import type {Options, Verdict} from './types.js'
import {wrongValue} from './validation.js'

type Verdicts = NonNullable<Options['verdicts']>

export interface VerdictEntry {
  /** As the user wrote it. */
  key: string
  verdict: Verdict
}

/** Finds the most specific entry of `verdicts` that covers an address typed without a scheme. */
export type VerdictFinder = (address: string) => VerdictEntry | undefined

const keyExamples =
  'an address with no scheme, such as tides.com, tides.com/docs or desk@tides.com, or one of tides.com/*, *.tides.com, *.tides.com/* and *@tides.com'

/** Throws a `TypeError` that names the first key or value that cannot work. */
export function toVerdictFinder(verdicts: Verdicts): VerdictFinder | undefined {
  const entries = new Map<string, VerdictEntry>()
  let maxLength = 0
  for (const [key, verdict] of Object.entries(verdicts)) {
    const name = `\`verdicts[${JSON.stringify(key)}]\``
    if (!isValidKey(key)) throw wrongValue('a key of `verdicts`', key, keyExamples)
    if (verdict !== 'link' && verdict !== 'text')
      throw wrongValue(name, verdict, '"link" or "text"')
    const normalKey = normalizeKey(key)
    const twin = entries.get(normalKey)
    if (twin && twin.verdict !== verdict)
      throw wrongValue(name, verdict, `"${twin.verdict}", since "${twin.key}" is the same address`)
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

/** The hosts, in their normal form, at or under which a key links a URL. */
export function linkedHostsOf(verdicts: Verdicts): string[] {
  return Object.keys(verdicts)
    .filter((key) => verdicts[key] === 'link')
    .map((key) => splitKey(normalizeKey(key)).host.replace('*.', ''))
}

// The keys of the option `verdicts`: an address as typed without a scheme, or a pattern for many.

/** The examples are for `Ada@Tides.com` and `Tides.com:81/Docs/`. */
export interface KeyParts {
  /** `ada@`, or empty. */
  user: string
  /** `tides.com`. */
  host: string
  /** `:81`, or empty. */
  port: string
  /** With the query and fragment: `/Docs`, or empty. */
  path: string
}

const keySyntax = /^([^/?#]*@)?([^/?#:]*)(:[^/?#]*)?(.*)$/s

/** The parts of a key, without the differences that make no other address. */
export function splitKey(key: string): KeyParts {
  const [, user = '', host = '', port = '', path = ''] = keySyntax.exec(key.normalize()) as string[]
  return {
    user: user.toLowerCase(),
    // A root dot counts as none: `tides.com./a`.
    host: (port || path ? host.replace(/\.$/, '') : host).toLowerCase(),
    port,
    path: path.replace(/^(?=[?#])/, '/').replace(/(?<!\/)\/+$/, '')
  }
}

/** The key for just this address. A star in its path is encoded, so that it makes no pattern. */
export function keyOfAddress(address: string): string {
  const {user, host, port, path} = splitKey(address)
  return user + host + port + path.replaceAll('*', '%2A')
}

/** The form in which keys are compared: the same, with an international host in Punycode. */
export function normalizeKey(key: string): string {
  const {user, host, port, path} = splitKey(key)
  return user + normalizeHost(host) + port + path
}

/** Whether some address could ever match the key. */
export function isValidKey(key: string): boolean {
  const {user, host, port, path} = splitKey(key)
  if (host.startsWith('*.'))
    return user + port === '' && /^(\/\*)?$/.test(path) && isHost(host.slice(2))
  if (!isHost(host) || !/^(:\d+)?$/.test(port) || !isValidHost(host, port)) return false
  if (user) return port + path === '' && host.includes('.') && isUser(user)
  // A host with no dot is a word like any other, unless a port or path follows.
  return (host.includes('.') || port + path !== '') && /^[^\s*]*(\/\*)?$/.test(path)
}

function isUser(user: string): boolean {
  const at = user.length - 1
  return user === '*@' || (findUserStart(user, at, 0) === 0 && isValidLocalPart(user.slice(0, at)))
}

/** The normal keys that cover an address, the most specific first. None is longer than `maxLength`. */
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
