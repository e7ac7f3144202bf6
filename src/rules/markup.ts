// Other tools' syntax. A link inside it breaks the template, the component or the build.
//
// No pattern reads past another of its own openers, so a run of unclosed ones takes linear time.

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
 * The label of a reference whose definition is elsewhere: `[text][label]`, `[label][]`, `[label]:`.
 * With a slash in it, it is a URL in the wrong brackets.
 */
const referenceLabel = /(?<=\])\[[^[\]/]+\]|\[[^[\]/]+\](?=\[\]|: )/g
const braces = /\{[^{}]*\}/g

/** A template tag that puts no text of its own beside it: `{% endnote %}`, `{{< /note >}}`. */
const closingTag = /\{%-?\s*end|\{\{[<%]?\s*\//y

/** A template tag that stands for text, as `{{ name }}` does. `{{< note >}}` opens a block. */
const outputTag = /\{\{[^<%#]|\$|<%=/y

/** Gives the reason `not-prose` to each candidate that lies in such syntax. */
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
    // `{profile.org}` is an expression, but braces around `example.com/a` are only brackets.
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

/** A template in an address or joined to it makes a part of it: `example.com/{{ page.url }}`. */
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

/** The last of the spans that starts at or before `index`. */
function lastSpanFrom(spans: Span[], index: number): Span | undefined {
  return spans[indexAtOrBefore(spans, index, startOf)]
}

const addressCharacter = /[\w@/.\u00c0-\u024f-]|[\u0300-\u036f]/
const moreOfTheWord = /[.@]?[\w\u00c0-\u024f]/y
const newAddress = /[.@]?(\w{1,32}:\/\/|mailto:)/y

/** Whether the address is only a piece of a word that goes on across the edge of formatting. */
export function isSplitByMarkup(
  match: Match,
  {text, markup}: Pick<Input, 'text' | 'markup'>
): boolean {
  const {start, end} = match
  // `**my**example.org`. A scheme shows where an address starts, whatever comes before it.
  const continuesEarlierWord =
    markup.formattingEdges.has(start - 1) &&
    addressCharacter.test(text.charAt(start - 2)) &&
    !hasTypedScheme(match)
  // `**example.com**ma`, but not `**example.com**https://example.org`.
  const continuesInLaterWord =
    markup.formattingEdges.has(end) &&
    matchesAt(moreOfTheWord, text, end + 1) &&
    !matchesAt(newAddress, text, end + 1)
  // The `?` of `example.com/a?<query>` is left outside the address, like any closing punctuation.
  const goesOn = markup.continuations.has(stepOver(/[?]/y, text, end))
  return (
    continuesEarlierWord ||
    continuesInLaterWord ||
    goesOn ||
    hasPlaceholderPort(match, {text, markup})
  )
}

/** `localhost:<port>`, or the same with code or emphasis for the port. */
function hasPlaceholderPort(
  {linkText, host, end}: Match,
  {text, markup}: Pick<Input, 'text' | 'markup'>
): boolean {
  if (text[end] !== ':' || !linkText.endsWith(host)) return false
  const isFormatted = markup.formattingEdges.has(end + 1) && matchesAt(/port\b/iy, text, end + 2)
  return isFormatted || markup.continuations.has(end + 1)
}

/** Whether an address that has come as far as this character is likely to go on: `a.com/?to=`. */
export function expectsMore(character: string): boolean {
  return /[/=:]/.test(character)
}
