// Tests that recognize a host name as only part of something longer: a file path, an identifier, a
// longer word, or an email address whose `@` the author spelled out (`desk [at] example.com`).
// Linking the host alone would cut the longer text in two.

import {isUnspaced} from '../core/text.js'
import {endsInInterruption, isHostInterrupted} from '../grammar/host.js'
import {hasClearTld} from '../grammar/host-name.js'
import type {BareHost} from './host-facts.js'

/**
 * Whether a slash or backslash before the word makes it a file: `src/app.dev`, `C:\example.com`.
 */
export function isInFilePath({before, first}: BareHost): boolean {
  // A slash between a linked address and `www.` only separates two addresses:
  // `www.a.com/www.b.org`.
  return before.endsWith('\\') || (first === 'www' ? /[ -~]\/$/ : /\/$/).test(before)
}

export function isPartOfWord(subject: BareHost): boolean {
  const {labels, first, after} = subject
  // A double hyphen may be a dash that joins a word to the host, as in `the site--example.com`.
  // Punycode (`xn--bcher-kva.com`) and subdomains (`preview--site.example.com`) do not count.
  const holdsDash = labels.length === 2 && first.includes('--') && !first.startsWith('xn--')
  // In a script without spaces, such as Chinese, the first label may really be part of the
  // sentence, and nothing shows where a host would start: `注册.com域名`, `好的.example.com`.
  const isInSentence = isUnspaced(first) && (isUnspaced(after.trimStart()) || labels.length > 2)
  return (
    continuesEarlierWord(subject) ||
    continuesInLaterWord(subject) ||
    holdsDash ||
    isListOfHosts(subject) ||
    isInSentence
  )
}

/**
 * Whether every segment of the path looks like another host, as in `tides.ch/harbour.de`. That may
 * be one URL or a list of sites, so nothing in it is linked.
 */
function isListOfHosts({path}: BareHost): boolean {
  if (!/^\/[\w./-]+$/.test(path)) return false
  return path
    .slice(1)
    .split('/')
    .every((part) => part.includes('.') && hasClearTld(part.toLowerCase()))
}

/**
 * Matches a final symbol that attaches the following host to the text before it: `$user.info`,
 * `AT&T.com`, `Tides::table.info`. In `ada@<br>example.com`, the tag is scanned as a control
 * character.
 */
const joiningSign = /([$%&+=#@]|::|\w@\p{Cc}+)$/u

/** Matches the `==` or `++` that opens highlighted or inserted text in some Markdown flavours. */
const openingMarker = /(?<![\w=+])(==|\+\+)$/

/** Matches a dot just before a host, as in `*.example.com`, unless the dot ends an ellipsis. */
const leadingDot = /(?<!\.\.)\.$/

/** Matches a Hebrew or Arabic prefix with a hyphen, as in `ב-example.com`. The host still links. */
const prefixWithHyphen = /[\u0590-\u06ff]-$/

/**
 * Matches a Java system property flag after its dash, such as `Dlog.tide.info` in
 * `-Dlog.tide.info`.
 */
const javaFlag = /^[A-Z][a-z]+\.[a-z]+\./

function continuesEarlierWord({before, first, host, followsListDash}: BareHost): boolean {
  if (!before.endsWith('-')) {
    const isJoined = joiningSign.test(before) && !openingMarker.test(before)
    return isJoined || leadingDot.test(before) || endsInInterruption(before)
  }
  const isListItem = followsListDash && !javaFlag.test(host)
  return !(first === 'www' || prefixWithHyphen.test(before) || isListItem)
}

/** Matches a wildcard or variable that continues a dotted name, such as the `.*` of `java.io.*`. */
const patternAfter = /^\.[*{$]/

/**
 * Matches the rest of an email address's local part, such as the `***@` after `john.de` in
 * `john.de***@`. Text that starts with an ellipsis does not match, because an ellipsis ends the
 * word.
 */
const restOfEmail = /^(?!\.\.\.)[\w.*•=#$^~+’-]*@/

function continuesInLaterWord({after, path}: BareHost): boolean {
  const goesOn = after.startsWith('_') || patternAfter.test(after) || restOfEmail.test(after)
  return path === '' && (goesOn || isHostInterrupted(after, 0))
}

/**
 * Whether the host is the domain part of a Matrix ID (`@ada:example.org`), a decentralized
 * identifier (`did:web:example.com`) or a URN.
 */
export function isInIdentifier({before}: BareHost): boolean {
  return /([@#!+]|\b(did|matrix|urn):)[\w./=-]+:$/.test(before)
}

/** Matches spellings of `@` that are unambiguous in any context, such as `[at]` and `- at -`. */
const atSign = /[[({<] ?(at|@) ?[\])}>]|[-_] ?at ?[-_]/i.source
const atBefore = new RegExp(`(${atSign}|\\S ?[@＠]) ?$`, 'i')
const atAfter = new RegExp(`^ ?(${atSign})|^ @ `, 'i')

/**
 * Whether `(a)` or `[a]` next to the word is used in place of `@`, as in `desk (a) example.com`. An
 * `(a)` before the host does not count if `(b)` follows, because it then numbers a list.
 */
function isBesideLetterA(before: string, after: string): boolean {
  const isHost = /\w ?[[(]a[\])] ?$/i.test(before) && !/[[(]b[\])]/i.test(after)
  return isHost || /^ [[(]a[\])] [\w-]+\.\w/i.test(after)
}

/**
 * Matches a request for mail, one name and "at", such as the start of `Email ada at example.com`.
 * In that context, "at" means `@`.
 */
const nameAfterRequest = /\b(e?mail|contact|write to):? ([\w.+-]+) at $/i

/**
 * Matches pronouns, which are not email user names: `Contact us at example.com` refers to a site.
 */
const pronoun = /^(us|me|them|him|her)$/i

/**
 * Matches a colon, a name with punctuation in it and "at", as in `The board: tide-board at `. In
 * that context, "at" means `@`.
 */
const nameAfterLabel = /: [a-z\d]+[.+_-][a-z\d.+_-]+ at $/

/**
 * Matches `name at ` with nothing before it, so that `name at host` is treated as an email address
 * when it is the whole paragraph. Words such as "hosted" and "available" are not names.
 */
const nameAlone = /^[a-z\d.+_-]+(?<!ed|able) at $/

function endsInNameAndAt(before: string): boolean {
  const name = nameAfterRequest.exec(before)?.[2]
  return name === undefined ? nameAfterLabel.test(before) : !pronoun.test(name)
}

/**
 * Whether the word is half of an email address whose `@` the author spelled out, as in
 * `desk [at] example.com` or `hello AT example.org`.
 */
export function isSpelledOutEmail({before, after, host, path}: BareHost): boolean {
  // An email address has no path, and a capitalized host after ` @ ` is usually an employer, as in
  // `Developer @ Example.io`.
  if (path !== '' || (before.endsWith(' @ ') && /^[A-Z]/.test(host))) return false
  return (
    atBefore.test(before) ||
    isBesideLetterA(before, after) ||
    /[a-z\d] AT $/.test(before) ||
    endsInNameAndAt(before) ||
    (nameAlone.test(before) && after === '') ||
    atAfter.test(after)
  )
}
