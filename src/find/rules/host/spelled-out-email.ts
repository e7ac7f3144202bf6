// Signs that a dotted word is half of a mailbox whose author wrote something else for its `@`.
import type {BareHost} from './facts.js'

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
