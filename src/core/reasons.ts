// Lists every reason why the plugin links an address or leaves it as text, such as `file-name`.

import {maxAddressLength} from './limits.js'

/** Describes one reason for linking or not linking an address: its effect, and how to report it. */
export interface ReasonInfo {
  /**
   * What happens to the address.
   * - `link`: the address becomes a link.
   * - `text`: the address stays text, but the author can force a link by adding a scheme.
   * - `firm`: the address stays text even with a scheme. The author can still write `[text](url)`.
   */
  outcome: 'link' | 'text' | 'firm'
  /**
   * The summary report sorts the addresses in each section by this number, lowest first. Rules that
   * were wrong more often on the test data have lower numbers, so likely mistakes come first.
   */
  rank: number
  /**
   * Whether an entry in the `verdicts` option can override this rule's decision to link an address
   * or leave it as text. `'offered'` means that it can, and that `--interactive` mode may also ask
   * the user about the address.
   */
  overridable: 'no' | 'yes' | 'offered'
  /** The explanation that is printed after the address, such as "it looks like a file name". */
  phrase: string
}

function row(
  outcome: ReasonInfo['outcome'],
  rank: number,
  overridable: ReasonInfo['overridable'],
  phrase: string
): ReasonInfo {
  return {outcome, rank, overridable, phrase}
}

/**
 * The sort rank that puts an address last in the summary report. It is used for decisions that are
 * seldom wrong, such as linking a URL that starts with `https://`.
 */
const lastRank = 99

const table = {
  'site-words': row('link', 1, 'yes', 'the words beside it name a site'),
  'web-path': row('link', 2, 'yes', 'its path looks like a web page’s'),
  email: row('link', 3, 'yes', 'it is an email address'),
  www: row('link', 4, 'yes', 'it starts with www'),
  registry: row('link', 5, 'yes', 'it ends in a country’s suffix, such as .co.uk'),
  'ordinary-name': row('link', 6, 'yes', 'its name does not look like code'),
  'listed-ending': row('link', 7, 'yes', 'its TLD is in `tlds`'),
  'clear-ending': row('link', 8, 'yes', 'its TLD is nearly always used for sites'),
  'linked-on-page': row('link', 9, 'yes', 'the page links to it'),
  'known-site': row('link', 10, 'yes', 'it is a known site'),
  'typed-scheme': row('link', lastRank, 'no', 'it is typed with a scheme'),
  'possible-email': row('link', lastRank, 'no', 'it may be an email address'),
  'link-verdict': row('link', lastRank, 'yes', '`verdicts` lists it as a link'),
  'allowed-host': row('link', lastRank, 'yes', 'it is in `allowHosts`'),

  unconfirmed: row('text', 0, 'yes', '`confirmedOnly` is on, and nothing confirms it'),
  'unknown-subdomain': row('text', 11, 'offered', 'nothing shows that this subdomain is a site'),
  'weak-ending': row('text', 12, 'offered', 'its TLD is common in code, and nothing marks a site'),
  'code-on-page': row('text', 13, 'offered', 'the page also has it in code'),
  'machine-name': row('text', 14, 'offered', 'it names a machine, not a web page'),
  'code-casing': row('text', 15, 'offered', 'it is capitalized like code'),
  abbreviation: row('text', 16, 'offered', 'it looks like an abbreviation'),
  'stand-in': row('text', 17, 'yes', 'it looks like a placeholder'),
  'api-name': row('text', 18, 'offered', 'it is an API group or key'),
  'code-name': row('text', 19, 'offered', 'it is named like code'),
  'file-name': row('text', 20, 'offered', 'it looks like a file name'),
  'code-syntax': row('text', lastRank, 'offered', 'it has the syntax of code'),
  'schemeless-off': row('text', lastRank, 'yes', '`schemeless` rules it out'),
  'text-verdict': row('text', lastRank, 'yes', '`verdicts` lists it as text'),
  'denied-host': row('text', lastRank, 'yes', 'it is in `denyHosts`'),
  'unknown-ending': row('text', lastRank, 'yes', 'its TLD does not exist, or is not in `tlds`'),
  'lookalike-letter': row('text', lastRank, 'yes', 'a letter in it only looks Latin'),
  'remote-login': row('text', lastRank, 'yes', 'it looks like a remote login'),
  'source-location': row('text', lastRank, 'yes', 'it ends in a line number or tag'),
  version: row('text', lastRank, 'yes', 'it looks like a version'),
  'missing-space': row('text', lastRank, 'yes', 'it looks like a missing space'),
  phonetic: row('text', lastRank, 'yes', 'it looks like phonetic writing'),
  'spelled-out-email': row('text', lastRank, 'yes', 'it is part of a spelled-out email address'),
  'file-path': row('text', lastRank, 'no', 'it is in a file path'),
  'part-of-word': row('text', lastRank, 'no', 'it is part of a longer word'),
  repeated: row('text', lastRank, 'no', 'it is linked earlier on the page'),
  'opted-out': row('firm', lastRank, 'no', 'it is escaped'),

  'too-long': row('firm', lastRank, 'no', `it is over the limit of ${maxAddressLength} characters`),
  'unsafe-scheme': row('firm', lastRank, 'no', 'its scheme is unsafe'),
  'unlisted-scheme': row('firm', lastRank, 'no', 'its scheme is not in `schemes`'),
  credentials: row('firm', lastRank, 'no', '`credentials` is off'),
  'invalid-host': row('firm', lastRank, 'no', 'its host or port is not valid'),
  'invalid-email': row('firm', lastRank, 'no', 'the part before its @ is not valid'),
  'emails-off': row('firm', lastRank, 'no', '`emails` is off'),
  'not-prose': row('firm', lastRank, 'no', 'it is in a template, a button or an ignored part'),
  'cut-short': row('firm', lastRank, 'no', 'a link would cover only part of it'),
  handle: row('firm', lastRank, 'no', 'it looks like a social media handle'),
  'split-by-markup': row('firm', lastRank, 'no', 'it continues in formatting or other markup'),
  format: row('firm', lastRank, 'no', '`format` returned false')
} satisfies Record<string, ReasonInfo>

/** The name of the rule that decided whether an address becomes a link, such as `file-name`. */
export type Reason = keyof typeof table

/** Maps a rule name, such as `file-name`, to its details. */
export const reasons: Readonly<Record<Reason, ReasonInfo>> = table

export function isLinkReason(reason: Reason): boolean {
  return reasons[reason].outcome === 'link'
}

/** Whether an entry in the `verdicts` option can reverse a decision that has this reason. */
export function isOverridable(reason: Reason): boolean {
  return reasons[reason].overridable !== 'no'
}
