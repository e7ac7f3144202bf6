// Finds `bare-links.json`, and checks it.
import {existsSync} from 'node:fs'
import {join, relative} from 'node:path'
import type {Options} from '../../core/options.js'
import {type Checks, checkFields, listOf, oneOf} from '../../find/options/check-options.js'
import {toSettings} from '../../find/options/to-settings.js'
import {foldersUpFrom} from '../folders.js'
import {describeError, readText} from '../read-text.js'

export const configName = 'bare-links.json'

export interface Config {
  /** Nothing if there is no file. */
  path: string | undefined
  options: Options
}

export const noConfig: Config = {path: undefined, options: {}}

const reviewChecks: Checks<Options['review']> = {
  exclude: ['a list of patterns, such as ["CHANGELOG.md"]', listOf(() => true)],
  mdx: oneOf(true, false)
}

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
  checkFields(options.review ?? {}, reviewChecks, 'review')
  return options
}

export function configError(path: string, error: unknown): Error {
  const cause = describeError(error).replace('remark-bare-links: ', '')
  return new Error(`${path}: ${error instanceof SyntaxError ? 'is not valid JSON: ' : ''}${cause}`)
}
