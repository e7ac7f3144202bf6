// The name before the `@` of an e-mail address.
import {findWordStart, stepOver} from '../core/text.js'
import {isValidHost} from './host-name.js'

/** What names hold in practice. The standard allows more, which in prose is punctuation. */
export const localPartPunctuation = ".-_+%&'"

/** An ellipsis or a dash between words belongs to the sentence: `Ask...ada@`, `us--ada@`. */
const sentenceBeforeLocalPart = /^.*(?:\.\.\.|[a-z]--(?=[a-z]))/is

export function findUserStart(text: string, at: number, minStart: number): number {
  const wordStart = findWordStart(text, at, minStart, localPartPunctuation)
  const sentence = sentenceBeforeLocalPart.exec(text.slice(wordStart, at))?.[0] ?? ''
  // An opening quote, a list's dash or the `++` of inserted text is no part of the name either.
  return stepOver(/['&-]*(\+\+)?/y, text, wordStart + sentence.length)
}

/** A name has no dot at either end, and no two in a row. One that starts with `%` is cut off. */
export function isValidLocalPart(name: string): boolean {
  return !/^$|^[.%]|\.$|\.\./.test(name)
}

/** Browsers accept an underscore in a host, but mail servers do not. */
export function isValidMailHost(host: string): boolean {
  return isValidHost(host) && !host.includes('_')
}
