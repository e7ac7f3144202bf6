import type {Candidate} from '../core/match.js'
import {matchesAt} from '../core/text.js'
import {knownSites} from '../data/generated/sites.js'
import {kindOfTld, type TldKind} from '../data/tld-kinds.js'
import {placeBefore, siteBefore} from '../data/words.js'
import {findPortEnd, isPathInterrupted, startsWithWww} from '../grammar/host.js'
import {
  type Domain,
  isWithin,
  normalizeHost,
  tldOf,
  toDomain,
  withoutWww
} from '../grammar/host-name.js'
import {findPathEnd} from '../grammar/path.js'
import type {Settings} from '../options/settings.js'
import {instikiTlds, type Verdict} from '../options/types.js'
import {type Input, type PageEvidence, textAfter, textBefore} from './checklist.js'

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
  page: PageEvidence | undefined
}

/**
 * RFC 2606 reserves the name `example` for sites, so it is never taken for a machine or a key.
 * `example.md` and `example.map` are still files.
 */
export function isExample({labels, domain, tld, tldKind}: BareHost): boolean {
  if (labels.length > 2 && tldKind === 'property') return false
  return domain.name === 'example' && (tldKind === 'clear' || instikiTlds.includes(tld))
}

/** It has no path, no capitals as a brand does, and no word before it that sends the reader there. */
export function isOnlyMentioned({host, path, before}: BareHost): boolean {
  const isSentTo = placeBefore.test(before) || siteBefore.test(before)
  return path === '' && host === host.toLowerCase() && !isSentTo
}

/** Nothing more, or only an id: `{#id}` as text, or what stands for it where MDX has parsed it. */
const endOfHeading = /\s*(\{[^{}]*\}|\p{Cc})?\s*$/uy

/** What the rules need to know, unless the word is no lookalike at all: `notes.txt`, `Node.js`. */
export function describeHost(
  {text, settings, page, isHeading = false}: Input,
  start: number,
  hostEnd: number,
  previous: Candidate | undefined
): BareHost | undefined {
  const host = text.slice(start, hostEnd)
  const normalizedHost = normalizeHost(host)
  const tld = tldOf(normalizedHost)
  const tldKind = kindOfTld(tld)
  const isHostLike =
    host.includes('.') && (tldKind || settings.tlds?.has(tld) || startsWithWww(host))
  if (!isHostLike && !isWithin(normalizedHost, settings.privateHosts)) return undefined

  const portEnd = findPortEnd(text, hostEnd)
  const end = findPathEnd(text, start, portEnd)
  const labels = host.split('.')
  return {
    host,
    normalizedHost,
    labels,
    first: (labels[0] as string).toLowerCase(),
    name: labels.at(-2) ?? '',
    tld,
    tldKind,
    domain: toDomain(host),
    isKnownSite: knownSites.has(withoutWww(normalizedHost)),
    end,
    port: text.slice(hostEnd, portEnd),
    path: text.slice(portEnd, end),
    before: textBefore(text, start, previous),
    after: textAfter(text, end),
    followsListDash: matchesAt(/(?<=^-)/my, text, start),
    isInterrupted: isPathInterrupted(text, portEnd, end),
    isWholeHeading: isHeading && start === 0 && matchesAt(endOfHeading, text, end),
    verdict: settings.verdicts?.(text.slice(start, end))?.verdict,
    settings,
    page
  }
}
