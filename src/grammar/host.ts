// Where a host starts and ends.
import {
  characterAt,
  findWordStart,
  isInWord,
  isUnspaced,
  matchesAt,
  stepOver
} from '../core/text.js'
import {isDelegated} from '../data/tld-kinds.js'
import {earlyTlds, sentenceEndTlds} from '../data/words.js'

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
  return earlyTlds.has(tld) || (tld.length === 2 && isDelegated(tld))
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

// Things in the middle of an address that no link can hold. The pieces on either side of one look
// like addresses of their own, but point somewhere else.

/** A soft hyphen, a space of no width, a joiner or a direction mark. Authors type one to stop a link. */
const invisible = /\p{Default_Ignorable_Code_Point}{1,9}/u.source

/** What a decoder puts for a letter that it cannot read, as in a Latin-1 file. */
const undecoded = /\ufffd{1,9}/.source

/** No script that needs an invisible space between its words is among these. */
const letter = /[\w\u00c0-\u052f]/.source

/** A dot that is written so that the host does not link: `example[.]com`, `example(dot)com`. */
const defangedDot = /[[({](?:\.|dot)[\])}]/.source

/** An emoji that is not one of those that point at a link, as 👉 and ➡ do. */
const emoji = /(?![←-⇿➡⬅-⬇▶👆-👉🔗])\p{Extended_Pictographic}\ufe0f?/u.source

/** After a gap, it starts an address of its own. */
const scheme = /[a-z]{1,9}:\/\/|mailto:/.source

const endsInGap = new RegExp(
  `(?:(?:${letter}[.+-]?|[@/])${invisible}|${undecoded}-?|${defangedDot}|[\\w.]${emoji})$`,
  'iu'
)
const gapInHost = new RegExp(
  `\\.?(?:${invisible}|${undecoded}|${defangedDot})(?!${scheme})[.@/-]?${letter}`,
  'iuy'
)

/** `:<port>`, `:{port}`, `:$PORT`, `:port`, `:HTTP_PORT`, `:xxxx`. */
const placeholderPort = /:([<{$]\w|\[?\w{0,20}port\b|xx+\b)/iy

/** Whether the text before a host or name ends in the first half of it. */
export function endsInInterruption(before: string): boolean {
  return /[^\w ]$/.test(before) && endsInGap.test(before)
}

/** Whether the host that seems to end at `end` goes on after such a gap. */
export function isHostInterrupted(text: string, end: number): boolean {
  // A percent-encoded sign is the start of a path or of the next recipient: `example.com%2Fa`.
  return matchesAt(gapInHost, text, end) || matchesAt(/%[\da-f]{2}/iy, text, end)
}

/** Whether the address holds a blank to fill in (`/<user_id>/`), or goes on after a backslash or a lost letter. */
export function isPathInterrupted(text: string, hostEnd: number, end: number): boolean {
  if (matchesAt(/:?\\[a-z\d]/iy, text, end)) return true
  if (end > hostEnd && text[end] === '\ufffd') return true
  if (end === hostEnd && matchesAt(placeholderPort, text, end)) return true
  return /<[^<>]+>/.test(text.slice(hostEnd, end)) || matchesAt(/(?<=[/=])<\w/y, text, end)
}
