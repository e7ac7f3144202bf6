// The basics that all rules share: the scanner's input, the checklist type, and helpers that read
// the text around an address. A checklist is an ordered list of rules that decides whether a
// candidate (a word that is shaped like an address) becomes a link.

import type {Candidate} from '../core/match.js'
import type {Reason} from '../core/reasons.js'
import {findOverlap, type Span} from '../core/spans.js'
import {isDelegated} from '../data/tld-kinds.js'
import type {Settings} from '../options/settings.js'

/**
 * Says where the Markdown syntax was in a block that has been flattened to plain text for scanning.
 * Each number is an offset in that text. For input that never was Markdown, all fields are empty.
 */
export interface Markup {
  /** The offsets at which non-text content starts, such as a code span or an image. */
  objects: ReadonlySet<number>
  /**
   * The offsets of the spaces that were inserted where formatting, such as `**bold**`, starts or
   * ends. The reader sees no space there.
   */
  formattingEdges: ReadonlySet<number>
  /**
   * The offsets of non-text nodes that continue the word before them, as the tag `<id>` does in
   * `a.com/<id>`. An address that ends at such an offset is incomplete.
   */
  continuations: ReadonlySet<number>
  /**
   * The sorted ranges of the GFM links that are read as text only because `verdicts` removes them.
   * To the addresses around it, such a range must still look like a link.
   */
  removedLinks: Span[]
  /** The sorted ranges in which no link may be created, such as the text inside `<Card href>`. */
  unlinkable: Span[]
}

/**
 * Answers questions about the rest of the Markdown page, to help decide whether a word such as
 * `tides.sh` is a site or code. A call can be slow, because it may have to search the whole page.
 */
export interface PageEvidence {
  /** Whether the page has a valid https link to exactly this host, with or without `www.`. */
  linksTo(host: string): boolean
  /**
   * Whether the page has an explicit https link, such as `[text](url)`, to exactly this host. A
   * bare URL in the prose does not count.
   */
  hasExplicitLinkTo(host: string): boolean
  /** Whether the page has an https link to this host, to a parent domain or to a subdomain. */
  linksNear(host: string): boolean
  /** Whether this exact word appears in a code span or code block on the page. */
  hasInCode(word: string): boolean
  /**
   * Whether code on the page uses this host as the prefix of a Kubernetes-style key or API version,
   * as in `example.io/inject-from`.
   */
  hasAsKeyPrefix(host: string): boolean
}

/** The text to scan for addresses, with the options and the context that the rules need. */
export interface Input {
  text: string
  settings: Settings
  markup: Markup
  /** The links and code on the rest of the Markdown page. Absent when plain text is scanned. */
  page?: PageEvidence
  /** Whether the text being scanned is the content of a heading. */
  isHeading?: boolean
}

const none: ReadonlySet<number> = new Set()

export const noMarkup: Markup = {
  objects: none,
  formattingEdges: none,
  continuations: none,
  removedLinks: [],
  unlinkable: []
}

interface Rule<Subject> {
  reason: Reason
  applies(subject: Subject): boolean
}

/**
 * A list of rules in order of precedence. The first rule that applies to a possible address gives
 * the reason why that address links or stays text.
 */
export type Checklist<Subject> = ReadonlyArray<Rule<Subject>>

export function rule<Subject>(
  reason: Reason,
  applies: (subject: Subject) => boolean
): Rule<Subject> {
  return {reason, applies}
}

/** Returns the reason of the first rule that applies, or `undefined` if no rule applies. */
export function decide<Subject>(
  checklist: Checklist<Subject>,
  subject: Subject
): Reason | undefined {
  return checklist.find(({applies}) => applies(subject))?.reason
}

/**
 * How many characters the rules can see before and after an address. A fixed limit keeps the scan
 * time linear in the length of the text.
 */
const contextLength = 40

/** The control character that takes the place of a link, code or an image in the scanned text. */
export const objectCharacter = '\x1a'

type Surroundings = Pick<Input, 'text' | 'markup'>

/** Returns the few words before `start`, as context for the rules. */
export function textBefore(
  input: Surroundings,
  start: number,
  previous: Candidate | undefined
): string {
  const from = Math.max(contextStartAfter(previous), start - reachIn(input))
  return normalizeSpaces(readContext(input, from, start).slice(-contextLength))
}

/** Returns the few words after `end`, as context for the rules. */
export function textAfter(input: Surroundings, end: number): string {
  return normalizeSpaces(readContext(input, end, end + reachIn(input)).slice(0, contextLength))
}

/** A removed link shrinks to one character of context, so more text is read where there are any. */
function reachIn({markup}: Surroundings): number {
  return markup.removedLinks.length > 0 ? 10 * contextLength : contextLength
}

/** Returns a range of the text, with one character for each link that a verdict removes. */
function readContext({text, markup}: Surroundings, start: number, end: number): string {
  const link = findOverlap(markup.removedLinks, {start, end})
  if (!link) return text.slice(start, end)
  return (
    readContext({text, markup}, start, link.start) + objectCharacter + text.slice(link.end, end)
  )
}

/**
 * Returns the earliest offset that the rules may look back to from the address after `previous`.
 * They do not look past an address that links. A second run of the plugin would see a link node
 * there instead of text, and both runs must reach the same decision.
 */
export function contextStartAfter(previous: Candidate | undefined): number {
  return previous?.contextStart ?? (previous?.match ? previous.end : 0)
}

/**
 * Replaces line breaks, tabs and no-break spaces with a plain space, so that a rule's decision does
 * not depend on where the lines wrap or on which kind of space the author typed.
 */
function normalizeSpaces(text: string): string {
  return text.replace(/ ?[^\S \ufeff]\s*/g, ' ')
}

/**
 * Whether a host on this TLD may link without a scheme. The `tlds` option decides if it is set.
 * Otherwise every IANA TLD qualifies except `.arpa`, which is for DNS infrastructure, not sites.
 */
export function isLinkableTld(tld: string, {tlds}: Settings): boolean {
  return tlds ? tlds.has(tld) : tld !== 'arpa' && isDelegated(tld)
}
