// Finds the text between an opening and a closing delimiter: template tags, HTML tags, brackets or
// backticks.
import type {Nodes} from 'mdast'
import {byStart, type Span} from '../../core/spans.js'
import {findSpans, template} from '../../rules/markup.js'
import {readToken} from '../../tree/html-tokens.js'
import {holdsProse, isHtml, isParent, spanOf} from '../../tree/nodes.js'
import {isEmptyElement} from '../../tree/regions.js'

/** A tag or bracket, with the names of the pairs that it can open and close. */
interface Delimiter extends Span {
  opens?: string | undefined
  closes?: string | undefined
  /** Where its pair ends if nothing closes it. Without this, it then opens no pair. */
  limit?: number
}

/** Pairs each closing delimiter with the nearest open one of its name. */
function findPairs(delimiters: Delimiter[]): Span[] {
  const stacks = new Map<string | undefined, Delimiter[]>()
  const closed = delimiters.flatMap((delimiter) => {
    const {end, opens, closes} = delimiter
    const opener = stacks.get(closes)?.pop()
    if (opener) return {start: opener.start, end}
    if (opens === undefined) return []
    const stack = stacks.get(opens) ?? []
    stack.push(delimiter)
    stacks.set(opens, stack)
    return []
  })
  const unclosed = [...stacks.values()].flat()
  return closed.concat(unclosed.flatMap(({start, limit}) => (limit ? {start, end: limit} : [])))
}

/**
 * Finds the template tags, whose arguments can span paragraphs, and the text between two tags such
 * as `{% note %}` and `{% endnote %}`, or `{{< note >}}` and `{{< /note >}}`. `prose` is the source
 * with its code overwritten. A tag in code opens nothing, but may close what was opened outside it.
 */
export function findTemplates(source: string, prose: string): Span[] {
  const closedAnywhere = findPairs(readTemplateTags(source)).filter(
    ({start}) => prose[start] !== '`'
  )
  const tags = readTemplateTags(prose)
  return [...tags, ...findPairs(tags), ...closedAnywhere]
}

function readTemplateTags(source: string): Delimiter[] {
  return findSpans(source, template).map((span): Delimiter => {
    const tag = source.slice(span.start, span.end)
    const [, slash, name = '', call] = /^[{<%#\s-]*(\/)?\s*([\w./-]*)(\()?/.exec(tag) ?? []
    if (slash) return {...span, closes: name}
    if (/\/\s*[>%]\}+$/.test(tag)) return span
    // Zola closes every `{% name() %}` with the nameless `{% end %}`.
    return {...span, opens: call ? '' : name, closes: /^end_?(.*)/.exec(name)?.[1]}
  })
}

/** The inline elements in which kramdown reads Markdown, from its `HTML_CONTENT_MODEL_SPAN`. */
const elementsWithMarkdown = new Set(
  'a abbr acronym b bdo big cite del dfn em i ins label q rb rp rt ruby small span strong sub sup'.split(
    ' '
  )
)

/**
 * Finds the raw HTML elements. CommonMark reads Markdown inside an inline element, and in a block
 * after a blank line, but kramdown and Python-Markdown may not until the element ends. If it is never
 * closed, an inline element ends with its paragraph, and a block with the page.
 */
export function findElements(nodes: Nodes[], source: string): Span[] {
  const tags = nodes.filter(isParent).flatMap((parent) => {
    const limit = (holdsProse(parent, parent.children) && spanOf(parent)?.end) || source.length
    return (parent.children as Nodes[]).filter(isHtml).flatMap((html) => {
      const span = spanOf(html) as Span
      return readTags(html.value).map((names) => ({...span, ...names, limit}))
    })
  })
  return findPairs(tags.sort(byStart))
}

function readTags(html: string): Array<Pick<Delimiter, 'opens' | 'closes'>> {
  const tags: Array<Pick<Delimiter, 'opens' | 'closes'>> = []
  let justOpened = ''
  for (let cursor = 0; cursor < html.length; ) {
    const token = readToken(html, cursor, justOpened)
    const typed = 'name' in token && !isEmptyElement(token) ? token.name : ''
    const name = typed.toLowerCase()
    cursor = token.end
    justOpened = token.type === 'start' ? name : ''
    // To MDX, `<Label>` is a component.
    if (name && (!elementsWithMarkdown.has(name) || /^[A-Z][a-z]/.test(typed)))
      tags.push(justOpened ? {opens: name} : {closes: name})
  }
  return tags
}

/** Finds the text in square brackets or braces, in one paragraph or other block of prose. */
export function findBrackets(block: Span, source: string): Span[] {
  const openers: Record<string, string> = {']': '[', '}': '{'}
  return findPairsIn(block, source, /[[\]{}]/g, (sign) =>
    sign in openers ? {closes: openers[sign]} : {opens: sign}
  )
}

/** Finds the text between two runs of backticks of the same length, in one block. */
export function findCodeSpans(block: Span, source: string): Span[] {
  return findPairsIn(block, source, /`+/g, (run) => ({opens: run, closes: run}))
}

function findPairsIn(
  {start, end}: Span,
  source: string,
  pattern: RegExp,
  roleOf: (found: string) => Pick<Delimiter, 'opens' | 'closes'>
): Span[] {
  return findPairs(
    Array.from(source.slice(start, end).matchAll(pattern), ({0: found, index}) => ({
      start: start + index,
      end: start + index + found.length,
      ...roleOf(found)
    }))
  )
}
