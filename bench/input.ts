// What a benchmark is given on its command line.
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'

/** docs/figures.md describes the fields. */
export interface Case {
  markdown: string
  elsewhere?: string
  focus?: [start: number, end: number]
  links: string[]
  /** `owner/name:path`. */
  source?: string
  either?: string[]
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
