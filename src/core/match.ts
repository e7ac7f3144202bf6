// The types that describe the addresses found in a text.

import type {Reason} from './reasons.js'

/** A URL or email address that was found in text, split into its parts. */
export interface Match {
  kind: 'url' | 'email'
  /** The UTF-16 offset in the text where the address starts. */
  start: number
  /** The UTF-16 offset in the text just after the last character of the address. */
  end: number
  /** The address exactly as it appears in the text. */
  linkText: string
  /** The address with a scheme added if it had none: `example.com` gives `https://example.com`. */
  uri: string
  /** The scheme in lower case and without its colon, such as `https` or `mailto`. */
  scheme: string
  /** The host as it appears in the text. An IPv6 address keeps its brackets. */
  host: string
  /** The user name before the `@`, including the password if there is one. */
  user?: string
  port?: string
  /** The path, including its leading `/`. */
  path?: string
  /** The query string, without its leading `?`. */
  query?: string
  /** The fragment, without its leading `#`. */
  fragment?: string
}

/** A piece of text that looks like an address, with the decision on whether to link it. */
export interface Candidate {
  start: number
  end: number
  reason: Reason
  /** The parsed address. This field is set only if the decision was to link the address. */
  match?: Match | undefined
  /**
   * The scanner reads the words before an address to decide whether to link it. For the address
   * after this one, the scanner reads no further back than this offset. The default is `end` if
   * this address is linked, and 0 otherwise.
   */
  contextStart?: number
}
