// The other linkers, each set to find bare domains and e-mail addresses and nothing else.
import {Autolinker} from 'autolinker'
import {LinkifyIt} from 'linkify-it'
import {find} from 'linkifyjs'

const linkifyIt = new LinkifyIt({fuzzyLink: true})
const autolinker = new Autolinker({phone: false})

/** Each takes plain text and gives `{start, end, url}` for every link. */
export const peerFinders = {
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
