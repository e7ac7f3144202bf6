// Rewrites the syntax that Docusaurus adds to Markdown and MDX into syntax that satteri can parse.
// Every address keeps its line and column, so that reports point at the right place in the page.

/** Matches the indents, `>` marks and list markers that can precede a line's own text. */
export const lineStart: string = /^(?:[ \t>]|[-*+][ \t]|\d+[.)][ \t])*/.source

/** Matches a fenced code block. A block whose fence is never closed runs to the end of the page. */
const codeBlock =
  /(?<fence>`{3,}(?![^\n`]*`)|~{3,}(?!~))(?<info>[^\n]*\n)(?<code>.*?)(?<closer>^[ \t>]*\k<fence>[`~]*[ \t]*$|$(?!.))/
    .source

/** Matches a fenced code block at any indentation, even one that CommonMark reads as prose. */
export const fencedCode: RegExp = new RegExp(lineStart + codeBlock, 'gms')

/** Matches inline code between backticks, which cannot run past the end of its paragraph. */
const codeSpan = /(?<!`)(?<ticks>`+)(?!`)(?:(?!\n[ \t>]*(?:\n|```|~~~)).)*?(?<!`)\k<ticks>(?!`)/
  .source
const escapedCharacter = /\\[`<{]/.source
const comment = /<!--(?<comment>(?:(?!<!--).)*?)-->/.source
const headingId = /\{(?<id>#[^{}\n]+)\}/.source

/**
 * Matches HTML comments and heading ids such as `{#id}`. Also matches code and backslash escapes,
 * so that a `<!--` or `{#` inside them is left alone.
 */
const syntax = new RegExp(
  [fencedCode.source, codeSpan, escapedCharacter, comment, headingId].join('|'),
  'gms'
)

/** Replaces `<!-- comments -->` and `{#heading-ids}` with valid MDX of the same length. */
export function toPlainMdx(page: string): string {
  if (!/<!--|\{#|mdx-code-block/.test(page)) return page
  return page.replace(syntax, (whole: string, ...rest) => {
    const {info, code, closer, comment, id} = rest.at(-1)
    if (id) return `{${' '.repeat(id.length)}}`
    if (comment !== undefined) return `{/* ${comment.replaceAll('*/', '  ')}*/}`
    if (info?.trim() !== 'mdx-code-block') return whole
    // Docusaurus removes the fences of an `mdx-code-block`, and parses its content as MDX.
    const opener = whole.slice(0, whole.indexOf('\n') + 1)
    return opener.replace(/[`~].*/, blank) + toPlainMdx(code) + closer.replace(/[`~]+/, blank)
  })
}

function blank(text: string): string {
  return ' '.repeat(text.length)
}

/** Matches a line such as `:::tip Title`. Captures the indent, colons, name and remainder. */
const openingLine = new RegExp(`(${lineStart})(:{3,})([\\p{L}\\p{M}\\d_-]+)(.*)`, 'gmu')

/** Matches the text after a directive's name, such as `[Title]{#id}` in `:::tip[Title]{#id}`. */
const labelAndAttributes = /^(\[.*\])?(\{.*\})?\s*$/

/**
 * Rewrites lines that start with `:::`, because the satteri parser would drop the text after a
 * directive's name.
 * - `:::tip Title` becomes `:::tip[Title]`, as in Docusaurus.
 * - `:::tip[Title] more` becomes `;;;tip[Title] more`. satteri then reads the line as a paragraph,
 *   as other parsers do.
 */
export function withAdmonitionLabels(page: string): string {
  if (!page.includes(':::')) return page
  return page.replace(
    openingLine,
    (_, start: string, fence: string, name: string, rest: string) => {
      // satteri lets a directive interrupt a paragraph only if the directive's name starts with an
      // ASCII letter. So replace other leading letters with `a`.
      const opener =
        start + fence + name.replace(/^[^\w-]+/, (letters) => 'a'.repeat(letters.length))
      if (labelAndAttributes.test(rest)) return opener + rest
      if (rest.startsWith(' ')) return `${opener}[${rest.slice(1)}]`
      return start + fence.replaceAll(':', ';') + name + rest
    }
  )
}

const frontMatter = /^---[ \t]*\n(.*?)\n---/s

/**
 * Matches `mdx: {format: md}` in YAML front matter. No YAML parser is needed, because `format` is
 * the only key that can appear under `mdx`.
 */
const formatKey = /^["']?mdx["']?:(?:[\s{]|#[^\n]*\n)*["']?format["']?:\s*["']?(mdx?|detect)\b/m

/** Returns the value of `mdx.format` in the page's front matter, if there is one. */
export function declaredFormat(page: string): string | undefined {
  return formatKey.exec(frontMatter.exec(page)?.[1] ?? '')?.[1]
}
