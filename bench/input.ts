// What a benchmark is given on its command line.
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'

/** One line of a file of cases: `{"markdown": "See example.com, not README.md.", "links": ["example.com"]}`. */
export interface Case {
  markdown: string
  /** Markdown from the rest of the page, which is put after the input. */
  elsewhere?: string
  /** The offsets of the one candidate that counts. */
  focus?: [start: number, end: number]
  /** The text of each link that must be made. Any other new link is wrong. */
  links: string[]
  /** `owner/name:path`. */
  source?: string
  /** Text that does not count, linked or not. */
  either?: string[]
  /** Text that may stay text, but is wrong if only part of it links. */
  wholeOrNone?: string[]
}

export function readCases(path: string): Case[] {
  const lines = readFileSync(path, 'utf8').split('\n')
  return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line))
}

/** Reads a path that the user gave. If that fails, says why and exits. */
export function readArgument<Result>(path: string, read: (path: string) => Result): Result {
  try {
    // npm runs scripts in the project's root, and says in INIT_CWD where the user was.
    return read(resolve(process.env.INIT_CWD ?? '.', path))
  } catch (error) {
    console.error((error as Error).message)
    process.exit(1)
  }
}
