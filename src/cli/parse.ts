// A page's text to its tree. Only the command parses, so only it needs satteri's native binary.
import type {Root} from 'mdast'
import type {ReportedMessage} from '../report/files.js'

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

// What Docusaurus adds to Markdown and MDX. Every line and column of a page stays where it is.

/** A fence starts its line, but for indents, quotes and list markers. */
const lineStart = /^(?:[ \t>]|[-*+][ \t]|\d+[.)][ \t])*/.source

/** A fence that is never closed reaches to the end. */
const codeBlock =
  /(?<fence>`{3,}(?![^\n]*`)|~{3,})(?<info>[^\n]*\n)(?<code>.*?)(?<closer>^[ \t>]*\k<fence>[`~]*[ \t]*$|$(?!.))/
    .source

/** It ends with its paragraph at the latest. */
const codeSpan = /(?<!`)(?<ticks>`+)(?!`)(?:(?!\n[ \t\r>]*(?:\n|```|~~~)).)*?(?<!`)\k<ticks>(?!`)/
  .source
const escapedCharacter = /\\[`<{]/.source
const comment = /<!--(?<comment>(?:(?!<!--).)*?)-->/.source
const headingId = /\{(?<id>#[^{}\n]+)\}/.source

/** Code and escapes are matched too, so that what is in them is passed over. */
const syntax = new RegExp(
  [lineStart + codeBlock, codeSpan, escapedCharacter, comment, headingId].join('|'),
  'gms'
)

/** Swaps what is no valid MDX for MDX of the same length. */
export function toPlainMdx(page: string): string {
  if (!/<!--|\{#|mdx-code-block/.test(page)) return page
  return page.replace(syntax, (whole: string, ...rest) => {
    const {info, code, closer, comment, id} = rest.at(-1)
    if (id) return `{${' '.repeat(id.length)}}`
    if (comment !== undefined) return `{/* ${comment.replaceAll('*/', '  ')}*/}`
    if (info?.trim() !== 'mdx-code-block') return whole
    // Such a block hides MDX from other tools, and Docusaurus takes its fences off.
    const opener = whole.slice(0, whole.indexOf('\n') + 1)
    return opener.replace(/[`~].*/, blank) + toPlainMdx(code) + closer.replace(/[`~]+/, blank)
  })
}

function blank(text: string): string {
  return ' '.repeat(text.length)
}

/** Docusaurus reads `:::tip Title` as `:::tip[Title]`. satteri would drop the title. */
export function withAdmonitionLabels(page: string): string {
  return page.replace(/^([ \t>]*:{3,}[\w-]+) (?= *\S)(.*)/gm, '$1[$2]')
}

const frontMatter = /^---[ \t]*\r?\n(.*?)\n---/s

/** `mdx` takes no other key, so only space, a brace or a comment may come between the two. */
const formatKey = /^["']?mdx["']?:(?:[\s{]|#[^\n]*\n)*["']?format["']?:\s*["']?(mdx?|detect)\b/m

/** What the page's front matter gives as `mdx.format`, if anything. */
export function declaredFormat(page: string): string | undefined {
  return formatKey.exec(frontMatter.exec(page)?.[1] ?? '')?.[1]
}
