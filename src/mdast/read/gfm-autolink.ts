// The links that GFM makes from bare text, which `gfmLiterals: 'redo'` reads as text again.
import type {Link, Nodes, Parents, Text} from 'mdast'
import {gfmTargetOf} from '../../find/grammar/scheme.js'

/** The text of a link that GFM made from bare text and that no plugin has changed since. */
export function gfmAutolinkText(node: Nodes, parent: Parents): string | undefined {
  if (node.type !== 'link' || node.title !== null || node.data) return undefined
  const [child] = node.children
  if (node.children.length !== 1 || child?.type !== 'text' || child.data) return undefined
  if (!hasAutolinkSpan(node, child, parent)) return undefined

  const text = withoutTypography(child.value)
  const url = withoutTypography(node.url)
  return url === gfmTargetOf(text) ? child.value : undefined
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

/** The marker of emphasis that `text` opens but that the parser left as text, if any. */
export function findLooseMarker(text: string): string | undefined {
  return /(?<![\w*~])([*_~])\1*(?![\s*_~])/.exec(text)?.[1]
}

/**
 * GFM reads on through the marker that was to close emphasis, as in `**www.example.com**，`.
 * With that marker blanked, the address ends where it would have without GFM.
 */
export function blankClosingMarker(text: string, marker: string, blank: string): string {
  return text.replace(/[*_~]+/g, (run, offset: number) => {
    const closes = run[0] === marker && !/[\w/%.-]/.test(text.charAt(offset + run.length))
    return closes ? blank.repeat(run.length) : run
  })
}
