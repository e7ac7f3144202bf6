import {matchesAt} from '../core/characters.js'
import type {Candidate} from '../core/match.js'
import type {Settings} from '../core/settings.js'
import {delegatedTlds} from './data/generated/tlds.js'
import {findPortEnd, startsWithWww} from './grammar/host.js'
import {composeHost, isWithin, normalizeHost, tldOf} from './grammar/host-name.js'
import {isPathInterrupted} from './grammar/interruption.js'
import {toCandidate} from './grammar/match.js'
import {findPathEnd} from './grammar/path.js'
import type {Input} from './input.js'
import {textAfter, textBefore} from './rules/checklist.js'
import {judgeBareHost} from './rules/host-checklist.js'
import {kindOfTld} from './rules/tld.js'

/** Reads the address without a scheme whose host lies between `start` and `hostEnd`. */
export function readBareHost(
  {text, settings}: Input,
  start: number,
  hostEnd: number,
  previous: Candidate | undefined
): Candidate | undefined {
  const host = composeHost(text.slice(start, hostEnd))
  const normalizedHost = normalizeHost(host)
  if (!isWorthAVerdict(normalizedHost, settings)) return undefined

  const portEnd = findPortEnd(text, hostEnd)
  const end = findPathEnd(text, start, portEnd)
  const tld = tldOf(normalizedHost)
  const labels = host.split('.')
  const reason = judgeBareHost({
    host,
    normalizedHost,
    labels,
    first: labels[0]?.toLowerCase() ?? '',
    name: labels.at(-2) ?? '',
    tld,
    tldKind: kindOfTld(tld),
    port: text.slice(hostEnd, portEnd),
    path: text.slice(portEnd, end),
    before: textBefore(text, start, previous),
    after: textAfter(text, end),
    followsListDash: matchesAt(/(?<=^-)/my, text, start),
    isInterrupted: isPathInterrupted(text, portEnd, end),
    settings
  })
  const offsets = {start, userStart: start, hostStart: start, hostEnd, end}
  return toCandidate(text, offsets, settings.defaultScheme, reason)
}

/** Most dotted words are no lookalikes at all: `notes.txt`, `Node.js`. */
function isWorthAVerdict(host: string, {tlds, allowHosts}: Settings): boolean {
  if (isWithin(host, allowHosts)) return true
  if (!host.includes('.')) return false
  const tld = tldOf(host)
  return delegatedTlds.has(tld) || Boolean(tlds?.has(tld)) || startsWithWww(host)
}
