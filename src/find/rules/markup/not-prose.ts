// Other tools' syntax. A link inside it breaks the template, the component or the build.
//
// No pattern reads past another of its own openers, so a run of unclosed ones takes linear time.
import {matchesAt, stepOver} from '../../../core/characters.js'
import type {Input} from '../../../core/input.js'
import type {Candidate, Span} from '../../../core/match.js'
import {indexAtOrBefore, startOf} from '../../../core/sorted.js'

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
