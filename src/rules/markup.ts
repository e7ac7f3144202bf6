// Keeps links out of other tools' syntax, such as templates, wiki links and attributes, where a
// link would break the template, the component or the build. Also detects addresses that Markdown
// formatting splits in two.
//
// The patterns stop at the next opening delimiter of their own kind, so that text with many
// unclosed delimiters is still scanned in linear time.

import type {Candidate, Match} from '../core/match.js'
import {indexAtOrBefore, type Span, startOf} from '../core/spans.js'
import {matchesAt, stepOver} from '../core/text.js'
import {hasTypedScheme} from '../grammar/match-fields.js'
import type {Input} from './checklist.js'

const template = /\{\{(?:(?!\{\{).)*?\}\}|\{%(?:(?!\{%).)*?%\}|<%(?:(?!<%).)*?%>|\$\{[^{}]*\}/gs
const wikiLink = /\[\[[^[\]]*\]\]/g
const quotedAttribute = /(?<![^\s{([,])[\w:@.-]+=(?:"[^"]*"|'[^']*')/g
const tagWithAttributes = /<[a-z][\w-]*\s[^<>=]*=[^<>]*>/gi
/**
 * Matches the label of a reference link that the parser left as text, because its definition is not
 * on the page: `[text][label]`, `[label][]` or `[label]:`. A label with a slash does not match,
 * because it is more likely a URL that the author put in the wrong kind of brackets.
 */
const referenceLabel = /(?<=\])\[[^[\]/]+\]|\[[^[\]/]+\](?=\[\]|: )/g
const braces = /\{[^{}]*\}/g

/**
 * Matches a template tag that closes a block, such as `{% endnote %}` or `{{< /note >}}`. Such a
 * tag outputs no text, so it cannot be part of an address that it follows.
 */
const closingTag = /\{%-?\s*end|\{\{[<%]?\s*\//y

/**
 * Matches a template tag that outputs text, such as `{{ name }}`, `${name}` or `<%= name %>`. A tag
 * that opens a block, such as `{{< note >}}`, does not match.
 */
const outputTag = /\{\{[^<%#]|\$|<%=/y

/**
 * Rejects each candidate (possible address) that is inside a template, a wiki link, an attribute or
 * other non-prose syntax, by setting its reason to `not-prose` and removing its match.
 */
export function refuseNotProse(candidates: Candidate[], {text, markup}: Input): void {
  if (markup.unlinkable.length === 0 && !/[{<[]|=["']/.test(text)) return
  const templates = findSpans(text, template)
  const inBraces = findSpans(text, braces)
  const others = [wikiLink, referenceLabel, quotedAttribute, tagWithAttributes].map((item) =>
    findSpans(text, item)
  )
  for (const candidate of candidates) {
    const {start, end, reason} = candidate
    const isInside = (spans: Span[]): boolean => (lastSpanFrom(spans, start)?.end ?? 0) > start
    // `{profile.org}` is a template expression. If the word has a `/`, `@` or `:`, as in
    // `{example.com/a}`, it is an address and the braces are only punctuation.
    const isExpression = isInside(inBraces) && !/[/@:]/.test(text.slice(start, end))
    const isNotProse =
      isExpression ||
      isInside(markup.unlinkable) ||
      others.some(isInside) ||
      touchesTemplate(candidate, templates, text)
    if (!isNotProse || reason === 'too-long') continue
    candidate.reason = 'not-prose'
    candidate.match = undefined
  }
}

/**
 * Whether a template tag overlaps the address or is attached to it, as in
 * `example.com/{{ page.url }}`. The full address is then unknown until the template is rendered.
 */
function touchesTemplate({start, end}: Span, templates: Span[], text: string): boolean {
  const after = lastSpanFrom(templates, stepOver(/[.?:]/y, text, end))
  if (!after) return false
  if (after.start >= end && !matchesAt(closingTag, text, after.start)) return true
  const last = lastSpanFrom(templates, end - 1) ?? {start: 0, end: -1}
  return last.end > start || (last.end === start && matchesAt(outputTag, text, last.start))
}

function findSpans(text: string, pattern: RegExp): Span[] {
  const spans: Span[] = []
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    spans.push({start: found.index, end: pattern.lastIndex})
  }
  return spans
}

/** Returns the last of the sorted spans that starts at or before `index`. */
function lastSpanFrom(spans: Span[], index: number): Span | undefined {
  return spans[indexAtOrBefore(spans, index, startOf)]
}

const addressCharacter = /[\w@/.\u00c0-\u024f-]|[\u0300-\u036f]/
const moreOfTheWord = /[.@]?[\w\u00c0-\u024f]/y
const newAddress = /[.@]?(\w{1,32}:\/\/|mailto:)/y

/**
 * Whether the address is only part of a word that continues past the start or end of formatting
 * (`**my**example.org`) or into a non-text node (`example.com/<id>`).
 */
export function isSplitByMarkup(
  match: Match,
  {text, markup, phraseStarts}: Pick<Input, 'text' | 'markup'> & {phraseStarts: ReadonlySet<number>}
): boolean {
  const {start, end} = match
  // The word starts before the formatting ends, as in `**my**example.org`. An address with a scheme
  // is exempt, because the scheme shows where the address starts.
  const continuesEarlierWord =
    markup.formattingEdges.has(start - 1) &&
    addressCharacter.test(text.charAt(start - 2)) &&
    !hasTypedScheme(match)
  // The word continues after the formatting, as in `**example.com**ma`. A new address there, as in
  // `**example.com**https://example.org`, does not count.
  const continuesInLaterWord = phraseStarts.has(end)
    ? continuesInPhrase(match, text)
    : markup.formattingEdges.has(end) &&
      matchesAt(moreOfTheWord, text, end + 1) &&
      !matchesAt(newAddress, text, end + 1)
  // In `example.com/a?<query>`, the scanner leaves the `?` out of the address as trailing
  // punctuation, so skip it before looking for a node that continues the address.
  const goesOn = markup.continuations.has(stepOver(/[?]/y, text, end))
  return (
    continuesEarlierWord ||
    continuesInLaterWord ||
    goesOn ||
    hasPlaceholderPort(match, {text, markup})
  )
}

/**
 * Whether an address goes on in the formatted phrase that opens at its end. A phrase usually starts
 * a new sentence, as in `/pull/88**Next steps**`. A lower-case phrase does not if it may finish the
 * host (`example.co**m is nice**`), or if it is a placeholder (`example.com/**your name**`).
 */
function continuesInPhrase({linkText, host, end}: Match, text: string): boolean {
  const mayBeUnfinished = linkText.endsWith(host) || expectsMore(linkText.slice(-1))
  return mayBeUnfinished && matchesAt(/ +[.@]?[a-z\d\u00df-\u00ff]/y, text, end)
}

/**
 * Whether a placeholder for the port follows the host: `localhost:<port>`, or a port that is
 * written as a code span or as the emphasized word "port".
 */
function hasPlaceholderPort(
  {linkText, host, end}: Match,
  {text, markup}: Pick<Input, 'text' | 'markup'>
): boolean {
  if (text[end] !== ':' || !linkText.endsWith(host)) return false
  const isFormatted = markup.formattingEdges.has(end + 1) && matchesAt(/port\b/iy, text, end + 2)
  return isFormatted || markup.continuations.has(end + 1)
}

/** Whether an address that ends in this character is probably unfinished, like `a.com/?to=`. */
export function expectsMore(character: string): boolean {
  return /[/=:]/.test(character)
}
