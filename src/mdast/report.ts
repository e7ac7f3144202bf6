// Which verdicts in a block are reported, and what each one changed.
import type {Link, Nodes} from 'mdast'
import type {Candidate} from '../core/match.js'
import {type Change, isChange} from '../core/reasons.js'
import {findOverlap} from '../core/sorted.js'
import {reportVerdict} from './messages.js'
import {placeOf, plainText} from './nodes/content.js'
import {type FlatText, locate, type Segment, segmentsIn} from './read/flat-text.js'
import type {Context} from './tree-context.js'
import type {Edit} from './write/replace.js'

/** The last word on a candidate, and the edits that follow from it. */
export interface Outcome extends Candidate {
  edits: Edit[]
}

export function reportOutcomes(
  outcomes: Outcome[],
  flat: FlatText,
  block: Nodes,
  context: Context
): void {
  const {report} = context.settings
  const gfmLinks = report ? flat.segments.filter(({node}) => node.type === 'link') : []
  // One of GFM's links that was undone with no candidate in it lay where no link may be.
  const dropped = gfmLinks
    .filter((segment) => !findOverlap(outcomes, segment))
    .map(({start, end}): Outcome => ({start, end, reason: 'not-prose', edits: []}))
  for (const outcome of [...outcomes, ...dropped]) {
    if (!report && outcome.reason !== 'too-long') continue
    const gfmLink = findOverlap(gfmLinks, outcome)
    const change = changeOf(outcome, gfmLink?.node as Link | undefined)
    if (report === 'changes' && !isChange(change) && outcome.reason !== 'too-long') continue
    const place = locate(segmentsIn(flat, outcome), outcome, context.source) ?? placeOf(block)
    const isDropped = dropped.length > 0 && findOverlap(dropped, outcome)
    const asWritten = isDropped
      ? (gfmLink as Segment).alignment.asWritten
      : flat.text.slice(outcome.start, outcome.end)
    reportVerdict(context, outcome, asWritten, place, change)
  }
}

function changeOf({match, edits: [edit]}: Outcome, gfmLink: Link | undefined): Change {
  if (!match) return gfmLink ? 'dropped' : 'left'
  if (edit?.node.type !== 'link') return 'hidden'
  if (!gfmLink) return 'added'
  const isSame = gfmLink.url === edit.node.url && plainText(gfmLink) === plainText(edit.node)
  return isSame ? 'kept' : 'changed'
}
