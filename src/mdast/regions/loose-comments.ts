// The `bare-links` comments that have no node of their own. Docusaurus drops `<!-- … -->` while it
// parses, and plain Markdown leaves `{/* … */}` in the text. The source still has both.
import type {Nodes} from 'mdast'
import type {Span} from '../../core/match.js'
import {byStart, findOverlap} from '../../core/sorted.js'
import {attributeNodesOf} from '../nodes/attributes.js'
import {descendantsOf, spanOf} from '../nodes/content.js'
import {isExpression, isHtml, isParent, isText} from '../nodes/kinds.js'
import type {Source} from '../source/source.js'
import {commandIn, mayHoldOurComment, ourComment} from './commands.js'
import {type Regions, trackComment} from './regions.js'

export interface LooseComment extends Span {
  text: string
}

export function findLooseComments(tree: Nodes, source: Source): LooseComment[] {
  return findComments(tree, source, isText)
}

/** The comments, loose or not, that start with our name and are no command. */
export function findUnknownComments(tree: Nodes, source: Source): LooseComment[] {
  const mayHoldComment = (node: Nodes): boolean =>
    isText(node) || isHtml(node) || isExpression(node)
  return findComments(tree, source, mayHoldComment).filter(({text}) => !commandIn(text))
}

/** One in any other leaf, such as code or an attribute, is that leaf's own. */
function findComments(
  tree: Nodes,
  {text}: Source,
  isSearched: (leaf: Nodes) => boolean
): LooseComment[] {
  if (!mayHoldOurComment(text)) return []
  const taken = descendantsOf(tree)
    .flatMap((node) => (isParent(node) ? attributeNodesOf(node) : node))
    .flatMap((node) => (isSearched(node) ? [] : (spanOf(node) ?? [])))
    .sort(byStart)
  return [...text.matchAll(ourComment)]
    .map(({0: comment, index}) => ({text: comment, start: index, end: index + comment.length}))
    .filter((comment) => text[comment.start - 1] !== '\\' && !findOverlap(taken, comment))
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
