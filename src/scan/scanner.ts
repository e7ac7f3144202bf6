// The scanner turns a string into candidates: pieces of text that look like an address, each with a
// decision on whether to link it. It reads the text around each trigger (a dot, an `@` or a
// scheme's colon) with the functions in grammar/, and asks the checklists in rules/ to decide on
// addresses that have no scheme.

import {maxAddressLength} from '../core/limits.js'
import type {Candidate} from '../core/match.js'
import {isLinkReason} from '../core/reasons.js'
import {findOverlap} from '../core/spans.js'
import {findWordEnd, matchAt, matchesAt} from '../core/text.js'
import {isDelegated} from '../data/tld-kinds.js'
import {findUserStart, localPartPunctuation} from '../grammar/email.js'
import {findBareHostStart, findHostEnd, isCutAtLineEnd, startsWithWww} from '../grammar/host.js'
import {normalizeHost} from '../grammar/host-name.js'
import {toCandidate} from '../grammar/match-fields.js'
import {findSchemeStart, isSlashlessScheme} from '../grammar/scheme.js'
import {findTrigger} from '../grammar/triggers.js'
import type {Settings} from '../options/settings.js'
import {contextStartAfter, type Input, textAfter, textBefore} from '../rules/checklist.js'
import {decideEmail, type Email} from '../rules/email-checklist.js'
import {decideBareHost, isGuess} from '../rules/host-checklist.js'
import {describeHost} from '../rules/host-facts.js'
import {refuseNotProse} from '../rules/markup.js'
import {scanComposed} from './decomposed.js'
import {readMailto, readSlashless, readUrl} from './url.js'

/**
 * Finds everything in the text that looks like an address, in order, and decides whether each
 * links.
 */
export function scan(input: Input): Candidate[] {
  return scanComposed(input, scanTriggers)
}

/**
 * Jumps from one trigger (a dot, an `@` or a scheme's colon) to the next, and reads the address
 * around each. The scan never goes back into an earlier address, so its running time is linear.
 */
function scanTriggers(input: Input): Candidate[] {
  const {text, settings} = input
  const candidates: Candidate[] = []
  let cursor = 0
  while (true) {
    const trigger = findTrigger(text, cursor, settings.triggers)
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
  // Check the whole scheme, because the search matched only its end: `hotel:` also ends in `tel:`.
  const scheme = text.slice(start, colon).toLowerCase()
  if (scheme === 'mailto') return readMailto(input, start, colon)
  return isSlashlessScheme(scheme) ? readSlashless(input, start, colon) : undefined
}

/**
 * Reads the possible hosts in one unbroken run of the characters that can come before the `@` of an
 * email address, and returns the offset where it stopped. The end of the run is found first,
 * because it changes the meaning: in `a.io@b.com`, `a.io` is a user name and not a host.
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
    // Search for the start again from the host's end, because the host may start after the dot that
    // was found, as in `1.访问example.com`. Only a leading `www.` makes the start certain.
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
  const {defaultScheme, report} = input.settings
  const candidate = toCandidate(input.text, offsets, defaultScheme, decideBareHost(facts))
  if (report) candidate.isGuess = isGuess(candidate.reason, facts)
  // A host such as `wiki.corp` may be a candidate only because `verdicts` has a key for its domain.
  const isUsual = facts.tldKind !== undefined || startsWithWww(facts.host)
  if (facts.verdict || !isUsual) {
    const wouldLink = isLinkReason(decideBareHost({...facts, verdict: undefined}))
    const wouldBeRead = (isUsual || wouldLink) && !findOverlap(input.markup.removedLinks, candidate)
    hideVerdict(candidate, previous, {wouldBeRead, wouldLink})
  }
  return candidate
}

/**
 * Gives the next address the context that it would have without the `verdicts` option. In "a CNAME
 * from a.com to b.com", a verdict that links `a.com` must not hide the word "CNAME" from `b.com`.
 */
function hideVerdict(
  candidate: Candidate,
  previous: Candidate | undefined,
  withoutVerdicts: {wouldBeRead: boolean; wouldLink: boolean}
): void {
  if (!withoutVerdicts.wouldBeRead) candidate.contextStart = contextStartAfter(previous)
  else candidate.contextStart = withoutVerdicts.wouldLink ? candidate.end : 0
}

/** Reads an email address that has no `mailto:`, given the index `at` of its `@`. */
function readEmail(
  input: Input,
  at: number,
  previous: Candidate | undefined
): Candidate | undefined {
  const {text, settings, markup} = input
  const hostStart = at + 1
  const end = findHostEnd(text, hostStart)
  const host = text.slice(hostStart, end)
  // Without a dot in the host, text such as `@octocat` or `react@latest` is not even reported.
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
 * Matches a dot and a complete label of ASCII letters, such as `.js`. A label followed by a hyphen
 * or a non-ASCII character does not match, because it is unclear where such a label ends.
 */
const plainLabel = /\.[a-z]+(?![\w-]|[^\0-~])/iy

/**
 * Whether the text might contain an address. This cheap check can give a false yes but never a
 * false no. It saves a full scan of text whose dotted words, like `Node.js`, end in no real TLD.
 */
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
