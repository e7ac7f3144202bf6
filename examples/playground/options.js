// The form's controls as the plugin's options, and those as code to copy.
const defaults = {schemeless: true, emails: true, defaultScheme: 'http', credentials: false}

function parse(name, typed) {
  if (name === 'shorten') return Number(typed)
  if (name.endsWith('Hosts')) return typed.split(/[\s,]+/).filter(Boolean)
  return {true: true, false: false}[typed] ?? typed
}

/** Only what differs from the defaults, so that the config stays short. */
export function readOptions(form) {
  const options = [...new FormData(form)]
    .filter(([, typed]) => typed.trim() !== '')
    .map(([name, typed]) => [name, parse(name, typed)])
    .filter(([name, value]) => value !== defaults[name])
  return Object.fromEntries(options)
}

export function toConfig(options) {
  const lines = Object.entries(options).map(
    ([name, value]) => `  ${name}: ${JSON.stringify(value)}`
  )
  return `import remarkBareLinks from "remark-bare-links"

processor.use(remarkBareLinks, {
${lines.join(',\n')}
})`
}
