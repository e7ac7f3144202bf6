import type {Match} from '../core/match.js'
import type {Reason} from '../core/reasons.js'
import {type Settings, toSettings} from '../options/settings.js'
import type {Options} from '../options/types.js'
import {wrongValue} from '../options/validation.js'
import {noMarkup} from '../rules/checklist.js'
import {mayHoldAddress, scan} from './scanner.js'

/** A stretch of text that is shaped like an address, and why it links or does not. */
export interface Explanation {
  start: number
  end: number
  text: string
  linked: boolean
  reason: Reason
}

const noOptions: Options = {}
const settingsByOptions = new WeakMap<Options, Settings>()

/** The addresses in plain text. An options object is read once, on its first use. */
export function findLinks(text: string, options?: Readonly<Options> | null): Match[] {
  const settings = checkedSettings(text, options)
  if (!mayHoldAddress(text, settings)) return []
  return scan({text, settings, markup: noMarkup})
    .map(({match}) => match)
    .filter((match) => match !== undefined)
}

/** Every candidate in plain text, linked or not, with the reason. */
export function explainLinks(text: string, options?: Readonly<Options> | null): Explanation[] {
  const settings = checkedSettings(text, options)
  return scan({text, settings, markup: noMarkup}).map(({start, end, match, reason}) => ({
    start,
    end,
    text: text.slice(start, end),
    linked: match !== undefined,
    reason
  }))
}

/** Throws if either argument is wrong. */
function checkedSettings(text: string, options: Options | null | undefined): Settings {
  if (typeof text !== 'string') throw wrongValue('`text`', text, 'a string')
  const key = options ?? noOptions
  let settings = settingsByOptions.get(key)
  if (!settings) {
    settings = toSettings(key)
    settingsByOptions.set(key, settings)
  }
  return settings
}
