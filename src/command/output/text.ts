// The result of a review, for people.
import {printable} from '../../core/printable.js'
import {isVerdict, type ReportedFile, type ReportedMessage} from '../../summary/files.js'
import {formatSummary} from '../../summary/summarize.js'
import {plural} from '../../summary/terminal.js'
import type {Arguments} from '../arguments.js'
import {failsCheck, hasFailed} from '../checks.js'
import type {Review} from '../review.js'
import {commandLine} from './advice.js'
import {configNotes, listUnusedKeys, suggestMdx} from './notes.js'
import {hasColor} from './print.js'

/** How many skipped paths are named, without `--verbose`. */
const maxSkipped = 8

export function toText(review: Review, args: Arguments): string {
  const {check, strict, verbose} = args
  const isCheck = check || strict
  // Nobody reads the log of a check that passes, so it stays short.
  const isBrief = isCheck && !verbose && !hasFailed(review, args)
  function shownOf(message: ReportedMessage): ReportedMessage | [] {
    if (!isCheck) return message
    if (!isVerdict(message)) return isBrief && isInvalidMdx(message) ? [] : message
    // A link is listed under what it fails for.
    const unconfirmed = (strict && message.unconfirmed) || undefined
    return failsCheck(message, args) ? {...message, unconfirmed} : []
  }
  const pages = review.pages.map((page) => ({...page, messages: page.messages.flatMap(shownOf)}))
  const notes = [
    review.config.path && `Read the options from ${review.config.path}.`,
    ...configNotes(review),
    ...(strict ? listUnusedKeys(review) : []),
    isBrief && countInvalidMdx(review),
    listSkipped(review.skipped, verbose ? Infinity : maxSkipped),
    suggestMdx(review)
  ].flatMap((note) => (note ? printable(note) : []))
  const options = {color: hasColor(), verbose: verbose || isCheck}
  const summary = formatSummary(pages, options, printable(adviceFor(pages, args)))
  return [summary, notes.join('\n')].filter(Boolean).join('\n\n')
}

/** `-i` does not ask about a doubtful link that the site confirms, and `--check` fails on it. */
function adviceFor(shown: ReportedFile[], args: Arguments): string {
  const command = commandLine('-i', args)
  if (args.check)
    return `To settle a link, give it "link" or "text" in "verdicts", or run: ${command}`
  const isOpen = shown.some(({messages}) => messages.some(({unconfirmed}) => unconfirmed))
  return isOpen
    ? `To settle the unconfirmed links, run: ${command}`
    : `Every link is confirmed. To look for missed sites, run: ${command}`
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
