/** Every address holds `://`, an `@`, or a dot before what could be an ending. */
const trigger = /\.[A-Za-z\u00c0-\u1fff\u3041-\udbff][^\s.,)]|@|:\/\//

/**
 * The pattern that the scanner jumps between. Allowed hosts that have no ending need triggers of
 * their own: `10.0.0.1`, or `localhost` before a port or path.
 */
export function triggersFor(allowHosts: ReadonlySet<string>): RegExp {
  const extra = [...allowHosts]
    .filter((host) => !trigger.test(host))
    .map((host) => (host.includes('.') ? host.replaceAll('.', '\\.') : `${host}(?=/|:\\d)`))
  return new RegExp([trigger.source, ...extra].join('|'), extra.length > 0 ? 'gi' : 'g')
}

/** The index of the first trigger at or after `from`, or -1. */
export function findTrigger(text: string, from: number, triggers: RegExp): number {
  triggers.lastIndex = from
  return triggers.exec(text)?.index ?? -1
}
