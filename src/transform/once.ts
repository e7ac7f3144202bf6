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
   * Returns a number that sorts nodes in reading order: 1 for a footnote definition, 2 for a
   * footnote definition that nothing refers to (it is never shown), and 0 for any other node.
   */
  partOf(node: Nodes): number
}

/**
 * Footnotes are rendered after the body of a page. To sort them last, a multiple of this number is
 * added to their source offsets. The number is larger than the length of any Markdown file.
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
  // Record the links that an earlier run of this plugin made, so that the `once` option does not
  // link the same addresses again. GFM autolinks are not recorded here. By default, the plugin
  // turns them back into text when `once` is on.
  for (const {node} of index.urlNodes)
    if (node.type === 'link' && node.data?.bareLink) addLink(node.data.bareLink.linkText, node)
  for (const link of index.explicitLinks()) addLink(addressShownBy(link), link.node)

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
 * Returns the address that a link displays, which is normally the link's text. If the link's title
 * equals its URL, the `shorten` option may have cut the text, so the address comes from the title.
 */
function addressShownBy({node, url, content}: ExplicitLink): string {
  if (url && stringOf(node, 'title') === url) return url.replace(/^https?:\/\//, '')
  return content
    .map((part) => plainText(part))
    .join('')
    .trim()
}

/**
 * Normalises an address for comparison, so that `Example.com/caf%C3%A9/` equals `example.com/café`.
 */
function normalize(address: string): string {
  return decodeLetters(address)
    .replace(/^[^/?#]*/, (host) => host.toLowerCase())
    .replace(/\/$/, '')
    .normalize()
}
