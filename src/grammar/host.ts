// Finds where a host and its port start and end in running text. Also detects addresses that are
// broken in the middle, such as `login.example[.]com`. A piece such as `login.example` looks like a
// whole address, but a link to it would go to the wrong place.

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
import {falseDot} from './host-name.js'

/**
 * The punctuation allowed inside a label of a host. `new URL` also accepts Catalan's `·`,
 * katakana's `・` and the zero-width joiner and non-joiner, so they are included.
 */
const labelPunctuation = '-_·・\u200c\u200d'

/**
 * Matches the start of text in a non-Latin script. A single Greek or Cyrillic letter does not
 * count, because it may be a homoglyph that imitates a Latin letter, as in `.coм`.
 */
const otherScript = /[·\u0530-\u1dff\u2000-\uffff]|[\u0370-\u052f]{2}/y

/**
 * Matches non-ASCII text, a dot and the first character of another label. A match shows that the
 * host continues. For example, `商店.j` matches in `shop.ABC商店.jp`, so `ABC` is not the TLD.
 */
const moreOfTheName = /[^\0-\x7f\u3001-\u3003\uff01-\uff1f]{1,63}\.[^\s.]/y

/** Finds the end of the host that starts at `start`. This does not check that the host is valid. */
export function findHostEnd(text: string, start: number): number {
  // A host can end where the script changes after a top-level domain, as in `example.com了解`. The
  // first label after any `www.` is never a top-level domain, so `www.au損保.jp` is one host.
  const nameStart = start + (startsWithWww(text, start) ? 'www.'.length : 0)
  let labelStart = start
  while (true) {
    const mayBeTld = labelStart > nameStart
    const asciiEnd = stepOver(/[\w-]*/y, text, labelStart)
    const isAscii = text.charAt(asciiEnd) <= '~'
    const changesScript = !isAscii && matchesAt(otherScript, text, asciiEnd)
    if (mayBeTld && changesScript) {
      const tldEnd = trimLastLabel(text, labelStart, asciiEnd, true)
      const tld = text.slice(labelStart, tldEnd).toLowerCase()
      if (endsAtScriptChange(tld, text, asciiEnd)) return tldEnd
    }

    const end = isAscii ? asciiEnd : findLabelEnd(text, asciiEnd)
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
 * Whether a host continues past `scriptChange`, where its last label changes from ASCII to another
 * script. Usually the host ends there, so the host in `http://localhost即可` is `localhost`.
 * It continues if the next letter is Greek or Cyrillic, because that letter may imitate a Latin
 * one. It also continues if the label is followed by a break such as `[.]` and more of the host.
 */
function isOneName(text: string, scriptChange: number, labelEnd: number): boolean {
  return matchesAt(/[\u0370-\u052f]/y, text, scriptChange) || isHostInterrupted(text, labelEnd)
}

function findLabelEnd(text: string, index: number): number {
  let end = index
  while (isInWord(characterAt(text, end), labelPunctuation)) end += characterAt(text, end).length
  return end
}

/**
 * Whether the host ends after `tld` when text such as Chinese follows without a space. For example,
 * the host in `example.com了解` is `example.com`. A rare TLD does not end the host if another label
 * follows, so all of `shop.ABC商店.jp` is one host.
 */
function endsAtScriptChange(tld: string, text: string, index: number): boolean {
  if (isCountryOrClassicTld(tld)) return true
  return isDelegated(tld) && !matchesAt(moreOfTheName, text, index)
}

function isCountryOrClassicTld(tld: string): boolean {
  return earlyTlds.has(tld) || (tld.length === 2 && isDelegated(tld))
}

/** Whether the dot after `label` is a full stop with its space missing: `www.example.com.Then`. */
function startsSentence(text: string, hostStart: number, label: string, labelEnd: number): boolean {
  if (!sentenceEndTlds.has(label)) return false
  if (isUnspaced(characterAt(text, labelEnd + 1))) return true
  // `www.example.com.Then` is a host and a new sentence, but `java.io.File` is one name in code.
  // A `www.`, `/` or `@` at the start shows that the text is a host.
  const isSurelyHost = matchesAt(/(?<=[/@])|www\./y, text, hostStart)
  return isSurelyHost && matchesAt(/\.[A-Z][a-z]{2,}(?![\w/-]|\.\w)/y, text, labelEnd)
}

/**
 * Returns the offset where a host's last label ends, leaving out any attached prose. For example,
 * the last label of `a.com-based` ends after `com`.
 */
function trimLastLabel(text: string, start: number, end: number, mayBeTld: boolean): number {
  const label = text.slice(start, end)
  // A double hyphen is a dash in the sentence, as in `example.com--the mirror`, unless it is part
  // of Punycode's `xn--`. A trailing hyphen, underscore or joiner is not part of the host either.
  const dash = label.search(/(?<!^xn-*)--|[-_·\u200c-\u200d]$/i)
  if (dash !== -1) return dash === 0 ? start - 1 : start + dash
  // A hyphen after a top-level domain usually ends the host, so `example.com-based` gives
  // `example.com`. The host keeps the hyphen if the label has a digit, or if a port or path
  // follows. So `db.eu-west/status` gives `db.eu-west`.
  const hyphen = label.indexOf('-')
  const hasSuffix = mayBeTld && hyphen > 0 && !/\d/.test(label) && !matchesAt(/\/|:\d/y, text, end)
  return hasSuffix && isCountryOrClassicTld(label.slice(0, hyphen).toLowerCase())
    ? start + hyphen
    : end
}

export function startsWithWww(text: string, index = 0): boolean {
  return matchesAt(/www\./iy, text, index)
}

/**
 * Searches backwards from `index` for the start of a host that has no scheme. The host excludes
 * leading dots and hyphens. The search stops at an ellipsis, as in `wait...example.com`.
 */
export function findBareHostStart(text: string, index: number, minStart: number): number {
  let start = findWordStart(text, index, minStart, labelPunctuation)
  while (start > minStart && text[start - 1] === '.' && text[start] !== '.') {
    start = findWordStart(text, start - 1, minStart, labelPunctuation)
  }
  return stepOver(/[.·・\u200c-\u200d-]*/y, text, start)
}

/**
 * Returns the end of the `:port` after a host, or `hostEnd` if there is none. A trailing dot on the
 * host is included when a port or path follows it, as in `example.com./docs`.
 */
export function findPortEnd(text: string, hostEnd: number): number {
  return stepOver(/\.?:\d+(?![\w-]|\.\d)|\.(?=\/)/y, text, hostEnd)
}

/**
 * Matches invisible characters, such as a soft hyphen, a zero-width space, a joiner or a direction
 * mark. Authors put one inside an address to stop it from being linked.
 */
const invisible = /\p{Default_Ignorable_Code_Point}{1,9}/u.source

/** Matches U+FFFD, which replaces unreadable bytes, as when a Latin-1 file is read as UTF-8. */
const undecoded = /\ufffd{1,9}/.source

/**
 * Matches an ASCII word character, or a Latin, Greek or Cyrillic letter. An invisible character
 * next to such a letter may be a break inside an address. Scripts such as Thai are left out,
 * because they use invisible spaces between ordinary words.
 */
const letter = /[\w\u00c0-\u052f]/.source

/** Matches a dot that is disguised to prevent a link: `example[.]com`, `example(dot)com`. */
const defangedDot = /[[({](?:\.|dot)[\])}]/.source

/** Matches any emoji except those that authors use to point at a link, such as 👉 and ➡. */
const emoji = /(?![←-⇿➡⬅-⬇▶👆-👉🔗])\p{Extended_Pictographic}\ufe0f?/u.source

/** Matches a URL scheme such as `https://`. A scheme always starts a new address. */
const scheme = /[a-z]{1,9}:\/\/|mailto:/.source

const endsInGap = new RegExp(
  `(?:(?:${letter}[.+-]?|[@/])${invisible}|${undecoded}-?|${defangedDot}|${letter}(?:${falseDot})|[\\w.]${emoji})$`,
  'iu'
)
const gapInHost = new RegExp(
  `\\.?(?:${invisible}|${undecoded}|${defangedDot}|${falseDot})(?!${scheme})[.@/-]?${letter}`,
  'iuy'
)

/** Matches a placeholder for a port: `:<port>`, `:{port}`, `:$PORT`, `:HTTP_PORT` or `:xxxx`. */
const placeholderPort = /:([<{$]\w|\[?\w{0,20}port\b|xx+\b)/iy

/**
 * Whether `before`, the text before an address, ends with an earlier part of the same address. In
 * `login[.]example.com`, for example, `login[.]` belongs with `example.com`. An invisible character
 * can split an address in the same way.
 */
export function endsInInterruption(before: string): boolean {
  return /[^\w ]$/.test(before) && endsInGap.test(before)
}

/**
 * Whether more of the host follows `end`, after a break such as the `[.]` in `login.example[.]com`.
 * The break can be a disguised dot, an invisible character, an unreadable byte (U+FFFD), a percent
 * escape, or a hyphen at the end of a line.
 */
export function isHostInterrupted(text: string, end: number): boolean {
  // A percent escape directly after a host means that the address continues. The escape encodes a
  // separator, such as the `/` in `example.com%2Fa` or a comma between email recipients.
  const hasEscape = matchesAt(/%[\da-f]{2}/iy, text, end)
  return hasEscape || matchesAt(gapInHost, text, end) || matchesAt(beforeSecondHalf, text, end)
}

/**
 * Whether a link that ends at `end` would be incomplete. That is so if the address has a
 * placeholder (`/<user_id>/`, `:<port>`), or continues after a backslash or an unreadable byte
 * (U+FFFD).
 */
export function isPathInterrupted(text: string, hostEnd: number, end: number): boolean {
  if (matchesAt(/:?\\[a-z\d]/iy, text, end)) return true
  if (end > hostEnd && text[end] === '\ufffd') return true
  if (end === hostEnd && matchesAt(placeholderPort, text, end)) return true
  return /<[^<>]+>/.test(text.slice(hostEnd, end)) || matchesAt(/(?<=[/=])<\w/y, text, end)
}

/** Matches a hyphen that ends a line. Text from a PDF or an email is often wrapped at a hyphen. */
const lineEndHyphen = /[\u00ad\u2010-][ \t\\]*(?:\r\n?|\n)[ \t]*/.source

/**
 * Matches the position where a word continues after a hyphen and a line break, such as the start of
 * `tables.org` in `www.tide-\ntables.org`. If remark-gfm has already linked `www.tide`, the scanned
 * text has the placeholder `\x1a` in place of that link.
 */
const afterFirstHalf = new RegExp(`(?<=(?:${letter}|\\x1a)${lineEndHyphen})(?!www\\.)`, 'y')
const beforeSecondHalf = new RegExp(
  `(?:${lineEndHyphen}(?!www\\.)(?:-*${letter}){1,63}){1,3}\\.(?!\\d)${letter}`,
  'y'
)

/**
 * Whether the address from `start` to `hostEnd` is one half of a name that was cut at a hyphen at
 * the end of a line, such as `www.tide-` on one line and `tables.org` on the next.
 */
export function isCutAtLineEnd(text: string, start: number, hostEnd: number): boolean {
  return matchesAt(afterFirstHalf, text, start) || matchesAt(beforeSecondHalf, text, hostEnd)
}
