// The result of a review, for people.
import {printable} from '../../core/printable.js'
import {isVerdict, type ReportedMessage} from '../../summary/files.js'
import {summarize} from '../../summary/summarize.js'
import {plural} from '../../summary/terminal.js'
import type {Arguments} from '../arguments.js'
import type {Review} from '../review.js'
import {configNotes, suggestMdx} from './notes.js'
import {hasColor} from './print.js'

/** How many skipped paths are named, without `--verbose`. */
const maxSkipped = 8

export function toText(review: Review, {check, verbose}: Arguments, hasFailed: boolean): string {
  // Nobody reads the log of a check that passes, so it stays short.
  const isBrief = check && !hasFailed && !verbose
  function isShown(message: ReportedMessage): boolean {
    if (isVerdict(message)) return !check || !!message.doubtful
    return !(isBrief && isInvalidMdx(message))
  }
  const pages = review.pages.map((page) => ({...page, messages: page.messages.filter(isShown)}))
  const notes = [
    review.config.path && `Read the options from ${review.config.path}.`,
    ...configNotes(review),
    isBrief && countInvalidMdx(review),
    listSkipped(review.skipped, verbose ? Infinity : maxSkipped),
    suggestMdx(review)
  ].flatMap((note) => (note ? printable(note) : []))
  const summary = summarize(pages, {color: hasColor(), verbose: verbose || check})
  return [summary, notes.join('\n')].filter(Boolean).join('\n\n')
}

function isInvalidMdx({ruleId}: ReportedMessage): boolean {
  return ruleId === 'invalid-mdx'
}

function countInvalidMdx({pages}: Review): string {
  const count = pages.filter(({messages}) => messages.some(isInvalidMdx)).length
  if (count === 0) return ''
  return `Not valid MDX, so read as Markdown: ${plural(count, 'page')}, which --verbose lists.`
}

function listSkipped(skipped: string[], limit: number): string {
  if (skipped.length === 0) return ''
  const rest = skipped.length > limit ? ` and ${skipped.length - limit} more` : ''
  return `Skipped as packages, hidden, excluded or ignored by Git: ${skipped.slice(0, limit).join(' ')}${rest}`
}
