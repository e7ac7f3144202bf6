import type {Reason} from './reasons.js'

/** An address and its parts. */
export interface Match {
  kind: 'url' | 'email'
  /** The UTF-16 offset in the text where the address starts. */
  start: number
  /** The UTF-16 offset just after it. */
  end: number
  /** The address as typed. */
  linkText: string
  /** The address as typed, with the inferred scheme in front. */
  uri: string
  /** In lower case, without its colon. */
  scheme: string
  /** As typed. An IPv6 address keeps its brackets. */
  host: string
  /** What stands before the `@`, any password included. */
  user?: string
  port?: string
  /** With its first `/`. */
  path?: string
  /** Without its `?`. */
  query?: string
  /** Without its `#`. */
  fragment?: string
}

/** A stretch of text that is shaped like an address, and the verdict on it. */
export interface Candidate {
  start: number
  end: number
  reason: Reason
  /** Present only if the candidate links. */
  match?: Match | undefined
  /** Whether a link would rest on a guess. Only `report` asks for it. */
  isGuess?: boolean | undefined
}
