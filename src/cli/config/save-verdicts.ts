// Updates the `verdicts` option in the config file, and leaves the rest of the file unchanged.

import {existsSync, realpathSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {setTimeout} from 'node:timers/promises'
import {type Node, parseTree} from 'jsonc-parser'
import type {Verdict} from '../../options/types.js'
import {readText, replaceFile} from '../system/files.js'
import type {Job} from './job.js'
import {configError, parseConfig} from './read-config.js'

/** Maps keys of the `verdicts` option to their new values. `undefined` removes a key. */
export type Changes = Record<string, Verdict | undefined>

/**
 * Saves `changes` in the config file. The file is read again first, because it may have changed.
 * If the file does not exist, it is created. A new file suits the site that `job` describes.
 */
export async function saveVerdicts(path: string, changes: Changes, job: Job): Promise<void> {
  try {
    const target = existsSync(path) ? realpathSync(path) : path
    await whileLocked(target, () => {
      const text = existsSync(target) ? readText(target).text : newConfig(job)
      const entries = Object.entries({...parseConfig(text).verdicts, ...changes})
      const sorted = entries.sort(([one], [other]) => (one < other ? -1 : 1))
      const changed = withVerdicts(text, Object.fromEntries(sorted))
      checkBeforeSaving(changed)
      replaceFile(target, changed)
    })
  } catch (error) {
    throw configError(path, error)
  }
}

/** Throws if `text` is an invalid config, because saving it would break the user's site. */
function checkBeforeSaving(text: string): void {
  try {
    parseConfig(text)
  } catch (error) {
    throw new Error(`not saved, because the plugin would reject it: ${(error as Error).message}`)
  }
}

/**
 * A lock file older than this is assumed to come from a process that was killed. A running process
 * holds the lock for only a few milliseconds.
 */
const staleLockMilliseconds = 5000

/** Holds a lock file during `action`, so that two runs cannot overwrite each other's changes. */
async function whileLocked(path: string, action: () => void): Promise<void> {
  const lock = `${path}.lock`
  while (!tryToLock(lock)) await setTimeout(10)
  try {
    action()
  } finally {
    rmSync(lock, {force: true})
  }
}

function tryToLock(lock: string): boolean {
  try {
    writeFileSync(lock, '', {flag: 'wx'})
    return true
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    const stats = statSync(lock, {throwIfNoEntry: false})
    if (stats && Math.abs(Date.now() - stats.mtimeMs) > staleLockMilliseconds)
      rmSync(lock, {force: true})
    return false
  }
}

/** A new file holds only the answers, and `--mdx` if they were given for pages read that way. */
function newConfig({isAllMdx}: Job): string {
  return `${JSON.stringify(isAllMdx ? {review: {mdx: true}} : {}, null, 2)}\n`
}

/**
 * Replaces or appends the `verdicts` key. jsonc-parser's `modify` could do this, but it also
 * reformats the key before a new one, and so spreads `"review": {"mdx": true}` over three lines.
 */
function withVerdicts(original: string, verdicts: Changes): string {
  const newline = original.includes('\r\n') ? '\r\n' : '\n'
  const indent = /^[ \t]+(?=")/m.exec(original)?.[0] ?? '  '
  // The new key takes several lines, so the outer braces need lines of their own.
  const text = original
    .replace(/^(\s*\{) *(?=")/, `$1${newline}${indent}`)
    .replace(/(?<=\S) *(\}\s*)$/, `${newline}$1`)
  const root = parseTree(text) as Node
  const properties = root.children as Node[]
  const property = `"verdicts": ${JSON.stringify(verdicts, null, indent)}`.replaceAll(
    '\n',
    newline + indent
  )
  const splice = (start: number, end: number, part: string): string =>
    text.slice(0, start) + part + text.slice(end)

  const old = properties.findLast(({children}) => children?.[0]?.value === 'verdicts')
  if (old) return splice(old.offset, endOf(old), property)
  const last = properties.at(-1)
  if (last) return splice(endOf(last), endOf(last), `,${newline}${indent}${property}`)
  return splice(root.offset, endOf(root), `{${newline}${indent}${property}${newline}}`)
}

function endOf({offset, length}: Node): number {
  return offset + length
}
