// The other link finders that the benchmarks compare this plugin with. Each is configured to find
// URLs, bare domains and email addresses, and nothing else.

import {Autolinker} from 'autolinker'
import {LinkifyIt} from 'linkify-it'
import {find} from 'linkifyjs'
import type {Root} from 'mdast'
import linkify from 'remark-linkify'
import type {Plugin} from 'unified'

// remark-linkify's types describe a CommonJS module, so it must be cast to the plugin that it is.
export const remarkLinkify = linkify as unknown as Plugin<[], Root>

const linkifyIt = new LinkifyIt({fuzzyLink: true})
const autolinker = new Autolinker({phone: false})

export type Finder = (text: string) => Array<{start: number; end: number; url: string}>

export const peerFinders: Record<string, Finder> = {
  'linkify-it': (text) =>
    (linkifyIt.match(text) ?? []).map(({index, lastIndex, url}) => ({
      start: index,
      end: lastIndex,
      url
    })),
  linkifyjs: (text) => find(text).map(({start, end, href}) => ({start, end, url: href})),
  Autolinker: (text) =>
    autolinker.parse(text).map((match) => ({
      start: match.getOffset(),
      end: match.getOffset() + match.getMatchedText().length,
      url: match.getAnchorHref()
    }))
}
