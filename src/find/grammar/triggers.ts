// A trigger is a character that every address of some kind holds. Only text around one is read.
import {matchAt} from '../../core/characters.js'
import type {Settings} from '../../core/settings.js'
import {isDelegated} from '../data/tld-kinds.js'
import {isSlashlessScheme} from './slashless-schemes.js'

/** A dot, then a letter of any script and one more character that could be in a TLD. */
const dotBeforeTld = /\.[A-Za-z\u00c0-\u1fff\u3041-\udbff][^\s.,)]/.source

/** A dot and a word that ends in ASCII. A hyphen or another script may start the next word instead. */
const plainLabel = /\.[a-z]+(?![\w-]|[^\0-~])/iy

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

/** A quick test, which is wrong only in saying yes. Most dots that are triggers end in no TLD: `Node.js`. */
export function mayHoldAddress(text: string, {triggers, tlds, privateHosts}: Settings): boolean {
  let index = findTrigger(text, 0, triggers)
  if (index === -1) return false
  if (tlds || privateHosts.size > 0 || /www\./i.test(text)) return true
  while (index !== -1) {
    const label = matchAt(plainLabel, text, index)
    if (label === undefined || isDelegated(label.slice(1).toLowerCase())) return true
    index = findTrigger(text, index + label.length, triggers)
  }
  return false
}
