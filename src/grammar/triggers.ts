// A trigger is a short piece of text that shows that an address may be here: a dot before a
// possible top-level domain, an `@`, or the colon of a scheme. The scanner searches for triggers
// with one regular expression, and examines only the text around them.

import {isSlashlessScheme} from './scheme.js'

/**
 * Matches a dot that may come before a top-level domain: the dot, a letter of any script, and one
 * more character, since a TLD has at least two.
 */
const dotBeforeTld = /\.[A-Za-z\u00c0-\u1fff\u3041-\udbff][^\s.,)]/.source

const usualTriggers = new RegExp(`${dotBeforeTld}|@|:(?://|(?<=mailto:))`, 'gi')

/**
 * Builds the pattern that the scanner searches for to find possible addresses. The default pattern
 * would miss hosts such as `localhost` and schemes such as `tel:`, so it is extended when the
 * options list them.
 */
export function triggersFor(privateHosts: string[], schemes: Iterable<string>): RegExp {
  const missed = privateHosts.filter((host) => findTrigger(host, 0, usualTriggers) === -1)
  const extra = [
    // Find a host like `10.0.0.1` by its dots, and one like `localhost` by the port or path after
    // it.
    ...new Set(missed.map((host) => (host.includes('.') ? /\.\w/ : /\w(?=\/|:\d)/).source)),
    ...[...schemes].filter(isSlashlessScheme).map((scheme) => `:(?<=${scheme}:)`)
  ]
  return extra.length === 0
    ? usualTriggers
    : new RegExp([usualTriggers.source, ...extra].join('|'), 'gi')
}

/**
 * Returns the index of the next sign of an address (a match of `pattern`) from `from` on, or -1.
 */
export function findTrigger(text: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from
  return pattern.exec(text)?.index ?? -1
}
