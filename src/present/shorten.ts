import {matchAt} from '../core/characters.js'
import type {Match} from '../core/match.js'
import {recipientsOf} from '../find/grammar/match-fields.js'
import {isSlashlessScheme} from '../find/grammar/slashless-schemes.js'
import {encodedCharacter} from './decode.js'

const encodedHere = new RegExp(encodedCharacter.source, 'iy')

let graphemes: Intl.Segmenter | undefined

/**
 * The address without scheme and `www.`, and with as much of the rest as fits in `length`.
 * `show` turns that rest into what the reader sees.
 */
export function shorten(match: Match, length: number, show: (text: string) => string): string {
  const {path = '', query, fragment} = match
  const site = siteOf(match)
  const rest = show((match.host ? path : '') + optional('?', query) + optional('#', fragment))
  if (rest === '' || site.length + rest.length <= length) return site + rest
  return rest === '/' ? site : `${site}${wholeCharacters(rest, length - site.length - 1)}…`
}

/** The part that says where the link leads, and so is never cut. */
function siteOf(match: Match): string {
  const {linkText, kind, scheme, host, port} = match
  if (kind === 'email') return recipientsOf(match)
  // `tel:` and its like say nothing without their scheme.
  if (isSlashlessScheme(scheme) && !linkText.startsWith('://', scheme.length))
    return linkText.replace(/[/?].*/, '')
  // In `www.com`, the `www` is the name.
  return host.replace(/^www\.(?=.*\.)/i, '') + optional(':', port)
}

function optional(prefix: string, part: string | undefined): string {
  return part === undefined ? '' : prefix + part
}

/** The longest start of `text` that fits in `length` and splits no character. */
function wholeCharacters(text: string, length: number): string {
  graphemes ??= new Intl.Segmenter()
  let end = 0
  for (const {index, segment} of graphemes.segment(text)) {
    const next = index + (matchAt(encodedHere, text, index) ?? segment).length
    if (next > length) break
    end = Math.max(end, next)
  }
  return text.slice(0, end)
}
