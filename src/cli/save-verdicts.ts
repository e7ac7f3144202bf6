// Writes the `verdicts` key of the config file, and leaves every other character of the file as it was.

import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync
} from 'node:fs'
import {dirname, join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {type Node, parseTree} from 'jsonc-parser'
import type {Verdict} from '../options/types.js'
import {configError, parseConfig} from './config.js'
import {foldersUpFrom, pathFrom, readText} from './files.js'

/** Maps each key of `verdicts` that should change to its new value, or to `undefined` to remove it. */
export type Changes = Record<string, Verdict | undefined>

/**
 * Applies `changes` to the config file, and creates the file if it is missing. The file is read again
 * each time, since an editor or another run may have changed it. A new file records the `--mdx` flag.
 */
export async function saveVerdicts(path: string, changes: Changes, mdx?: boolean): Promise<void> {
  try {
    const target = existsSync(path) ? realpathSync(path) : path
    await whileLocked(target, () => {
      const text = existsSync(target) ? readText(target).text : newConfig(path, mdx)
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

/** A config file that the plugin rejects would break the site's build, so it is never written. */
function checkBeforeSaving(text: string): void {
  try {
    parseConfig(text)
  } catch (error) {
    throw new Error(`not saved, because the plugin would reject it: ${(error as Error).message}`)
  }
}

/** Saving takes milliseconds, so a lock file that is older than this was left by a run that was killed. */
const staleLockMilliseconds = 5000

/** Runs `action` while it holds a lock file, so that two runs cannot overwrite each other's verdicts. */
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

function newConfig(path: string, mdx: boolean | undefined): string {
  const inPackage = 'node_modules/remark-bare-links/schema.json'
  const folder = dirname(path)
  // In a monorepo, node_modules may be in a folder above the config file.
  const root = foldersUpFrom(folder).find((above) => existsSync(join(above, inPackage))) ?? folder
  const $schema = `${pathFrom(folder, root) || '.'}/${inPackage}`
  return `${JSON.stringify({$schema, gfmLiterals: 'redo', review: mdx && {mdx}}, null, 2)}\n`
}

function withVerdicts(text: string, verdicts: Changes): string {
  const root = parseTree(text) as Node
  const properties = root.children as Node[]
  const newline = text.includes('\r\n') ? '\r\n' : '\n'
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  '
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

/** Writes to a temporary file and renames it, so that a failed write cannot leave half a config file. */
function replaceFile(path: string, text: string): void {
  const isNew = !existsSync(path)
  const draft = `${path}.${process.pid}.tmp`
  // A rename would replace even a read-only file, so the permission has to be checked first.
  if (!isNew) accessSync(path, constants.W_OK)
  try {
    writeFileSync(draft, text, {flush: true})
    if (!isNew) chmodSync(draft, statSync(path).mode)
    renameSync(draft, path)
  } finally {
    rmSync(draft, {force: true})
  }
}
