// Signs that a dotted word is only a piece of something longer, so that a link would cut that up.
import {isUnspaced} from '../../core/characters.js'
import {endsInInterruption, isHostInterrupted} from '../grammar/interruption.js'
import type {BareHost} from './bare-host-facts.js'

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
  return isTail(subject) || isHead(subject) || holdsDash || isInSentence
}

/** `*.example.com`, `$user.info`, `AT&T.com`, `-test.run`. An ellipsis starts no word. */
function isTail({before, first, host, followsListDash}: BareHost): boolean {
  if (!before.endsWith('-'))
    return /([$%&+=#@]|(?<!\.\.)\.|::)$/.test(before) || endsInInterruption(before)
  // A Hebrew or Arabic prefix stays outside: `ב-example.com`. So does a list's dash, unless it
  // starts a flag: `-Dlog.info`.
  return !(
    first === 'www' ||
    /[\u0590-\u06ff]-$/.test(before) ||
    (followsListDash && !/^[A-Z][a-z]+\.[a-z]+\./.test(host))
  )
}

/** `java.io.*`, `example.com_old`, `example.co[.]uk`, or the start of the name `john.de***@`. */
function isHead({after, path}: BareHost): boolean {
  return (
    path === '' &&
    (/^(\.[*{$]|_|(?!\.\.\.)[\w.*•=#$^~+’-]*@)/.test(after) || isHostInterrupted(after, 0))
  )
}

/** The domain of a Matrix ID or a DID: `@ada:example.org`, `did:web:example.com`. */
export function isInIdentifier({before}: BareHost): boolean {
  return /([@#!]|\b(did|matrix|urn):)[\w./=-]+:$/.test(before)
}

/** `[at]` and `(at)` stand for `@` wherever they are. */
const atSign = /[[({<] ?(at|@) ?[\])}>]/i.source
const atBefore = new RegExp(`(${atSign}|\\S ?[@＠]) ?$`, 'i')
const atAfter = new RegExp(`^ ?${atSign}|^ @ `, 'i')

/** A plain "at" does so only after a label for a mailbox, or in a request to write to a dotted name. */
const nameBeforeAt = /(mail|contact): [\w.+-]+ at $|(mail|contact|write to) \w+\.\w+ at $/i

/** Half of a spelled-out e-mail address: `desk [at] example.com`, `hello AT example.org`. */
export function isSpelledOutEmail({before, after, host, path}: BareHost): boolean {
  // `Developer @ Example.io` names an employer.
  if (path !== '' || (before.endsWith(' @ ') && /^[A-Z]/.test(host))) return false
  return (
    atBefore.test(before) ||
    /[a-z\d] AT $/.test(before) ||
    nameBeforeAt.test(before) ||
    atAfter.test(after)
  )
}
