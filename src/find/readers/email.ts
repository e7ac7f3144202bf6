import type {Input} from '../../core/input.js'
import type {Candidate} from '../../core/match.js'
import {findHostEnd} from '../grammar/host.js'
import {normalizeHost} from '../grammar/host-name.js'
import {findUserStart} from '../grammar/mailbox.js'
import {toCandidate} from '../grammar/match-fields.js'
import {textAfter, textBefore} from '../rules/checklist.js'
import {judgeEmail} from '../rules/mailbox/mailbox-checklist.js'

/** Reads the e-mail address, typed without `mailto:`, whose `@` is at `at`. */
export function readEmail(
  input: Input,
  at: number,
  previous: Candidate | undefined
): Candidate | undefined {
  const {text, settings, markup} = input
  const hostStart = at + 1
  const end = findHostEnd(text, hostStart)
  const host = text.slice(hostStart, end)
  // A mention or a plain word is not worth a verdict: `@octocat`, `react@latest`.
  if (!host.includes('.')) return undefined

  const start = findUserStart(text, at, previous?.end ?? 0)
  const reason = judgeEmail({
    user: text.slice(start, at),
    host,
    normalizedHost: normalizeHost(host),
    before: textBefore(text, start, previous),
    after: textAfter(text, end),
    followsMarkup: markup.placeholders.has(text[start - 1] === '-' ? start - 2 : start - 1),
    hasMarkupAfterColon: text[end] === ':' && markup.placeholders.has(end + 1),
    verdict: settings.verdicts?.(text.slice(start, end))?.verdict,
    settings
  })
  return toCandidate(
    text,
    {start, userStart: start, hostStart, hostEnd: end, end},
    'mailto',
    reason
  )
}
