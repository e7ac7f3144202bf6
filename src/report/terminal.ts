// Text for a terminal.

/** Puts a style on a text, or leaves it plain. */
export type Paint = (style: keyof typeof styles, text: string) => string

const styles = {bold: 1, dim: 2, red: 31, yellow: 33}

export const withColor: Paint = (style, text) => `\x1b[${styles[style]}m${text}\x1b[0m`
export const withoutColor: Paint = (_, text) => text

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/**
 * The runner of GitHub Actions obeys a line of a log that starts with `::`, or has `##[` anywhere.
 * A page or a file's name must not give it orders. In JSON, the escapes keep the value.
 */
export function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, '$1\\u003a').replaceAll('##[', '#\\u0023[')
}
