// The form's controls as the plugin's options, and those as code to copy.
import type {Options} from 'remark-bare-links'

const defaults: Record<string, unknown> = {
  schemeless: true,
  emails: true,
  defaultScheme: 'http',
  credentials: false,
  decode: false,
  once: false,
  // The playground itself needs the messages, so only another value goes into the config.
  report: true
}

/** `a.com: text, b.sh: link`, or the same as JSON. A key with no value is left for the plugin to refuse. */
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

/** Only what differs from the defaults, so that the config stays short. */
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
