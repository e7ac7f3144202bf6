// Formats a summary of many files, which shows the addresses that were and were not linked.

import {type Change, isChange} from '../core/fields.js'
import {printable} from '../core/text.js'
import {keyOfAddress} from '../options/verdicts.js'
import {
  isDecision,
  isWaiting,
  type Located,
  locateMessages,
  type ReportedFile,
  type ReportedMessage
} from './files.js'
import {formatRow, isDroppedEmail, isRoutine, toRows} from './rows.js'
import {
  type Layout,
  type Paint,
  plural,
  withColor,
  withoutColor,
  withoutWorkflowCommands
} from './terminal.js'

export interface SummaryOptions {
  /** Whether to use ANSI styles. Default: `false`. */
  color?: boolean | null | undefined
  /** Whether to list every row and occurrence instead of only the first few. Default: `false`. */
  verbose?: boolean | null | undefined
  /** Whether to show nothing but fatal errors. Default: `false`. */
  silent?: boolean | null | undefined
}

interface Section {
  title: string
  maxRows: number
  /** How many occurrences to show under one row, each with its file, line and excerpt. */
  maxPlaces: number
}

/** The sections of the summary, from the most to the least important. */
const sections = {
  waiting: {title: 'Unconfirmed addresses, left as text', maxRows: Infinity, maxPlaces: 3},
  unconfirmed: {title: 'Unconfirmed links', maxRows: Infinity, maxPlaces: 3},
  doubtful: {title: 'Doubtful new links', maxRows: Infinity, maxPlaces: 3},
  added: {title: 'New links', maxRows: 50, maxPlaces: 3},
  confirmed: {title: 'Confirmed new links', maxRows: 15, maxPlaces: 1},
  examples: {title: 'New links to example domains', maxRows: 5, maxPlaces: 1},
  changed: {title: 'GFM links that changed', maxRows: 10, maxPlaces: 2},
  dropped: {title: 'GFM links that are now text', maxRows: 15, maxPlaces: 1},
  hidden: {title: 'Email addresses hidden', maxRows: 10, maxPlaces: 1},
  left: {title: 'Left as text, likely sites first', maxRows: 15, maxPlaces: 1}
} satisfies Record<string, Section>

/** The first three entries of `sections` need action from the user. The rest are information. */
const urgentSectionCount = 3

function sectionOf({message}: Located): string | undefined {
  const {change, unconfirmed, hasEvidence, doubtful} = message
  if (unconfirmed) return isWaiting(message) ? 'waiting' : 'unconfirmed'
  if (change !== 'added') return change
  if (unconfirmed === false) return hasEvidence === false ? 'examples' : 'confirmed'
  return doubtful ? 'doubtful' : 'added'
}

/** A vfile reporter that lists what remark-bare-links did, grouped by host and explanation. */
export function summarize(
  files: ReportedFile | readonly ReportedFile[],
  options?: SummaryOptions | null
): string {
  const {color, verbose, silent} = options ?? {}
  const all = [files].flat()
  const paint = color ? withColor : withoutColor
  if (silent) {
    const errors = all.flatMap(locateMessages).filter(({message}) => message.fatal)
    return withoutWorkflowCommands(errors.map((error) => formatMessage(error, paint)).join('\n'))
  }
  const summary = formatSummary(all, {paint, width: Infinity}, Boolean(verbose))
  const advice = '\n\nTo review which addresses link, run: npx remark-bare-links -i'
  return withoutWorkflowCommands(findDecisions(all).length > 0 ? summary + advice : summary)
}

/**
 * Finds the messages that say whether an address was linked. Omits the message about a GFM autolink
 * that was removed from inside another link, as in `<a href="/">www.a.com</a>`. The outer link
 * remains, so readers see no change.
 */
export function findDecisions(files: ReportedFile[]): Located[] {
  return files
    .flatMap(locateMessages)
    .filter(({message}) => isDecision(message) && !message.insideLink)
}

