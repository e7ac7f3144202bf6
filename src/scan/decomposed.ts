// Some systems store `é` as `e` and an accent, and Korean as single letters (NFD). Such text is scanned
// in its composed form, so that no rule needs to know both.

import type {Candidate, Match} from '../core/match.js'
import {indexAtOrBefore} from '../core/spans.js'
import {offsetsOf, toMatch} from '../grammar/match-fields.js'
import type {Input, Markup} from '../rules/checklist.js'

/** A letter and what composes with it. The limit matters: composing a long run takes quadratic time. */
const cluster = /.[\p{M}\u1160-\u11ff]{1,8}/gu

/** One place in the text, as its offset in each form. */
interface Anchor {
  typed: number
  composed: number
}

/** Runs `scan` on the composed text, and gives candidates with the offsets and fields as typed. */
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

/** Adds an anchor after each letter that it composes. */
function compose(text: string, anchors: Anchor[]): string {
  // Nothing below U+0300 composes, and most text has nothing else.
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
  return {
    objects: moveAll(markup.objects),
    formattingEdges: moveAll(markup.formattingEdges),
    continuations: moveAll(markup.continuations),
    unlinkable: markup.unlinkable.map(({start, end}) => ({start: move(start), end: move(end)}))
  }
}

function moveMatch(match: Match, text: string, move: (offset: number) => number): Match {
  const offsets = offsetsOf(match)
  for (const name of Object.keys(offsets) as Array<keyof typeof offsets>)
    offsets[name] = move(offsets[name])
  return toMatch(text, offsets, match.scheme)
}
