import {maxAddressLength} from '../limits.js'
import type {Settings} from '../settings.js'
import {readBareHost} from './bare-host.js'
import {findWordEnd, findWordStart, stepOver} from './characters.js'
import {findUserStart, namePunctuation, readEmail} from './email.js'
import {findHostEnd} from './host.js'
import type {Candidate} from './match.js'
import {findTrigger} from './triggers.js'
import {findSchemeStart, readTypedUrl} from './typed-url.js'

/**
 * Every candidate in `text`, in order. The scan jumps from trigger to trigger and works outward
 * from each, never back past a stretch that it has read, so its time is linear.
 */
export function scan(text: string, settings: Settings): Candidate[] {
  const candidates: Candidate[] = []
  // Where the last candidate ended: the next cannot start before that.
  let floor = 0
  // Where the last dotted word ended.
  let wordEnd = 0
  // The run of e-mail characters that was read last: its end, and where an address starts in it.
  let runEnd = 0
  let nextAddress = 0

  /** Reads the word around a dot, but not into an address with a later trigger: `a.io@b.com`. */
  function readDottedWord(dot: number): Candidate | undefined {
    if (runEnd <= dot) {
      runEnd = findWordEnd(text, dot, namePunctuation)
      nextAddress = findAddressStart(text, runEnd, floor)
    }
    if (nextAddress <= dot) return undefined
    const wordStart = findDottedWordStart(text, dot, Math.max(floor, wordEnd))
    const hostEnd = findHostEnd(text.slice(0, nextAddress), wordStart)
    wordEnd = Math.max(hostEnd, dot)
    // The script may change after the trigger too: `1.访问example.com`.
    const start = findDottedWordStart(text, hostEnd, wordStart)
    return readBareHost(text, start, hostEnd, floor, settings)
  }

  let index = findTrigger(text, 0, settings.triggers)
  while (index !== -1) {
    let candidate: Candidate | undefined
    if (text[index] === ':') candidate = readTypedUrl(text, index, floor, settings)
    else if (text[index] === '@') candidate = readEmail(text, index, floor, settings)
    else candidate = readDottedWord(index)

    if (candidate) {
      const {start, end} = candidate
      candidates.push(end - start > maxAddressLength ? {start, end, reason: 'too-long'} : candidate)
      floor = end
    }
    index = findTrigger(text, Math.max(index + 1, floor, wordEnd), settings.triggers)
  }
  return candidates
}

/** Where the address starts whose `@` or `://` is at `index`. With neither, the end of the text. */
function findAddressStart(text: string, index: number, floor: number): number {
  if (text[index] === '@') return findUserStart(text, index, floor)
  return text.startsWith('://', index) ? findSchemeStart(text, index, floor) : text.length
}

/** Where the first label starts: after any leading dot or hyphen, and after an ellipsis. */
function findDottedWordStart(text: string, index: number, floor: number): number {
  let start = findWordStart(text, index, floor, '-_')
  while (start > floor && text[start - 1] === '.' && text[start] !== '.') {
    start = findWordStart(text, start - 1, floor, '-_')
  }
  return stepOver(/[.-]*/y, text, start)
}
