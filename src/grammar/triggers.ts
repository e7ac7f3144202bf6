// A trigger is a short piece of text that may belong to an address: the `.co` of `example.com`, an
// `@`, or the `://` after a scheme. The scanner finds triggers with one regular expression, and
// examines only the text around them.

import {isSlashlessScheme} from './scheme.js'

/** Matches a dot and the first two characters of a possible TLD: the `.co` of `example.com`. */
const dotBeforeTld = /\.[A-Za-z\u00c0-\u1fff\u3041-\udbff][^\s.,)]/.source

const usualTriggers = new RegExp(`${dotBeforeTld}|@|:(?://|(?<=mailto:))`, 'gi')

/**
 * Builds the pattern that finds possible addresses. It extends the default pattern to find the
 * given `privateHosts`, such as `localhost`, and `schemes`, such as `tel:`.
 */
export function triggersFor(privateHosts: string[], schemes: Iterable<string>): RegExp {
  const missed = privateHosts.filter((host) => findTrigger(host, 0, usualTriggers) === -1)
  const extra = [
    // To find a host such as `10.0.0.1`, search for a dot before a letter or digit. A host such as
    // `localhost` has no dot, so search for a port or path after it, as in `localhost:3000`.
    ...new Set(missed.map((host) => (host.includes('.') ? /\.\w/ : /\w(?=\/|:\d)/).source)),
    ...[...schemes].filter(isSlashlessScheme).map((scheme) => `:(?<=${scheme}:)`)
  ]
  return extra.length === 0
    ? usualTriggers
    : new RegExp([usualTriggers.source, ...extra].join('|'), 'gi')
}

/** Returns the index of the first match of `pattern` at or after `from`, or -1. */
export function findTrigger(text: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from
  return pattern.exec(text)?.index ?? -1
}
