// Formats the summary of a review, which a plain run and `--strict` print.

import {isChange} from '../../core/fields.js'
import {printable} from '../../core/text.js'
import {
  type Contents,
  formatSummary,
  isShown,
  type SectionName,
  sectionOf
} from '../../report/summary.js'
import {plural} from '../../report/terminal.js'
import {findUnconfirmed, isConfirmedElsewhere} from '../result/addresses.js'
import {configNotes, listSome, listUnusedKeys, suggestMdx, warnOfHiding} from '../result/notes.js'
import {
  findFailures,
  type Place,
  placesOf,
  type Review,
  reportedPages,
  type SiteDecision
} from '../result/review.js'
import {isObstacle, needsAnswer} from '../result/status.js'
import {describeScreen} from '../system/terminal.js'
import {listLeft, suggestFix} from './fix-summary.js'
import {
  type CommandWith,
  countWaiting,
  describeEdits,
  describeSite,
  describeSitesBelow,
  maxListed,
  remarksOf,
  type Style
} from './phrases.js'

/** `canFix` says whether to suggest `--fix`. */
export function summarizeReview(
  review: Review,
  isCheck: boolean,
  canFix: boolean,
  style: Style
): string {
  const {verbose, commandWith} = style
  const {runsPlugin} = review.job
  const failures = isCheck ? findFailures(review) : []
  // Keep the output short when `--strict` passes, because nobody reads that log.
  const isBrief = isCheck && !verbose && failures.length === 0
  const places = isCheck ? failures : placesOf(reportedPages(review))
  const contents: Contents = {
    fileCount: review.named.size,
    entries: places
      .filter(({decision}) => isShown(decision))
      .map((place) => toEntry(place, runsPlugin)),
    remarks: remarksOf(review).filter(({message}) => !(isBrief && isInvalidMdx(message)))
  }
  const screen = describeScreen()
  const isTerminal = screen.width < Infinity
  const limit = verbose ? Infinity : maxListed
  const left = runsPlugin || isCheck ? [] : listLeft(review, style).map(joinNotes)
  const summary = [formatSummary(contents, screen, verbose || isCheck), ...left]
  const advice = joinNotes([
    ...(contents.entries.length > 0
      ? adviceFor(review, failures, commandWith, isTerminal ? limit : Infinity)
      : []),
    ...(canFix ? suggestFix(review, commandWith) : []),
    ...describeSitesBelow(review, isCheck ? '--strict' : '', commandWith)
  ])
  const facts = joinNotes([
    review.config.path && `Read the options from ${review.config.path}.`,
    isBrief && countInvalidMdx(review),
    listSkipped(review.skipped, limit)
  ])
  const warnings = joinNotes([
    ...configNotes(review),
    ...(isCheck ? [] : warnOfHiding(review)),
    ...(isCheck ? listUnusedKeys(review, isTerminal ? limit : Infinity) : []),
    ...suggestMdx(review)
  ])
  // In a terminal, print warnings and advice last, because the start of a long output scrolls away.
  const blocks = isTerminal
    ? [facts, ...summary, warnings, advice]
    : [...summary, advice, facts, warnings]
  return [...describeSite(review), blocks.filter(Boolean).join('\n\n')].join('\n')
}

function toEntry({decision, place}: Place, runsPlugin: boolean): Contents['entries'][number] {
  const {status, confirmation, change, newLink} = decision
  const entry = {decision, place, confirmation}
  if (runsPlugin || !newLink || status === 'written')
    return {...entry, section: sectionInBuild(decision), isChange: isChange(change)}
  // Without the plugin, only what `--fix` writes is a link. Obstacles have lists of their own.
  const section = needsAnswer(status) ? 'waiting' : 'left'
  return {...entry, section: isObstacle(status) ? undefined : section, isChange: false}
}

function sectionInBuild(decision: SiteDecision): SectionName | undefined {
  const section = sectionOf(decision, needsAnswer(decision.status))
  if (section !== 'added') return section
  return decision.status === 'example' ? 'examples' : 'confirmed'
}

function joinNotes(notes: Array<string | false | undefined>): string {
  return notes.flatMap((note) => (note ? printable(note) : [])).join('\n')
}

function adviceFor(
  review: Review,
  failures: Place[],
  commandWith: CommandWith,
  limit: number
): Array<string | false> {
  const addresses = [...new Set(failures.map(({decision}) => decision.actual))]
  return [
    addresses.length > 0 && 'To pass the check, edit each address in its page:',
    ...addresses.slice(0, limit).map((address) => `  ${describeEdits(address, review.job)}`),
    addresses.length > limit &&
      `  And so on for ${addresses.length - limit} more, which --verbose lists.`,
    ...suggestCommand(review, commandWith)
  ]
}

function suggestCommand(review: Review, commandWith: CommandWith): string[] {
  const command = commandWith('-i')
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

function isInvalidMdx({ruleId}: {ruleId?: string | undefined}): boolean {
  return ruleId === 'invalid-mdx'
}

function countInvalidMdx(review: Review): string {
  const count = reportedPages(review).filter(({warnings}) => warnings.some(isInvalidMdx)).length
  if (count === 0) return ''
  return `Not valid MDX, so read as Markdown: ${plural(count, 'page')}, which --verbose lists.`
}

function listSkipped(skipped: string[], limit: number): string {
  if (skipped.length === 0) return ''
  return `Skipped as packages, hidden, excluded or ignored by Git: ${listSome(skipped, limit)}`
}
