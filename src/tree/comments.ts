// Handles the `bare-links disable` and `bare-links enable` comments, which switch linking off and
// on, in HTML form (`<!-- … -->`) and in MDX form (`{/* … */}`).
//
// A "loose" comment is one that has no node of its own in the tree: Docusaurus drops `<!-- … -->`
// while it parses, and plain Markdown leaves `{/* … */}` inside a text node. Loose comments are
// found in the source, which still has both kinds.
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
  /** Whether the most recent `bare-links` command was `disable`, so that linking is off. */
  isDisabled: boolean
  /**
   * The index of the next comment to apply from `PageComments.loose`. That list holds the
   * `bare-links` comments that have no node of their own.
   */
  commentsPassed: number
}

/**
 * Matches an HTML or MDX comment that starts with `bare-links` or `remark-bare-links`. A match
 * never runs past the start of another comment, so many unclosed comments still take linear time.
 */
const ourComment: RegExp =
  /<!--\s*(?:remark-)?bare-links(?:(?!<!--).)*?-->|\{\s*\/\*\s*(?:remark-)?bare-links(?:(?!\/\*).)*?\*\/\s*\}/gis

/**
 * Captures `disable` or `enable` from a `bare-links` comment. An explanation may follow the word.
 * The linter-style `disable-next-line` does not match, because treating it as `disable` would
 * switch off linking for the rest of the page.
 */
const command = /^[^b]*bare-links[\s:-]+(disable|enable)\b(?![ -](?:next|line)\b|-\w)/i

/**
 * Whether the text might contain a `bare-links` comment. This cheap check can give a false
 * positive, but never a false negative.
 */
export function mayHoldOurComment(text: string): boolean {
  return /bare-links/i.test(text)
}

/**
 * Returns `'disable'` or `'enable'` for a comment such as `<!-- bare-links disable -->`, and
 * `undefined` for any other comment. `comment` must include its delimiters.
 */
function commandIn(comment: string): string | undefined {
  return comment.search(ourComment) === 0 ? command.exec(comment)?.[1]?.toLowerCase() : undefined
}

export interface LooseComment extends Span {
  text: string
}

export interface PageComments {
  /**
   * The comments that have no node of their own, because the parser dropped them or left them
   * inside a text node. They are in source order.
   */
  loose: LooseComment[]
  /** The comments that start with `bare-links` but give no valid command. Each gets a warning. */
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

/**
 * Finds the `bare-links` comments in the Markdown source. Skips a comment that follows a backslash.
 * Also skips a comment inside a node that `isSearched` rejects, such as code or a JSX attribute.
 */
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

/**
 * Returns the next `bare-links` comment that has not been applied yet, provided that it starts
 * before `offset` in the source.
 */
export function nextCommentBefore(
  offset: number | undefined,
  comments: LooseComment[],
  state: CommentState
): LooseComment | undefined {
  const next = comments[state.commentsPassed]
  return next && next.start < (offset ?? 0) ? next : undefined
}

/**
 * Switches linking off or on in `state` for each new comment before `offset` in the source.
 */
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

/**
 * Switches linking off or on in `state` if `comment` is a `bare-links disable` or
 * `bare-links enable` comment. `comment` must include its delimiters.
 */
export function trackComment(state: CommentState, comment: string): void {
  const command = commandIn(comment)
  if (command) state.isDisabled = command === 'disable'
}
