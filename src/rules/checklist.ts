import type {Candidate} from '../core/match.js'
import type {Reason} from '../core/reasons.js'
import type {Span} from '../core/spans.js'
import {isDelegated} from '../data/tld-kinds.js'
import type {Settings} from '../options/settings.js'

/**
 * What a caller knows about the text that its characters do not show. Markdown has this; plain text
 * has none. Each number is an offset in the text.
 */
export interface Markup {
  /** Where something starts that is not text, such as a code span or an image. */
  objects: ReadonlySet<number>
  /** The spaces that stand for the start or end of formatting. The reader sees no space there. */
  formattingEdges: ReadonlySet<number>
  /** Where a word goes on in something that is not text: `a.com/` + `<id>`. */
  continuations: ReadonlySet<number>
  /** The stretches, in order, that can hold no link: the text of `<Card href>`. */
  unlinkable: Span[]
}

/** What the rest of the page says about a dotted word. Asking may cost a pass over the page. */
export interface PageEvidence {
  /** Whether it has a valid https link to this very host, with or without `www.`. */
  linksTo(host: string): boolean
  /** The same, but a URL that is only typed in the prose does not count. */
  hasExplicitLinkTo(host: string): boolean
  /** Whether it has one to this host, or to a parent or a subdomain of it. */
  linksNear(host: string): boolean
  /** Whether it has this very word in code. */
  hasInCode(word: string): boolean
  /** Whether its code has a key or a version under this host: `example.io/inject-from`. */
  hasAsKeyPrefix(host: string): boolean
}

/** What the scanner reads. */
export interface Input {
  text: string
  settings: Settings
  markup: Markup
  /** Plain text has none. */
  page?: PageEvidence
  /** Whether the text is that of a heading. */
  isHeading?: boolean
}

const none: ReadonlySet<number> = new Set()

export const noMarkup: Markup = {
  objects: none,
  formattingEdges: none,
  continuations: none,
  unlinkable: []
}

interface Rule<Subject> {
  reason: Reason
  applies(subject: Subject): boolean
}

/** A list of rules in order of precedence. The first rule that applies to a candidate decides. */
export type Checklist<Subject> = ReadonlyArray<Rule<Subject>>

export function rule<Subject>(
  reason: Reason,
  applies: (subject: Subject) => boolean
): Rule<Subject> {
  return {reason, applies}
}

export function decide<Subject>(
  checklist: Checklist<Subject>,
  subject: Subject
): Reason | undefined {
  return checklist.find(({applies}) => applies(subject))?.reason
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
export function isLinkableTld(tld: string, {tlds}: Settings): boolean {
  return tlds ? tlds.has(tld) : tld !== 'arpa' && isDelegated(tld)
}
