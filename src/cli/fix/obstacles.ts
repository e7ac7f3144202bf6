// Finds the places where `--fix` writes no link, although the plugin would add one. `--fix` edits
// pages for generators whose syntax it cannot parse, so it avoids whatever may mean something else
// to one of them.
import type {Nodes} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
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
import {fencedCode} from '../read/docusaurus.js'
import type {Reading} from '../read/parse.js'
import {type Edit, unescapedBefore} from './edits.js'

/** Describes each kind of place that `--fix` leaves. The names appear in the JSON output. */
export const obstacles = {
  metadata: 'in the metadata that opens a page',
  code: 'between code fences, as in an indented tab or admonition',
  heading: 'in a heading, from which generators make anchors and menus',
  title: 'in the title of an admonition or tab, which is often plain text',
  template: 'between template tags or shortcodes, whose body may not be prose',
  html: 'inside an HTML element, where some generators read no Markdown',
  brackets: 'in square brackets, or in other syntax that may be a link',
  syntax: 'where a link could change how the text around it is read',
  mdx: 'on a page that is not valid MDX, or that needs --mdx'
}

export type Obstacle = keyof typeof obstacles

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

/** Returns a function that says why an edit must not be made, if there is a reason. */
export function toObstacleFinder({tree, source}: Reading): (edit: Edit) => Obstacle | undefined {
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
  // Only the start of an address counts, because its path may hold brackets of its own.
  return (edit) =>
    sorted.find(({spans}) => findOverlap(spans, {start: edit.start, end: edit.start + 1}))?.name ??
    (isRisky(edit, source) ? 'syntax' : undefined)
}

function isHeading(node: Nodes): boolean {
  return node.type === 'heading' || /^h[1-6]$/.test(stringOf(node, 'name'))
}

/** Whether the link could mean something else in a dialect that our parser does not know. */
function isRisky({start, end, link}: Edit, source: string): boolean {
  const typed = source.slice(start, end)
  return (
    // `^[…]` is an inline note, and `[a][…]` is a reference link.
    /[\]^]/.test(unescapedBefore(source, start)) ||
    // kramdown and Python-Markdown take `{…}` after a link as its attributes.
    source[end] === '{' ||
    // The bar may divide the cells of a table, in a page that was parsed without GFM.
    /(?<!\\)\|/.test(typed) ||
    // Most generators percent-encode the brackets of an IPv6 host, which breaks the link.
    link.url.includes('//[') ||
    // An address that the plugin could not locate is reported at the start of its paragraph.
    decodeString(typed) !== link.text
  )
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
