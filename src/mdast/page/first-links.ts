// For `once`: where on a page each address is first linked.
import type {Nodes} from 'mdast'
import type {Match} from '../../core/match.js'
import {hasTypedScheme} from '../../find/grammar/match-fields.js'
import {descendantsOf, hasSpanOfItsText, plainText, spanOf} from '../nodes/content.js'

/** The offset in the source, by address. */
export type FirstLinks = Map<string, number>

/** A link that shows the address counts, so that a second run links no more than the first did. */
export function findFirstLinks(tree: Nodes): FirstLinks {
  const firstLinks: FirstLinks = new Map()
  for (const node of descendantsOf(tree)) {
    if (node.type !== 'link') continue
    // GFM's links do not count, since they are judged again.
    const text = node.data?.bareLink?.linkText ?? (hasSpanOfItsText(node) ? '' : plainText(node))
    const address = normalize(text ?? '')
    firstLinks.set(
      address,
      Math.min(spanOf(node)?.start ?? -1, firstLinks.get(address) ?? Infinity)
    )
  }
  return firstLinks
}

export function isRepeated(
  match: Match,
  offset: number | undefined,
  firstLinks: FirstLinks
): boolean {
  const first = firstLinks.get(normalize(match.linkText)) ?? Infinity
  return !hasTypedScheme(match) && first < (offset ?? Infinity)
}

/** Every address that is judged from now on comes later than this one. */
export function addFirstLink({linkText}: Match, firstLinks: FirstLinks): void {
  firstLinks.set(normalize(linkText), -1)
}

/** The case of a host and a slash at the end make no other address. */
function normalize(address: string): string {
  return address
    .replace(/^[^/?#]*/, (host) => host.toLowerCase())
    .replace(/\/$/, '')
    .normalize()
}
