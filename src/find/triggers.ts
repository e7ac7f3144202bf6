/** Every address holds `://`, an `@`, or a dot before what could be an TLD. */
const usualTriggers = /\.[A-Za-z\u00c0-\u1fff\u3041-\udbff][^\s.,)]|@|:\/\//g

/** The code of `A`. Spaces, digits and most punctuation come before it. */
const firstLetterCode = 65

/**
 * The pattern that the scanner jumps between. Allowed hosts that have no TLD need triggers of
 * their own: `10.0.0.1`, or `localhost` before a port or path.
 */
export function triggersFor(allowHosts: ReadonlySet<string>): RegExp {
  const extra = [...allowHosts]
    .filter((host) => !hasTrigger(host, usualTriggers))
    .map((host) => (host.includes('.') ? host.replaceAll('.', '\\.') : `${host}(?=/|:\\d)`))
  if (extra.length === 0) return usualTriggers
  return new RegExp([usualTriggers.source, ...extra].join('|'), 'gi')
}

/** The index of the first trigger at or after `from`, or -1. */
export function findTrigger(text: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from
  return pattern.exec(text)?.index ?? -1
}

export function hasTrigger(text: string, pattern: RegExp): boolean {
  if (pattern === usualTriggers && !mayHaveUsualTrigger(text)) return false
  return findTrigger(text, 0, pattern) !== -1
}

/** Nearly all text has no trigger, and `indexOf` shows that sooner than a pattern does. */
function mayHaveUsualTrigger(text: string): boolean {
  let dot = text.indexOf('.')
  while (dot !== -1 && dot + 2 < text.length) {
    if (text.charCodeAt(dot + 1) >= firstLetterCode) return true
    dot = text.indexOf('.', dot + 1)
  }
  return text.includes('@') || text.includes('://')
}
