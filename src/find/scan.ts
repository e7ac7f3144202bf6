import {findWordEnd, matchesAt} from '../core/characters.js'
import type {Input} from '../core/input.js'
import {maxAddressLength} from '../core/limits.js'
import type {Candidate} from '../core/match.js'
import {scanComposed} from './decomposed.js'
import {findBareHostStart, findHostEnd, startsWithWww} from './grammar/host.js'
import {findUserStart, namePunctuation} from './grammar/mailbox.js'
import {findSchemeStart} from './grammar/scheme.js'
import {isSlashlessScheme} from './grammar/slashless-schemes.js'
import {findTrigger} from './grammar/triggers.js'
import {readBareHost} from './readers/bare-host.js'
import {readEmail} from './readers/email.js'
import {readMailto} from './readers/mailto.js'
import {readSlashless} from './readers/slashless-url.js'
import {readUrl} from './readers/url.js'
import {refuseNotProse} from './rules/markup/not-prose.js'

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
  const runEnd = findWordEnd(text, firstDot, namePunctuation)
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
