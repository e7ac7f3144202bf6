// The decisions of a whole site, with enough of each page to judge them.

import {type Change, isChange} from '../core/fields.js'
import {printable} from '../core/text.js'
import {isDecision, type Located, locateMessages, type ReportedFile} from './files.js'
import {formatRow, isDroppedEmail, isRoutine, toRows} from './rows.js'
import {type Paint, plural, withColor, withoutColor, withoutWorkflowCommands} from './terminal.js'

export interface SummaryOptions {
  /** Whether to use ANSI styles. Default: `false`. */
  color?: boolean | null | undefined
  /** Whether to list every row and place, and not only the first of each. Default: `false`. */
  verbose?: boolean | null | undefined
  /** Whether to show nothing but fatal errors. Default: `false`. */
  silent?: boolean | null | undefined
}

interface Section {
  title: string
  maxRows: number
  /** For each row. */
  maxPlaces: number
}

/** In the order in which they are shown. */
const sections = {
  unconfirmed: {title: 'Unconfirmed links', maxRows: Infinity, maxPlaces: 3},
  doubtful: {title: 'Doubtful new links', maxRows: Infinity, maxPlaces: 3},
  added: {title: 'New links', maxRows: 50, maxPlaces: 3},
  confirmed: {title: 'Confirmed new links', maxRows: 15, maxPlaces: 1},
  changed: {title: 'GFM links that changed', maxRows: 10, maxPlaces: 2},
  dropped: {title: 'GFM links that are now text', maxRows: 15, maxPlaces: 1},
  hidden: {title: 'Email addresses hidden', maxRows: 10, maxPlaces: 1},
  left: {title: 'Left as text, likely sites first', maxRows: 15, maxPlaces: 1}
} satisfies Record<string, Section>

function sectionOf({message: {change, unconfirmed, doubtful}}: Located): string | undefined {
  if (unconfirmed) return 'unconfirmed'
  if (change !== 'added') return change
  if (unconfirmed === false) return 'confirmed'
  return doubtful ? 'doubtful' : 'added'
}

/** A vfile reporter: what remark-bare-links did to the files, grouped by host and reason. */
export function summarize(
  files: ReportedFile | readonly ReportedFile[],
  options?: SummaryOptions | null
): string {
  const advice = 'To review which addresses link, run: npx remark-bare-links -i'
  return withoutWorkflowCommands(formatSummary([files].flat(), options ?? {}, advice))
}

/** The advice closes the summary, if that has any decision. */
export function formatSummary(
  files: ReportedFile[],
  options: SummaryOptions,
  advice: string
): string {
  const {color, verbose, silent} = options
  const paint = color ? withColor : withoutColor
  const messages = files.flatMap(locateMessages)
  const others = messages.filter(({message}) => (silent ? message.fatal : !isDecision(message)))
  const otherLines = others.map((other) => formatMessage(other, paint)).join('\n')
  if (silent) return otherLines

  // Inside a written link, the reader sees no change.
  const decisions = messages.filter(({message}) => isDecision(message) && !message.insideLink)
  const blocks = [paint('bold', formatHeadline(files.length, decisions))]
  for (const [name, section] of Object.entries(sections)) {
    const limits = verbose ? {maxRows: Infinity, maxPlaces: Infinity} : {}
    const own = decisions.filter((decision) => sectionOf(decision) === name)
    blocks.push(formatSection({...section, ...limits}, own, paint))
  }
  if (otherLines) blocks.push(`${paint('bold', 'Other messages')}\n${otherLines}`)
  if (decisions.length > 0) blocks.push(advice)
  return blocks.filter(Boolean).join('\n\n')
}

function formatSection({title, maxRows, maxPlaces}: Section, own: Located[], paint: Paint): string {
  const rows = toRows(own.filter((decision) => !isRoutine(decision)))
  if (rows.length === 0) return ''
  const routine = own.filter(isRoutine).length
  const shown = rows.filter((row, index) => index < maxRows || row.decisions.some(isDroppedEmail))
  const lines = shown.flatMap((row) => formatRow(row, maxPlaces, paint))
  if (rows.length > shown.length)
    lines.push(
      `       and ${plural(rows.length - shown.length, 'more row')}, which --verbose lists`
    )
  const note = routine > 0 ? `, with ${routine} not listed (Markdown files, versions, repeats)` : ''
  return [`${paint('bold', title)}: ${own.length}${note}`, ...lines].join('\n')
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
  // The engine wraps what a plugin throws in "Cannot process file".
  const text =
    cause instanceof Error && !reason.includes(cause.message)
      ? `${reason}: ${cause.message}`
      : reason
  const origin = [source, ruleId].filter(Boolean).join(':')
  return `${printable(place)}  ${level}  ${printable(`${text}  ${origin}`.trimEnd())}`
}
