// The comments that switch linking off and on, as HTML or MDX writes them.
import type {Nodes} from 'mdast'
import {byStart, findOverlap, type Span} from '../core/spans.js'
import {
  attributeNodesOf,
  descendantsOf,
  isExpression,
  isHtml,
  isParent,
  isText,
  spanOf
} from './nodes.js'
import type {Source} from './source.js'

export interface CommentState {
  /** Whether the last `bare-links` comment said `disable`. */
  isDisabled: boolean
  /** How many of the page's loose comments have been followed. */
  commentsPassed: number
}

/** A comment that starts with our name. It reads past no other opener, so its time is linear. */
export const ourComment: RegExp =
  /<!--\s*(?:remark-)?bare-links(?:(?!<!--).)*?-->|\{\s*\/\*\s*(?:remark-)?bare-links(?:(?!\/\*).)*?\*\/\s*\}/gis

/** A reason may follow. Linters know `disable-next-line`, which must not switch off all the rest. */
const command = /^[^b]*bare-links[\s:-]+(disable|enable)\b(?![ -](?:next|line)\b|-\w)/i

/** A quick test, which is wrong only in saying yes. */
export function mayHoldOurComment(text: string): boolean {
  return /bare-links/i.test(text)
}

/** What the comment, which is given with its delimiters, asks for. */
export function commandIn(comment: string): string | undefined {
  return comment.search(ourComment) === 0 ? command.exec(comment)?.[1]?.toLowerCase() : undefined
}

// The `bare-links` comments that have no node of their own. Docusaurus drops `<!-- … -->` while it
// parses, and plain Markdown leaves `{/* … */}` in the text. The source still has both.

export interface LooseComment extends Span {
  text: string
}

export interface PageComments {
  loose: LooseComment[]
  unknown: Span[]
}

export function findPageComments(tree: Nodes, {text}: Source): PageComments {
  if (!mayHoldOurComment(text)) return {loose: [], unknown: []}
  const mayHoldComment = (node: Nodes): boolean =>
    isText(node) || isHtml(node) || isExpression(node)
  return {
    loose: findComments(tree, text, isText),
    unknown: findComments(tree, text, mayHoldComment).filter((comment) => !commandIn(comment.text))
  }
}

/** One in any other leaf, such as code or an attribute, is that leaf's own. */
function findComments(
  tree: Nodes,
  text: string,
  isSearched: (leaf: Nodes) => boolean
): LooseComment[] {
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
  state: CommentState
): LooseComment | undefined {
  const next = comments[state.commentsPassed]
  return next && next.start < (offset ?? 0) ? next : undefined
}

/** Follows each comment that starts before `offset` in the source. */
export function passComments(
  offset: number | undefined,
  comments: LooseComment[],
  state: CommentState
): void {
  while (true) {
    const next = nextCommentBefore(offset, comments, state)
    if (!next) return
    trackComment(state, next.text)
    state.commentsPassed++
  }
}

export function passCommentsBefore(
  node: Nodes,
  comments: LooseComment[],
  state: CommentState
): void {
  if (comments.length > 0) passComments(spanOf(node)?.start, comments, state)
}

/** Follows the comment, which is given with its delimiters, if it is a command. */
export function trackComment(state: CommentState, comment: string): void {
  const command = commandIn(comment)
  if (command) state.isDisabled = command === 'disable'
}
