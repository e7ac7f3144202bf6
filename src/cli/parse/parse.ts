// Parses a page with satteri, a Markdown and MDX parser. The command cannot know whether the user's
// site supports math or directives, so it may parse a page several times, with and without them.
import type {Nodes, Root} from 'mdast'
import {isParent, isProseBlock} from '../../tree/nodes.js'
import type {Job} from '../config/job.js'
import type {Warning} from '../result/review.js'
import {parseWithoutAutolinks, withAdmonitionsAsLists} from './dialects.js'
import {declaredFormat, toPlainMdx, withAdmonitionLabels} from './docusaurus.js'
import {hasFrontMatter} from './page-head.js'
import {parseTightTables} from './tight-tables.js'

/**
 * The syntax extensions to switch on when parsing a page. They affect which addresses are found,
 * because text that is parsed as math or as a directive may not be scanned.
 */
interface Extensions {
  math: boolean
  directive: boolean
}

/** A function that parses a page, and throws if the page is not valid MDX. */
export type Parser = (text: string, format: 'md' | 'mdx', extensions: Extensions) => Root

/** The result of parsing a page with one choice of syntax extensions. */
export interface Reading {
  /**
   * The Markdown that was parsed into `tree`. Line endings and lines that start with `:::` may have
   * been rewritten, but line and column numbers still match the original file.
   */
  source: string
  tree: Root
  /** Parses other text in the same format and with the same extensions. */
  parse(source: string): Root
}

export interface PageReader extends Pick<Job, 'isAllMdx' | 'mayHaveDirectives'> {
  parser: Parser
}

export interface ParsedPage {
  /**
   * The results of parsing the page with different syntax extensions. The first uses the most.
   */
  readings: Reading[]
  /** Set if parsing the page as MDX failed, so that it was parsed as Markdown instead. */
  warning?: Warning
  /** Whether the page was parsed as Markdown but contains an MDX `import` statement. */
  looksLikeMdx: boolean
}

/**
 * Matches a directive that holds text, or whose name is the start of an address, as in
 * `Mail:ada@a.com`. The one in `10:30` does neither.
 */
