// The public functions that find addresses in a plain string, with no Markdown involved.

import {lazy} from '../core/lazy.js'
import type {Candidate, Match} from '../core/match.js'
import type {Reason} from '../core/reasons.js'
import {type Settings, toSettings} from '../options/settings.js'
import type {Options} from '../options/types.js'
import {wrongValue} from '../options/validation.js'
import {noMarkup} from '../rules/checklist.js'
import {mentionsKubernetes, toLinkTargets, whyUnconfirmed} from '../rules/confirmation.js'
import {mayHoldAddress, scan} from './scanner.js'

/** A piece of text that looks like an address, with the reason why it is or is not linked. */
export interface Explanation {
  start: number
  end: number
  text: string
  linked: boolean
  reason: Reason
}

const noOptions: Options = {}
const settingsByOptions = new WeakMap<Options, Settings>()

/**
 * Finds the URLs and email addresses to link in plain text. Each options object is read once and
 * cached, so changing it after the first call has no effect.
 */
export function findLinks(text: string, options?: Readonly<Options> | null): Match[] {
  const settings = checkedSettings(text, options)
  if (!mayHoldAddress(text, settings)) return []
  return scanPlainText(text, settings)
    .map(({match}) => match)
    .filter((match) => match !== undefined)
}

/** Lists everything in plain text that looks like an address, and says why each links or not. */
export function explainLinks(text: string, options?: Readonly<Options> | null): Explanation[] {
  const settings = checkedSettings(text, options)
  return scanPlainText(text, settings).map(({start, end, match, reason}) => ({
    start,
    end,
    text: text.slice(start, end),
    linked: match !== undefined,
    reason
  }))
}

/** An empty set of links for the `confirmedOnly` check, since plain text has no Markdown links. */
const noLinks = toLinkTargets('page')

function scanPlainText(text: string, settings: Settings): Candidate[] {
  const candidates = scan({text, settings, markup: noMarkup})
  if (!settings.confirmedOnly) return candidates
  const surroundings = {links: noLinks, isAboutKubernetes: lazy(() => mentionsKubernetes(text))}
  return candidates.map((candidate) => {
    const {start, end, match, reason} = candidate
    const isUnconfirmed = match && whyUnconfirmed(match.linkText, reason, surroundings)
    return isUnconfirmed ? {start, end, reason: 'unconfirmed'} : candidate
  })
}

/**
 * Returns the cached settings for `options`. Throws a `TypeError` if either argument is invalid.
 */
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
