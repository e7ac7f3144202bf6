// The links that GFM makes from bare text, and which of them are read as text again.

import type {Link, Parents} from 'mdast'
import type {Match} from '../core/match.js'
import {stepOver} from '../core/text.js'
import {findHostEnd, startsWithWww} from '../grammar/host.js'
import {isWithin, normalizeHost} from '../grammar/host-name.js'
import {hasTypedScheme, isDelimiter, toMatch} from '../grammar/match-fields.js'
import type {Settings} from '../options/settings.js'
import {holdsEmail} from '../rules/possible-emails.js'
import {alignGfmAutolink} from './align-nodes.js'
import type {ReadContext} from './flat-text.js'
import {hasSpanOfItsText, isParent, isText, stringOf} from './nodes.js'
import {type Alignment, unaligned} from './source.js'

/** A quick test, which is wrong only in saying yes: whether the link may have to be undone. */
export function mayUndoLink(link: Link, settings: Settings): boolean {
  return optionsMayUndo(link, settings) && (!link.position || hasSpanOfItsText(link))
}

function optionsMayUndo(link: Link, settings: Settings): boolean {
  // Hiding wins over `'keep'`.
  if (settings.emails === 'hide') return true
  if (settings.gfmLiterals !== 'unset') return settings.gfmLiterals === 'redo'
  // GFM drops the position of an autolink whose escapes it has decoded.
  return refusesAny(settings) || !link.position || /[\\&]/.test(stringOf(link, 'url'))
}

/** The text of a link that GFM made from bare text and that no plugin has changed since. */
export function gfmAutolinkText(link: Link, parent: Parents): string | undefined {
  const child = isParent(link) && link.children.length === 1 && link.children[0]
  if (link.title !== null || link.data) return undefined
  if (!child || !isText(child) || child.data) return undefined
  // In a tree with no positions at all, written links look the same, so all stay.
  if (!(link.position ? hasSpanOfItsText(link) : parent.position)) return undefined
  const isAutolink = isGfmTarget(
    withoutTypography(stringOf(link, 'url')),
    withoutTypography(child.value)
  )
  return isAutolink ? child.value : undefined
}

/** Smart punctuation changes an autolink's text but not its target. */
function withoutTypography(text: string): string {
  return text
    .replace(/[“”‘’„‚«»‹›"'`]+/g, "'")
    .replace(/[–—-]{2,}|[–—]/g, '--')
    .replace(/[….]{2,}|…/g, '...')
}

/** The link as text, if it is GFM's and the options have it judged again. */
export function undoAutolink(
  link: Link,
  parent: Parents,
  found: Alignment | 'absent' | undefined,
  {settings, source}: ReadContext
): Alignment | undefined {
  const value = mayUndoLink(link, settings) ? gfmAutolinkText(link, parent) : undefined
  if (value === undefined) return undefined
  // A link that is not in the source where it stands may be some plugin's work. Only what the user
  // has said about every address of its kind applies to it.
  if (found === 'absent') {
    const match = toGfmMatch(value)
    const mustHide = settings.emails === 'hide' && match.kind === 'email'
    return mustHide || isRefusedOutright(match, [], settings) ? unaligned(value) : undefined
  }
  const alignment = link.position
    ? alignGfmAutolink(link, value, source)
    : (found ?? unaligned(value))
  if (settings.gfmLiterals === 'redo') return alignment
  const {asWritten, escapes} = alignment
  if (settings.gfmLiterals === 'keep') return holdsEmail(asWritten) ? alignment : undefined
  return isRefusedOutright(toGfmMatch(asWritten), escapes, settings) ? alignment : undefined
}

// The addresses that GFM links by itself.

const gfmScheme = /^(?:https?:\/\/|mailto:|xmpp:)/i

/** Reads the text of one of GFM's links as GFM does. */
export function toGfmMatch(text: string): Match {
  const prefix = gfmScheme.exec(text)?.[0] ?? ''
  const userStart = prefix.length
  const hostStart = stepOver(/[^/?#]*@/y, text, userStart)
  const inferred = hostStart > userStart ? 'mailto' : 'http'
  const scheme = prefix ? prefix.replace(/:.*/, '').toLowerCase() : inferred
  const hostEnd = findHostEnd(text, hostStart)
  return toMatch(text, {start: 0, userStart, hostStart, hostEnd, end: text.length}, scheme)
}

/** Whether GFM would give a link with this text this target. */
export function isGfmTarget(url: string, text: string): boolean {
  if (url === text) return gfmScheme.test(text)
  // GFM links the word "www." too, and leaves its dot outside.
  return url === `mailto:${text}` || (url === `http://${text}` && startsWithWww(`${text}.`))
}

/** Whether any option refuses some addresses outright. */
export function refusesAny({emails, denyHosts, schemeless, verdicts}: Settings): boolean {
  return !emails || !schemeless || denyHosts.size > 0 || verdicts !== undefined
}

/** Whether the options refuse the address outright, or an escape at one of `escapes` does. */
export function isRefusedOutright(match: Match, escapes: number[], settings: Settings): boolean {
  if (escapes.some((index) => isDelimiter(match, index))) return true
  if (match.kind === 'email' && !settings.emails) return true
  if (hasTypedScheme(match)) return false
  const entry = settings.verdicts?.(match.linkText)
  if (entry) return entry.verdict === 'text'
  const host = normalizeHost(match.host)
  if (isWithin(host, settings.denyHosts)) return true
  return match.kind === 'url' && !settings.schemeless && !isWithin(host, settings.allowHosts)
}
