// Finds the places where `--fix` writes no link, although the plugin would add one. `--fix` edits
// pages for generators whose syntax it cannot parse, so it avoids whatever may mean something else
// to one of them.
import type {Nodes} from 'mdast'
import {lazy} from '../../core/lazy.js'
import {findOverlap, mergeSpans, type Span} from '../../core/spans.js'
import {matchesAt} from '../../core/text.js'
import {findSpans} from '../../rules/markup.js'
import {
  descendantsOf,
  holdsProse,
  isParent,
  isProseBlock,
  spanOf,
  stringOf
} from '../../tree/nodes.js'
import type {Engine} from '../config/generators.js'
import {fencedCode, lineStart} from '../parse/docusaurus.js'
import type {ParsedPage, Reading} from '../parse/parse.js'
import type {PageDecision, Warning} from '../result/review.js'
import type {Obstacle} from '../result/status.js'
import {type SourcePlace, toLocator} from './edits.js'
import {findCodeOfOlderEngines} from './older-engines.js'
import {findBrackets, findElements, findTemplates} from './pairs.js'

/** Matches a pattern at the start of a line, after any indent and any list or quote marks. */
function atLineStart(pattern: string, flags = ''): RegExp {
  return new RegExp(lineStart + pattern, `gm${flags}`)
}

/**
 * Matches the signs that prose does not start a line with, but that other tools' comments, options,
 * labels, includes and column-aligned tables do.
 */
