// Some systems store `é` as `e` plus an accent, and a Korean syllable as separate letters (Unicode
// NFD). This file joins those pieces (Unicode NFC) before the text is searched for addresses, so
// that other code handles only one form. It then converts the offsets back to the original text.

import type {Candidate, Match} from '../core/match.js'
import {indexAtOrBefore, type Span} from '../core/spans.js'
import {offsetsOf, toMatch} from '../grammar/match-fields.js'
import type {Input, Markup} from '../rules/checklist.js'

/**
 * Matches a character and up to eight combining marks or Korean letters after it. The limit matters
 * because normalizing a long run of marks takes quadratic time.
 */
const cluster = /.[\p{M}\u1160-\u11ff]{1,8}/gu

/** The offsets of one position before (`typed`) and after (`composed`) Unicode normalization. */
interface Anchor {
  typed: number
  composed: number
}

/**
 * Runs `scan` on the text with its accents composed (Unicode NFC), then maps the offsets and fields
 * of each result back to the original text.
 */
export function scanComposed(input: Input, scan: (input: Input) => Candidate[]): Candidate[] {
  const anchors: Anchor[] = [{typed: 0, composed: 0}]
  const text = compose(input.text, anchors)
  if (text === input.text) return scan(input)

  const converter = (from: keyof Anchor, to: keyof Anchor) => (offset: number) => {
    const anchor = anchors[indexAtOrBefore(anchors, offset, (item) => item[from])] as Anchor
    return anchor[to] + offset - anchor[from]
  }
  const toTyped = converter('composed', 'typed')
  const markup = moveMarkup(input.markup, converter('typed', 'composed'))
  return scan({...input, text, markup}).map(({start, end, match, ...decision}) => ({
    ...decision,
    start: toTyped(start),
    end: toTyped(end),
    match: match && moveMatch(match, input.text, toTyped)
  }))
}

/**
 * Returns `text` with each letter and its accents joined into one character (Unicode NFC). Joining
 * shifts the offsets, so this also adds matching pairs of old and new offsets to `anchors`.
 */
function compose(text: string, anchors: Anchor[]): string {
  // Most text has no combining marks, such as separate accents, and needs no change.
  if (!/[\u0300-\u1fff\u3099\u309a]/.test(text)) return text
  let shift = 0
  return text.replace(cluster, (typed, index: number) => {
    const composed = typed.normalize()
    shift += typed.length - composed.length
    anchors.push({typed: index + typed.length, composed: index + typed.length - shift})
    return composed
  })
}

function moveMarkup(markup: Markup, move: (offset: number) => number): Markup {
  const moveAll = (offsets: ReadonlySet<number>): Set<number> => new Set([...offsets].map(move))
  const moveSpan = ({start, end}: Span): Span => ({start: move(start), end: move(end)})
  return {
    objects: moveAll(markup.objects),
    formattingEdges: moveAll(markup.formattingEdges),
    continuations: moveAll(markup.continuations),
    removedLinks: markup.removedLinks.map(moveSpan),
    unlinkable: markup.unlinkable.map(moveSpan)
  }
}

function moveMatch(match: Match, text: string, move: (offset: number) => number): Match {
  const offsets = offsetsOf(match)
  for (const name of Object.keys(offsets) as Array<keyof typeof offsets>)
    offsets[name] = move(offsets[name])
  return toMatch(text, offsets, match.scheme)
}
