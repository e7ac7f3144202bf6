// For `once`: where on a page each address is first linked, as the reader sees the page.

import type {Nodes} from 'mdast'
import type {Match} from '../core/match.js'
import {byStart, findOverlap, type Span} from '../core/spans.js'
import {hasTypedScheme} from '../grammar/match-fields.js'
import {decodeLetters} from '../output/link-text.js'
import {plainText, spanOf, stringOf} from '../tree/nodes.js'
import type {ExplicitLink, PageIndex} from '../tree/page-index.js'

export interface FirstLinks {
  /** Whether the address, at this offset in the source, has a link further up. */
  isRepeated(match: Match, offset: number | undefined): boolean
  /** Every address that is judged from now on comes later than this one. */
  add(match: Match): void
  /** 0 for the body, 1 for a footnote, which is shown below it, and 2 for one that is not shown. */
  partOf(node: Nodes): number
}

/** Longer than any page, so that all of one part comes before the next. */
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
  // GFM's links do not count, since they are judged again. Those of an earlier run do.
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

/** A link that `shorten` made, and that was written to a file, shows its address as its title. */
function addressShownBy({node, url, content}: ExplicitLink): string {
  if (url && stringOf(node, 'title') === url) return url.replace(/^https?:\/\//, '')
  return content
    .map((part) => plainText(part))
    .join('')
    .trim()
}

/** The case of a host, a slash at the end and encoded letters make no other address. */
function normalize(address: string): string {
  return decodeLetters(address)
    .replace(/^[^/?#]*/, (host) => host.toLowerCase())
    .replace(/\/$/, '')
    .normalize()
}
