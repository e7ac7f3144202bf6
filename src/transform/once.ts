// Supports the `once` option, which links only the first occurrence of each address. "First"
// follows the rendered page, on which footnotes come after the body.

import type {Nodes} from 'mdast'
import type {Match} from '../core/match.js'
import {byStart, findOverlap, type Span} from '../core/spans.js'
import {hasTypedScheme} from '../grammar/match-fields.js'
import {decodeLetters} from '../output/link-text.js'
import {plainText, spanOf, stringOf} from '../tree/nodes.js'
import type {ExplicitLink, PageIndex} from '../tree/page-index.js'

export interface FirstLinks {
  /**
   * Whether the address at this source offset is already linked earlier on the rendered page. An
   * address written with a scheme, such as `https://`, never counts as repeated.
   */
  isRepeated(match: Match, offset: number | undefined): boolean
  /** Records that the address has just been linked, so that later occurrences count as repeats. */
  add(match: Match): void
  /**
   * Returns the part of the rendered page that a node starts: 1 for a footnote definition, which is
   * shown below the body, 2 for an unreferenced one, which is not shown, and 0 for any other node.
   */
  partOf(node: Nodes): number
}

/**
 * An amount added to source offsets so that footnotes sort after the body, and unreferenced
 * footnotes last. It is larger than the length of any page.
 */
const partLength = 2 ** 32

export function findFirstLinks(index: PageIndex): FirstLinks {
  const partOf = toPartFinder(index.footnotes)
  const footnotes = index.footnotes
    .filter((node) => partOf(node) > 0)
    .map((node): Span & {node: Nodes} => ({start: 0, end: 0, ...spanOf(node), node}))
    .sort(byStart)
  function placeOf(offset: number): number {
    const footnote = findOverlap(footnotes, {start: offset, end: offset + 1})
    return offset + (footnote ? partOf(footnote.node) * partLength : 0)
  }

  const places = new Map<string, number>()
  function addLink(address: string, node: Nodes): void {
    const key = normalize(address)
    places.set(key, Math.min(placeOf(spanOf(node)?.start ?? -1), places.get(key) ?? Infinity))
  }
  // Links from an earlier run of this plugin count as existing links. GFM's autolink literals do
  // not, because they are turned back into text and checked again.
  for (const {node} of index.urlNodes)
    if (node.type === 'link' && node.data?.bareLink) addLink(node.data.bareLink.linkText, node)
  for (const link of index.explicitLinks) addLink(addressShownBy(link), link.node)

  return {
    isRepeated: (match, offset = Infinity) =>
      !hasTypedScheme(match) &&
      (places.get(normalize(match.linkText)) ?? Infinity) < placeOf(offset),
    add: ({linkText}) => void places.set(normalize(linkText), -1),
    partOf
  }
}

function toPartFinder(nodes: Nodes[]): FirstLinks['partOf'] {
  const used = new Set(nodes.map((node) => node.type === 'footnoteReference' && node.identifier))
  return (node) => {
    if (node.type !== 'footnoteDefinition') return 0
    return used.has(node.identifier) ? 1 : 2
  }
}

/**
 * Returns the address that an explicit link displays, which is normally its text. A link that the
 * `shorten` option made, and that was saved to a file, has the full address in its title.
 */
function addressShownBy({node, url, content}: ExplicitLink): string {
  if (url && stringOf(node, 'title') === url) return url.replace(/^https?:\/\//, '')
  return content
    .map((part) => plainText(part))
    .join('')
    .trim()
}

/**
 * Normalises an address for comparison. The case of the host, a trailing slash and percent-encoded
 * letters do not make two addresses different.
 */
function normalize(address: string): string {
  return decodeLetters(address)
    .replace(/^[^/?#]*/, (host) => host.toLowerCase())
    .replace(/\/$/, '')
    .normalize()
}
