// The links that GFM makes from bare text, and which of them are read as text again.
import type {Link, Parents, Text} from 'mdast'
import type {Settings} from '../../core/settings.js'
import {
  isGfmTarget,
  isRefusedOutright,
  refusesAny,
  toGfmMatch
} from '../../find/readers/gfm-literal.js'
import {alignGfmAutolink} from '../source/align-node.js'
import {type Alignment, unaligned} from '../source/alignment.js'
import type {ReadContext} from './read-context.js'

/** A quick test, which is wrong only in saying yes: whether the link may have to be undone. */
export function mayUndoLink(link: Link, settings: Settings): boolean {
  if (settings.gfmLiterals !== 'unset') return settings.gfmLiterals === 'redo'
  // GFM drops the position of an autolink whose escapes it has decoded.
  if (refusesAny(settings) || !link.position) return true
  const text = link.children[0]
  return text?.type === 'text' && /[\\&]/.test(text.value)
}

/** The text of a link that GFM made from bare text and that no plugin has changed since. */
function gfmAutolinkText(link: Link, parent: Parents): string | undefined {
  const [child] = link.children
  if (link.title !== null || link.data) return undefined
  if (link.children.length !== 1 || child?.type !== 'text' || child.data) return undefined
  if (!hasAutolinkSpan(link, child, parent)) return undefined
  const isAutolink = isGfmTarget(withoutTypography(link.url), withoutTypography(child.value))
  return isAutolink ? child.value : undefined
}

/**
 * A written link spans its brackets too. An autolink has the span of its text, or none in a parent
 * that has one. In a tree with no positions at all the two look alike, so both stay.
 */
function hasAutolinkSpan(link: Link, text: Text, parent: Parents): boolean {
  if (!link.position) return Boolean(parent.position)
  return link.position.start.offset === text.position?.start.offset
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
  return isRefusedOutright(toGfmMatch(asWritten), escapes, settings) ? alignment : undefined
}
