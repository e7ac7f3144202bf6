import {isLinkReason} from '../reasons.js'
import type {Settings} from '../settings.js'
import {inOneForm, textAfter, textBefore} from './checklist.js'
import {countsAsEnding, endingOf, isDelegated, weigh} from './endings.js'
import {findPortEnd, isWithin, toHostKey} from './host.js'
import {type Candidate, toMatch} from './match.js'
import {findPathEnd} from './path.js'
import {judgeBareHost} from './verdict.js'

/** Reads the address without a scheme whose host lies between `start` and `hostEnd`. */
export function readBareHost(
  text: string,
  start: number,
  hostEnd: number,
  floor: number,
  settings: Settings
): Candidate | undefined {
  const host = inOneForm(text.slice(start, hostEnd))
  const key = toHostKey(host)
  if (!isWorthAVerdict(key, settings)) return undefined

  const portEnd = findPortEnd(text, hostEnd)
  const end = findPathEnd(text, portEnd)
  const ending = endingOf(key)
  const labels = host.split('.')
  const reason = judgeBareHost({
    host,
    key,
    labels,
    first: labels[0]?.toLowerCase() ?? '',
    name: labels.at(-2) ?? '',
    ending,
    weight: weigh(ending),
    port: text.slice(hostEnd, portEnd),
    path: text.slice(portEnd, end),
    before: textBefore(text, start, floor),
    after: textAfter(text, end),
    settings
  })
  if (!isLinkReason(reason)) return {start, end, reason}
  const outline = {start, userStart: start, hostStart: start, hostEnd, end}
  return {start, end, reason, match: toMatch(text, outline, settings.defaultScheme)}
}

/** Most dotted words are no lookalikes at all: `notes.txt`, `Node.js`. */
function isWorthAVerdict(key: string, {tlds, allowHosts}: Settings): boolean {
  if (isWithin(key, allowHosts)) return true
  if (!key.includes('.')) return false
  return isDelegated(endingOf(key)) || countsAsEnding(key, tlds) || key.startsWith('www.')
}
