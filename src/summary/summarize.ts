// The verdicts of a whole site, on a screen or two.
import {printable} from '../core/printable.js'
import {type Change, isChange} from '../core/reasons.js'
import {formatConfig} from './config.js'
import {type Located, locateMessages, type ReportedFile, type ReportedMessage} from './files.js'
import {byDoubt, byLikelihood, groupByHost, type HostGroup, type Ranking} from './groups.js'
import {type Paint, plural, withColor, withoutColor} from './terminal.js'

export interface SummaryOptions {
  /** Whether to use ANSI styles. Default: `false`. */
  color?: boolean | null | undefined
  /** Whether to list every host, and not only the first of each section. Default: `false`. */
  verbose?: boolean | null | undefined
  /** Whether to show nothing but fatal errors. Default: `false`. */
  silent?: boolean | null | undefined
}

interface Section {
  change: Change
  title: string
  ranking: Ranking
  maxRows: number
}

const sections: Section[] = [
  {change: 'added', title: 'Links added, the doubtful first', ranking: byDoubt, maxRows: 30},
  {change: 'dropped', title: 'GFM links that are now text', ranking: byLikelihood, maxRows: 10},
  {change: 'changed', title: 'GFM links that changed', ranking: byDoubt, maxRows: 10},
  {change: 'hidden', title: 'Mailboxes hidden', ranking: byDoubt, maxRows: 10},
  {change: 'left', title: 'Left as text, likely sites first', ranking: byLikelihood, maxRows: 20}
]

/** A longer host is cut, so that its row stays on one line. */
const maxHostWidth = 48

/** A vfile reporter: what remark-bare-links did to the files, grouped by host. */
export function summarize(
  files: ReportedFile | readonly ReportedFile[],
  options?: SummaryOptions | null
): string {
  const {color, verbose, silent} = options ?? {}
  const paint = color ? withColor : withoutColor
  const all = [files].flat()
  const messages = all.flatMap(locateMessages)
  const others = messages.filter(({message}) => (silent ? message.fatal : !isVerdict(message)))
  const otherLines = others.map((other) => formatMessage(other, paint)).join('\n')
  if (silent) return otherLines

  const verdicts = messages.filter(({message}) => isVerdict(message))
  const blocks = [paint('bold', formatHeadline(all.length, verdicts))]
  const listed: Partial<Record<Change, HostGroup[]>> = {}
  for (const {change, title, ranking, maxRows} of sections) {
    const own = verdicts.filter(({message}) => message.change === change)
    const groups = groupByHost(own, ranking)
    if (groups.length === 0) continue
    const shown = verbose ? groups : groups.slice(0, maxRows)
    const heading = `${paint('bold', title)}: ${own.length} on ${plural(groups.length, 'host')}`
    blocks.push([heading, ...formatRows(shown, groups.length, paint)].join('\n'))
    listed[change] = shown
  }
  if (otherLines) blocks.push(`${paint('bold', 'Other messages')}\n${otherLines}`)
  if (verdicts.length > 0) blocks.push(formatConfig(listed.added, listed.left))
  return blocks.join('\n\n')
}

/** A candidate over the limit is a warning, which must not get lost among the rows. */
function isVerdict({source, change, fatal}: ReportedMessage): boolean {
  return source === 'remark-bare-links' && change !== undefined && fatal !== false
}

function formatHeadline(fileCount: number, verdicts: Located[]): string {
  const start = `remark-bare-links, in ${plural(fileCount, 'file')}`
  if (verdicts.length === 0) return `${start}: nothing changed, or \`report\` is off`
  const changes = verdicts.filter(({message}) => isChange(message.change as Change))
  return `${start}: ${plural(changes.length, 'change')}`
}

function formatRows(shown: HostGroup[], total: number, paint: Paint): string[] {
  const names = shown.map(({host}) => printable(host).slice(0, maxHostWidth))
  const width = names.reduce((widest, name) => Math.max(widest, name.length), 0)
  const rows = shown.map(({count, reason, place}, index) => {
    const cells = [String(count).padStart(5), names[index]?.padEnd(width), reason.padEnd(17)]
    return `${cells.join('  ')}  ${paint('dim', printable(place))}`
  })
  const rest = total - shown.length
  return rest > 0 ? [...rows, `       and ${rest} more, which --verbose lists`] : rows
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
