// Finds the config file, `bare-links.json`, reads it, and explains what is wrong with it.

import {existsSync} from 'node:fs'
import {join, relative} from 'node:path'
import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode
} from 'jsonc-parser'
import {toSettings} from '../options/settings.js'
import {reviewOptionTable} from '../options/table.js'
import type {Options} from '../options/types.js'
import {checkFields, type OptionError} from '../options/validation.js'
import {describeError, foldersUpFrom, readText} from './files.js'

export const configName = 'bare-links.json'

export interface Config {
  /** The path of the config file, or `undefined` if the site has none yet. */
  path: string | undefined
  options: Options
}

export const noConfig: Config = {path: undefined, options: {}}

/**
 * Finds the nearest config file in the working directory or above it. If there is none, the search
 * starts again from each of `paths`, as when `web` is named in the root of a monorepo.
 */
export function findConfig(paths: string[]): string | undefined {
  const nearest = findConfigAbove('.')
  if (nearest) return nearest
  const found = [...new Set(paths.flatMap((path) => findConfigAbove(path) ?? []))]
  if (found.length > 1) {
    throw new Error(
      `These paths have different config files: ${found.join(' ')}\nReview one site at a time, or choose a file with --config.`
    )
  }
  return found[0]
}

function findConfigAbove(path: string): string | undefined {
  return foldersUpFrom(path)
    .map((folder) => relative('.', join(folder, configName)))
    .find(existsSync)
}

export function readConfig(path: string): Config {
  try {
    return {path, options: parseConfig(readText(path).text)}
  } catch (error) {
    throw configError(path, error)
  }
}

/** An error at a known line and column of the config file. */
class LocatedError extends Error {
  readonly place: string

  constructor(message: string, text: string, offset: number) {
    super(message)
    const lines = text.slice(0, offset).split('\n')
    this.place = `:${lines.length}:${(lines.at(-1) as string).length + 1}`
  }
}

/** Puts the config file's path before an error's message, with the line and column if they are known. */
export function configError(path: string, error: unknown): Error {
  const place = error instanceof LocatedError ? error.place : ''
  return new Error(`${path}${place}: ${describeError(error).replace('remark-bare-links: ', '')}`)
}

/** Parses and validates the text of a config file. Throws an error that has the line of the mistake. */
export function parseConfig(text: string): Options {
  const root = parseJson(text)
  checkRepeatedKeys(root, text)
  const options = JSON.parse(text)
  try {
    if (options === null) throw new Error('holds null, but takes an object')
    toSettings(options)
    checkFields(options.review ?? {}, reviewOptionTable, 'review')
    return options
  } catch (error) {
    const {message, keys = []} = error as OptionError
    const value = findNodeAtLocation(root, keys) ?? root
    throw new LocatedError(message, text, (value.parent ?? value).offset)
  }
}

/** The errors of `JSON.parse` give no line in Node 20, so jsonc-parser checks the syntax. */
function parseJson(text: string): Node {
  const conflict = /^(<{7}|={7}|>{7})/m.exec(text)
  if (conflict) throw new LocatedError('has an unresolved merge conflict', text, conflict.index)
  const errors: ParseError[] = []
  const root = parseTree(text, errors, {disallowComments: true})
  if (!errors[0]) return root as Node
  // The code `CommaExpected` becomes the words "comma expected".
  const cause = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
  throw new LocatedError(`is not valid JSON: ${cause}`, text, errors[0].offset)
}

/**
 * Throws if an object has one key twice with different values, as a bad merge can leave it. The
 * site's build would silently use only the last value. A repeat with the same value loses nothing.
 */
function checkRepeatedKeys(node: Node, text: string): void {
  const values = new Map<string, string>()
  for (const child of node.children ?? []) {
    checkRepeatedKeys(child, text)
    if (child.type !== 'property') continue
    const [key, value] = (child.children as Node[]).map((part) =>
      JSON.stringify(getNodeValue(part))
    ) as [string, string]
    if ((values.get(key) ?? value) !== value)
      throw new LocatedError(
        `the key ${key} is repeated with another value; keep only one`,
        text,
        child.offset
      )
    values.set(key, value)
  }
}
