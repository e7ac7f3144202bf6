import {existsSync} from 'node:fs'
import type {Options} from '../core/options.js'
import {checkOptions} from '../find/options/check-options.js'
import {readText} from './read-text.js'

const defaultPath = 'bare-links.json'

/** The options in the named file, or in the default one if that exists. Throws if they are wrong. */
export function readConfig(namedPath: string | undefined): Options {
  if (namedPath === undefined && !existsSync(defaultPath)) return {}
  const path = namedPath ?? defaultPath
  try {
    const options = JSON.parse(readText(path))
    if (options === null) throw new Error('holds null, but takes an object')
    checkOptions(options)
    return options
  } catch (error) {
    const {message} = error as Error
    const cause = error instanceof SyntaxError ? `is not valid JSON: ${message}` : message
    throw new Error(`${path}: ${cause.replace('remark-bare-links: ', '')}`)
  }
}
