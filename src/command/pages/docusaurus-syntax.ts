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
