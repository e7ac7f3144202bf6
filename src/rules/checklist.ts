// The types and helpers that all rules share. A rule is one test on a possible address, such as
// whether it looks like a file name. A checklist is an ordered list of rules that decides whether
// the address becomes a link.

import type {Candidate} from '../core/match.js'
import type {Reason} from '../core/reasons.js'
import {findOverlap, type Span} from '../core/spans.js'
import {isDelegated} from '../data/tld-kinds.js'
import type {Settings} from '../options/settings.js'

/**
 * The scanner reads each Markdown block as plain text. These fields give the offsets in that text
 * where Markdown syntax was. All fields are empty if the input was not Markdown.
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
   * The offsets at which an address may continue with a tag or other non-text content. For example,
   * `a.com/<id>` has such an offset at `<id>`, so `a.com/` alone is an incomplete address.
   */
  continuations: ReadonlySet<number>
  /**
   * The sorted ranges of the GFM autolinks that the `verdicts` option turns back into text. They
   * still count as links when the plugin decides whether to link a nearby address.
   */
  removedLinks: Span[]
  /** The sorted ranges in which no link may be created, such as the text inside `<Card href>`. */
  unlinkable: Span[]
}

/**
 * Searches a Markdown file's links and code for evidence of whether text such as `tides.sh` is a
 * website or code. The methods can be slow, because they may have to search the whole file.
 */
export interface PageEvidence {
  /** Whether the page has a valid https link to exactly this host, with or without `www.`. */
  linksTo(host: string): boolean
  /**
   * Whether the page has an https link such as `[text](url)` to exactly this host. A URL that is
   * typed as plain text does not count.
   */
  hasExplicitLinkTo(host: string): boolean
  /** Whether the page has an https link to this host, to a parent domain or to a subdomain. */
  linksNear(host: string): boolean
  /** Whether this exact word appears in a code span or code block on the page. */
  hasInCode(word: string): boolean
  /**
   * Whether a code block or code span in the Markdown file uses `host` as the prefix of a
   * Kubernetes label, annotation or API version. In `example.io/inject-from`, the prefix is
   * `example.io`.
   */
  hasAsKeyPrefix(host: string): boolean
  /**
   * Whether the page has a definition such as `[label]: {{ site.url }}/a`. The parser takes neither
   * that line nor `[text][label]` for a link, but they are one once the template has been rendered.
   */
  definesWithTemplate(label: string): boolean
}

/** The text to scan for addresses, with the options and the context that the rules need. */
export interface Input {
  text: string
  settings: Settings
  markup: Markup
  /** The links and code on the rest of the Markdown page. Absent when plain text is scanned. */
  page?: PageEvidence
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
 * An ordered list of rules. The first rule that applies to an address decides whether the address
 * becomes a link. That rule's `reason`, such as `file-name`, names the decision in reports.
 */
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

/**
 * How many characters on each side of an address are used to decide whether to link it. A fixed
 * limit keeps the scan time linear in the length of the text.
 */
const contextLength = 40

/** The control character that takes the place of a link, code or an image in the scanned text. */
export const objectCharacter = '\x1a'

type Surroundings = Pick<Input, 'text' | 'markup'>

/** Returns up to `contextLength` characters of the text before the offset `start`. */
export function textBefore(
  input: Surroundings,
  start: number,
  previous: Candidate | undefined
): string {
  const from = Math.max(contextStartAfter(previous), start - reachIn(input))
  return normalizeSpaces(readContext(input, from, start).slice(-contextLength))
}

/** Returns up to `contextLength` characters of the text after an address that ends at `end`. */
export function textAfter(input: Surroundings, end: number): string {
  return normalizeSpaces(readContext(input, end, end + reachIn(input)).slice(0, contextLength))
}

/**
 * Returns how many characters to read on each side of an address. The number is larger if the text
 * has links in `markup.removedLinks`, because each of those links shrinks to one character when it
 * is read.
 */
function reachIn({markup}: Surroundings): number {
  return markup.removedLinks.length > 0 ? 10 * contextLength : contextLength
}

/**
 * Returns the text from `start` to `end`. If the `verdicts` option unlinked a GFM autolink in that
 * range, its text is replaced by `objectCharacter`, so that it still counts as a link.
 */
function readContext({text, markup}: Surroundings, start: number, end: number): string {
  const link = findOverlap(markup.removedLinks, {start, end})
  if (!link) return text.slice(start, end)
  return (
    readContext({text, markup}, start, link.start) + objectCharacter + text.slice(link.end, end)
  )
}

/**
 * Returns how far back the rules may read from an address. They stop at the previous address if it
 * becomes a link. Otherwise, running the plugin a second time could give a different result,
 * because that text would then be a link node.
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
 * Whether a host with this TLD may become a link when it has no scheme. If the `tlds` option is
 * set, the TLD must be in it. Otherwise every real TLD is allowed except `.arpa`, which has no
 * sites.
 */
export function isLinkableTld(tld: string, {tlds}: Settings): boolean {
  return tlds ? tlds.has(tld) : tld !== 'arpa' && isDelegated(tld)
}
