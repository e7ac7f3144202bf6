// `example\.com` stays text. Parsing drops the backslash, so the text node remembers it.
import type {Match} from '../../core/match.js'
import {isDelimiter} from '../../find/grammar/match-fields.js'
import {clip, escapesIn, type Segment, valueIn} from '../flat/flat-text.js'
import type {Edit} from './replace.js'

/** The edit that marks the address as opted out, if one of its delimiters is escaped. */
export function findOptOut(match: Match, segments: Segment[]): Edit | undefined {
  for (const segment of segments) {
    const span = clip(match, segment)
    const escaped = escapesIn(segment, span).find((index) =>
      isDelimiter(match, index - match.start)
    )
    if (escaped === undefined) continue

    const {node, start, end} = segment
    const isMarked = node.type === 'text' && node.data?.bareLinkEscape === escaped - start
    if (isMarked) return {start, end, node}
    const bareLinkEscape = valueIn(segment, {start: span.start, end: escaped}).length
    return {...span, node: {type: 'text', value: valueIn(segment, span), data: {bareLinkEscape}}}
  }
  return undefined
}
