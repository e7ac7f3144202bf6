// Groups like verdicts into rows, and puts first those that are most often wrong.
import type {Reason} from '../core/reasons.js'
import {kindOfTld} from '../find/data/tld-kinds.js'
import {findHostEnd} from '../find/grammar/host.js'
import {normalizeHost, tldOf} from '../find/grammar/host-name.js'
import type {Located} from './files.js'

/** The verdicts that have one subject and one reason. */
export interface Row {
  /** A host, or a whole mailbox that is no longer a link. */
  subject: string
  reason: Reason
  verdicts: Located[]
}

/** The reasons, by how often each is wrong on the labelled cases. Any other comes after these. */
const mostOftenWrong: readonly Reason[] = [
  // A link that nobody wanted.
  'site-words',
  'web-path',
  'email',
  'www',
  'registry',
  'ordinary-name',
  'listed-ending',
  'clear-ending',
  'linked-on-page',
  'known-site',
  // A site that was missed.
  'unknown-subdomain',
  'weak-ending',
  'code-on-page',
  'machine-name',
  'code-casing',
  'abbreviation',
  'stand-in',
  'api-name',
  'code-name',
  'file-name'
]

/** From the TLDs that are nearly always sites to those that nearly never are. */
const kinds = ['generic', 'clear', 'popular', 'named', 'disputed', 'property', 'file']

export function toRows(verdicts: Located[]): Row[] {
  const rows = new Map<string, Row>()
  for (const verdict of verdicts) {
    const address = verdict.message.actual as string
    const subject = isDroppedMailbox(verdict) ? address : hostOf(address)
    const reason = verdict.message.ruleId as Reason
    const key = `${subject.toLowerCase()} ${reason}`
    const row = rows.get(key) ?? {subject, reason, verdicts: []}
    row.verdicts.push(verdict)
    rows.set(key, row)
  }
  return [...rows.values()].sort(
    (one, other) =>
      indexOrLast(mostOftenWrong, one.reason) - indexOrLast(mostOftenWrong, other.reason) ||
      surpriseOf(other) - surpriseOf(one) ||
      other.verdicts.length - one.verdicts.length
  )
}

/** A link is more surprising on a TLD that is often code, and text on one that is mostly sites. */
function surpriseOf({subject, verdicts: [first]}: Row): number {
  const index = indexOrLast(kinds, kindOfTld(tldOf(normalizeHost(hostOf(subject)))))
  return first?.message.newLink ? index : -index
}

function indexOrLast(list: readonly unknown[], item: unknown): number {
  return list.includes(item) ? list.indexOf(item) : list.length
}

/** Readers could write to it, so it must not get lost among others of its host. */
export function isDroppedMailbox({message: {change, gfmLink}}: Located): boolean {
  return change === 'dropped' && !!gfmLink?.url.startsWith('mailto:')
}

/** Every project has these, and nobody needs to judge them. */
export function isRoutine({message: {actual = '', ruleId, change}}: Located): boolean {
  const isMarkdownFile = change === 'left' && /\.md$/i.test(hostOf(actual))
  return isMarkdownFile || ruleId === 'version' || ruleId === 'repeated'
}

/** The host of a candidate. One that has none stands for itself: `tel:555`. */
function hostOf(candidate: string): string {
  const authority = candidate.replace(/^[a-z][\w+.-]*:\/\//i, '').replace(/^[^/?#]*@/, '')
  const host = authority.slice(0, findHostEnd(authority, 0))
  return host || candidate
}
