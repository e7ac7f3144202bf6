// Rewrites the syntax that Docusaurus adds to Markdown and MDX into syntax that satteri can parse.
// Every address keeps its line and column, so that reports point at the right place in the page.

/** Matches what may come before a fence on its line: indents, block quote marks and list markers. */
const lineStart = /^(?:[ \t>]|[-*+][ \t]|\d+[.)][ \t])*/.source

/** Matches a fenced code block. A block whose fence is never closed runs to the end of the page. */
const codeBlock =
  /(?<fence>`{3,}(?![^\n]*`)|~{3,})(?<info>[^\n]*\n)(?<code>.*?)(?<closer>^[ \t>]*\k<fence>[`~]*[ \t]*$|$(?!.))/
    .source

/** Matches inline code between backticks, which cannot run past the end of its paragraph. */
const codeSpan = /(?<!`)(?<ticks>`+)(?!`)(?:(?!\n[ \t\r>]*(?:\n|```|~~~)).)*?(?<!`)\k<ticks>(?!`)/
  .source
const escapedCharacter = /\\[`<{]/.source
const comment = /<!--(?<comment>(?:(?!<!--).)*?)-->/.source
const headingId = /\{(?<id>#[^{}\n]+)\}/.source

/** Matches HTML comments and heading ids. Code and escapes match too, so that their content is skipped. */
const syntax = new RegExp(
  [lineStart + codeBlock, codeSpan, escapedCharacter, comment, headingId].join('|'),
  'gms'
)

/** Replaces `<!-- comments -->` and `{#heading-ids}`, which MDX rejects, with MDX of the same length. */
export function toPlainMdx(page: string): string {
  if (!/<!--|\{#|mdx-code-block/.test(page)) return page
  return page.replace(syntax, (whole: string, ...rest) => {
    const {info, code, closer, comment, id} = rest.at(-1)
    if (id) return `{${' '.repeat(id.length)}}`
    if (comment !== undefined) return `{/* ${comment.replaceAll('*/', '  ')}*/}`
    if (info?.trim() !== 'mdx-code-block') return whole
    // Docusaurus removes the fences of an `mdx-code-block`, and parses what is between them as MDX.
    const opener = whole.slice(0, whole.indexOf('\n') + 1)
    return opener.replace(/[`~].*/, blank) + toPlainMdx(code) + closer.replace(/[`~]+/, blank)
  })
}

function blank(text: string): string {
  return ' '.repeat(text.length)
}

/** Matches the line that opens a container directive: its indent, its `:::`, its name, and the rest. */
const openingLine = new RegExp(`(${lineStart})(:{3,})([\\p{L}\\p{M}\\d_-]+)(.*)`, 'gmu')

/** Matches what remark-directive allows after a directive's name: a `[label]` and `{attributes}`. */
const labelAndAttributes = /^(\[.*\])?(\{.*\})?\s*$/

/**
 * Keeps satteri from dropping the text after a directive's name, and the addresses in that text.
 * `:::tip Title` becomes `:::tip[Title]`, which is how Docusaurus reads it. Any other such line, as
 * in `:::tip[Title] more`, is a paragraph to every site, so its colons are replaced to make it one.
 */
export function withAdmonitionLabels(page: string): string {
  if (!page.includes(':::')) return page
  return page.replace(
    openingLine,
    (_, start: string, fence: string, name: string, rest: string) => {
      // satteri lets a directive interrupt a paragraph only if its name starts with an ASCII letter.
      const opener =
        start + fence + name.replace(/^[^\w-]+/, (letters) => 'a'.repeat(letters.length))
      if (labelAndAttributes.test(rest)) return opener + rest
      if (rest.startsWith(' ')) return `${opener}[${rest.slice(1)}]`
      return start + fence.replaceAll(':', ';') + name + rest
    }
  )
}

const frontMatter = /^---[ \t]*\r?\n(.*?)\n---/s

/** Matches `mdx: {format: md}` in YAML. `mdx` has no key but `format`, so a YAML parser is not needed. */
const formatKey = /^["']?mdx["']?:(?:[\s{]|#[^\n]*\n)*["']?format["']?:\s*["']?(mdx?|detect)\b/m

/** Returns the value of `mdx.format` in the page's front matter, if there is one. */
export function declaredFormat(page: string): string | undefined {
  return formatKey.exec(frontMatter.exec(page)?.[1] ?? '')?.[1]
}
