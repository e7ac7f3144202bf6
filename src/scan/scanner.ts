// Finds the pieces of a string that look like an address, and decides which of them to link. The
// scanner searches for a dot, an `@` or the colon of a scheme. The functions in grammar/ then find
// where the address starts and ends. If it has no scheme, the code in rules/ makes the decision.

import {maxAddressLength} from '../core/limits.js'
import type {Candidate} from '../core/match.js'
import {isLinkReason} from '../core/reasons.js'
import {findOverlap} from '../core/spans.js'
import {findWordEnd, matchesAt, stepOver} from '../core/text.js'
import {isDelegated} from '../data/tld-kinds.js'
import {findUserStart, localPartPunctuation} from '../grammar/email.js'
import {findBareHostStart, findHostEnd, isCutAtLineEnd, startsWithWww} from '../grammar/host.js'
import {normalizeHost} from '../grammar/host-name.js'
import {toCandidate} from '../grammar/match-fields.js'
import {findSchemeStart, isSlashlessScheme, schemeOfHost} from '../grammar/scheme.js'
import {findTrigger} from '../grammar/triggers.js'
import type {Settings} from '../options/settings.js'
import {contextStartAfter, type Input, textAfter, textBefore} from '../rules/checklist.js'
import {decideEmail, type Email} from '../rules/email-checklist.js'
import {decideBareHost} from '../rules/host-checklist.js'
import {describeHost} from '../rules/host-facts.js'
import {refuseNotProse} from '../rules/markup.js'
import {scanComposed} from './decomposed.js'
import {readMailto, readSlashless, readUrl} from './url.js'

/** Finds everything in the text that looks like an address, in order, and decides what to link. */
export function scan(input: Input): Candidate[] {
  return scanComposed(input, scanTriggers)
}

/**
 * Jumps to each dot, `@` or scheme's colon in turn, and reads the address that contains it. The
 * scan never goes back into an earlier address, so its running time is linear.
 */
function scanTriggers(input: Input): Candidate[] {
  const {text, settings} = input
  const candidates: Candidate[] = []
  let cursor = 0
  while (true) {
    const trigger = findLikelyTrigger(text, cursor, settings)
    if (trigger === -1) break
    if (text[trigger] === ':' || text[trigger] === '@') {
      const read = text[trigger] === ':' ? readWithScheme : readEmail
      add(candidates, read(input, trigger, candidates.at(-1)))
      cursor = trigger + 1
    } else {
      cursor = readDottedWords(input, trigger, cursor, candidates)
    }
    cursor = Math.max(cursor, endOfLast(candidates))
  }
  if (candidates.length > 0) refuseNotProse(candidates, input)
  return candidates
}

function readWithScheme(input: Input, colon: number, previous?: Candidate): Candidate | undefined {
  const {text} = input
  const start = findSchemeStart(text, colon, previous?.end ?? 0)
  if (start === colon) return undefined
  if (text.startsWith('://', colon)) return readUrl(input, start, colon)
  // Take the whole word before the colon as the scheme, so that `hotel:` is not read as `tel:`.
  const scheme = text.slice(start, colon).toLowerCase()
  if (scheme === 'mailto') return readMailto(input, start, colon)
  return isSlashlessScheme(scheme) ? readSlashless(input, start, colon) : undefined
}

/**
 * Adds the hosts in a run of dotted words to `candidates`, and returns the offset to scan next.
 * For example, `a.io+b.com` gives `a.io` and `b.com`. The user name of an email address is skipped,
 * so `a.io@b.com` does not give `a.io`.
 */
function readDottedWords(
  input: Input,
  firstDot: number,
  from: number,
  candidates: Candidate[]
): number {
  const {text, settings} = input
  const runEnd = findWordEnd(text, firstDot, localPartPunctuation)
  const run = text.slice(0, runEnd)
  const beforeNextAddress = text.slice(0, findAddressStart(text, runEnd, endOfLast(candidates)))
  let cursor = from
  let dot = firstDot
  while (dot !== -1 && dot < beforeNextAddress.length) {
    const wordStart = findBareHostStart(text, dot, cursor)
    const hostEnd = findHostEnd(beforeNextAddress, wordStart)
    // A host can start in the middle of a word: in `1.访问example.com`, the host is `example.com`.
    // So search backward from the end of the host to find its start. Skip that search if the word
    // starts with `www.`.
    const start = startsWithWww(text, wordStart)
      ? wordStart
      : findBareHostStart(text, hostEnd, wordStart)
    add(candidates, readBareHost(input, start, hostEnd, candidates.at(-1)))
    cursor = Math.max(dot + 1, hostEnd, endOfLast(candidates))
    dot = findTrigger(run, cursor, settings.triggers)
  }
  return Math.max(cursor, runEnd)
}

/**
 * If `index` is at an `@` or at a scheme's colon, returns the start of that email address or URL.
 * Otherwise returns the length of the text.
 */
function findAddressStart(text: string, index: number, minStart: number): number {
  if (text[index] === '@') return findUserStart(text, index, minStart)
  return matchesAt(/:\/\/|(?<=mailto):/iy, text, index)
    ? findSchemeStart(text, index, minStart)
    : text.length
}

