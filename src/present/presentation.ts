import type {Match} from '../core/match.js'
import type {Formatted} from '../core/options.js'
import type {Settings} from '../core/settings.js'
import {parseUrl} from '../find/grammar/host-name.js'
import {hasTypedScheme} from '../find/grammar/match-fields.js'
import {isPlainObject} from '../find/options/check-options.js'
import {decodeLetters} from './decode.js'
import {shorten} from './shorten.js'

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
