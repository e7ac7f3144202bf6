// Formats the summary of a review, which a plain run and the checks print.

import {printable} from '../../core/text.js'
import {isDecision, type ReportedMessage} from '../../report/files.js'
import {findDecisions, formatSummary} from '../../report/summary.js'
import {plural} from '../../report/terminal.js'
import {findUnconfirmed, isConfirmedElsewhere} from '../result/addresses.js'
import {type Checks, findFailures} from '../result/checks.js'
import {configNotes, listSome, listUnusedKeys, suggestMdx, warnOfHiding} from '../result/notes.js'
import {type Message, type Review, reportedPages} from '../result/review.js'
import {isObstacle, needsAnswer} from '../result/status.js'
import {describeScreen} from '../system/terminal.js'
import {listLeft, suggestFix} from './fix-summary.js'
import {
  type CommandWith,
  countWaiting,
  describeEdits,
  describeGenerator,
  maxListed,
  type Style
} from './phrases.js'

/** `canFix` says whether to suggest `--fix`. */
export function summarizeReview(
  review: Review,
  checks: Checks,
  canFix: boolean,
  style: Style
): string {
  const {check, strict} = checks
  const {verbose, commandWith} = style
  const isCheck = Boolean(check || strict)
  const {runsPlugin} = review.job
  const causes = new Map(findFailures(review, checks).map(({message, cause}) => [message, cause]))
  // Keep the output short when `--check` or `--strict` passes, because nobody reads that log.
  const isBrief = isCheck && !verbose && causes.size === 0
  function shownOf(message: Message): ReportedMessage | [] {
    if (!isCheck || causes.get(message) === 'unconfirmed') return toReported(message, runsPlugin)
    if (!isDecision(message)) return isBrief && isInvalidMdx(message) ? [] : message
    // Without the fields about confirmation, a link is listed under "Doubtful new links".
    return causes.has(message) ? {...message, confirmation: undefined} : []
  }
  const pages = reportedPages(review).map(({path, messages}) => ({
    history: [path],
    messages: messages.flatMap(shownOf)
  }))
  const screen = describeScreen()
  const isTerminal = screen.width < Infinity
  const limit = verbose ? Infinity : maxListed
  const left = runsPlugin || isCheck ? [] : listLeft(review, style).map(joinNotes)
  const summary = [formatSummary(pages, screen, verbose || isCheck), ...left]
  const advice = joinNotes([
    ...(findDecisions(pages).length > 0
      ? adviceFor(review, checks, commandWith, isTerminal ? limit : Infinity)
      : []),
    ...(canFix ? suggestFix(review, commandWith) : [])
  ])
  const facts = joinNotes([
    review.config.path && `Read the options from ${review.config.path}.`,
    isBrief && countInvalidMdx(review),
    listSkipped(review.skipped, limit)
  ])
  const warnings = joinNotes([
    ...configNotes(review),
    ...(isCheck ? [] : warnOfHiding(review)),
    ...(strict ? listUnusedKeys(review, isTerminal ? limit : Infinity) : []),
    suggestMdx(review)
  ])
  // In a terminal, print warnings and advice last, because the start of a long output scrolls away.
  const blocks = isTerminal
    ? [facts, ...summary, warnings, advice]
    : [...summary, advice, facts, warnings]
  return [...describeGenerator(review.job), blocks.filter(Boolean).join('\n\n')].join('\n')
}

/** Adds the fields by which the summary chooses a message's section. */
function toReported(message: Message, runsPlugin: boolean): ReportedMessage {
  const {status, newLink} = message
  const reported = {...message, unconfirmed: needsAnswer(status), hasEvidence: status !== 'example'}
  if (runsPlugin || !newLink || status === 'written') return reported
  // Without the plugin, only what `--fix` writes is a link. Obstacles have lists of their own, so they
  // get the one kind of change that has no section.
  if (isObstacle(status)) return {...reported, change: 'kept'}
  return {...reported, change: 'left', ruleId: needsAnswer(status) ? 'unconfirmed' : message.ruleId}
}

function joinNotes(notes: Array<string | false | undefined>): string {
  return notes.flatMap((note) => (note ? printable(note) : [])).join('\n')
}

function adviceFor(
  review: Review,
  checks: Checks,
  commandWith: CommandWith,
  limit: number
): Array<string | false> {
  const addresses = [
    ...new Set(findFailures(review, checks).map(({message}) => message.actual as string))
  ]
  return [
    addresses.length > 0 && 'To pass the check, edit each address in its page:',
    ...addresses.slice(0, limit).map((address) => `  ${describeEdits(address, review.job)}`),
    addresses.length > limit &&
      `  And so on for ${addresses.length - limit} more, which --verbose lists.`,
    ...suggestCommand(review, checks, commandWith)
  ]
}

function suggestCommand(review: Review, checks: Checks, commandWith: CommandWith): string[] {
  const command = commandWith('-i')
  // Suggest editing the `verdicts` option by hand as well as running `--interactive`, because
  // `--check` can fail on a link that `--interactive` never asks about.
  if (checks.check) return [`Or give it "link" or "text" in "verdicts", or run: ${command}`]
  const open = findUnconfirmed(review)
  if (open.length === 0) return [`${countWaiting(0)}. To look for missed sites, run: ${command}`]
  const toSave = open.filter(isConfirmedElsewhere).length
  const toAsk = open.length - toSave
  if (toAsk === 0) {
    return [
      `Only another page confirms ${plural(toSave, 'address')}, and a build sees one page at a time.`,
      `To save ${toSave === 1 ? 'it' : 'them'} in "verdicts", run: ${commandWith('--accept')}`
    ]
  }
  const rest = toSave > 0 ? `, and ${toSave} more can be saved without one` : ''
  return [`${countWaiting(toAsk)}${rest}.`, `To review the unconfirmed links, run: ${command}`]
}

function isInvalidMdx({ruleId}: ReportedMessage): boolean {
  return ruleId === 'invalid-mdx'
}

function countInvalidMdx(review: Review): string {
  const count = reportedPages(review).filter(({messages}) => messages.some(isInvalidMdx)).length
  if (count === 0) return ''
  return `Not valid MDX, so read as Markdown: ${plural(count, 'page')}, which --verbose lists.`
}

function listSkipped(skipped: string[], limit: number): string {
  if (skipped.length === 0) return ''
  return `Skipped as packages, hidden, excluded or ignored by Git: ${listSome(skipped, limit)}`
}