const directiveThatMatters =
  /::[^\s:]|:[\p{L}\p{M}\p{N}_-]+(?:[[{]|(?:[.+][\w.+-]{0,64})?@|\.\p{L}|:\/\/)/u

/** Imports satteri on demand, so that the command can explain a missing native binary. */
export async function loadParser({
  runsPlugin,
  hasAutolinks,
  engine,
  hasDefinitionLists
}: Job): Promise<Parser> {
  const {markdownToMdast, mdxToMdast} = await import('satteri').catch((error: Error) => {
    throw new Error(
      `The parser, satteri, did not load. It needs its binary for this platform, which is an optional dependency.\n${error.message}`
    )
  })
  // A remark build without GFM has no tables or footnotes either, but other generators do.
  const gfm = hasAutolinks || !runsPlugin
  // Hugo's autolinks are not GFM's, so they are found afterwards.
  const hasGfmAutolinks = hasAutolinks && engine !== 'goldmark'
  return (page, format, extensions) => {
    const text = engine === 'python-markdown' ? withAdmonitionsAsLists(page) : page
    // With directives on, satteri takes quadratic time in the number of links in a paragraph or table.
    // So they stay off unless one can matter.
    const directive = extensions.directive && directiveThatMatters.test(text)
    const features = {
      gfm,
      frontmatter: hasFrontMatter(text),
      math: extensions.math,
      directive,
      definitionList: hasDefinitionLists
    }
    const parse = (source: string): Root =>
      format === 'md' ? markdownToMdast(source, {features}) : mdxToMdast(source, {features})
    const plain = format === 'md' ? text : toPlainMdx(text)
    return gfm && !hasGfmAutolinks
      ? parseWithoutAutolinks(plain, parse)
      : parseTightTables(plain, parse)
  }
}

/**
 * Parses a page as Markdown or as MDX. As in Docusaurus, `mdx.format` in the front matter chooses
 * the format. Without it, `isAllMdx` or a `.mdx` file extension selects MDX.
 */
export function parsePage(path: string, page: string, reader: PageReader): ParsedPage {
  // Places are given by line and column, so no later step needs to know the line endings.
  const text = page.replace(/\r\n?/g, '\n')
  const declared = declaredFormat(text)
  const format = declared ?? (reader.isAllMdx ? 'mdx' : 'detect')
  if (format === 'md' || (format === 'detect' && !/\.mdx$/i.test(path))) {
    const readings = parseInEveryWay(text, 'md', reader)
    return {readings, looksLikeMdx: !declared && hasImport(readings[0] as Reading)}
  }
  try {
    return {readings: parseInEveryWay(text, 'mdx', reader), looksLikeMdx: false}
  } catch (error) {
    const readings = parseInEveryWay(text, 'md', reader)
    return {readings, warning: toWarning(error as Error), looksLikeMdx: false}
  }
}

/**
 * Parses a page with math and directive syntax switched on. If the page seems to use either syntax,
 * it is also parsed with that syntax off, because the user's build may not support it. For example,
 * `$5 at example.com or $6` contains a formula with remark-math, and is plain text without it.
 * Throws only if every attempt fails.
 *
 * No reading shows two rare links that remark-directive causes: one in a `[label]` that spans
 * several lines, and one after a `:::` line in a code block inside a `:::` container.
 */
function parseInEveryWay(
  text: string,
  format: 'md' | 'mdx',
  {parser, mayHaveDirectives}: PageReader
): Reading[] {
  const readings: Reading[] = []
  const errors: unknown[] = []
  const choices: Extensions[] = [{math: true, directive: mayHaveDirectives}]
  function addChoice(math: boolean, directive: boolean): void {
    if (!choices.some((choice) => choice.math === math && choice.directive === directive))
      choices.push({math, directive})
  }
  // `addChoice` appends to `choices` during the loop, and the loop visits the new entries too.
  for (const {math, directive} of choices) {
    const source = directive ? withAdmonitionLabels(text) : text
    // Assume that the page uses both math and directives until a parse shows otherwise. If parsing
    // throws, either syntax may be the cause, so the loop then retries with each one turned off.
    let used: Extensions = {math: true, directive: true}
    try {
      const parse = (markdown: string): Root => parser(markdown, format, {math, directive})
      const reading = {source, tree: parse(source), parse}
      readings.push(reading)
      used = findUsedExtensions(reading)
    } catch (error) {
      errors.push(error)
    }
    if (used.math) addChoice(false, directive)
    if (used.directive || source !== text) addChoice(math, false)
  }
  if (readings.length === 0) throw errors[0]
  return readings
}

/** Matches a hint of an address: `.` before a letter, `@` or `://`. `$5.50` does not match. */
const signOfAddress = /\.\p{L}|@|:\/\//u

/**
 * Checks whether a page uses math or directive syntax that could affect an address. Paragraphs with
 * no sign of an address are skipped, because inline syntax affects only its own paragraph.
 */
function findUsedExtensions({tree, source}: Reading): Extensions {
  const used = {math: false, directive: false}
  const nodes: Nodes[] = [tree]
  for (const node of nodes) {
    const type: string = node.type
    used.math ||= type === 'math' || type === 'inlineMath'
    used.directive ||= type.endsWith('Directive')
    if (!isParent(node) || (isProseBlock(node) && !signOfAddress.test(sourceOf(node, source))))
      continue
    for (const child of node.children) nodes.push(child)
  }
  return used
}

function sourceOf({position}: Nodes, source: string): string {
  return source.slice(position?.start.offset, position?.end.offset)
}

/**
 * Turns an MDX parser error into a warning. The warning has the error's line and column, and the
 * first clause of the error's message.
 */
function toWarning({message}: Error): Warning {
  const [, line = 1, column = 1, cause] = /^(?:(\d+):(\d+): )?(.*?)(?:, | \(| with oxc|$)/m.exec(
    message
  ) as RegExpExecArray
  return {
    reason: `Not valid MDX, so read as Markdown: ${cause}`,
    line: Number(line),
    column: Number(column),
    ruleId: 'invalid-mdx'
  }
}

/** Whether a page that was parsed as Markdown has an MDX `import` outside a code block. */
function hasImport({tree, source}: Reading): boolean {
  const importStatement = /^import\s(['"]|[^'"]*\sfrom\s+['"])/
  return tree.children.some(
    (node) => node.type === 'paragraph' && importStatement.test(sourceOf(node, source))
  )
}
