import type {Page} from '../../../core/input.js'
import {classicEndings, type Verdict} from '../../../core/options.js'
import type {Settings} from '../../../core/settings.js'
import {placeBefore, siteBefore} from '../../data/cues.js'
import type {TldKind} from '../../data/tld-kinds.js'
import type {Domain} from '../../grammar/domain.js'

/** What the rules may look at. The examples are for `Docs.Example.com:80/a?b`. */
export interface BareHost {
  /** As typed: `Docs.Example.com`. */
  host: string
  /** For look-up: `docs.example.com`. */
  normalizedHost: string
  /** As typed: `Docs`, `Example`, `com`. */
  labels: string[]
  /** The first label, in lower case: `docs`. */
  first: string
  /** The label before the TLD, as typed: `Example`. */
  name: string
  /** For look-up: `com`. */
  tld: string
  /** Nothing if it is not IANA's. */
  tldKind: TldKind | undefined
  domain: Domain
  /** Whether several owners link to this very host. */
  isKnownSite: boolean
  /** Where the whole address ends in the text. */
  end: number
  /** `:80`, or empty. */
  port: string
  /** With the query and fragment: `/a?b`, or empty. */
  path: string
  /** A few words on either side. */
  before: string
  after: string
  /** Whether a dash at the start of its line comes just before it. */
  followsListDash: boolean
  /** Whether it holds a blank to fill in, or goes on after a backslash. */
  isInterrupted: boolean
  /** Whether it is all that a heading says, but for an id. */
  isWholeHeading: boolean
  /** What `verdicts` says of it. */
  verdict: Verdict | undefined
  settings: Settings
  page: Page | undefined
}

/**
 * RFC 2606 reserves the name `example` for sites, so it is never taken for a machine or a key.
 * `example.md` and `example.map` are still files.
 */
export function isExample({labels, domain, tld, tldKind}: BareHost): boolean {
  if (labels.length > 2 && tldKind === 'property') return false
  return domain.name === 'example' && (tldKind === 'clear' || classicEndings.includes(tld))
}

/** It has no path, no capitals as a brand does, and no word before it that sends the reader there. */
export function isOnlyNamed({host, path, before}: BareHost): boolean {
  const isSentTo = placeBefore.test(before) || siteBefore.test(before)
  return path === '' && host === host.toLowerCase() && !isSentTo
}
