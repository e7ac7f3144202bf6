import type {Match} from '../core/match.js'
import type {Formatted} from '../core/options.js'
import type {Settings} from '../core/settings.js'
import {parseUrl} from '../find/grammar/host.js'
import {hide} from './hide.js'
import {shorten} from './shorten.js'

/** How an address appears on the page. Without a `url` it is plain text. */
export interface Presentation {
  text: string
  url?: string | undefined
  title?: string | null | undefined
  properties?: Formatted['properties']
}

/** How to show `match`, or nothing to leave it as typed. Throws what `format` throws. */
export function present(match: Match, settings: Settings): Presentation | undefined {
  const isHidden = match.kind === 'email' && settings.emails === 'hide'
  const base = isHidden ? {text: hide(match)} : asLink(match, settings.shorten)
  const formatted = settings.format?.({...match})
  // "No link" must not put a hidden address back on the page.
  if (formatted === false) return isHidden ? base : undefined
  return withIpv6Target(
    formatted === undefined || formatted === null ? base : merge(base, formatted)
  )
}

function asLink(match: Match, length: number | false): Presentation {
  const text = length ? shorten(match, length) : match.linkText
  // remark-stringify would write `<δ@example.com>`, which CommonMark does not read back as a link.
  const url = match.kind === 'email' ? match.uri.replace(/[^ -~]+/g, encodeURI) : match.uri
  return {text, url, title: text === match.linkText ? null : match.uri}
}

function merge(base: Presentation, formatted: Formatted): Presentation {
  const {text, url, title = base.title, properties} = formatted
  const isPlainObject = Object.prototype.toString.call(formatted) === '[object Object]'
  if (!isPlainObject || [text, url, title].some((field) => typeof (field ?? '') !== 'string')) {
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
