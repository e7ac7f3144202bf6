// Docusaurus accepts a few things that are no valid MDX. Each is swapped for MDX of the same length,
// so that every place in the page stays where it is.

/** A fence that is never closed reaches to the end. */
const codeBlock =
  /(?<fence>`{3,}|~{3,})(?<info>[^`\n]*\n)(?<code>.*?)(?<closer>^[ \t>]*\k<fence>[`~]*|$(?!.))/
    .source
const codeSpan = /(?<!`)(?<ticks>`+)(?!`)(?:(?!\n\s*\n).)*?(?<!`)\k<ticks>(?!`)/.source
const escapedCharacter = /\\[`<{]/.source
const comment = /<!--(?<comment>(?:(?!<!--).)*?)-->/.source
const headingId = /(?<id>\{#[^\s{}]+\})(?=[ \t]*$)/.source

/** Code and escapes are matched too, so that what is in them is passed over. */
const syntax = new RegExp(
  [codeBlock, codeSpan, escapedCharacter, comment, headingId].join('|'),
  'gms'
)

export function toPlainMdx(page: string): string {
  return page.replace(syntax, (whole: string, ...rest) => {
    const {fence, info, code, closer, comment, id} = rest.at(-1)
    if (id) return blank(id)
    if (comment !== undefined) return `{/* ${comment.replaceAll('*/', '  ')}*/}`
    // Such a block hides MDX from other tools, and Docusaurus takes its fences off.
    if (info?.trim() === 'mdx-code-block')
      return blank(fence + info) + toPlainMdx(code) + blank(closer)
    return whole
  })
}

function blank(text: string): string {
  return text.replace(/[^\s>]/g, ' ')
}
