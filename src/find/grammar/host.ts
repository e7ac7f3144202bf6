// Where a host starts and ends.
import {
  characterAt,
  findWordStart,
  isInWord,
  isUnspaced,
  matchesAt,
  stepOver
} from '../../core/characters.js'
import {classicTlds, sentenceEndTlds} from '../data/early-tlds.js'
import {isDelegated} from '../data/tld-kinds.js'
import {isHostInterrupted} from './interruption.js'

/** Catalan's `·`, katakana's `・` and the two joiners are part of a name, as `new URL` has it. */
const labelPunctuation = '-_·・\u200c\u200d'

/** One Greek or Cyrillic letter is no change of script, since it may be a lookalike: `.coм`. */
const otherScript = /[·\u0530-\u1dff\u2000-\uffff]|[\u0370-\u052f]{2}/y

/** The rest of a label that never returns to ASCII, and the start of the next: `商店.j`. */
const moreOfTheName = /[^\0-\x7f\u3001-\u3003\uff01-\uff1f]{1,63}\.[^\s.]/y

/** Where the host that starts at `start` ends. It need not be a valid one. */
export function findHostEnd(text: string, start: number): number {
  // The first label is a name, and so is the one after `www.`: `www.au損保.jp`.
  const nameStart = start + (startsWithWww(text, start) ? 'www.'.length : 0)
  let labelStart = start
  while (true) {
    const mayBeTld = labelStart > nameStart
    const asciiEnd = stepOver(/[\w-]*/y, text, labelStart)
    const changesScript = matchesAt(otherScript, text, asciiEnd)
    if (mayBeTld && changesScript) {
      const tldEnd = trimLastLabel(text, labelStart, asciiEnd, true)
      const tld = text.slice(labelStart, tldEnd).toLowerCase()
      if (endsAtScriptChange(tld, text, asciiEnd)) return tldEnd
    }

    const end = findLabelEnd(text, asciiEnd)
    if (text[end] !== '.' || !isInWord(characterAt(text, end + 1), '-_') || end === start) {
      const resumes = changesScript && asciiEnd > labelStart && !isOneName(text, asciiEnd, end)
      const labelEnd = resumes ? asciiEnd : end
      return labelStart === start ? labelEnd : trimLastLabel(text, labelStart, labelEnd, mayBeTld)
    }
    if (mayBeTld && startsSentence(text, start, text.slice(labelStart, end), end)) return end
    labelStart = end + 1
  }
}

/**
 * No TLD mixes scripts, so a change of script in the last label is where the sentence resumes:
 * `http://localhost即可`. Not so if the new letters may be lookalikes, or if the host goes on.
 */
function isOneName(text: string, scriptChange: number, labelEnd: number): boolean {
  return matchesAt(/[\u0370-\u052f]/y, text, scriptChange) || isHostInterrupted(text, labelEnd)
}

function findLabelEnd(text: string, index: number): number {
  let end = index
  while (isInWord(characterAt(text, end), labelPunctuation)) end += characterAt(text, end).length
  return end
}

/** `example.com了解` ends after its TLD. In `shop.ABC商店.jp`, a rare TLD is the start of a name. */
function endsAtScriptChange(tld: string, text: string, index: number): boolean {
  if (isCountryOrClassicTld(tld)) return true
  return isDelegated(tld) && !matchesAt(moreOfTheName, text, index)
}

function isCountryOrClassicTld(tld: string): boolean {
  return classicTlds.has(tld) || (tld.length === 2 && isDelegated(tld))
}

/** Whether the dot after the label is a full stop that lacks its space: `www.example.com.Then`. */
function startsSentence(text: string, hostStart: number, label: string, labelEnd: number): boolean {
  if (!sentenceEndTlds.has(label)) return false
  if (isUnspaced(characterAt(text, labelEnd + 1))) return true
  // Without a sign of an address, such a word is as likely a class: `java.io.File`.
  const isSurelyHost = matchesAt(/(?<=[/@])|www\./y, text, hostStart)
  return isSurelyHost && matchesAt(/\.[A-Z][a-z]{2,}(?![\w/-]|\.\w)/y, text, labelEnd)
}

/** Leaves out what is joined to the last label but is no part of it. */
function trimLastLabel(text: string, start: number, end: number, mayBeTld: boolean): number {
  const label = text.slice(start, end)
  // No TLD holds a dash, so one there is punctuation: `example.com--the mirror`.
  const dash = label.search(/(?<!^xn-*)--|[-_·\u200c-\u200d]$/i)
  if (dash !== -1) return dash === 0 ? start - 1 : start + dash
  // A case ending or compound: `example.hu-n`, `example.com-based`. Not `db.eu-west/status`.
  const hyphen = label.indexOf('-')
  const hasSuffix = mayBeTld && hyphen > 0 && !/\d/.test(label) && !matchesAt(/\/|:\d/y, text, end)
  return hasSuffix && isCountryOrClassicTld(label.slice(0, hyphen).toLowerCase())
    ? start + hyphen
    : end
}

export function startsWithWww(text: string, index = 0): boolean {
  return matchesAt(/www\./iy, text, index)
}

/** Where the first label starts: after any leading dot or hyphen, and after an ellipsis. */
export function findBareHostStart(text: string, index: number, minStart: number): number {
  let start = findWordStart(text, index, minStart, labelPunctuation)
  while (start > minStart && text[start - 1] === '.' && text[start] !== '.') {
    start = findWordStart(text, start - 1, minStart, labelPunctuation)
  }
  return stepOver(/[.·・\u200c-\u200d-]*/y, text, start)
}

/** Where an optional `:port` after a host ends. A root dot counts if more follows: `a.com./b`. */
export function findPortEnd(text: string, hostEnd: number): number {
  return stepOver(/\.?:\d+(?![\w-]|\.\d)|\.(?=\/)/y, text, hostEnd)
}