function add(candidates: Candidate[], candidate: Candidate | undefined): void {
  if (!candidate) return
  const {start, end} = candidate
  candidates.push(end - start > maxAddressLength ? {start, end, reason: 'too-long'} : candidate)
}

/**
 * Returns the end of the last address found. Addresses never overlap, so the next one cannot start
 * before this offset.
 */
function endOfLast(candidates: Candidate[]): number {
  return candidates.at(-1)?.end ?? 0
}

/** Reads a URL that has no scheme, such as `example.com/docs`, and decides whether it links. */
function readBareHost(
  input: Input,
  start: number,
  hostEnd: number,
  previous: Candidate | undefined
): Candidate | undefined {
  const facts = describeHost(input, start, hostEnd, previous)
  if (!facts) return undefined
  const offsets = {start, userStart: start, hostStart: start, hostEnd, end: facts.end}
  const scheme = schemeOfHost(facts.host, facts.port, input.settings.defaultScheme)
  const candidate = toCandidate(input.text, offsets, scheme, decideBareHost(facts))
  // A usual host has an existing TLD or starts with `www.`. The scanner may also find an unusual
  // host, such as `wiki.corp`, if the `verdicts` option lists its domain.
  const isUsual = facts.tldKind !== undefined || startsWithWww(facts.host)
  if (facts.verdict || !isUsual) {
    const wouldLink = isLinkReason(decideBareHost({...facts, verdict: undefined}))
    const wouldBeRead = (isUsual || wouldLink) && !findOverlap(input.markup.removedLinks, candidate)
    hideVerdict(candidate, previous, {wouldBeRead, wouldLink})
  }
  return candidate
}

/**
 * Sets `candidate.contextStart` so that the `verdicts` option does not affect the next address.
 * Normally, words before a link are ignored when the next address is judged. If only `verdicts`
 * links `a.com` in "a CNAME from a.com to b.com", "CNAME" must still count as context for `b.com`.
 */
function hideVerdict(
  candidate: Candidate,
  previous: Candidate | undefined,
  withoutVerdicts: {wouldBeRead: boolean; wouldLink: boolean}
): void {
  if (!withoutVerdicts.wouldBeRead) candidate.contextStart = contextStartAfter(previous)
  else candidate.contextStart = withoutVerdicts.wouldLink ? candidate.end : 0
}

/** Reads an email address that has no `mailto:`. The parameter `at` is the index of the `@`. */
function readEmail(
  input: Input,
  at: number,
  previous: Candidate | undefined
): Candidate | undefined {
  const {text, settings, markup} = input
  const hostStart = at + 1
  const end = findHostEnd(text, hostStart)
  const host = text.slice(hostStart, end)
  // Ignore text such as `@octocat` or `react@latest`, which has no dot after the `@`.
  if (!host.includes('.')) return undefined

  const start = findUserStart(text, at, previous?.end ?? 0)
  const email: Email = {
    user: text.slice(start, at),
    host,
    normalizedHost: normalizeHost(host),
    before: textBefore(input, start, previous),
    after: textAfter(input, end),
    followsMarkup: markup.objects.has(text[start - 1] === '-' ? start - 2 : start - 1),
    hasMarkupAfterColon: text[end] === ':' && markup.objects.has(end + 1),
    isCutAtLineEnd: isCutAtLineEnd(text, start, end),
    verdict: settings.verdicts?.(text.slice(start, end))?.verdict,
    settings
  }
  const offsets = {start, userStart: start, hostStart, hostEnd: end, end}
  const candidate = toCandidate(text, offsets, 'mailto', decideEmail(email))
  if (email.verdict) {
    const wouldLink = isLinkReason(decideEmail({...email, verdict: undefined}))
    hideVerdict(candidate, previous, {
      wouldBeRead: !findOverlap(markup.removedLinks, candidate),
      wouldLink
    })
  }
  return candidate
}

/**
 * Matches the rest of a plain dotted name, such as the `.js` of `Node.js`. It does not match where the
 * name's end is unclear, as in `.com-based`, or near `www.`, which makes a host of any name.
 */
const plainLabels =
  /(?<!www(?:\.[^\s/]{0,253})?)(?:\.(?!www\.)\w*[a-z\d]){1,9}(?!\.*(?:[\w:%+&'-]|[^\0-~]))/iy

/** Matches a handle such as `@ada`, which has no dot and so no host. */
const handle = /@[\w-]*(?![\w-]|\.\S|[^\0-~])/y

/** Finds the next trigger, but passes over a handle, and a dotted name in which no label is a TLD. */
function findLikelyTrigger(text: string, from: number, settings: Settings): number {
  const {triggers, tlds, privateHosts} = settings
  let index = findTrigger(text, from, triggers)
  if (tlds || privateHosts.size > 0) return index
  while (index !== -1) {
    const isDot = text[index] === '.'
    const end = stepOver(isDot ? plainLabels : handle, text, index)
    if (end === index || (isDot && hasTld(text.slice(index + 1, end)))) break
    index = findTrigger(text, end, triggers)
  }
  return index
}

function hasTld(labels: string): boolean {
  return labels.toLowerCase().split('.').some(isDelegated)
}

/** Quickly checks whether the text might contain an address. If not, it needs no scan. */
export function mayHoldAddress(text: string, settings: Settings): boolean {
  return findLikelyTrigger(text, 0, settings) !== -1
}
