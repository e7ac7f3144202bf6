// The comments that switch linking off and on, as HTML or MDX writes them.

/** A comment that starts with our name. It reads past no other opener, so its time is linear. */
export const ourComment: RegExp =
  /<!--\s*(?:remark-)?bare-links(?:(?!<!--).)*?-->|\{\s*\/\*\s*(?:remark-)?bare-links(?:(?!\/\*).)*?\*\/\s*\}/gis

/** A reason may follow. Linters know `disable-next-line`, which must not switch off all the rest. */
const command = /^[^b]*bare-links[\s:-]+(disable|enable)\b(?![ -](?:next|line)\b|-\w)/i

/** A quick test, which is wrong only in saying yes. */
export function mayHoldOurComment(text: string): boolean {
  return /bare-links/i.test(text)
}

/** What the comment, which is given with its delimiters, asks for. */
export function commandIn(comment: string): string | undefined {
  return comment.search(ourComment) === 0 ? command.exec(comment)?.[1]?.toLowerCase() : undefined
}
