// Groups verdicts by host, and puts first those that most need a look.
import type {Reason} from '../core/reasons.js'
import {kindOfTld} from '../find/data/tld-kinds.js'
import {findHostEnd} from '../find/grammar/host.js'
import {normalizeHost, tldOf} from '../find/grammar/host-name.js'
import type {Located} from './files.js'

/** The verdicts on one host. The reason and place are those of the one that most needs a look. */
export interface HostGroup {
  host: string
  count: number
  reason: Reason
  place: string
  /** Lower comes first. */
  rank: number
}

export type Ranking = (reason: Reason, host: string) => number

const kinds: unknown[] = ['generic', 'clear', 'popular', 'named', 'disputed', 'property', 'file']

/** The reasons to link that `denyHosts` is for, least sure first. */
export const deniable: readonly Reason[] = [
  'site-words',
  'web-path',
  'ordinary-name',
  'listed-ending',
  'known-site',
  'registry',
  'clear-ending'
]

/** The reasons to leave text that `allowHosts` overrules, least sure first. */
export const allowable: readonly Reason[] = [
  'weak-ending',
  'abbreviation',
  'missing-space',
  'code-on-page',
  'schemeless-off',
  'unknown-ending',
  'file-name',
  'code-name',
  'code-casing',
  'version',
  'source-location',
  'code-syntax'
]

function indexOrLast(list: readonly unknown[], item: unknown): number {
  return list.includes(item) ? list.indexOf(item) : list.length
}

function kindIndex(host: string): number {
  return indexOrLast(kinds, kindOfTld(tldOf(normalizeHost(host))))
}

/** By reason, and then the TLD that proves least. */
export const byDoubt: Ranking = (reason, host) =>
  indexOrLast(deniable, reason) * 10 - kindIndex(host)

/** Next to no site is on these two TLDs, and every project has such files. */
export function isSurelyFile(host: string): boolean {
  return /\.(md|py)$/i.test(host)
}

/** By reason, and then the TLD that proves most. */
export const byLikelihood: Ranking = (reason, host) =>
  isSurelyFile(host) ? 1000 : indexOrLast(allowable, reason) * 10 + kindIndex(host)

export function groupByHost(verdicts: Located[], ranking: Ranking): HostGroup[] {
  const groups = new Map<string, HostGroup>()
  for (const {message, place} of verdicts) {
    const asWritten = hostOf(message.actual as string)
    const host = asWritten.toLowerCase()
    const reason = message.ruleId as Reason
    const rank = ranking(reason, host)
    const known = groups.get(host)
    const group = known && known.rank <= rank ? known : {host, reason, place, rank, count: 0}
    group.count = (known?.count ?? 0) + 1
    // `README.md` keeps its capitals, unless it is written without them too.
    group.host = known?.host === host ? host : asWritten
    groups.set(host, group)
  }
  return [...groups.values()].sort((one, other) => one.rank - other.rank || other.count - one.count)
}

/** The host of a candidate. One that has none stands for itself: `tel:555`. */
function hostOf(candidate: string): string {
  const authority = candidate.replace(/^[a-z][\w+.-]*:\/\//i, '').replace(/^[^/?#]*@/, '')
  const host = authority.slice(0, findHostEnd(authority, 0))
  return host || candidate
}
