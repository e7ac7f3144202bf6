import type {Candidate} from '../core/match.js'
import {isLinkReason} from '../core/reasons.js'
import type {Settings} from '../core/settings.js'
import {findPortEnd, isWithin, normalizeHost} from './grammar/host.js'
import {toMatch} from './grammar/match.js'
import {findPathEnd} from './grammar/path.js'
import type {Input} from './input.js'
import {inOneForm, textAfter, textBefore} from './rules/checklist.js'
import {judgeBareHost} from './rules/host-checklist.js'
import {hasCountedTld, isDelegated, kindOfTld, tldOf} from './rules/tld.js'

/** Reads the address without a scheme whose host lies between `start` and `hostEnd`. */
export function readBareHost(
  {text, settings}: Input,
  start: number,
  hostEnd: number,
  minStart: number
): Candidate | undefined {
  const host = inOneForm(text.slice(start, hostEnd))
  const normalizedHost = normalizeHost(host)
  if (!isWorthAVerdict(normalizedHost, settings)) return undefined

  const portEnd = findPortEnd(text, hostEnd)
  const end = findPathEnd(text, portEnd)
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
    before: textBefore(text, start, minStart),
    after: textAfter(text, end),
    settings
  })
  if (!isLinkReason(reason)) return {start, end, reason}
  const offsets = {start, userStart: start, hostStart: start, hostEnd, end}
  return {start, end, reason, match: toMatch(text, offsets, settings.defaultScheme)}
}

/** Most dotted words are no lookalikes at all: `notes.txt`, `Node.js`. */
function isWorthAVerdict(normalizedHost: string, {tlds, allowHosts}: Settings): boolean {
  if (isWithin(normalizedHost, allowHosts)) return true
  if (!normalizedHost.includes('.')) return false
  return (
    isDelegated(tldOf(normalizedHost)) ||
    hasCountedTld(normalizedHost, tlds) ||
    normalizedHost.startsWith('www.')
  )
}
