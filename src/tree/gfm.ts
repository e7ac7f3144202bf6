// Recognises GFM's autolink literals (the links that GFM makes from bare URLs and email addresses),
// and decides which of them to "undo": to turn back into text, so that this plugin's rules and
// options apply to them.

import type {Link, Parents} from 'mdast'
import type {Match} from '../core/match.js'
import {stepOver} from '../core/text.js'
import {findHostEnd, findPortEnd, startsWithWww} from '../grammar/host.js'
import {isWithin, normalizeHost} from '../grammar/host-name.js'
import {hasTypedScheme, isDelimiter, toMatch} from '../grammar/match-fields.js'
import {schemeOfHost} from '../grammar/scheme.js'
import type {Settings} from '../options/settings.js'
import type {OptionWith} from '../options/table.js'
import {holdsEmail} from '../rules/possible-emails.js'
import {alignGfmAutolink} from './align-nodes.js'
import type {RecallEscapes} from './block-escapes.js'
import type {ReadContext} from './flat-text.js'
import {hasSpanOfItsText, isParent, isText, plainText, spanOf, stringOf} from './nodes.js'
import type {Alignment} from './source.js'

/** Whether the plugin might change this link. Any other needs no further look. */
export function mayChangeLink(link: Link, settings: Settings): boolean {
  return mayUndoLink(link, settings) || mayGetNewScheme(link, settings)
}

/**
 * Whether the link might be a GFM autolink literal that has to be turned back into text. This cheap
 * check can give a false positive, but never a false negative.
 */
function mayUndoLink(link: Link, settings: Settings): boolean {
  return optionsMayUndo(link, settings) && (!link.position || hasSpanOfItsText(link))
}

function optionsMayUndo(link: Link, settings: Settings): boolean {
  // `emails: 'hide'` takes priority over `gfmLiterals: 'keep'`.
  if (settings.emails === 'hide') return true
  if (settings.gfmLiterals !== 'unset') return settings.gfmLiterals === 'redo'
  // By default, a GFM autolink becomes text only if an option forbids the link or the author
  // escaped the address, as in `www\.a.com`. An escaped address gives a link with no `position`, a
  // link with `\` or `&` in its URL, or, in satteri, a link that is longer than its text.
  const [url, span] = [stringOf(link, 'url'), spanOf(link)]
  if (settings.refusesGfmLinks || !span || /[\\&]/.test(url)) return true
  const text = plainText(link) ?? ''
  return url.endsWith(text) && span.end - span.start > text.length
}

/**
 * Whether the link might be a GFM autolink literal that stays a link, but gets its scheme from the
 * `defaultScheme` option. This cheap check can give a false positive, but never a false negative.
 */
function mayGetNewScheme(link: Link, {upgradesGfmLinks, gfmLiterals}: Settings): boolean {
  return (
    upgradesGfmLinks && gfmLiterals === 'unset' && /^http:\/\/www\./i.test(stringOf(link, 'url'))
  )
}

/** If the link is a `www.` host that GFM linked and that needs `https`, returns its new match. */
export function matchWithNewScheme(
  link: Link,
  parent: Parents,
  settings: Settings
): Match | undefined {
  const text = mayGetNewScheme(link, settings) && gfmAutolinkText(link, parent)
  if (!text || !startsWithWww(text)) return undefined
  // The address comes from the URL, because smart punctuation may have changed the text.
  const match = toGfmMatch(link.url.slice('http://'.length), settings.defaultScheme)
  return match.scheme === 'https' ? match : undefined
}

/**
 * Returns the link's text if the link is a GFM autolink literal that no plugin has changed since,
 * and `undefined` otherwise.
 */
export function gfmAutolinkText(link: Link, parent: Parents): string | undefined {
  const child = isParent(link) && link.children.length === 1 && link.children[0]
  if (link.title !== null || link.data) return undefined
  if (!child || !isText(child) || child.data) return undefined
  // Without positions, a GFM autolink looks the same as `[text](url)`. In a tree that has no
  // positions, every link is therefore left alone.
  if (!(link.position ? hasSpanOfItsText(link) : parent.position)) return undefined
  const isAutolink = isGfmTarget(
    withoutTypography(stringOf(link, 'url')),
    withoutTypography(child.value)
  )
  return isAutolink ? child.value : undefined
}

/**
 * Normalises quotes, dashes and ellipses, so that a link's text can be compared with its URL. Smart
 * punctuation plugins change these characters in the text but not in the URL.
 */
