// Parses a page for the command, with satteri. The command cannot know which syntax extensions a
// site uses, so it parses a page once for each choice of extensions that would change the result.
import type {Nodes, Root} from 'mdast'
import type {ReportedMessage} from '../report/files.js'
import {isParent, isProseBlock} from '../tree/nodes.js'
import {declaredFormat, toPlainMdx, withAdmonitionLabels} from './docusaurus.js'

/** The syntax extensions that only some sites have, and that hide text from the plugin. */
interface Extensions {
  math: boolean
  directive: boolean
}

/** A function that parses a page, and throws if the page is not valid MDX. */
export type Parser = (text: string, format: 'md' | 'mdx', extensions: Extensions) => Root

/** The result of parsing a page with one choice of syntax extensions. */
export interface Reading {
  /** The text that the positions in the tree refer to. Its lines and columns match the page's. */
  source: string
  tree: Root
}

export interface ParsedPage {
  /** There is at least one reading. The first is the one with the most extensions. */
  readings: Reading[]
  /** Present if the page should be MDX but is not valid, and so was parsed as Markdown. */
  warning?: ReportedMessage
  /** Whether the page was parsed as Markdown, but has an `import` line as only MDX does. */
  looksLikeMdx: boolean
}

/** Imports satteri on demand, so that a missing native binary can get a clear error. */
export async function loadParser(gfm: boolean): Promise<Parser> {
  const {markdownToMdast, mdxToMdast} = await import('satteri').catch((error: Error) => {
    throw new Error(
      `The parser, satteri, did not load. It needs its binary for this platform, which is an optional dependency.\n${error.message}`
    )
  })
  return (text, format, extensions) => {
    const features = {gfm, frontmatter: true, ...extensions}
    return format === 'md'
      ? markdownToMdast(text, {features})
      : mdxToMdast(toPlainMdx(text), {features})
  }
}

/**
 * Parses a page as Markdown or as MDX. As in Docusaurus, the page's front matter decides the format
 * first, then the setting for the whole site, and last the file's extension.
 */
export function parsePage(
  path: string,
  text: string,
  isAllMdx: boolean,
  parser: Parser
): ParsedPage {
  const declared = declaredFormat(text)
  const format = declared ?? (isAllMdx ? 'mdx' : 'detect')
  if (format === 'md' || (format === 'detect' && !/\.mdx$/i.test(path))) {
    const readings = parseInEveryWay(text, 'md', parser)
    return {readings, looksLikeMdx: !declared && hasImport(readings[0] as Reading)}
  }
  try {
    return {readings: parseInEveryWay(text, 'mdx', parser), looksLikeMdx: false}
  } catch (error) {
    const readings = parseInEveryWay(text, 'md', parser)
    return {readings, warning: toWarning(error as Error), looksLikeMdx: false}
  }
}

/**
 * Parses the page with math and directives, and then again without each one that the page seems to
 * use. For example, `$5 at example.com or $6` is a formula on one site and prose on another.
 * Throws only if no choice of extensions makes the page valid.
 */
function parseInEveryWay(text: string, format: 'md' | 'mdx', parser: Parser): Reading[] {
  const readings: Reading[] = []
  const errors: unknown[] = []
  const choices: Extensions[] = [{math: true, directive: true}]
  function addChoice(math: boolean, directive: boolean): void {
    if (!choices.some((choice) => choice.math === math && choice.directive === directive))
      choices.push({math, directive})
  }
  // The loop also visits the choices that it adds.
  for (const {math, directive} of choices) {
    const source = directive ? withAdmonitionLabels(text) : text
    // After an error, either extension may be the cause.
    let used: Extensions = {math: true, directive: true}
    try {
      const tree = parser(source, format, {math, directive})
      readings.push({source, tree})
      used = findUsedExtensions({source, tree})
    } catch (error) {
      errors.push(error)
    }
    if (used.math) addChoice(false, directive)
    if (used.directive || source !== text) addChoice(math, false)
  }
  if (readings.length === 0) throw errors[0]
  return readings
}

/** Matches what an address needs, and a time such as `10:30` or a price such as `$5.50` lacks. */
const signOfAddress = /\.\p{L}|@|:\/\//u

/**
 * Finds the extensions whose syntax on this page may hide an address. Inline math and text directives
 * change only the paragraph that they are in, so they count only if that paragraph may have one.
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

/** Turns satteri's error into a warning with its line, its column and the first clause of its text. */
function toWarning({message}: Error): ReportedMessage {
  const [, line = 1, column = 1, cause] = /^(?:(\d+):(\d+): )?(.*?)(?:, | \(| with oxc|$)/m.exec(
    message
  ) as RegExpExecArray
  return {
    reason: `Not valid MDX, so read as Markdown: ${cause}`,
    line: Number(line),
    column: Number(column),
    fatal: false,
    source: 'remark-bare-links',
    ruleId: 'invalid-mdx'
  }
}

/** Whether a page that was parsed as Markdown has an MDX `import` statement outside a code block. */
function hasImport({tree, source}: Reading): boolean {
  const importStatement = /^import\s(['"]|[^'"]*\sfrom\s+['"])/
  return tree.children.some(
    (node) => node.type === 'paragraph' && importStatement.test(sourceOf(node, source))
  )
}
