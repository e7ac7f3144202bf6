// The files and messages that a summary is made from. These types repeat the parts of vfile's types
// that the summary reads, so that the package does not depend on vfile.
import type {VerdictFields} from '../core/fields.js'

export interface ReportedMessage extends VerdictFields {
  /** The text of the message, under the name that vfile gives it. */
  reason: string
  line?: number | undefined
  column?: number | undefined
  /** This is `true` for an error, `false` for a warning, and neither for information. */
  fatal?: boolean | null | undefined
  ruleId?: string | undefined
  source?: string | undefined
  /** The address that the message is about, as it was typed. */
  actual?: string | undefined
  cause?: unknown
  /**
   * Whether the address needs a review, because the rules accept it and nothing confirms that it
   * is a real site. Only the command sets this field, since only the command reads a whole site.
   */
  unconfirmed?: boolean | undefined
  /** Says what confirms the address or why nothing does, such as "no page links to it". */
  confirmation?: string | undefined
}

export interface ReportedFile {
  history: readonly string[]
  messages: readonly ReportedMessage[]
}

/** A message together with its file, line and column, written as editors expect: `docs/a.md:3:5`. */
export interface Located<Message = ReportedMessage> {
  message: Message
  path: string
  place: string
}

export function locateMessages<Message extends ReportedMessage>(file: {
  history: readonly string[]
  messages: readonly Message[]
}): Array<Located<Message>> {
  // The first path in a vfile's history is the file that was read. Later ones are output paths.
  const path = file.history[0] ?? '<stdin>'
  return file.messages.map((message) => ({
    message,
    path,
    place: message.line ? `${path}:${message.line}:${message.column ?? 1}` : path
  }))
}

/**
 * Whether the message says that an address did or did not become a link. An address over the length
 * limit does not count, because its message is a warning, and the summary lists warnings apart.
 */
export function isDecision({source, change, ruleId}: ReportedMessage): boolean {
  return source === 'remark-bare-links' && change !== undefined && ruleId !== 'too-long'
}

/** Whether the address would be a link, were it not for the `confirmedOnly` option. */
export function isWaiting({ruleId}: ReportedMessage): boolean {
  return ruleId === 'unconfirmed'
}
