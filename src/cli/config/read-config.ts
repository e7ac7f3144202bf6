// Reads the config file, `bare-links.json`, and reports any mistake in the file.

import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode
} from 'jsonc-parser'
import {toSettings} from '../../options/settings.js'
import {reviewOptionTable} from '../../options/table.js'
import type {Options} from '../../options/types.js'
import {checkFields, type OptionError} from '../../options/validation.js'
import {describeError, readText} from '../system/files.js'

export const configName = 'bare-links.json'

export interface Config {
  /** The path of the config file, or `undefined` if the site has none yet. */
  path: string | undefined
  options: Options
  isUtf16?: boolean
}

export const noConfig: Config = {path: undefined, options: {}}

export function readConfig(path: string): Config {
  try {
    const {text, isUtf16} = readText(path)
    return {path, options: parseConfig(text), isUtf16}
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

/** Prefixes an error's message with the config file's path, and its line and column if known. */
export function configError(path: string, error: unknown): Error {
  const place = error instanceof LocatedError ? error.place : ''
  return new Error(`${path}${place}: ${describeError(error).replace('remark-bare-links: ', '')}`)
}

/** Parses and validates a config file's text. A thrown error gives the line of the mistake. */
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

/**
 * Parses JSON with jsonc-parser, because `JSON.parse` errors have no line number in Node 20.
 */
function parseJson(text: string): Node {
  const conflict = /^(<{7}|={7}|>{7})/m.exec(text)
  if (conflict) throw new LocatedError('has an unresolved merge conflict', text, conflict.index)
  const errors: ParseError[] = []
  const root = parseTree(text, errors, {disallowComments: true})
  if (!errors[0]) return root as Node
  const {offset} = errors[0]
  const before = text.slice(0, offset).trimEnd()
  if (before.endsWith(',') && /[}\]]/.test(text.charAt(offset)))
    throw new LocatedError('is not valid JSON: remove this trailing comma', text, before.length - 1)
  // The code `CommaExpected` becomes the words "comma expected".
  const cause = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
  throw new LocatedError(`is not valid JSON: ${cause}`, text, offset)
}

/**
 * Throws if a JSON object has the same key twice with different values, as after a bad Git merge.
 * `JSON.parse` would silently keep only the last value. A repeat with the same value is harmless.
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
