import {isSlashlessScheme} from './scheme.js'

/** A dot, then a letter of any script and one more character that could be in a TLD. */
const dotBeforeTld = /\.[A-Za-z\u00c0-\u1fff\u3041-\udbff][^\s.,)]/.source

const usualTriggers = new RegExp(`${dotBeforeTld}|@|:(?://|(?<=mailto:))`, 'gi')

/** The pattern that the scanner jumps between. Some options need triggers of their own. */
export function triggersFor(privateHosts: string[], schemes: Iterable<string>): RegExp {
  const missed = privateHosts.filter((host) => findTrigger(host, 0, usualTriggers) === -1)
  const extra = [
    // `10.0.0.1`, or `localhost` before a port or path.
    ...new Set(missed.map((host) => (host.includes('.') ? /\.\w/ : /\w(?=\/|:\d)/).source)),
    ...[...schemes].filter(isSlashlessScheme).map((scheme) => `:(?<=${scheme}:)`)
  ]
  return extra.length === 0
    ? usualTriggers
    : new RegExp([usualTriggers.source, ...extra].join('|'), 'gi')
}

/** The index of the first trigger at or after `from`, or -1. */
export function findTrigger(text: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from
  return pattern.exec(text)?.index ?? -1
}
