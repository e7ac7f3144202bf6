// Formats a summary of many files, which shows the addresses that were and were not linked.

import {type Decision, isChange, isWaiting} from '../core/fields.js'
import {printable} from '../core/text.js'
import {keyOfAddress} from '../options/verdicts.js'
import {formatPoint, isDecision, type ReportedFile, type ReportedMessage} from './files.js'
import {type Entry, formatRow, isDroppedEmail, isRoutine, toRows} from './rows.js'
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
  added: {title: 'New links', maxRows: 50, maxPlaces: 3},
  confirmed: {title: 'Confirmed new links', maxRows: 15, maxPlaces: 1},
  examples: {title: 'New links to example domains', maxRows: 5, maxPlaces: 1},
  changed: {title: 'GFM links that changed', maxRows: 10, maxPlaces: 2},
  dropped: {title: 'GFM links that are now text', maxRows: 15, maxPlaces: 1},
  hidden: {title: 'Email addresses hidden', maxRows: 10, maxPlaces: 1},
  left: {title: 'Left as text, likely sites first', maxRows: 15, maxPlaces: 1}
} satisfies Record<string, Section>

/** The first two entries of `sections` need action from the user. The rest are information. */
const urgentSectionCount = 2

export type SectionName = keyof typeof sections

/** A message that is no decision on an address, such as a warning, with its file, line and column. */
export interface Remark {
  message: ReportedMessage
  place: string
}

/** What a summary shows. */
export interface Contents {
  fileCount: number
  /** The addresses. One without a section is not listed, and one that is no change is not counted. */
  entries: Array<Entry & {section: SectionName | undefined; isChange: boolean}>
  remarks: Remark[]
}

/** Returns the section for what the plugin did to an address, in a build that runs it. */
export function sectionOf(decision: Decision, isUnconfirmed: boolean): SectionName | undefined {
  if (isUnconfirmed) return isWaiting(decision) ? 'waiting' : 'unconfirmed'
  return decision.change === 'kept' ? undefined : decision.change
}

/**
 * Whether a decision belongs in a summary. An overlong address is shown as a warning instead. Readers
 * see no change where GFM's link was removed from inside another, as in `<a href="/">www.a.com</a>`.
 */
export function isShown({ruleId, insideLink}: Decision): boolean {
  return ruleId !== 'too-long' && !insideLink
}

/** A vfile reporter that lists what remark-bare-links did, grouped by host and explanation. */
export function summarize(
  files: ReportedFile | readonly ReportedFile[],
  options?: SummaryOptions | null
): string {
  const {color, verbose, silent} = options ?? {}
  const contents = toContents([files].flat())
  const paint = color ? withColor : withoutColor
  if (silent) {
    const errors = contents.remarks.filter(({message}) => message.fatal)
    return withoutWorkflowCommands(errors.map((error) => formatRemark(error, paint)).join('\n'))
  }
  const summary = formatSummary(contents, {paint, width: Infinity}, Boolean(verbose))
  const advice = '\n\nTo review which addresses link, run: npx remark-bare-links -i'
  return withoutWorkflowCommands(contents.entries.length > 0 ? summary + advice : summary)
}

function toContents(files: ReportedFile[]): Contents {
  const contents: Contents = {fileCount: files.length, entries: [], remarks: []}
  for (const {history, messages} of files) {
    for (const message of messages) {
      // The first path in a vfile's history is the file that was read. Later ones are output paths.
      const place = formatPoint(history[0] ?? '<stdin>', message)
      if (!isDecision(message) || message.ruleId === 'too-long') {
        contents.remarks.push({message, place})
      } else if (isShown(message)) {
        const section = sectionOf(message, Boolean(message.unconfirmed))
        contents.entries.push({
          decision: message,
          place,
          section,
          isChange: isChange(message.change)
        })
      }
    }
  }
  return contents
}

export function formatSummary(contents: Contents, layout: Layout, isVerbose: boolean): string {
  const {fileCount, entries, remarks} = contents
  const {paint, width} = layout
  const limits = isVerbose ? {maxRows: Infinity, maxPlaces: Infinity} : {}
  const blocks = Object.entries(sections).map(([name, section]) => {
    const own = entries.filter((entry) => entry.section === name)
    return formatSection({...section, ...limits}, own, layout)
  })
  const urgent = blocks.slice(0, urgentSectionCount)
  const informing = blocks.slice(urgentSectionCount)
  const others = formatRemarks(remarks, paint)
  // Put the urgent sections first in a file or log. Put them last in a terminal, which shows only
  // the end of a long output.
  const ordered =
    width === Infinity
      ? [...urgent, ...informing, others]
      : [...informing.reverse(), others, ...urgent.reverse()]
  const changes = entries.flatMap((entry) => (entry.isChange ? entry.decision : []))
  const total = entries.length > 0 ? plural(changes.length, 'change') : 'nothing to report'
  const headline = paint('bold', `remark-bare-links, in ${plural(fileCount, 'file')}: ${total}`)
  return [headline, ...ordered, adviseOnRepeats(changes)].filter(Boolean).join('\n\n')
}

/** More new links than this to one address suggest that the address is the site's own name. */
export const maxRepeats = 50

function adviseOnRepeats(changes: Decision[]): string {
  // Neither `once` nor `verdicts` applies to an address with a scheme.
  const added = changes.filter(
    ({change, ruleId}) => change === 'added' && ruleId !== 'typed-scheme'
  )
  const [key, count = 0] = countAddresses(added)[0] ?? []
  if (count <= maxRepeats) return ''
  return printable(
    `${key} gets ${count} links. If it is your site's own name, set "once": true to link it once on each page, or give it a "text" verdict.`
  )
}

/** Counts the occurrences of each address. The most frequent address comes first. */
export function countAddresses(decisions: Decision[]): Array<[key: string, count: number]> {
  const counts = new Map<string, number>()
  for (const {actual, ruleId} of decisions) {
    const key = ruleId === 'typed-scheme' ? actual : keyOfAddress(actual)
    counts.set(key, (counts.get(key) ?? 0) + 1)
  }
  return [...counts].sort(([, one], [, other]) => other - one)
}

function formatSection({title, maxRows, maxPlaces}: Section, own: Entry[], layout: Layout): string {
  const rows = toRows(own.filter((entry) => !isRoutine(entry)))
  if (rows.length === 0) return ''
  const routine = own.filter(isRoutine).length
  const shown = rows.filter((row, index) => index < maxRows || row.entries.some(isDroppedEmail))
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
function formatRemarks(remarks: Remark[], paint: Paint): string {
  const lines = remarks.map((remark) => formatRemark(remark, paint))
  return lines.length > 0 ? [paint('bold', 'Other messages'), ...lines].join('\n') : ''
}

export function formatRemark({message, place}: Remark, paint: Paint): string {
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
