// Finds the text that the `emails: 'hide'` option must hide. Users rely on that option for privacy.
// So anything that may be an email address counts here, even if it would not become a link.

import type {Match} from '../core/match.js'
import {matchesAt} from '../core/text.js'
import {isDelegated} from '../data/tld-kinds.js'
import {findUserStart} from '../grammar/email.js'
import {findHostEnd} from '../grammar/host.js'
import {normalizeHost, tldOf} from '../grammar/host-name.js'
import {toMatch} from '../grammar/match-fields.js'
import {type Markup, noMarkup, textAfter} from './checklist.js'
import {isHandle, isScaledImage, isVersion} from './email-checklist.js'

/**
 * Matches a character that can come directly before the `@` of a mention such as `@ada.dev`:
 * whitespace, an opening bracket or quote, a slash, or punctuation such as a comma.
 */
const beforeMention = /[\s\p{Cc}\p{Ps}\p{Pi}<"'/,:;，：、。]/u

/** Finds every part of the text that may be an email address, in order. */
export function findPossibleEmails(text: string, {formattingEdges}: Markup): Match[] {
  const emails: Match[] = []
  let minStart = 0
  for (let at = text.indexOf('@'); at !== -1; at = text.indexOf('@', at + 1)) {
    // The scanned text has an extra space wherever formatting starts or ends. Skip that space,
    // because the reader sees no gap in `**ada**@example.com` or `ada@**example.com**`.
    const nameEnd = formattingEdges.has(at - 1) ? at - 1 : at
    const hostStart = formattingEdges.has(at + 1) ? at + 2 : at + 1
    const end = findHostEnd(text, hostStart)
    const start = Math.min(findUserStart(text, nameEnd, minStart), at)
    const host = text.slice(hostStart, end).toLowerCase()
    if (!host.includes('.') && !(host && goesOnAcrossEdge(text, end, formattingEdges))) continue

    const before = text.slice(Math.max(0, start - 8), start)
    const after = textAfter({text, markup: noMarkup}, end)
    const isMention =
      start === nameEnd && (start === 0 || beforeMention.test(text.charAt(start - 1)))
    if (isMention || isHandle(before, after) || isVersion(host) || isScaledImage(host)) continue
    if (isGitRemote(text.slice(start, nameEnd), after)) continue
    const offsets = {start, userStart: start, hostStart: at + 1, hostEnd: end, end}
    emails.push(toMatch(text, offsets, 'mailto'))
    minStart = end
  }
  return emails
}

export function holdsEmail(text: string): boolean {
  return findPossibleEmails(text, noMarkup).length > 0
}

/**
 * Whether a host that seems to stop at `end` continues past formatting or an inline tag, as in
 * `**ada@example**.com`, `ada@example.**com**` or `ada@exam<wbr>ple.com`.
 */
function goesOnAcrossEdge(text: string, end: number, edges: ReadonlySet<number>): boolean {
  if (edges.has(end)) return matchesAt(/ [\w-]{0,63}\.\w/y, text, end)
  return edges.has(end + 1) && matchesAt(/\. \w/y, text, end)
}

/**
 * Whether a `user@host` word is a Git remote: `git@example.com:team/kit`, `deploy@a.com:kit.git`.
 */
function isGitRemote(user: string, after: string): boolean {
  return user === 'git' ? /^[:/][\w~/]/.test(after) : /^:\S*\.git\b/.test(after)
}

/**
 * Whether an email address with a real TLD is in the path or query of a URL, as in `?to=a@b.org`.
 */
export function isInPath(email: Match, url: Match): boolean {
  const isAfterHost = email.end > url.start + url.linkText.indexOf(url.host) + url.host.length
  return isAfterHost && hasRealTld(email)
}

export function hasRealTld({host}: Match): boolean {
  return isDelegated(tldOf(normalizeHost(host)))
}
