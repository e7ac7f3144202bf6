// A trigger is a character that every address of some kind holds. Only text around one is read.
import {isSlashlessScheme} from './slashless-schemes.js'

/** A dot, then a letter of any script and one more character that could be in a TLD. */
const dotBeforeTld = /\.[A-Za-z\u00c0-\u1fff\u3041-\udbff][^\s.,)]/.source

const usualTriggers = new RegExp(`${dotBeforeTld}|@|:(?://|(?<=mailto:))`, 'gi')

/** The pattern that the scanner jumps between. Some options need triggers of their own. */
export function triggersFor(allowHosts: Iterable<string>, schemes: Iterable<string>): RegExp {
  const extra = [
    // `10.0.0.1`, or `localhost` before a port or path.
    ...[...allowHosts]
      .filter((host) => !hasTrigger(host, usualTriggers))
      .map((host) => (host.includes('.') ? host.replaceAll('.', '\\.') : `${host}(?=/|:\\d)`)),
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

export function hasTrigger(text: string, pattern: RegExp): boolean {
  pattern.lastIndex = 0
  return pattern.test(text)
}
