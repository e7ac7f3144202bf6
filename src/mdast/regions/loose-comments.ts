// The `bare-links` comments that have no node of their own. Docusaurus drops `<!-- … -->` while it
// parses, and plain Markdown leaves `{/* … */}` in the text. The source still has both.
import type {Nodes} from 'mdast'
import type {Span} from '../../core/match.js'
import {findOverlap} from '../../core/sorted.js'
import {attributeNodesOf} from '../nodes/attributes.js'
import {descendantsOf, spanOf} from '../nodes/content.js'
import {isParent} from '../nodes/kinds.js'
import type {Source} from '../source/source.js'
import {commandComment, type Regions, trackComment} from './regions.js'

export interface LooseComment extends Span {
  text: string
}

export function findLooseComments(tree: Nodes, {text}: Source): LooseComment[] {
  if (!text.includes('bare-links')) return []
  const taken = findOtherLeaves(tree)
  return [...text.matchAll(commandComment)]
    .map(({0: comment, index}) => ({text: comment, start: index, end: index + comment.length}))
    .filter((comment) => text[comment.start - 1] !== '\\' && !findOverlap(taken, comment))
}

/** Where code, raw HTML, attributes and the like are, in order. A comment in one of them is theirs. */
function findOtherLeaves(tree: Nodes): Span[] {
  return descendantsOf(tree)
    .flatMap((node) => (isParent(node) ? attributeNodesOf(node) : node))
    .filter((node) => node.type !== 'text')
    .flatMap((node) => spanOf(node) ?? [])
    .sort((one, other) => one.start - other.start)
}

/** The first comment that has not been followed yet, if it starts before `offset` in the source. */
export function nextCommentBefore(
  offset: number | undefined,
  comments: LooseComment[],
  regions: Regions
): LooseComment | undefined {
  const next = comments[regions.commentsPassed]
  return next && next.start < (offset ?? 0) ? next : undefined
}

/** Follows each comment that starts before `offset` in the source. */
export function passComments(
  offset: number | undefined,
  comments: LooseComment[],
  regions: Regions
): void {
  while (true) {
    const next = nextCommentBefore(offset, comments, regions)
    if (!next) return
    trackComment(regions, next.text)
    regions.commentsPassed++
  }
}

export function passCommentsBefore(node: Nodes, comments: LooseComment[], regions: Regions): void {
  if (comments.length > 0) passComments(spanOf(node)?.start, comments, regions)
}
