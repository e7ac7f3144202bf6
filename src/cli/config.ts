// Finds `bare-links.json`, and checks it.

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
import {dirname, join, relative} from 'node:path'
import {type Node, parseTree} from 'jsonc-parser'
import {toSettings} from '../options/settings.js'
import {reviewOptionTable} from '../options/table.js'
import type {Options, Verdict} from '../options/types.js'
import {checkFields} from '../options/validation.js'
import {describeError, foldersUpFrom, pathFrom, readText} from './files.js'

export const configName = 'bare-links.json'

export interface Config {
  /** Nothing if there is no file. */
  path: string | undefined
  options: Options
}

export const noConfig: Config = {path: undefined, options: {}}

/** The named file, or else the nearest one from the working directory up. Throws if it is wrong. */
export function readConfig(namedPath: string | undefined): Config {
  const path = namedPath ?? findConfig()
  if (path === undefined) return noConfig
  try {
    return {path, options: parseConfig(readText(path))}
  } catch (error) {
    throw configError(path, error)
  }
}

function findConfig(): string | undefined {
  return foldersUpFrom('.')
    .map((folder) => relative('.', join(folder, configName)))
    .find(existsSync)
}

export function parseConfig(text: string): Options {
  const options = JSON.parse(text)
  if (options === null) throw new Error('holds null, but takes an object')
  toSettings(options)
  checkFields(options.review ?? {}, reviewOptionTable, 'review')
  return options
}

export function configError(path: string, error: unknown): Error {
  const cause = describeError(error).replace('remark-bare-links: ', '')
  return new Error(`${path}: ${error instanceof SyntaxError ? 'is not valid JSON: ' : ''}${cause}`)
}

// Writes `verdicts` into the config, and leaves every other character of it as it was.

/** For each key its new verdict, or nothing to remove it. */
export type Changes = Record<string, Verdict | undefined>

/** It reads the file anew, since it may have been edited meanwhile. A new one says whether `.md` is MDX. */
export function writeVerdicts(path: string, changes: Changes, mdx: boolean | undefined): void {
  try {
    const text = existsSync(path) ? readText(path) : newConfig(path, mdx)
    const entries = Object.entries({...parseConfig(text).verdicts, ...changes})
    const sorted = entries.sort(([one], [other]) => (one < other ? -1 : 1))
    replaceFile(path, withVerdicts(text, Object.fromEntries(sorted)))
  } catch (error) {
    throw configError(path, error)
  }
}

function newConfig(path: string, mdx: boolean | undefined): string {
  const inPackage = 'node_modules/remark-bare-links/schema.json'
  const folder = dirname(path)
  // A workspace keeps its packages further up.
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

/** The file is whole at every moment: the new text gets its name only once all of it is written. */
function replaceFile(path: string, text: string): void {
  const isNew = !existsSync(path)
  const target = isNew ? path : realpathSync(path)
  const draft = `${target}.${process.pid}.tmp`
  // Renaming would get past a file that is read-only.
  if (!isNew) accessSync(target, constants.W_OK)
  try {
    writeFileSync(draft, text, {flush: true})
    if (!isNew) chmodSync(draft, statSync(target).mode)
    renameSync(draft, target)
  } finally {
    rmSync(draft, {force: true})
  }
}
