// Signs that a dotted word is only a piece of something longer, so that a link would cut that up.
import {isUnspaced} from '../../../core/characters.js'
import {hasClearTld} from '../../grammar/domain.js'
import {endsInInterruption, isHostInterrupted} from '../../grammar/interruption.js'
import type {BareHost} from './facts.js'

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
  return isTail(subject) || isHead(subject) || holdsDash || isListOfHosts(subject) || isInSentence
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

function isTail({before, first, host, followsListDash}: BareHost): boolean {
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
const restOfMailbox = /^(?!\.\.\.)[\w.*•=#$^~+’-]*@/

function isHead({after, path}: BareHost): boolean {
  const goesOn = after.startsWith('_') || patternAfter.test(after) || restOfMailbox.test(after)
  return path === '' && (goesOn || isHostInterrupted(after, 0))
}

/** The domain of a Matrix ID or a DID: `@ada:example.org`, `did:web:example.com`. */
export function isInIdentifier({before}: BareHost): boolean {
  return /([@#!+]|\b(did|matrix|urn):)[\w./=-]+:$/.test(before)
}
