// Signs that a dotted word is only a piece of something longer, so that a link would cut that up.
import {isUnspaced} from '../core/text.js'
import {endsInInterruption, isHostInterrupted} from '../grammar/host.js'
import {hasClearTld} from '../grammar/host-name.js'
import type {BareHost} from './host-facts.js'

/** A slash before it makes it a file or folder: `src/app.dev`, `C:\example.com`. */
export function isInFilePath({before, first}: BareHost): boolean {
  // Straight after a link, the slash may only separate two: `www.a.com/www.b.org`.
  return before.endsWith('\\') || (first === 'www' ? /[ -~]\/$/ : /\/$/).test(before)
}

export function isPartOfWord(subject: BareHost): boolean {
  const {labels, first, after} = subject
  // `the site--example.com`, but not `xn--bcher-kva.com` or `preview--site.example.com`.
  const holdsDash = labels.length === 2 && first.includes('--') && !first.startsWith('xn--')
  // Without spaces, nothing shows where such a name starts: `注册.com域名`, `好的.example.com`.
  const isInSentence = isUnspaced(first) && (isUnspaced(after.trimStart()) || labels.length > 2)
  return (
    continuesEarlierWord(subject) ||
    continuesInLaterWord(subject) ||
    holdsDash ||
    isListOfHosts(subject) ||
    isInSentence
  )
}

/** `tides.ch/harbour.de`: all of the path is more hosts, and nothing shows which are meant. */
function isListOfHosts({path}: BareHost): boolean {
  if (!/^\/[\w./-]+$/.test(path)) return false
  return path
    .slice(1)
    .split('/')
    .every((part) => part.includes('.') && hasClearTld(part.toLowerCase()))
}

/** A sign that joins it to the word before: `$user.info`, `AT&T.com`, `Tides::table.info`, `ada@<br>example.com`. */
const joiningSign = /([$%&+=#@]|::|\w@\p{Cc}+)$/u

/** What opens marked or inserted text in some flavours of Markdown: `==example.com==`. */
const openingMarker = /(?<![\w=+])(==|\+\+)$/

/** The dot of `*.example.com`. An ellipsis starts no word. */
const leadingDot = /(?<!\.\.)\.$/

/** A Hebrew or Arabic prefix, which stays outside: `ב-example.com`. */
const prefixWithHyphen = /[\u0590-\u06ff]-$/

/** What follows the dash of a Java flag: `-Dlog.tide.info`. */
const javaFlag = /^[A-Z][a-z]+\.[a-z]+\./

function continuesEarlierWord({before, first, host, followsListDash}: BareHost): boolean {
  if (!before.endsWith('-')) {
    const isJoined = joiningSign.test(before) && !openingMarker.test(before)
    return isJoined || leadingDot.test(before) || endsInInterruption(before)
  }
  const isListItem = followsListDash && !javaFlag.test(host)
  return !(first === 'www' || prefixWithHyphen.test(before) || isListItem)
}

/** A wildcard or variable as the next label: `java.io.*`. */
const patternAfter = /^\.[*{$]/

/** The rest of a mailbox's name, as in `john.de***@`. An ellipsis ends the word. */
const restOfEmail = /^(?!\.\.\.)[\w.*•=#$^~+’-]*@/

function continuesInLaterWord({after, path}: BareHost): boolean {
  const goesOn = after.startsWith('_') || patternAfter.test(after) || restOfEmail.test(after)
  return path === '' && (goesOn || isHostInterrupted(after, 0))
}

/** The domain of a Matrix ID or a DID: `@ada:example.org`, `did:web:example.com`. */
export function isInIdentifier({before}: BareHost): boolean {
  return /([@#!+]|\b(did|matrix|urn):)[\w./=-]+:$/.test(before)
}

// Signs that a dotted word is half of a mailbox whose author wrote something else for its `@`.

/** `[at]` and `- at -` stand for `@` wherever they are. */
const atSign = /[[({<] ?(at|@) ?[\])}>]|[-_] ?at ?[-_]/i.source
const atBefore = new RegExp(`(${atSign}|\\S ?[@＠]) ?$`, 'i')
const atAfter = new RegExp(`^ ?(${atSign})|^ @ `, 'i')

/** `(a)` does so between a name and a host, unless it counts a list that goes on with `(b)`. */
function isBesideLetterA(before: string, after: string): boolean {
  const isHost = /\w ?[[(]a[\])] ?$/i.test(before) && !/[[(]b[\])]/i.test(after)
  return isHost || /^ [[(]a[\])] [\w-]+\.\w/i.test(after)
}

/** A plain "at" does so after a word that asks for mail and one name: `Email ada at`. */
const nameAfterRequest = /\b(e?mail|contact|write to):? ([\w.+-]+) at $/i

/** `Contact us at example.com` names a site. */
const pronoun = /^(us|me|them|him|her)$/i

/** It does so too where a joined name is all that follows a colon: `The board: tide-board at`. */
const nameAfterLabel = /: [a-z\d]+[.+_-][a-z\d.+_-]+ at $/

/** So does a block that says nothing else. A word such as "hosted" or "available" is no name. */
const nameAlone = /^[a-z\d.+_-]+(?<!ed|able) at $/

function endsInNameAndAt(before: string): boolean {
  const name = nameAfterRequest.exec(before)?.[2]
  return name === undefined ? nameAfterLabel.test(before) : !pronoun.test(name)
}

/** `desk [at] example.com`, `hello AT example.org`. */
export function isSpelledOutEmail({before, after, host, path}: BareHost): boolean {
  // `Developer @ Example.io` names an employer.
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
