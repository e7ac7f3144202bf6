import type {Match} from '../core/match.js'
import {isWordCharacter, matchAt} from '../core/text.js'
import {parseUrl} from '../grammar/host-name.js'
import {hasTypedScheme, recipientsOf} from '../grammar/match-fields.js'
import {isSlashlessScheme} from '../grammar/scheme.js'
import type {Settings} from '../options/settings.js'
import type {Formatted} from '../options/types.js'
import {isPlainObject} from '../options/validation.js'

/** How an address appears on the page. Without a `url` it is plain text. */
export interface Presentation {
  text: string
  url?: string | undefined
  title?: string | null | undefined
  properties?: Formatted['properties']
}

/** Lets the option `format` change it. Nothing if that refuses. Throws what it throws. */
export function withFormat(
  base: Presentation,
  match: Match,
  {format}: Settings
): Presentation | undefined {
  const formatted = format?.({...match})
  if (formatted === false) return undefined
  return withIpv6Target(
    formatted === undefined || formatted === null ? base : merge(base, formatted)
  )
}

export function asLink(match: Match, {decode, shorten: length}: Settings): Presentation {
  // Without a scheme, a `%` in a mailbox's name is only a percent sign.
  const show = decode && match.kind === 'url' ? decodeLetters : String
  const text = length ? shorten(match, length, show) : show(match.linkText)
  return {text, url: targetOf(match), title: text === show(match.linkText) ? null : match.uri}
}

function targetOf(match: Match): string {
  if (match.kind === 'url') return match.uri
  // RFC 6068 reserves `%` and `&`. After a typed `mailto:`, the author has seen to that.
  const uri = hasTypedScheme(match) ? match.uri : match.uri.replace(/[%&]/g, encodeURIComponent)
  // remark-stringify would write `<δ@example.com>`, which CommonMark does not read back as a link.
  return uri.replace(/[^ -~]+/g, encodeURI)
}

function merge(base: Presentation, formatted: Formatted): Presentation {
  const {text, url, title = base.title, properties} = formatted
  if (
    !isPlainObject(formatted) ||
    [text, url, title].some((field) => typeof (field ?? '') !== 'string')
  ) {
    throw new TypeError('it must return {text?, url?, title?, properties?}, false or undefined')
  }
  return {
    text: text ?? base.text,
    url: url ?? base.url,
    title,
    properties: properties && {...properties}
  }
}

/** remark-rehype would percent-encode the brackets, and `http://%5B::1%5D` does not parse. */
function withIpv6Target(presentation: Presentation): Presentation {
  const {url = '', properties} = presentation
  const href = /^[^/]*\/\/([^/]*@)?\[/.test(url) && parseUrl(url)?.href
  return href ? {...presentation, properties: {href, ...properties}} : presentation
}

/** One character in percent-encoded UTF-8: a first byte, and any that continue it. */
export const encodedCharacter: RegExp = /%[\da-f]{2}(?:%[89ab][\da-f])*/gi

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

/** Letters and marks that show nothing, such as the Hangul filler. */
const invisible = /[\p{Default_Ignorable_Code_Point}]/u

/** Shows percent-encoded letters and digits as such. All else could mislead, and stays encoded. */
export function decodeLetters(text: string): string {
  return text.replace(encodedCharacter, (encoded, index: number) => {
    try {
      const character = decodeURIComponent(encoded)
      // `%2%41` must not turn into `%2A`.
      const joinsEscape = /%.?$/.test(text.slice(Math.max(0, index - 2), index))
      return isWordCharacter(character) && !invisible.test(character) && !joinsEscape
        ? character
        : encoded
    } catch {
      // It is not UTF-8.
      return encoded
    }
  })
}
