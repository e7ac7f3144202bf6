// A page's text to its tree. Only the command parses, so only it needs satteri's native binary.
import type {Root} from 'mdast'
import type {ReportedMessage} from '../../summary/files.js'
import {declaredFormat, toPlainMdx, withAdmonitionLabels} from './docusaurus-syntax.js'

export interface Parsers {
  markdown(text: string): Root
  mdx(text: string): Root
}

export interface ParsedPage {
  /** What the tree's positions count in. */
  source: string
  tree: Root
  /** If it should be MDX and is not. It is then read as Markdown. */
  warning?: ReportedMessage
  /** Whether it was read as Markdown for want of `--mdx`, and has a line that only MDX has. */
  looksLikeMdx?: boolean
}

export async function loadParsers(): Promise<Parsers> {
  const {markdownToMdast, mdxToMdast} = await import('satteri').catch((error: Error) => {
    throw new Error(
      `The parser, satteri, did not load. It needs its binary for this platform, which is an optional dependency.\n${error.message}`
    )
  })
  const features = {gfm: true, frontmatter: true, math: true, directive: true}
  return {
    markdown: (text) => markdownToMdast(text, {features}),
    mdx: (text) => mdxToMdast(text, {features})
  }
}

/** As in Docusaurus, the front matter decides the format, then the site, then the file's name. */
export function parsePage(
  path: string,
  text: string,
  isAllMdx: boolean,
  parsers: Parsers
): ParsedPage {
  const source = withAdmonitionLabels(text)
  const declared = declaredFormat(text)
  const format = declared ?? (isAllMdx ? 'mdx' : 'detect')
  if (format === 'md' || (format === 'detect' && !/\.mdx$/i.test(path))) {
    const tree = parsers.markdown(source)
    return {source, tree, looksLikeMdx: !declared && hasImport(tree, source)}
  }
  try {
    return {source, tree: parsers.mdx(toPlainMdx(source))}
  } catch (error) {
    return {source, tree: parsers.markdown(source), warning: toWarning(error as Error)}
  }
}

/** satteri's message starts with the place, and goes on to advice that its first clause makes plain. */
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

/** Markdown reads an `import` as a paragraph. One in a code block is only a sample. */
function hasImport({children}: Root, text: string): boolean {
  return children.some(({type, position}) => {
    const written = text.slice(position?.start.offset, position?.end.offset)
    return type === 'paragraph' && /^import\s(['"]|[^'"]*\sfrom\s+['"])/.test(written)
  })
}
