// The other linkers, each set to find bare domains and e-mail addresses and nothing else.
import {Autolinker} from 'autolinker'
import {LinkifyIt} from 'linkify-it'
import {find} from 'linkifyjs'
import type {Root} from 'mdast'
import linkify from 'remark-linkify'
import type {Plugin} from 'unified'

// Its declarations describe a CommonJS module, but it is a plugin like any other.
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
