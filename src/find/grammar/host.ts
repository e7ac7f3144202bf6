import {
  characterAt,
  findWordEnd,
  findWordStart,
  isUnspaced,
  matchAt,
  stepOver
} from '../../core/characters.js'
import type {WordSet} from '../data/word-set.js'

/** Where the host that starts at `start` ends. It need not be a valid one. */
export function findHostEnd(text: string, start: number): number {
  let labelStart = start
  let end = findWordEnd(text, start, '-_')
  while (end > labelStart && text[end] === '.') {
    const labelEnd = findWordEnd(text, end + 1, '-_')
    if (labelEnd === end + 1) break
    if (labelStart > start && startsSentence(text, start, labelStart, end)) break
    labelStart = end + 1
    end = labelEnd
  }
  // No TLD holds a dash, so one there is punctuation: `example.com--the mirror`.
  const dash = labelStart > start ? text.slice(labelStart, end).search(/(?<!^xn-*)--|[-_]$/i) : -1
  if (dash === -1) return end
  return dash === 0 ? labelStart - 1 : labelStart + dash
}

/** Whether the dot at `dot` is a full stop with no space after it: `www.example.com.Then`. */
function startsSentence(text: string, hostStart: number, labelStart: number, dot: number): boolean {
  if (!/^(com|org|net|gov|edu|io|cn|jp|kr|tw)$/.test(text.slice(labelStart, dot))) return false
  if (isUnspaced(characterAt(text, dot + 1))) return true
  // Without a sign of an address, such a word is as likely a class: `java.io.File`.
  const isSurelyHost = matchAt(/(?<=[/@])|www\./y, text, hostStart) !== undefined
  return isSurelyHost && matchAt(/\.[A-Z][a-z]{2,}(?![\w/-]|\.\w)/y, text, dot) !== undefined
}

/** Where an optional `:port` after a host ends. A root dot counts if more follows: `a.com./b`. */
export function findPortEnd(text: string, hostEnd: number): number {
  return stepOver(/\.?:\d+(?![\w-]|\.\d)|\.(?=\/)/y, text, hostEnd)
}

/** The form in which hosts are compared: lower case, and Punycode where it is international. */
export function normalizeHost(host: string): string {
  const international = /[^ -~]/.test(host) && parseUrl(`http://${host}`)?.hostname
  return international || host.toLowerCase()
}

/** Whether a browser can go to `host`, with `port` as typed after it. */
export function isValidHost(host: string, port = ''): boolean {
  const hasBadLabel = /^$|(^|\.)-|-(\.|$)|[^.]{64}/.test(host)
  if (host.length > 253 || hasBadLabel) return false
  // `new URL` would take `1.2` for an IP address, and `10.0.x.x` for a name.
  if (/^[\dx.]+$/.test(host) && /\d/.test(host) && !/^\d+(\.\d+){3}$/.test(host)) return false
  return parseUrl(`http://${host}${port}`) !== undefined
}

/** Whether the host with this key, or one that it is a subdomain of, is in `hosts`. */
export function isWithin(normalizedHost: string, hosts: WordSet): boolean {
  if (normalizedHost.length > 253) return false
  let start = 0
  do {
    if (hosts.has(normalizedHost.slice(start))) return true
    start = normalizedHost.indexOf('.', start) + 1
  } while (start > 0)
  return false
}

/** `URL.canParse` would do, but in Node 20 it starts to refuse `bücher.de` once it is optimised. */
export function parseUrl(url: string): URL | undefined {
  try {
    return new URL(url)
  } catch {
    return undefined
  }
}

/** Where the first label starts: after any leading dot or hyphen, and after an ellipsis. */
export function findBareHostStart(text: string, index: number, minStart: number): number {
  let start = findWordStart(text, index, minStart, '-_')
  while (start > minStart && text[start - 1] === '.' && text[start] !== '.') {
    start = findWordStart(text, start - 1, minStart, '-_')
  }
  return stepOver(/[.-]*/y, text, start)
}
