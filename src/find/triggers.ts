/** Every address holds `://`, an `@`, or a dot before what could be an ending. */
const triggers = /\.[A-Za-z\u00c0-\u1fff\u3041-\udbff][^\s.,)]|@|:\/\//g

/**
 * The pattern that the scanner jumps between. Allowed hosts that have no ending need triggers of
 * their own: `10.0.0.1`, or `localhost` before a port or path.
 */
export function triggersFor(allowHosts: ReadonlySet<string>): RegExp {
  const extra = [...allowHosts]
    .filter((host) => !hasTrigger(host, triggers))
    .map((host) => (host.includes('.') ? host.replaceAll('.', '\\.') : `${host}(?=/|:\\d)`))
  return extra.length > 0 ? new RegExp([triggers.source, ...extra].join('|'), 'gi') : triggers
}

/** The index of the first trigger at or after `from`, or -1. */
export function findTrigger(text: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from
  return pattern.exec(text)?.index ?? -1
}

/** Nearly all text has no trigger, and `indexOf` shows that several times as fast as a pattern. */
export function hasTrigger(text: string, pattern: RegExp): boolean {
  if (pattern === triggers && !hasInnerDot(text) && !text.includes('@') && !text.includes('://'))
    return false
  return findTrigger(text, 0, pattern) !== -1
}

function hasInnerDot(text: string): boolean {
  let dot = text.indexOf('.')
  while (dot !== -1 && dot + 2 < text.length) {
    if (text.charCodeAt(dot + 1) >= 65) return true
    dot = text.indexOf('.', dot + 1)
  }
  return false
}