const sign = /[:%;{@=]|--|-8<|\.\.|#\+|\+[-=]|\(\S+\)=/

/** Each pattern matches a line that has such a sign, and still belongs to prose. */
const proseWithSign = [
  // A definition in a definition list.
  /:\s/,
  // kramdown's attributes, and Liquid's or Hugo's tags.
  /\{[:{%]/,
  // A container such as `:::tip`, unless indented options follow it, as in mkdocstrings.
  /:::(?!.*\n[ \t]+\w+:\s)/,
  // A table's delimiter row.
  /(?=.*\|)[-:| \t]+$/
]

const markupLine = atLineStart(
  `(?=${sign.source})(?!${proseWithSign.map(({source}) => source).join('|')}).`
)

/** Each pattern matches metadata that the parser may have read as prose. */
const metadata = [
  // Pelican's and MultiMarkdown's `Key: value` lines, with their indented continuations.
  /^[\w-]+:\s.*(?:\n(?:[\w -]+:|[ \t]+\S).*)*/g,
  // Hugo's JSON, which may hold blank lines.
  /^\{\s*".*?\n\}/gs,
  // Front matter that follows blank lines, as Hugo allows, or that ends with YAML's `...`.
  /^\s*(---|\+\+\+|;;;)[ \t]*\n.*?\n(?:\1|\.\.\.)/gs,
  // Hexo's YAML or JSON, which needs no opening line.
  /^(?="?[\w-]+"?:)(?:(?=.*:\s|[\s#-]).*\n)+?(?:---|;;;)/g
]

/**
 * Matches the first line of an admonition or tab in MkDocs (`!!!`, `???`, `===`, `///`), VitePress
 * and Docusaurus (`:::`), or Hugo and Obsidian (`> [!NOTE]`).
 */
const titleLine = atLineStart(/(?:([!?=/:])\1\1|\[!\w+\]).*/.source)

/** Matches one of MyST's directives, such as `:::{code-block}`, with its body. */
const directive = atLineStart(/(:{3,}) ?\{\w.*?(?:^[ \t>]*\1:*[ \t]*$|$(?!.))/.source, 's')

/** Matches MkDocs' list of snippets, whose blank lines would hide it from the rule about signs. */
const snippets = atLineStart(/-+8<-+[ \t]*$.*?8<-/.source, 's')

/** Matches Jinja's `{# … #}`, or a block such as kramdown's `{::comment}` … `{:/comment}`. */
const comments = [/\{#[\s-](?:(?!\{#).)*?#\}/gs, /\{::(?:(?!\{::).)*?\{:\//gs]

/** Each pattern matches link syntax that CommonMark reads as text, but a lenient parser does not. */
const looseLinks = [
  // A target with a space.
  /\]\((?:[^()]|\([^()]*\))*?\)/g,
  // What is left of a link with a stray space, or with no closing parenthesis or angle bracket.
  /(?:\][ \t]*(?:\n[ \t>]*)?\( ?|(?<!\\)<)[^\s<\]]/g,
  // A definition after other text, such as a template tag.
  /\[[^[\]^]+\]:[ \t]*\S/g,
  // A definition in the middle of a paragraph, or an abbreviation (`*[HTML]: …`).
  atLineStart(/\*?\[[^[\]^]+\]:(?:[ \t]*\n)?.*/.source),
  // What follows a label, since kramdown reads `[label] [text]` as one reference. A finished
  // reference, a footnote, an alert and a task's box are no labels.
  /(?<!\])\[(?![\^!]|[ xX]\])[^[\]]+\](?=\s)[ \t]*(?:\n[ \t>]*)?[^\s[]/g
]

/** Matches a paragraph of MDX that exports something, with the indented ones that continue it. */
const exportBlock = /(?<=^|\n\n)export\s.*?(?=\n\n(?![\s)\]}])|$)/gs

/** Matches TeX's `\(…\)`, `\[…\]` and `\begin{a}…\end{a}`, which MathJax and KaTeX find in the text. */
const texMath = [/\\[([](?:(?!\\[([]|\n\n).)*?\\[)\]]/gs, /\\begin\{(?:(?!\\begin\{).)*?\\end\{/gs]

/**
 * Matches a tag such as `<your_name>` or `<www.a.com>`, and the rest of its paragraph. It is text in
 * CommonMark, but kramdown takes it for an element that is never closed.
 */
const looseTag = /(?<!\\)<(?=[a-z\d-]*[_.])[a-z_][\w.-]*(?: [\w .-]*)?>.*?(?=\n\n|$)/gis

/** Sets the `inside` field of each decision whose address is in a place that `--fix` leaves. */
export function markObstacles(
  decisions: PageDecision[],
  parsed: ParsedPage,
  warnings: Warning[],
  engine: Engine | undefined
): void {
  const finders = lazy(() => parsed.readings.map((reading) => toObstacleFinder(reading, engine)))
  const onPage = findPageObstacle(parsed, warnings)
  for (const decision of decisions) {
    decision.inside =
      onPage ??
      finders()
        .map((find) => find(decision as SourcePlace))
        .find(Boolean)
  }
}

function findPageObstacle(
  {warning, looksLikeMdx}: ParsedPage,
  warnings: Warning[]
): Obstacle | undefined {
  // Read as Markdown, the code in an MDX page looks like prose.
  if (warning || looksLikeMdx) return 'mdx'
  // The author of a mistyped comment probably wanted no links.
  return warnings.some(({ruleId}) => ruleId === 'unknown-comment') ? 'comment' : undefined
}

function toObstacleFinder(
  {tree, source}: Reading,
  engine: Engine | undefined
): (place: SourcePlace) => Obstacle | undefined {
  const nodes = descendantsOf(tree)
  const text = withoutCode(source, nodes)
  const find = (...patterns: RegExp[]): Span[] =>
    patterns.flatMap((pattern) => findSpans(text, pattern))
  const proseBlocks = spansOf(nodes.filter((node) => isProseBlock(node) || isParagraph(node)))
  const paragraphs = spansOf(nodes.filter(isParagraph))
  const templates = findTemplates(source, text)
  // Liquid takes out its blocks before any fence is read, so a fence inside one opens nothing.
  const fences = findSpans(overwrite(source, templates, 'x'), fencedCode)
  const codeOfOthers = findCodeOfOlderEngines({nodes, source, prose: text}, engine)
  const places: Array<[Obstacle, Span[]]> = [
    ['metadata', find(...metadata)],
    ['code', fences],
    ['title', find(titleLine)],
    ['heading', spansOf(nodes.filter(isHeading))],
    ['template', [...templates, ...find(...comments)]],
    [
      'html',
      [
        ...findElements(nodes, source),
        ...find(looseTag),
        ...spansOf(nodes.filter(isInlineComponent))
      ]
    ],
    ['code', [...find(directive, exportBlock, ...texMath), ...codeOfOthers]],
    ['markup', [...overlapping(paragraphs, find(markupLine)), ...find(snippets)]],
    [
      'brackets',
      [...find(...looseLinks), ...proseBlocks.flatMap((block) => findBrackets(block, text))]
    ]
  ]
  const sorted = places.map(([name, spans]) => ({name, spans: mergeSpans(spans)}))
  const locate = toLocator(source)
  return (place) => {
    // Only the start of an address counts, because its path may hold brackets of its own.
    const {start} = locate(place)
    return sorted.find(({spans}) => findOverlap(spans, {start, end: start + 1}))?.name
  }
}

function spansOf(nodes: Nodes[]): Span[] {
  return nodes.flatMap((node) => spanOf(node) ?? [])
}

/** Returns those of `spans` that overlap one of `others`. */
function overlapping(spans: Span[], others: Span[]): Span[] {
  const merged = mergeSpans(others)
  return spans.filter((span) => findOverlap(merged, span))
}

/**
 * Overwrites code spans and fenced code with backticks, so that a sign or a tag that is only quoted
 * there opens and closes nothing. The offsets stay the same.
 */
function withoutCode(source: string, nodes: Nodes[]): string {
  const code = spansOf(nodes.filter(({type}) => type === 'inlineCode' || type === 'code'))
  // An indented line is often no code to the generator, but a template tag in a list or a layout.
  return overwrite(
    source,
    code.filter(({start}) => matchesAt(/[`~]/y, source, start)),
    '`'
  )
}

function overwrite(source: string, spans: Span[], filler: string): string {
  let text = ''
  for (const {start, end} of mergeSpans(spans))
    text += source.slice(text.length, start) + filler.repeat(end - start)
  return text + source.slice(text.length)
}

function isParagraph({type}: {type: string}): boolean {
  return type === 'paragraph' || type === 'descriptionTerm'
}

function isHeading(node: Nodes): boolean {
  return node.type === 'heading' || /^h[1-6]$/.test(stringOf(node, 'name'))
}

/** Whether the node is a component whose tags stand on the line of its text, which may need a string. */
function isInlineComponent(node: Nodes): boolean {
  return (
    /^[A-Z]|\./.test(stringOf(node, 'name')) &&
    node.type.startsWith('mdx') &&
    isParent(node) &&
    (node.type === 'mdxJsxTextElement' || holdsProse(node, node.children))
  )
}
