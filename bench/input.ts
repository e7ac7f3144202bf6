// Reads the files that are named on a benchmark's command line, such as files of labelled cases.

import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'

/**
 * A labelled test case, which is one line of a JSONL file. For example:
 * `{"markdown": "See example.com, not README.md.", "links": ["example.com"]}`.
 */
export interface Case {
  markdown: string
  /** More Markdown from the same page, which is appended after `markdown` as context. */
  elsewhere?: string
  /** The range in `markdown` of the one address being tested. Links outside it are not scored. */
  focus?: [start: number, end: number]
  /** The text of each link that must be made. Any other new link is wrong. */
  links: string[]
  /** The repository and file that the case was taken from, as `owner/name:path`. */
  source?: string
  /** Text that is not scored, because linking it and leaving it are both acceptable. */
  either?: string[]
  /** Text that may be linked in full or not at all. Linking only part of it is wrong. */
  wholeOrNone?: string[]
}

export function readCases(path: string): Case[] {
  const lines = readFileSync(path, 'utf8').split('\n')
  return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line))
}

/** Calls `read` on a path from the command line. If that fails, prints the error and exits. */
export function readArgument<Result>(path: string, read: (path: string) => Result): Result {
  try {
    // npm runs scripts in the project's root, so resolve against INIT_CWD, where the user ran npm.
    return read(resolve(process.env.INIT_CWD ?? '.', path))
  } catch (error) {
    console.error((error as Error).message)
    process.exit(1)
  }
}
