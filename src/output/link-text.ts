// Works out the text, target and title of a new link, and applies the options that change them:
// `decode`, `shorten` and `format`.

import type {Match} from '../core/match.js'
import {isWordCharacter, matchAt} from '../core/text.js'
import {parseUrl} from '../grammar/host-name.js'
import {hasTypedScheme, recipientsOf} from '../grammar/match-fields.js'
import {isSlashlessScheme} from '../grammar/scheme.js'
import type {Settings} from '../options/settings.js'
import type {Formatted} from '../options/types.js'
import {isPlainObject} from '../options/validation.js'

/**
 * Describes how an address is shown on the page: as a link, or as plain text if `url` is absent.
 */
export interface Presentation {
  text: string
  url?: string | undefined
  title?: string | null | undefined
  properties?: Formatted['properties']
}

/**
 * Applies the user's `format` function to an address's default text and target. Returns `undefined`
 * if `format` returns `false`, which means "do not link". Errors from `format` are not caught.
 */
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

/** Returns a link's default text, target and title. A shortened link's title is its full URL. */
export function asLink(match: Match, {decode, shorten: length}: Settings): Presentation {
  // Decode only URLs. In a bare email address, `%` is a literal character, not percent-encoding.
  const show = decode && match.kind === 'url' ? decodeLetters : String
  const text = length ? shorten(match, length, show) : show(match.linkText)
  return {text, url: targetOf(match), title: text === show(match.linkText) ? null : match.uri}
}

function targetOf(match: Match): string {
  if (match.kind === 'url') return match.uri
  // In a `mailto:` URL, `%` and `&` must be percent-encoded (RFC 6068). An author who typed
  // `mailto:` is assumed to have encoded them already.
  const uri = hasTypedScheme(match) ? match.uri : match.uri.replace(/[%&]/g, encodeURIComponent)
  // Percent-encode non-ASCII characters. Otherwise remark-stringify would write `<δ@example.com>`,
  // which CommonMark does not parse as a link.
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

/**
 * Sets the HTML `href` directly if the link's host is an IPv6 address. Otherwise remark-rehype
 * would percent-encode the brackets, and `http://%5B::1%5D` is not a valid URL.
 */
function withIpv6Target(presentation: Presentation): Presentation {
  const {url = '', properties} = presentation
  const href = /^[^/]*\/\/([^/]*@)?\[/.test(url) && parseUrl(url)?.href
  return href ? {...presentation, properties: {href, ...properties}} : presentation
}

/** Matches one percent-encoded UTF-8 character: its first byte and any continuation bytes. */
const encodedCharacter = /%[\da-f]{2}(?:%[89ab][\da-f])*/gi

const encodedHere = new RegExp(encodedCharacter.source, 'iy')

let graphemes: Intl.Segmenter | undefined

/**
 * Returns link text for the `shorten` option: `https://www.example.com/a` becomes `example.com/a`.
 * If the text is longer than `length`, the part after the host is truncated. The `show` callback
 * can change that part before it is measured, for example by decoding it.
 */
export function shorten(match: Match, length: number, show: (text: string) => string): string {
  const {path = '', query, fragment} = match
  const site = siteOf(match)
  const rest = show((match.host ? path : '') + optional('?', query) + optional('#', fragment))
  if (rest === '' || site.length + rest.length <= length) return site + rest
  return rest === '/' ? site : `${site}${wholeCharacters(rest, length - site.length - 1)}…`
}

/**
 * Returns the part of an address that is never truncated, because it tells the reader where the
 * link leads: usually the host and port, or the recipients of an email link.
 */
function siteOf(match: Match): string {
  const {linkText, kind, scheme, host, port} = match
  if (kind === 'email') return recipientsOf(match)
  // Keep a scheme such as `tel:`, because the rest of such an address means nothing without it.
  if (isSlashlessScheme(scheme) && !linkText.startsWith('://', scheme.length))
    return linkText.replace(/[/?].*/, '')
  // Remove a leading `www.`, except in a host such as `www.com`, where it is the domain's name.
  return host.replace(/^www\.(?=.*\.)/i, '') + optional(':', port)
}

function optional(prefix: string, part: string | undefined): string {
  return part === undefined ? '' : prefix + part
}

/**
 * Returns the longest prefix of `text` that fits in `length` without splitting a grapheme or a
 * percent-encoded character.
 */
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

/** Matches invisible characters. Some of them, such as the Hangul filler, count as letters. */
const invisible = /[\p{Default_Ignorable_Code_Point}]/u

/**
 * Decodes the percent-encoded letters and digits in a link's text. Punctuation, spaces and
 * invisible characters stay encoded, because decoding them could mislead the reader about the
 * target.
 */
export function decodeLetters(text: string): string {
  return text.replace(encodedCharacter, (encoded, index: number) => {
    try {
      const character = decodeURIComponent(encoded)
      // Decoding must not create a new escape sequence, as it would by turning `%2%41` into `%2A`.
      const joinsEscape = /%.?$/.test(text.slice(Math.max(0, index - 2), index))
      return isWordCharacter(character) && !invisible.test(character) && !joinsEscape
        ? character
        : encoded
    } catch {
      // The bytes are not valid UTF-8, so leave them encoded.
      return encoded
    }
  })
}
