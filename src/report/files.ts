// The parts of vfile's types that the reporter reads, spelled out so as not to depend on it.
import type {VerdictFields} from '../core/fields.js'

export interface ReportedMessage extends VerdictFields {
  reason: string
  line?: number | undefined
  column?: number | undefined
  /** `true` for an error, `false` for a warning, and neither for information. */
  fatal?: boolean | null | undefined
  ruleId?: string | undefined
  source?: string | undefined
  actual?: string | undefined
  cause?: unknown
  /** Whether it is a new link that nothing confirms. Only the command, which sees a whole site, sets it. */
  unconfirmed?: boolean | undefined
}

export interface ReportedFile {
  history: readonly string[]
  messages: readonly ReportedMessage[]
}

/** A message, and its place as editors and terminals take it: `docs/a.md:3:5`. */
export interface Located {
  message: ReportedMessage
  place: string
}

export function locateMessages({history, messages}: ReportedFile): Located[] {
  // The first path is the one that was read. A later one is where output went.
  const path = history[0] ?? '<stdin>'
  return messages.map((message) => ({
    message,
    place: message.line ? `${path}:${message.line}:${message.column ?? 1}` : path
  }))
}

/** A candidate over the limit is a warning, which must not get lost among the rows. */
export function isDecision({source, change, ruleId}: ReportedMessage): boolean {
  return source === 'remark-bare-links' && change !== undefined && ruleId !== 'too-long'
}