export function formatSummary(files: ReportedFile[], layout: Layout, isVerbose: boolean): string {
  const {paint, width} = layout
  const decisions = findDecisions(files)
  const limits = isVerbose ? {maxRows: Infinity, maxPlaces: Infinity} : {}
  const blocks = Object.entries(sections).map(([name, section]) => {
    const own = decisions.filter((decision) => sectionOf(decision) === name)
    return formatSection({...section, ...limits}, own, layout)
  })
  const urgent = blocks.slice(0, urgentSectionCount)
  const informing = blocks.slice(urgentSectionCount)
  const others = formatOtherMessages(files, paint)
  // Put the urgent sections first in a file or log. Put them last in a terminal, which shows only
  // the end of a long output.
  const ordered =
    width === Infinity
      ? [...urgent, ...informing, others]
      : [...informing.reverse(), others, ...urgent.reverse()]
  const headline = paint('bold', formatHeadline(files.length, decisions))
  return [headline, ...ordered, adviseOnRepeats(decisions)].filter(Boolean).join('\n\n')
}

/** More new links than this to one address suggest that the address is the site's own name. */
export const maxRepeats = 50

function adviseOnRepeats(decisions: Located[]): string {
  // Neither `once` nor `verdicts` applies to an address with a scheme.
  const added = decisions
    .map(({message}) => message)
    .filter(({change, ruleId}) => change === 'added' && ruleId !== 'typed-scheme')
  const [key, count = 0] = countAddresses(added)[0] ?? []
  if (count <= maxRepeats) return ''
  return printable(
    `${key} gets ${count} links. If it is your site's own name, set "once": true to link it once on each page, or give it a "text" verdict.`
  )
}

/** Counts the occurrences of each address. The most frequent address comes first. */
export function countAddresses(messages: ReportedMessage[]): Array<[key: string, count: number]> {
  const counts = new Map<string, number>()
  for (const {actual = '', ruleId} of messages) {
    const key = ruleId === 'typed-scheme' ? actual : keyOfAddress(actual)
    counts.set(key, (counts.get(key) ?? 0) + 1)
  }
  return [...counts].sort(([, one], [, other]) => other - one)
}

function formatSection(
  {title, maxRows, maxPlaces}: Section,
  own: Located[],
  layout: Layout
): string {
  const rows = toRows(own.filter((decision) => !isRoutine(decision)))
  if (rows.length === 0) return ''
  const routine = own.filter(isRoutine).length
  const shown = rows.filter((row, index) => index < maxRows || row.decisions.some(isDroppedEmail))
  const lines = shown.flatMap((row) => formatRow(row, maxPlaces, layout))
  if (rows.length > shown.length)
    lines.push(
      `       and ${plural(rows.length - shown.length, 'more row')}, which --verbose lists`
    )
  const note = routine > 0 ? `, with ${routine} not listed (Markdown files, versions, repeats)` : ''
  return [`${layout.paint('bold', title)}: ${own.length}${note}`, ...lines].join('\n')
}

/**
 * Formats the "Other messages" section of the summary. It lists this plugin's warnings and the
 * messages from other plugins, because no other section shows them.
 */
function formatOtherMessages(files: ReportedFile[], paint: Paint): string {
  const others = files.flatMap(locateMessages).filter(({message}) => !isDecision(message))
  const lines = others.map((other) => formatMessage(other, paint))
  return lines.length > 0 ? [paint('bold', 'Other messages'), ...lines].join('\n') : ''
}

function formatHeadline(fileCount: number, decisions: Located[]): string {
  const start = `remark-bare-links, in ${plural(fileCount, 'file')}`
  if (decisions.length === 0) return `${start}: nothing to report`
  const changes = decisions.filter(({message}) => isChange(message.change as Change))
  return `${start}: ${plural(changes.length, 'change')}`
}

function formatMessage({message, place}: Located, paint: Paint): string {
  const {fatal, reason, cause, source, ruleId} = message
  let level = 'info'
  if (fatal) level = paint('red', 'error')
  else if (fatal === false) level = paint('yellow', 'warning')
  // remark-cli reports a plugin's error as "Cannot process file", with the details in `cause`.
  const text =
    cause instanceof Error && !reason.includes(cause.message)
      ? `${reason}: ${cause.message}`
      : reason
  const origin = [source, ruleId].filter(Boolean).join(':')
  return `${printable(place)}  ${level}  ${printable(`${text}  ${origin}`.trimEnd())}`
}
