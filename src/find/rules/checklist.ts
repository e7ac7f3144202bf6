import type {Candidate} from '../../core/match.js'
import type {Reason} from '../../core/reasons.js'
import type {Settings} from '../../core/settings.js'
import {isDelegated} from '../data/tld-kinds.js'

/** Named rules, in order. The first that applies gives the verdict. */
export type Checklist<Subject> = ReadonlyArray<
  readonly [reason: Reason, applies: (subject: Subject) => boolean]
>

export function decide<Subject>(
  checklist: Checklist<Subject>,
  subject: Subject
): Reason | undefined {
  return checklist.find(([, applies]) => applies(subject))?.[0]
}

/** Rules see only a few words on either side, which keeps the scan linear. */
const contextLength = 40

/** It stops at a candidate that links, so that a second run, which sees a link there, agrees. */
export function textBefore(text: string, start: number, previous: Candidate | undefined): string {
  const minStart = previous?.match ? previous.end : 0
  return inOneForm(text.slice(Math.max(minStart, start - contextLength), start))
}

export function textAfter(text: string, end: number): string {
  return inOneForm(text.slice(end, end + contextLength))
}

/** A verdict must not depend on where lines wrap, or on no-break spaces. */
function inOneForm(text: string): string {
  return text.replace(/ ?[^\S \ufeff]\s*/g, ' ')
}

/** Whether a host on this TLD may link without a scheme. `.arpa` names no site, only plumbing. */
export function isCountedTld(tld: string, {tlds}: Settings): boolean {
  return tlds ? tlds.has(tld) : tld !== 'arpa' && isDelegated(tld)
}
