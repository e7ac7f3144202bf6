import {matchAt} from '../core/characters.js'
import type {Candidate} from '../core/match.js'
import {isLinkReason} from '../core/reasons.js'
import {findHostEnd, normalizeHost} from './grammar/host.js'
import {findUserStart} from './grammar/mailbox.js'
import {toMatch} from './grammar/match.js'
import {findPathEnd} from './grammar/path.js'
import type {Input} from './input.js'
import {textAfter, textBefore} from './rules/checklist.js'
import {type Email, judgeEmail} from './rules/email-checklist.js'

/** Reads the e-mail address whose `@` is at `at`. */
export function readEmail(
  {text, settings, markup}: Input,
  at: number,
  minStart: number
): Candidate | undefined {
  const hostStart = at + 1
  const hostEnd = findHostEnd(text, hostStart)
  const userStart = findUserStart(text, at, minStart)
  const hasMailto = /\bmailto:$/i.test(textBefore(text, userStart, minStart))
  const host = text.slice(hostStart, hostEnd)
  // A mention or a plain word is not worth a verdict: `@octocat`, `react@latest`.
  if (host === '' || !(hasMailto || host.includes('.'))) return undefined

  const start = hasMailto ? userStart - 'mailto:'.length : userStart
  const hasHeaders = hasMailto && matchAt(/\?\w+=/y, text, hostEnd)
  const end = hasHeaders ? findPathEnd(text, hostEnd) : hostEnd
  const email: Email = {
    user: text.slice(userStart, at),
    host,
    normalizedHost: normalizeHost(host),
    hasMailto,
    before: textBefore(text, start, minStart),
    after: textAfter(text, end),
    hasMarkupAfterColon: text[end] === ':' && markup.placeholders.has(end + 1),
    settings
  }
  const reason = judgeEmail(email)
  const offsets = {start, userStart, hostStart, hostEnd, end}
  return {
    start,
    end,
    reason,
    match: isLinkReason(reason) ? toMatch(text, offsets, 'mailto') : undefined
  }
}
