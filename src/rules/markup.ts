// Prevents links inside the syntax of other tools, where a link would break that syntax. Examples
// are templates (`{{ site.info }}`), wiki links (`[[example.com]]`) and HTML attributes. Also
// detects addresses that Markdown formatting splits in two, such as `**my**example.org`.
//
// The pattern for `{{ … }}` stops at the next `{{`, and the other patterns work the same way. This
// keeps the scan time linear when the text has many unclosed brackets.

import type {Candidate, Match} from '../core/match.js'
import {findOverlap, indexAtOrBefore, mergeSpans, type Span, startOf} from '../core/spans.js'
import {matchesAt, stepOver} from '../core/text.js'
import {hasTypedScheme} from '../grammar/match-fields.js'
import {type Input, objectCharacter} from './checklist.js'

export const template =
  /\{\{(?:(?!\{\{).)*?\}\}|\{%(?:(?!\{%).)*?%\}|<%(?:(?!<%).)*?%>|\$\{[^{}]*\}/gs
const wikiLink = /\[\[[^[\]]*\]\]/g
/** Matches `name="value"`. A search for the `=` is much faster than one for the name. */
const quotedAttribute = /=(?=["'])(?<=(?<![^\s{([,])(?<lead>[\w:@.-]+)=)(?:"[^"]*"|'[^']*')/g
const tagWithAttributes = /<[a-z][\w-]*\s[^<>=]*=[^<>]*>/gi
/**
 * Matches the `[label]` in `[text][label]`, `[label][]` or `[label]:`. The parser leaves such a
 * reference link as text if the page does not define the label. A label with a slash does not
 * match, because it is more likely a URL in the wrong kind of brackets.
 */
const referenceLabel = /\[(?:(?<=\]\[)[^[\]/]+\]|[^[\]/]+\](?=\[\]|: ))/g
const bracketedText = /\[[^[\]]*(?:\[[^[\]]*\][^[\]]*)*\]/.source
/**
 * Matches a link or image whose target is a template, such as `[text]({{ site.url }}/a)`. The parser
 * leaves it as text because of the spaces. In MDX, the template is a node, which is scanned as a
 * control character.
 */
const linkToTemplate = new RegExp(
  `${bracketedText}\\([^()]*(?:[{${objectCharacter}]|<%)[^()]*`,
  'g'
)
/**
 * Matches the start tag and text of `<a href="{{< ref "a" >}}">text</a>`. The parser leaves that tag
 * as text because of the nested quotes. The match ends at the end tag, which is usually a node.
 */
const anchorToTemplate = new RegExp(`<a\\s[^<>{]*\\{[{%](?:(?!</a>)[^${objectCharacter}])*`, 'gi')
/** Matches `[text][label]`, `[label][]` or `[label]`. */
const reference = /\[[^[\]]+\](?:\[[^[\]]*\])?/g
const braces = /\{[^{}]*\}/g

const otherSyntax = [
  wikiLink,
  referenceLabel,
  quotedAttribute,
  tagWithAttributes,
  linkToTemplate,
  anchorToTemplate
]

/**
 * Matches a template tag that closes a block, such as `{% endnote %}` or `{{< /note >}}`. Such a
 * tag outputs no text, so it cannot continue the address before it.
 */
const closingTag = /\{%-?\s*end|\{\{[<%]?\s*\//y

/**
 * Matches a template tag that outputs text, such as `{{ name }}`, `${name}` or `<%= name %>`. A tag
 * that opens a block, such as `{{< note >}}`, does not match.
 */
const outputTag = /\{\{[^<%#]|\$|<%=/y

/**
 * Prevents links for the addresses that are inside a template, a wiki link, an attribute or similar
 * syntax. This changes the items of `candidates` in place.
 */
export function refuseNotProse(candidates: Candidate[], {text, markup, page}: Input): void {
  if (markup.unlinkable.length === 0 && !/[{<[]|=["']/.test(text)) return
  const templates = findSpans(text, template)
  const inBraces = findSpans(text, braces)
  const others = mergeSpans(otherSyntax.flatMap((pattern) => findSpans(text, pattern)))
  const references = page ? findSpans(text, reference) : []
  for (const candidate of candidates) {
    const {start, end, reason} = candidate
    const isInside = (spans: Span[]): boolean => (lastSpanFrom(spans, start)?.end ?? 0) > start
    // A possible address in braces, such as `{profile.org}`, is usually a template expression. It
    // still counts as an address if it contains `/`, `@` or `:`, as `{example.com/a}` does.
    const isExpression = isInside(inBraces) && !/[/@:]/.test(text.slice(start, end))
    const around = findOverlap(references, {start, end: start + 1})
    const isNotProse =
      isExpression ||
      isInside(markup.unlinkable) ||
      isInside(others) ||
      (around && page?.definesWithTemplate(labelOf(around, text))) ||
      touchesTemplate(candidate, templates, text)
    if (!isNotProse || reason === 'too-long') continue
    candidate.reason = 'not-prose'
    candidate.match = undefined
  }
}

/** Returns the label of a reference. In `[label][]` and `[label]`, that is its text. */
function labelOf({start, end}: Span, text: string): string {
  const [first = '', second] = text.slice(start + 1, end - 1).split('][')
  return second || first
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

/** A pattern can look behind for the start of its span, and capture that part as `lead`. */
export function findSpans(text: string, pattern: RegExp): Span[] {
  const spans: Span[] = []
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    spans.push({start: found.index - (found.groups?.lead?.length ?? 0), end: pattern.lastIndex})
  }
  return spans
}

function lastSpanFrom(spans: Span[], index: number): Span | undefined {
  return spans[indexAtOrBefore(spans, index, startOf)]
}

const addressCharacter = /[\w@/.\u00c0-\u024f-]|[\u0300-\u036f]/
const moreOfTheWord = /[.@]?[\w\u00c0-\u024f]/y
const newAddress = /[.@]?(\w{1,32}:\/\/|mailto:)/y

/**
 * Whether markup separates the address from more text that belongs to it. For example, bold markers
 * separate `example.org` from `my` in `**my**example.org`. In `example.com/<id>`, the end of the
 * address is parsed as an HTML tag.
 */
export function isSplitByMarkup(
  match: Match,
  {text, markup, phraseStarts}: Pick<Input, 'text' | 'markup'> & {phraseStarts: ReadonlySet<number>}
): boolean {
  const {start, end} = match
  // Check whether the address is the end of a partly formatted word, as in `**my**example.org`. An
  // address with a scheme does not count, because the scheme shows where the address starts.
  const continuesEarlierWord =
    markup.formattingEdges.has(start - 1) &&
    addressCharacter.test(text.charAt(start - 2)) &&
    !hasTypedScheme(match)
  // Check whether the address is attached to more letters across a formatting marker, as in
  // `**example.com**ma`. Ignore a second address, as in `**example.com**https://example.org`.
  const continuesInLaterWord = phraseStarts.has(end)
    ? continuesInPhrase(match, text)
    : markup.formattingEdges.has(end) &&
      matchesAt(moreOfTheWord, text, end + 1) &&
      !matchesAt(newAddress, text, end + 1)
  // In `example.com/a?<query>`, the matched address ends before the `?`. Step over the `?` to check
  // whether a tag such as `<query>` continues the address.
  const goesOn = markup.continuations.has(stepOver(/[?]/y, text, end))
  return (
    continuesEarlierWord ||
    continuesInLaterWord ||
    goesOn ||
    hasPlaceholderPort(match, {text, markup})
  )
}

/**
 * Whether the bold or italic text directly after an address is really the rest of that address.
 * It is in `example.com/**your name**`, but not in `example.com/pull/88**Next steps**`.
 */
function continuesInPhrase({linkText, host, end}: Match, text: string): boolean {
  const mayBeUnfinished = linkText.endsWith(host) || expectsMore(linkText.slice(-1))
  return mayBeUnfinished && matchesAt(/ +[.@]?[a-z\d\u00df-\u00ff]/y, text, end)
}

/**
 * Whether a placeholder for the port follows the host, as in `localhost:<port>` or
 * `localhost:*port*`. A code span after the colon also counts.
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
