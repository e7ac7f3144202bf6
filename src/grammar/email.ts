// The syntax of an email address: where its local part (the name before the `@`) starts, and
// whether the local part and the host are valid.

import {findWordStart, stepOver} from '../core/text.js'
import {isValidHost} from './host-name.js'

/**
 * The punctuation that is commonly used before the `@` of an email address. RFC 5322 also allows
 * characters such as `?` and `*`, but in prose they usually belong to the sentence.
 */
export const localPartPunctuation = ".-_+%&'"

/**
 * Matches prose that is joined to the front of an email address by an ellipsis or a double hyphen:
 * the `Ask...` of `Ask...ada@example.com`, or the `us--` of `us--ada@example.com`.
 */
const sentenceBeforeLocalPart = /^.*(?:\.\.\.|[a-z]--(?=[a-z]))/is

/** Finds the start of the email address whose `@` is at index `at`, no earlier than `minStart`. */
export function findUserStart(text: string, at: number, minStart: number): number {
  const wordStart = findWordStart(text, at, minStart, localPartPunctuation)
  const sentence = sentenceBeforeLocalPart.exec(text.slice(wordStart, at))?.[0] ?? ''
  // Skip leading punctuation that is not part of the address, such as an opening quote, a list
  // item's dash or the `++` that marks inserted text.
  return stepOver(/['&-]*(\+\+)?/y, text, wordStart + sentence.length)
}

/**
 * Whether `name` is valid before the `@` of an email address. It must not be empty, start or end
 * with a dot, or have two dots in a row. It must not start with `%`, which suggests that the real
 * start of the name is missing.
 */
export function isValidLocalPart(name: string): boolean {
  return !/^$|^[.%]|\.$|\.\./.test(name)
}

/**
 * Whether `host` is valid in an email address. Unlike browsers, mail servers refuse underscores.
 */
export function isValidMailHost(host: string): boolean {
  return isValidHost(host) && !host.includes('_')
}
