import {maxAddressLength} from './limits.js'

/** Why a candidate links. Each phrase is what `report` prints. */
const linkReasons = {
  'typed-scheme': 'it is typed with a scheme',
  email: 'it is an e-mail address',
  'possible-email': 'it may be an e-mail address',
  'link-verdict': '`verdicts` has it as a link',
  'allowed-host': 'it is in `allowHosts`',
  www: 'it starts with www',
  'listed-ending': 'its ending is in `tlds`',
  'linked-on-page': 'the page links to it',
  'known-site': 'it is a known site',
  registry: 'it ends as a country’s sites do',
  'clear-ending': 'its ending is nearly always a site’s',
  'ordinary-name': 'its name does not look like code',
  'web-path': 'its path looks like a page’s',
  'site-words': 'the words beside it name a site'
} as const

/** Why a candidate stays text, though a typed scheme would link it. */
const textReasons = {
  'schemeless-off': '`schemeless` rules it out',
  'text-verdict': '`verdicts` has it as text',
  'denied-host': 'it is in `denyHosts`',
  'unknown-ending': 'its ending is not one that links',
  'lookalike-letter': 'a letter in it only looks Latin',
  'spelled-out-email': 'it is in a spelled-out e-mail address',
  'remote-login': 'it looks like a remote login',
  'file-path': 'it is in a file path',
  'part-of-word': 'it is part of a longer word',
  'source-location': 'it ends in a line number or tag',
  'code-casing': 'it has the casing of code',
  'code-syntax': 'it has the syntax of code',
  'code-on-page': 'the page has it in code',
  'code-name': 'it is named like code',
  version: 'it looks like a version',
  abbreviation: 'it looks like an abbreviation',
  'missing-space': 'it looks like a missing space',
  'file-name': 'it looks like a file name',
  'weak-ending': 'its ending is often code, and nothing says it is a site',
  'stand-in': 'it stands for the reader’s own name',
  'machine-name': 'it names a machine, not a page',
  'api-name': 'it is an API group or key',
  'unknown-subdomain': 'nothing shows that this subdomain is a site',
  repeated: 'it is linked earlier on the page',
  'opted-out': 'it is escaped'
} as const

/** Why it stays text with a scheme too, so that only a written link helps. */
const firmReasons = {
  'too-long': `it is over the limit of ${maxAddressLength} characters`,
  'unsafe-scheme': 'its scheme is unsafe',
  'unlisted-scheme': 'its scheme is not in `schemes`',
  credentials: '`credentials` is off',
  'invalid-host': 'its host or port is not valid',
  'invalid-email': 'its name is not valid',
  'emails-off': '`emails` is off',
  'not-prose': 'it is in a template, a control or an ignored part',
  'cut-short': 'a link would cut it short',
  handle: 'it looks like a handle',
  'split-by-markup': 'it runs on into markup',
  format: '`format` returned false'
} as const

/** The name of the rule that decided whether a candidate links. */
export type Reason =
  keyof typeof linkReasons | keyof typeof textReasons | keyof typeof firmReasons | RetiredReason

/** No rule gives this any more. It stays so that programs that name it still compile. */
type RetiredReason = 'web-subdomain'

export const reasonPhrases: Partial<Record<Reason, string>> = {
  ...linkReasons,
  ...textReasons,
  ...firmReasons
}

export function isLinkReason(reason: Reason): boolean {
  return reason in linkReasons
}

export function needsWrittenLink(reason: Reason): boolean {
  return reason in firmReasons
}

/** What a verdict does to the page, compared with the page that there would be without us. */
export type Change =
  /** A new link. */
  | 'added'
  /** One of GFM's links, as it was. */
  | 'kept'
  /** One of GFM's links, with another end, text or target. */
  | 'changed'
  /** One of GFM's links, now text. */
  | 'dropped'
  /** A mailbox that is spelled out. */
  | 'hidden'
  /** Text that stays text. */
  | 'left'

export function isChange(change: Change): boolean {
  return change !== 'left' && change !== 'kept'
}
