// The links that GFM makes from bare text, and which of them are read as text again.
import type {Link, Parents} from 'mdast'
import type {Settings} from '../../core/settings.js'
import {
  isGfmTarget,
  isRefusedOutright,
  refusesAny,
  toGfmMatch
} from '../../find/readers/gfm-literal.js'
import {hasSpanOfItsText, stringOf} from '../nodes/content.js'
import {isParent, isText} from '../nodes/kinds.js'
import {alignGfmAutolink} from '../source/align-node.js'
import {type Alignment, unaligned} from '../source/alignment.js'
import type {ReadContext} from './read-context.js'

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
  {settings, source, holdsMailbox}: ReadContext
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
  if (settings.gfmLiterals === 'keep') return holdsMailbox(asWritten) ? alignment : undefined
  return isRefusedOutright(toGfmMatch(asWritten), escapes, settings) ? alignment : undefined
}
