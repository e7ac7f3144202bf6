// Finds the places where `--fix` writes no link, although the plugin would add one. `--fix` edits
// pages for generators whose syntax it cannot parse, so it avoids whatever may mean something else
// to one of them.
import type {Nodes} from 'mdast'
import {byStart, findOverlap, mergeSpans, type Span} from '../../core/spans.js'
import {findSpans, template} from '../../rules/markup.js'
import {readToken} from '../../tree/html-tokens.js'
import {
  descendantsOf,
  holdsProse,
  isHtml,
  isParent,
  isProseBlock,
  spanOf,
  stringOf
} from '../../tree/nodes.js'
import {fencedCode} from '../parse/docusaurus.js'
import type {ParsedPage, Reading} from '../parse/parse.js'
import type {PageMessage} from '../result/review.js'
import type {Obstacle} from '../result/status.js'
import {type SourcePlace, toLocator} from './edits.js'

/**
 * Each pattern matches metadata that the parser may have read as prose:
 * - Pelican's and MultiMarkdown's `Key: value` lines, with their indented continuations.
 * - Hugo's JSON front matter.
 * - Front matter that follows blank lines, which Hugo allows.
 */
const metadata = [
  /^[\w-]+:\s.*(?:\r?\n(?:[\w -]+:|[ \t]+\S).*)*/g,
  /^\{\s*".*?\n\}/gs,
  /^\s+(---|\+\+\+)\r?\n.*?\n\1/gs
]

/**
 * Matches the first line of an admonition or tab in MkDocs (`!!!`, `???`, `===`, `///`), VitePress
 * and Docusaurus (`:::`), or Hugo and Obsidian (`> [!NOTE]`).
 */
const titleLine = /^(?:[ \t>*+-]|\d+\.)*(?:([!?=/:])\1\1|\[!\w+\]).*/gm

/** Matches a block such as kramdown's `{::comment}` … `{:/comment}`. */
const kramdownExtension = /\{::(?:(?!\{::).)*?\{:\//gs

/**
 * Matches link syntax that CommonMark reads as text, but a more lenient parser does not: a target
 * with a space, a definition in the middle of a paragraph, or an abbreviation (`*[HTML]: …`).
 */
const looseLink = /\]\([^()]*\)|^ *\*?\[[^[\]^]+\]:.*/gm

/** Sets the `inside` field of each message whose address is in a place that `--fix` leaves. */
export function markObstacles(
  messages: PageMessage[],
  {readings, warning, looksLikeMdx}: ParsedPage
): void {
  if (messages.length === 0) return
  const finders = readings.map(toObstacleFinder)
  for (const message of messages) {
    // Read as Markdown, the code in an MDX page looks like prose.
    message.inside =
      warning || looksLikeMdx
        ? 'mdx'
        : finders.map((find) => find(message as SourcePlace)).find(Boolean)
  }
}

function toObstacleFinder({tree, source}: Reading): (place: SourcePlace) => Obstacle | undefined {
  const nodes = descendantsOf(tree)
  const places: Array<[Obstacle, Span[]]> = [
    ['metadata', metadata.flatMap((pattern) => findSpans(source, pattern))],
    ['code', findSpans(source, fencedCode)],
    ['heading', nodes.filter(isHeading).flatMap((node) => spanOf(node) ?? [])],
    ['title', findSpans(source, titleLine)],
    ['template', findTemplates(source)],
    ['template', findSpans(source, kramdownExtension)],
    ['html', findPairs(findBlockTags(nodes))],
    ['brackets', findSpans(source, looseLink)],
    ['brackets', nodes.filter(isProseBlock).flatMap((block) => findBrackets(block, source))]
  ]
  const sorted = places.map(([name, spans]) => ({name, spans: mergeSpans(spans)}))
  const locate = toLocator(source)
  return (place) => {
    // Only the start of an address counts, because its path may hold brackets of its own.
    const {start} = locate(place)
    return sorted.find(({spans}) => findOverlap(spans, {start, end: start + 1}))?.name
  }
}

function isHeading(node: Nodes): boolean {
  return node.type === 'heading' || /^h[1-6]$/.test(stringOf(node, 'name'))
}

/** A tag or bracket, with the names of the pairs that it can open and close. */
interface Delimiter extends Span {
  opens?: string | undefined
  closes?: string | undefined
}

/** Pairs each closing delimiter with the nearest open one of its name. Ignores unpaired ones. */
function findPairs(delimiters: Delimiter[]): Span[] {
  const starts = new Map<string | undefined, number[]>()
  return delimiters.flatMap(({start, end, opens, closes}) => {
    const pairStart = starts.get(closes)?.pop()
    if (pairStart !== undefined) return {start: pairStart, end}
    if (opens === undefined) return []
    const open = starts.get(opens) ?? []
    open.push(start)
    starts.set(opens, open)
    return []
  })
}

/**
 * Finds the template tags, whose arguments can span paragraphs, and the text between two tags such
 * as `{% note %}` and `{% endnote %}`, or `{{< note >}}` and `{{< /note >}}`.
 */
function findTemplates(source: string): Span[] {
  const tags = findSpans(source, template).map((span): Delimiter => {
    const tag = source.slice(span.start, span.end)
    const [, slash, name = '', call] = /^[{<%#\s-]*(\/)?\s*([\w./-]*)(\()?/.exec(tag) ?? []
    if (slash) return {...span, closes: name}
    if (/\/\s*[>%]\}+$/.test(tag)) return span
    // Zola closes every `{% name() %}` with the nameless `{% end %}`.
    return {...span, opens: call ? '' : name, closes: /^end_?(.*)/.exec(name)?.[1]}
  })
  return [...tags, ...findPairs(tags)]
}

/**
 * Lists the tags in the page's HTML blocks. CommonMark reads Markdown again after a blank line, but
 * kramdown and Python-Markdown do not until the element ends.
 */
function findBlockTags(nodes: Nodes[]): Delimiter[] {
  const tags: Delimiter[] = []
  const blocks = nodes.flatMap((node): Nodes[] =>
    isParent(node) && !holdsProse(node) ? node.children : []
  )
  for (const block of blocks.filter(isHtml)) {
    const span = spanOf(block) as Span
    for (let cursor = 0; cursor < block.value.length; ) {
      const token = readToken(block.value, cursor)
      cursor = token.end
      if ('name' in token)
        tags.push({
          ...span,
          [token.type === 'start' ? 'opens' : 'closes']: token.name.toLowerCase()
        })
    }
  }
  return tags.sort(byStart)
}

function findBrackets(block: Nodes, source: string): Span[] {
  const {start, end} = spanOf(block) ?? {start: 0, end: 0}
  // The pattern also matches code spans, so that a bracket inside one does not count.
  const found = source.slice(start, end).matchAll(/`[^`]*`|[[\]]/g)
  return findPairs(
    Array.from(found, ({0: text, index}) => ({
      start: start + index,
      end: start + index + 1,
      opens: text === '[' ? '[' : undefined,
      closes: text === ']' ? '[' : undefined
    }))
  )
}
