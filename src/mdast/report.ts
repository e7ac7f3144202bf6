// Which verdicts in a block are reported, and what each one changed.
import type {Link, Nodes} from 'mdast'
import {type Change, isChange} from '../core/reasons.js'
import {findOverlap} from '../core/sorted.js'
import type {LinkShown, VerdictFields} from '../core/verdict-fields.js'
import {type FlatText, locate, type Segment, segmentsIn} from './flat/flat-text.js'
import {reportVerdict} from './messages.js'
import {placeOf, plainText} from './nodes/content.js'
import type {Context} from './tree-context.js'
import type {Outcome} from './write/replace.js'

/** On either side. It reaches across the padding of a table's cell. */
const excerptLength = 120

export function reportOutcomes(
  outcomes: Outcome[],
  flat: FlatText,
  block: Nodes,
  context: Context
): void {
  const {report} = context.settings
  if (!report && !outcomes.some(isOverLimit)) return
  const gfmLinks = report ? flat.segments.filter(({node}) => node.type === 'link') : []
  // One of GFM's links that was undone with no candidate in it lay where no link may be.
  const dropped = gfmLinks
    .filter((segment) => !findOverlap(outcomes, segment))
    .map(({start, end}): Outcome => ({start, end, reason: 'not-prose', edits: []}))
  for (const outcome of [...outcomes, ...dropped]) {
    const gfmSegment = findOverlap(gfmLinks, outcome)
    const [gfmLink, newLink] = [gfmSegment?.node, outcome.edits[0]?.node].map(toLinkShown)
    const change = changeOf(outcome, gfmLink, newLink)
    const doubtful = change === 'added' && !!outcome.isGuess
    const isAsked =
      report === 'doubtful' ? doubtful : report === true || (report && isChange(change))
    if (!isAsked && !isOverLimit(outcome)) continue

    const place = locate(segmentsIn(flat, outcome), outcome, context.source)
    const actual = findOverlap(dropped, outcome)
      ? (gfmSegment as Segment).alignment.asWritten
      : flat.text.slice(outcome.start, outcome.end)
    const excerpt = place
      ? excerptOf(context.source.text, place.start.offset as number, place.end.offset as number)
      : excerptOf(flat.text, outcome.start, outcome.end)
    const isInsideLink = change === 'dropped' && isInWrittenLink(gfmSegment as Segment, context)
    reportVerdict(context, outcome, {
      place: place ?? placeOf(block),
      actual,
      change,
      doubtful,
      excerpt,
      newLink,
      gfmLink,
      ...(isInsideLink && {insideLink: true})
    })
  }
}

/** That is a warning, whatever `report` says. */
function isOverLimit({reason}: Outcome): boolean {
  return reason === 'too-long'
}

function isInWrittenLink({node}: Segment, context: Context): boolean {
  return (node as Link).children.some((text) => context.linkedNodes().has(text))
}

function toLinkShown(node: Nodes | undefined): LinkShown | undefined {
  return node?.type === 'link' ? {text: plainText(node) as string, url: node.url} : undefined
}

function changeOf({match}: Outcome, gfmLink?: LinkShown, newLink?: LinkShown): Change {
  if (!match) return gfmLink ? 'dropped' : 'left'
  if (!newLink) return 'hidden'
  if (!gfmLink) return 'added'
  return gfmLink.url === newLink.url && gfmLink.text === newLink.text ? 'kept' : 'changed'
}

function excerptOf(text: string, start: number, end: number): VerdictFields['excerpt'] {
  return {
    before: text.slice(Math.max(0, start - excerptLength), start),
    after: text.slice(end, end + excerptLength)
  }
}
