import {matchAt} from '../core/characters.js'
import type {Match} from '../core/match.js'

/** One character in percent-encoded UTF-8: a first byte, and those that continue it. */
const encodedCharacter = /%[\da-f]{2}(%[89ab][\da-f])*/iy

let graphemes: Intl.Segmenter | undefined

/** The address without scheme and `www.`, and with as much of the rest as fits in `length`. */
export function shorten(match: Match, length: number): string {
  const {kind, user, host, port, path = '', query, fragment} = match
  // In `www.com`, the `www` is the name.
  const name = kind === 'email' ? `${user}@${host}` : host.replace(/^www\.(?=.*\.)/i, '')
  const site = name + optional(':', port)
  const rest = path + optional('?', query) + optional('#', fragment)
  if (rest === '' || site.length + rest.length <= length) return site + rest
  return rest === '/' ? site : `${site}${wholeCharacters(rest, length - site.length - 1)}…`
}

function optional(prefix: string, part: string | undefined): string {
  return part === undefined ? '' : prefix + part
}

/** The longest start of `text` that fits in `length` and splits no character. */
function wholeCharacters(text: string, length: number): string {
  graphemes ??= new Intl.Segmenter()
  let end = 0
  for (const {index, segment} of graphemes.segment(text)) {
    if (index < end) continue
    const next = index + (matchAt(encodedCharacter, text, index) ?? segment).length
    if (next > length) break
    end = next
  }
  return text.slice(0, end)
}
