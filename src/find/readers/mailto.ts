import {findWordEnd, matchesAt} from '../../core/characters.js'
import type {Input} from '../../core/input.js'
import type {Candidate} from '../../core/match.js'
import type {Reason} from '../../core/reasons.js'
import type {Settings} from '../../core/settings.js'
import {findHostEnd} from '../grammar/host.js'
import {isHostInterrupted} from '../grammar/interruption.js'
import {isValidMailHost, isValidName, namePunctuation} from '../grammar/mailbox.js'
import {toCandidate} from '../grammar/match-fields.js'
import {findPathEnd} from '../grammar/path.js'
import {allowsScheme} from '../grammar/scheme.js'

/** After `mailto:` there is no doubt where a name starts, so it may hold rarer punctuation. */
const typedNamePunctuation = `${namePunctuation}=!$*^~`

/** Reads an address that starts with `mailto:`, with all its recipients and headers (RFC 6068). */
export function readMailto(
  {text, settings}: Input,
  start: number,
  colon: number
): Candidate | undefined {
  const first = readRecipient(text, colon + 1)
  if (!first) return undefined
  let last = first
  let fault = first.fault
  while (text[last.hostEnd] === ',') {
    const next = readRecipient(text, last.hostEnd + 1)
    if (!next) break
    last = next
    fault ??= next.fault
  }
  const hasHeaders = matchesAt(/\?[\w-]+=/y, text, last.hostEnd)
  const end = hasHeaders ? findPathEnd(text, start, last.hostEnd) : last.hostEnd
  const {hostStart, hostEnd} = first
  const offsets = {start, userStart: colon + 1, hostStart, hostEnd, end}
  return toCandidate(text, offsets, 'mailto', fault ?? judgeByOptions(settings))
}

interface Recipient {
  hostStart: number
  hostEnd: number
  fault: Reason | undefined
}

function readRecipient(text: string, start: number): Recipient | undefined {
  const at = findWordEnd(text, start, typedNamePunctuation)
  if (text[at] !== '@') return undefined
  const hostEnd = findHostEnd(text, at + 1)
  if (hostEnd === at + 1) return undefined
  let fault: Reason | undefined
  if (!isValidName(text.slice(start, at))) fault = 'invalid-email'
  else if (!isValidMailHost(text.slice(at + 1, hostEnd)) || isHostInterrupted(text, hostEnd))
    fault = 'invalid-host'
  return {hostStart: at + 1, hostEnd, fault}
}

function judgeByOptions(settings: Settings): Reason {
  if (!settings.emails) return 'emails-off'
  // `'hide'` must reach every address, also one that `schemes` keeps from linking.
  return settings.emails === 'hide' || allowsScheme('mailto', settings)
    ? 'typed-scheme'
    : 'unlisted-scheme'
}