function withoutTypography(text: string): string {
  return text
    .replace(/[“”‘’„‚«»‹›"'`]+/g, "'")
    .replace(/[–—-]{2,}|[–—]/g, '--')
    .replace(/[….]{2,}|…/g, '...')
}

/**
 * Decides whether a link is a GFM autolink that must be turned back into text. If so, returns the
 * link's text with its source offsets. Otherwise returns `undefined`.
 */
export function undoAutolink(
  link: Link,
  parent: Parents,
  found: Alignment | 'absent' | undefined,
  recallEscapes: RecallEscapes,
  {settings, source}: ReadContext
): Alignment | undefined {
  const value = mayUndoLink(link, settings) ? gfmAutolinkText(link, parent) : undefined
  if (value === undefined) return undefined
  // Another plugin may have added this link, since its text is not in the Markdown file. Keep the
  // link, unless it is escaped, or an option such as `denyHosts` or `emails: 'hide'` rules it out.
  if (found === 'absent') {
    const match = toGfmMatch(value)
    const mustHide = settings.emails === 'hide' && match.kind === 'email'
    const recalled = recallEscapes(value)
    return mustHide || isRefused(match, recalled, settings) ? recalled : undefined
  }
  const alignment = link.position
    ? alignGfmAutolink(link, value, source)
    : (found ?? recallEscapes(value))
  if (settings.gfmLiterals === 'redo') return alignment
  const {asWritten} = alignment
  if (settings.gfmLiterals === 'keep') return holdsEmail(asWritten) ? alignment : undefined
  return isRefused(toGfmMatch(asWritten), alignment, settings) ? alignment : undefined
}

function isRefused(match: Match, {escapes}: Alignment, settings: Settings): boolean {
  // The author can refuse a link too, by escaping a delimiter, as in `www\.example.com`.
  return escapes.some((index) => isDelimiter(match, index)) || isRefusedByOptions(match, settings)
}

const gfmScheme = /^(?:https?:\/\/|mailto:|xmpp:)/i

/**
 * Splits the text of a GFM autolink literal into scheme, user, host and the rest, as GFM reads it.
 */
export function toGfmMatch(text: string, defaultScheme = 'http'): Match {
  const prefix = gfmScheme.exec(text)?.[0] ?? ''
  const userStart = prefix.length
  const hostStart = stepOver(/[^/?#]*@/y, text, userStart)
  const hostEnd = findHostEnd(text, hostStart)
  const port = text.slice(hostEnd, findPortEnd(text, hostEnd))
  const inferred =
    hostStart > userStart
      ? 'mailto'
      : schemeOfHost(text.slice(hostStart, hostEnd), port, defaultScheme)
  const scheme = prefix ? prefix.replace(/:.*/, '').toLowerCase() : inferred
  return toMatch(text, {start: 0, userStart, hostStart, hostEnd, end: text.length}, scheme)
}

/** Whether GFM would autolink `text` to `url`. */
function isGfmTarget(url: string, text: string): boolean {
  if (url === text) return gfmScheme.test(text)
  // GFM links only the `www` in the text `www.`. Add the dot back, because `startsWithWww` requires
  // it.
  return url === `mailto:${text}` || (url === `http://${text}` && startsWithWww(`${text}.`))
}

/** Whether an option removes this link of GFM's even when `gfmLiterals` is not set. */
function isRefusedByOptions(match: Match, settings: Settings): boolean {
  const host = normalizeHost(match.host)
  const isBare = !hasTypedScheme(match)
  const verdict = isBare ? settings.verdicts?.(match.linkText)?.verdict : undefined
  const isUndecided = isBare && !verdict
  // The type makes this list follow the `gfm` column of the options table.
  const refusals: Record<OptionWith<'refuse'>, boolean> = {
    emails: match.kind === 'email' && !settings.emails,
    verdicts: verdict === 'text',
    denyHosts: isUndecided && isWithin(host, settings.denyHosts),
    schemeless:
      isUndecided &&
      match.kind === 'url' &&
      !settings.schemeless &&
      !isWithin(host, settings.allowHosts)
  }
  return Object.values(refusals).includes(true)
}

/**
 * Whether the plugin unlinks a GFM autolink only because the `verdicts` option says to leave the
 * address as text. `text` is the text of the autolink.
 */
export function isRemovedByVerdict(text: string, {gfmLiterals, verdicts}: Settings): boolean {
  return gfmLiterals === 'unset' && verdicts?.(text)?.verdict === 'text'
}
