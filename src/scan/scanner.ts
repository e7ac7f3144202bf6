import {maxAddressLength} from '../core/limits.js'
import type {Candidate} from '../core/match.js'
import {findWordEnd, matchAt, matchesAt} from '../core/text.js'
import {isDelegated} from '../data/tld-kinds.js'
import {findUserStart, localPartPunctuation} from '../grammar/email.js'
import {findBareHostStart, findHostEnd, startsWithWww} from '../grammar/host.js'
import {normalizeHost} from '../grammar/host-name.js'
import {toCandidate} from '../grammar/match-fields.js'
import {findSchemeStart, isSlashlessScheme} from '../grammar/scheme.js'
import {findTrigger} from '../grammar/triggers.js'
import type {Settings} from '../options/settings.js'
import {type Input, textAfter, textBefore} from '../rules/checklist.js'
import {decideEmail} from '../rules/email-checklist.js'
import {decideBareHost, isGuess} from '../rules/host-checklist.js'
import {describeHost} from '../rules/host-facts.js'
import {refuseNotProse} from '../rules/markup.js'
import {scanComposed} from './decomposed.js'
import {readMailto, readSlashless, readUrl} from './url.js'

/** Every candidate in the text, in order. */
export function scan(input: Input): Candidate[] {
  return scanComposed(input, scanTriggers)
}

/**
 * Jumps from trigger to trigger and reads outward from each. It never goes back into what it has
 * read, so its time is linear.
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
  // The trigger only shows how the word ends, and `hotel:` is no `tel:`.
  const scheme = text.slice(start, colon).toLowerCase()
  if (scheme === 'mailto') return readMailto(input, start, colon)
  return isSlashlessScheme(scheme) ? readSlashless(input, start, colon) : undefined
}

/**
 * Reads each dotted word in one run of the characters that a mailbox name may hold, and returns
 * where it stopped. The run is taken as a whole because its end decides: `a.io@b.com` has no host
 * `a.io`.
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
    // The script may change after the trigger too: `1.访问example.com`. Only `www.` settles the start.
    const start = startsWithWww(text, wordStart)
      ? wordStart
      : findBareHostStart(text, hostEnd, wordStart)
    add(candidates, readBareHost(input, start, hostEnd, candidates.at(-1)))
    cursor = Math.max(dot + 1, hostEnd, endOfLast(candidates))
    dot = findTrigger(run, cursor, settings.triggers)
  }
  return Math.max(cursor, runEnd)
}

/** Where the address starts whose `@` or scheme ends at `index`. With neither, the end of the text. */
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

/** Candidates never overlap, so the next one starts here at the earliest. */
function endOfLast(candidates: Candidate[]): number {
  return candidates.at(-1)?.end ?? 0
}

/** Reads the address without a scheme whose host lies between `start` and `hostEnd`. */
export function readBareHost(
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
  return candidate
}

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
  const reason = decideEmail({
    user: text.slice(start, at),
    host,
    normalizedHost: normalizeHost(host),
    before: textBefore(text, start, previous),
    after: textAfter(text, end),
    followsMarkup: markup.objects.has(text[start - 1] === '-' ? start - 2 : start - 1),
    hasMarkupAfterColon: text[end] === ':' && markup.objects.has(end + 1),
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

/** A dot and a word that ends in ASCII. A hyphen or another script may start the next word instead. */
const plainLabel = /\.[a-z]+(?![\w-]|[^\0-~])/iy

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
