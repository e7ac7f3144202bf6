// The files and messages that a summary is made from. These types repeat the parts of vfile's types
// that the summary reads, so that the package does not depend on vfile.
import type {LinkShown, VerdictFields} from '../core/fields.js'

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
  /**
   * Whether the user should check the address by hand: it looks like a link, but there is no
   * evidence that it is real. Only the command-line tool sets this field, because the plugin sees
   * just one page at a time.
   */
  unconfirmed?: boolean | undefined
  /**
   * Whether there is evidence that the address is real. This is not the opposite of `unconfirmed`:
   * `example.com` is neither, and an address is both if it needs a verdict only because its
   * evidence is on another page. Only the command-line tool sets this field.
   */
  hasEvidence?: boolean | undefined
  /** The evidence for or against the address being real, such as "no page links to it". */
  confirmation?: string | undefined
}

export interface ReportedFile {
  history: readonly string[]
  messages: readonly ReportedMessage[]
}

/** A message and its location. `place` has the form that editors expect: `docs/a.md:3:5`. */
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
 * Whether the message says that an address did or did not become a link. The message for an
 * overlong address does not count, because the summary lists it separately as a warning.
 */
export function isDecision({source, change, ruleId}: ReportedMessage): boolean {
  return source === 'remark-bare-links' && change !== undefined && ruleId !== 'too-long'
}

/** Whether the address stayed text only because of the `confirmedOnly` option. */
export function isWaiting({ruleId}: ReportedMessage): boolean {
  return ruleId === 'unconfirmed'
}

/** Whether GFM links the address too, with the same text and at most another scheme. */
export function isLikeGfmLink({gfmLink, newLink}: ReportedMessage): boolean {
  const targetOf = (link: LinkShown): string => link.url.replace(/^https:/, 'http:')
  return !!gfmLink && gfmLink.text === newLink?.text && targetOf(gfmLink) === targetOf(newLink)
}
