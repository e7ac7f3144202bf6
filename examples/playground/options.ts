// Reads the plugin's options from the playground's form, and formats them as code to copy.

import type {Options} from 'remark-bare-links'

const defaults: Record<string, unknown> = {
  confirmedOnly: false,
  schemeless: true,
  emails: true,
  defaultScheme: 'http',
  credentials: false,
  decode: false,
  once: false,
  // The plugin's default is `false`, but the playground turns `report` on to list the messages. So
  // `true` is left out of the config that the user copies.
  report: true
}

/**
 * Parses the form's `verdicts` field, which holds either JSON or a list like
 * `a.com: text, b.sh: link`. A key with no value is passed on, so that the plugin reports the
 * error.
 */
function parseVerdicts(typed: string): unknown {
  if (typed.trim().startsWith('{')) return JSON.parse(typed)
  const entries = typed.split(/,(?:\s+|$)|(?<=link|text),/).filter(Boolean)
  return Object.fromEntries(
    entries.map((entry) => {
      const [key, verdict = ''] = entry.trim().split(/:\s+|:(?=link$|text$)/)
      return [key, verdict]
    })
  )
}

function parse(name: string, typed: string): unknown {
  if (name === 'shorten') return Number(typed)
  if (name === 'verdicts') return parseVerdicts(typed)
  if (/Hosts$|^schemes$|^ignore$/.test(name) && typed !== 'any')
    return typed.split(/[\s,]+/).filter(Boolean)
  return typed === 'true' || typed === 'false' ? typed === 'true' : typed
}

/**
 * Returns the form's options that differ from the defaults, so that the config shown stays short.
 */
export function readOptions(form: HTMLFormElement): Options {
  const options = [...new FormData(form)]
    .filter(([, typed]) => String(typed).trim() !== '')
    .map(([name, typed]) => [name, parse(name, String(typed))] as const)
    .filter(([name, value]) => value !== defaults[name])
  return Object.fromEntries(options)
}

export function toConfig(options: Options): string {
  const lines = Object.entries(options).map(
    ([name, value]) => `  ${name}: ${JSON.stringify(value)}`
  )
  return `import remarkBareLinks from "remark-bare-links"

processor.use(remarkBareLinks, {
${lines.join(',\n')}
})`
}
