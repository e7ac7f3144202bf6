// Recognizes a host name that is only part of longer text, where a link would cut the text in two.
// The longer text can be a file path, an identifier, a word, or a disguised email address such as
// `desk [at] example.com`.

import {isUnspaced} from '../core/text.js'
import {hyphenatedAdjectives} from '../data/words.js'
import {endsInInterruption, isHostInterrupted} from '../grammar/host.js'
import {hasClearTld} from '../grammar/host-name.js'
import type {BareHost} from './host-facts.js'

/** Whether the host is part of a file path, as in `src/app.dev` or `C:\example.com`. */
export function isInFilePath({before, first}: BareHost): boolean {
  // A slash before a host usually marks a file path, as in `src/app.dev`. Before `www`, the slash
  // may be only a separator, as in `官网/www.b.org` or `www.a.com/www.b.org`.
  return before.endsWith('\\') || (first === 'www' ? /[ -~]\/$/ : /\/$/).test(before)
}

export function isPartOfWord(subject: BareHost): boolean {
  const {labels, first, after} = subject
  // A double hyphen may be a dash that joins a word to the host, as in `the site--example.com`.
  // Punycode (`xn--bcher-kva.com`) and subdomains (`preview--site.example.com`) do not count.
  const holdsDash = labels.length === 2 && first.includes('--') && !first.startsWith('xn--')
  // Scripts such as Chinese have no spaces to show where a host starts. The first label may really
  // be part of the sentence, as in `注册.com域名` or `好的.example.com`.
  const isInSentence = isUnspaced(first) && (isUnspaced(after.trimStart()) || labels.length > 2)
  return (
    continuesEarlierWord(subject) ||
    continuesInLaterWord(subject) ||
    isPackageName(subject) ||
    holdsDash ||
    isListOfHosts(subject) ||
    isInSentence
  )
}

/**
 * Whether every segment of the path looks like another host, as in `tides.ch/harbour.de`. Such text
 * may be one URL or a list of sites, so it does not become a link.
 */
function isListOfHosts({path}: BareHost): boolean {
  if (!/^\/[\w./-]+$/.test(path)) return false
  return path
    .slice(1)
    .split('/')
    .every((part) => part.includes('.') && hasClearTld(part.toLowerCase()))
}

/**
 * Matches a symbol that joins a host to the text before it, as in `$user.info`, `AT&T.com` or
 * `Tides::table.info`. It also matches the `@<br>` in `ada@<br>example.com`, because the plugin
 * replaces each HTML tag with a control character (`\p{Cc}`) before scanning.
 */
const joiningSign = /([$%&+=#@]|::|\w@\p{Cc}+)$/u

/** Matches the `==` or `++` that opens highlighted or inserted text in some Markdown flavours. */
const openingMarker = /(?<![\w=+])(==|\+\+)$/

/** Matches a dot just before a host, as in `*.example.com`, unless the dot ends an ellipsis. */
const leadingDot = /(?<!\.\.)\.$/

/** Matches a Hebrew or Arabic prefix and its hyphen, which may precede a link: `ב-example.com`. */
const prefixWithHyphen = /[\u0590-\u06ff]-$/

/** Matches the start of a Java option such as `-Dlog.tide.info`, without the dash. */
const javaFlag = /^[A-Z][a-z]+\.[a-z]+\./

function continuesEarlierWord({before, first, host, followsListDash}: BareHost): boolean {
  if (!before.endsWith('-')) {
    const isJoined = joiningSign.test(before) && !openingMarker.test(before)
    return isJoined || leadingDot.test(before) || endsInInterruption(before)
  }
  const isListItem = followsListDash && !javaFlag.test(host)
  return !(first === 'www' || prefixWithHyphen.test(before) || isListItem)
}

/**
 * Matches a wildcard or variable that continues a dotted name, such as the `.*` of `java.io.*`.
 * Template tags are left to markup.ts, because a closing one can follow the end of a sentence.
 */
const patternAfter = /^\.([*$]|\{(?![{%]))/

/**
 * Matches the rest of an email address's user name, and the `@`. In `john.de***@example.com`, it
 * matches the `***@` after `john.de`. A leading `...` is an ellipsis, so it does not match.
 */
const restOfEmail = /^(?!\.\.\.)[\w.*•=#$^~+’-]*@/

function continuesInLaterWord({after, path}: BareHost): boolean {
  const goesOn = after.startsWith('_') || patternAfter.test(after) || restOfEmail.test(after)
  return path === '' && (goesOn || isHostInterrupted(after, 0))
}

/**
 * Matches a hyphen and a suffix that leaves the host a word of its own. That is an adjective, as in
 * `example.com-hosted`, or an inflection of one syllable, such as Hungarian's `-n` and `-ban`.
 */
const suffixAfter = new RegExp(
  `^-([a-z]*(ed|ic|ish|ble)|${hyphenatedAdjectives.join('|')}|.([aeoáóő]?\\p{L})?)(?![\\p{L}\\d-])`,
  'u'
)

/**
 * Whether the host is the start of a package's name, as in `socket.io-client`. A capitalized word
 * after the hyphen is a noun in the sentence, as in German's `matrix.to-Link`, and a scheme starts
 * another address.
 */
function isPackageName({first, after}: BareHost): boolean {
  return first !== 'www' && /^-(?![a-z]+:\/\/|mailto:)[a-z]/.test(after) && !suffixAfter.test(after)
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
 * Whether a nearby `(a)` or `[a]` stands for `@`, as in `desk (a) example.com`. In
 * `use (a) example.com or (b) example.org`, the `(a)` numbers a list and does not count.
 */
function isBesideLetterA(before: string, after: string): boolean {
  const isHost = /\w ?[[(]a[\])] ?$/i.test(before) && !/[[(]b[\])]/i.test(after)
  return isHost || /^ [[(]a[\])] [\w-]+\.\w/i.test(after)
}

/** Matches the `Email ada at ` in `Email ada at example.com`, where "at" means `@`. */
const nameAfterRequest = /\b(e?mail|contact|write to):? ([\w.+-]+) at $/i

/**
 * Matches a pronoun, which is not the user name of an email address. For example,
 * `Contact us at example.com` does not mean `us@example.com`.
 */
const pronoun = /^(us|me|them|him|her)$/i

/**
 * Matches a colon, an email user name and an "at" that stands for `@`. The user name must contain
 * punctuation. In `Support: help-desk at example.com`, the match is `: help-desk at `.
 */
const nameAfterLabel = /: [a-z\d]+[.+_-][a-z\d.+_-]+ at $/

/**
 * Matches the text before the host when a paragraph is only an email address with "at" for `@`. In
 * `ada at example.com`, it matches `ada at `. It does not match `hosted at ` or `available at `,
 * because a word that ends in "ed" or "able" is unlikely to be a name.
 */
const nameAlone = /^[a-z\d.+_-]+(?<!ed|able) at $/

function endsInNameAndAt(before: string): boolean {
  const name = nameAfterRequest.exec(before)?.[2]
  return name === undefined ? nameAfterLabel.test(before) : !pronoun.test(name)
}

/**
 * Whether the host is really half of an email address that has a substitute for `@`, as in
 * `desk [at] example.com` or `hello AT example.org`.
 */
export function isSpelledOutEmail({before, after, host, path}: BareHost): boolean {
  // An address with a path cannot be an email address. A capitalized host after ` @ ` is usually
  // not one either: `Developer @ Example.io` names an employer.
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
