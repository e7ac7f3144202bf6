// The files and messages that a summary is made from. These types repeat the parts of vfile's types
// that the summary reads, so that the package does not depend on vfile.
import type {Decision, VerdictFields} from '../core/fields.js'

export interface ReportedMessage extends VerdictFields {
  /** The text of the message. vfile calls this field `reason`. */
  reason: string
  line?: number | undefined
  column?: number | undefined
  /** `true` for an error, `false` for a warning, and `null` or `undefined` for information. */
  fatal?: boolean | null | undefined
  ruleId?: string | undefined
  source?: string | undefined
  /** The address that the message is about, as it was typed. */
  actual?: string | undefined
  cause?: unknown
}

export interface ReportedFile {
  history: readonly string[]
  messages: readonly ReportedMessage[]
}

export type Point = Pick<ReportedMessage, 'line' | 'column'>

/** Returns a location in the form that editors expect: `docs/a.md:3:5`. */
export function formatPoint(path: string, {line, column}: Point): string {
  return line ? `${path}:${line}:${column ?? 1}` : path
}

/** Whether the message says that an address did or did not become a link. */
export function isDecision(message: ReportedMessage): message is ReportedMessage & Decision {
  return message.source === 'remark-bare-links' && message.change !== undefined
}
