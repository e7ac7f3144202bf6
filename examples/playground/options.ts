// Reads the plugin's options from the playground's form, and writes verdicts into it.

import JSON5 from 'json5'
import type {Options, Verdict} from 'remark-bare-links'
import {toSettings} from '../../src/options/settings.js'
import {optionTable} from '../../src/options/table.js'
import {normalizeKey} from '../../src/options/verdicts.js'
import {byId} from './dom.js'
import {withVerdict} from './reversals.js'

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

export const optionFields = [...byId<HTMLFormElement>('options').elements] as Field[]

/** Parses JSON or a JavaScript literal. A shared link is a stranger's input, so nothing is run. */
function parseLiteral(typed: string, example: string): unknown {
  try {
    return JSON5.parse(typed)
  } catch (error) {
    throw new Error(`${(error as Error).message.replace('JSON5: ', '')}. Write it like ${example}`)
  }
}

/**
 * Parses the form's `verdicts` field, which holds either an object or a list like
 * `a.com: text, b.sh: link`. A key with no value is passed on, so that the plugin reports the
 * error.
 */
function parseVerdicts(typed: string): unknown {
  if (/^[{'"]/.test(typed))
    return parseLiteral(typed.startsWith('{') ? typed : `{${typed}}`, "{'tides.sh': 'link'}")
  const entries = typed.split(/,\s+|(?<=link|text),|\n\s*/)
  return Object.fromEntries(
    entries.map((entry) => {
      const [key, ...rest] = entry.trim().split(/:\s+|:(?=link$|text$)/)
      return [key, rest.join(': ')]
    })
  )
}

/** Parses a list, which is either an array or plain words like `a.com, b.com`. */
function parseList(typed: string): unknown {
  if (!/['"[\]{}(=]/.test(typed)) return typed.split(/[\s,]+/).filter(Boolean)
  return parseLiteral(typed.startsWith('[') ? typed : `[${typed}]`, '["one", "two"]')
}

function parse({name, value}: Field): unknown {
  // A line that is copied from a config brings the option's name and a comma with it.
  const typed = value.trim().replace(new RegExp(`^['"]?${name}['"]?:\\s*|,$`, 'g'), '')
  if (typed === '') return undefined
  if (name === 'verdicts') return parseVerdicts(typed)
  if (name === 'schemes' && /^['"]?any['"]?$/.test(typed)) return 'any'
  if (/Hosts$|^schemes$|^ignore$/.test(name)) return parseList(typed)
  return /^(true|false|\d+)$/.test(typed) ? JSON5.parse(typed) : typed
}

/**
 * Returns the form's options that differ from the defaults, so that the config shown stays short.
 * An invalid field is marked, gives an error, and keeps its value from `lastGood`.
 */
export function readOptions(lastGood: Options): {options: Options; errors: string[]} {
  const options: Record<string, unknown> = {}
  const errors: string[] = []
  for (const field of optionFields) {
    const name = field.name as keyof Options
    try {
      const value = parse(field)
      toSettings({[name]: value})
      // Although `https` is the default scheme, setting it also upgrades GFM's `www.` links.
      if (value !== optionTable[name].default || name === 'defaultScheme') options[name] = value
      field.ariaInvalid = null
    } catch (error) {
      errors.push(`${name}: ${(error as Error).message.replace('remark-bare-links: ', '')}`)
      options[name] = lastGood[name]
      field.ariaInvalid = 'true'
    }
  }
  return {options, errors}
}

/**
 * Writes an entry into the `verdicts` field, or removes the key's entry if there is no verdict.
 * Returns the verdict that the key had, or the given one if nothing could be written.
 */
export function swapVerdict(key: string, verdict?: Verdict): Verdict | undefined {
  const field = optionFields.find(({name}) => name === 'verdicts') as Field
  // Rewriting a field that does not parse would discard what the user is typing.
  if (field.ariaInvalid) {
    field.focus()
    return verdict
  }
  const before = (parse(field) ?? {}) as Record<string, Verdict>
  const verdicts = withVerdict(before, [key], verdict)
  field.value = verdicts ? JSON.stringify(verdicts, undefined, 2) : ''
  field.dispatchEvent(new Event('input', {bubbles: true}))
  return Object.entries(before).find(([other]) => normalizeKey(other) === normalizeKey(key))?.[1]
}
