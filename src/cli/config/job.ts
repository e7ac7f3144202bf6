// Works out how every page is to be read in one run of the command.
import {type Settings, toSettings} from '../../options/settings.js'
import type {Options} from '../../options/types.js'
import type {Config} from './read-config.js'

/** The settings that apply to every page. They are plain data, so a child process can take them. */
export interface Job {
  options: Options
  /** Whether `.md` files are parsed as MDX too. */
  isAllMdx: boolean
  /** Whether to collect the paragraph around each address, which only `--interactive` shows. */
  needsParagraphs: boolean
  /** Whether the run goes on to plan the edits, for `--fix` or `--diff`. */
  isFixing: boolean
}

export function toJob(
  {options}: Config,
  {isFixing, mdx, needsParagraphs}: {isFixing: boolean; mdx?: boolean; needsParagraphs: boolean}
): Job {
  return {
    options: isFixing ? optionsForFix(options) : options,
    isAllMdx: Boolean(mdx ?? options.review?.mdx),
    needsParagraphs,
    isFixing
  }
}

/** `--fix` prefers `https`, and only inserts, so a link's text is always the address as typed. */
function optionsForFix(options: Options): Options {
  return {
    ...options,
    defaultScheme: options.defaultScheme ?? 'https',
    shorten: false,
    decode: false
  }
}

/**
 * Returns the plugin settings that the command-line tool uses. `report` is always on, and
 * `gfmLiterals` defaults to `'redo'`.
 */
export function settingsForReview(options: Options): Settings {
  return toSettings({gfmLiterals: 'redo', ...options, report: true})
}
