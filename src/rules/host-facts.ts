// Collects the facts that the rules need about a web address typed without a scheme, such as
// `example.com/docs`. The facts include its parts, the text around it and the user's options.

import type {Candidate} from '../core/match.js'
import {matchesAt} from '../core/text.js'
import {knownSites} from '../data/generated/sites.js'
import {kindOfTld, type TldKind} from '../data/tld-kinds.js'
import {placeBefore, siteBefore} from '../data/words.js'
import {findPortEnd, isCutAtLineEnd, isPathInterrupted, startsWithWww} from '../grammar/host.js'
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

/**
 * The facts that rules can use about a web address typed without a scheme. The examples are for
 * `Docs.Example.com:80/a?b`.
 */
export interface BareHost {
  /** The host as the author typed it: `Docs.Example.com`. */
  host: string
  /** The host in lower case and Punycode, for comparisons: `docs.example.com`. */
  normalizedHost: string
  /** The dot-separated parts of the host, as typed: `Docs`, `Example`, `com`. */
  labels: string[]
  /** The first label of the host, in lower case. For `Docs.Example.com`, it is `docs`. */
  first: string
  /** The label before the TLD, as typed. For `Docs.Example.com`, it is `Example`. */
  name: string
  /** The top-level domain, in lower case and Punycode. For `Docs.Example.com`, it is `com`. */
  tld: string
  /**
   * The category of the top-level domain, which tells how likely the host is to be a website and
   * not code. It is `undefined` if the top-level domain does not exist.
   */
  tldKind: TldKind | undefined
  domain: Domain
  /** Whether the host, without any `www.`, is in the `knownSites` list of websites. */
  isKnownSite: boolean
  /** The offset in the text just after the address, including its port and path. */
  end: number
  /**
   * The port with its colon (`:80`), or `''` if there is none. If a dot ends the host, the value
   * starts with that dot: for `a.com.:80`, it is `.:80`.
   */
  port: string
  /** The path with the query and fragment (`/a?b`), or an empty string. */
  path: string
  /** The few words of text just before the address. */
  before: string
  /** The few words of text just after the address. */
  after: string
  /** Whether the address directly follows a dash that starts a line, as in `-example.com`. */
  followsListDash: boolean
  /**
   * Whether the address is incomplete. It may have a placeholder (`a.com/<id>`), or continue after
   * a backslash or on the next line.
   */
  isInterrupted: boolean
  /** Whether the address is the entire text of a heading, apart from an optional `{#id}`. */
  isWholeHeading: boolean
  /** The user's entry for this address in the `verdicts` option, if there is one. */
  verdict: Verdict | undefined
  settings: Settings
  page: PageEvidence | undefined
}

/**
 * Whether the host is `example.com` or a similar domain, such as `example.io`. Authors use these in
 * sample addresses and expect links, so they are never rejected as servers or Kubernetes names.
 * `example.md` and `example.map` do not count, because they are file names.
 */
export function isExample({labels, domain, tld, tldKind}: BareHost): boolean {
  if (labels.length > 2 && tldKind === 'property') return false
  return domain.name === 'example' && (tldKind === 'clear' || instikiTlds.includes(tld))
}

/**
 * Whether the text mentions the host without presenting it as a website to visit. That means that
 * the host has no path, no capital letters, and no word such as "at" or "visit" before it.
 */
export function isOnlyMentioned({host, path, before}: BareHost): boolean {
  const isSentTo = placeBefore.test(before) || siteBefore.test(before)
  return path === '' && host === host.toLowerCase() && !isSentTo
}

/**
 * Matches the end of a heading, including an optional `{#id}`. It also accepts a control character
 * there, because MDX may parse `{#id}` as an expression, which is scanned as one control character.
 */
const endOfHeading = /\s*(\{[^{}]*\}|\p{Cc})?\s*$/uy

/**
 * Collects the facts about the address whose host runs from `start` to `hostEnd`. Returns
 * `undefined` if the text cannot be a host. For example, `notes.txt` and `Node.js` have no real
 * TLD.
 */
export function describeHost(
  input: Input,
  start: number,
  hostEnd: number,
  previous: Candidate | undefined
): BareHost | undefined {
  const {text, settings, page, isHeading = false} = input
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
    before: textBefore(input, start, previous),
    after: textAfter(input, end),
    followsListDash: matchesAt(/(?<=^-)/my, text, start),
    isInterrupted: isPathInterrupted(text, portEnd, end) || isCutAtLineEnd(text, start, hostEnd),
    isWholeHeading: isHeading && start === 0 && matchesAt(endOfHeading, text, end),
    verdict: settings.verdicts?.(text.slice(start, end))?.verdict,
    settings,
    page
  }
}
