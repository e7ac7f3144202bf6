// Says how an author can reverse the decision on an address. It gives only advice that works under
// the options in force, and none where the link would be useless.

import type {Decision, Excerpt} from '../core/fields.js'
import type {Match} from '../core/match.js'
import {type Reason, reasons} from '../core/reasons.js'
import {isDelimiter} from '../grammar/match-fields.js'
import {schemeOfHost} from '../grammar/scheme.js'
import type {Settings} from '../options/settings.js'
import {splitKey} from '../options/verdicts.js'
import {noMarkup} from '../rules/checklist.js'
import {scan} from '../scan/scanner.js'
import {isHidden} from './hide-emails.js'

/** The reasons that show a word to be no address, or to stand where a link would do harm. */
const pointless: ReadonlySet<Reason> = new Set([
  'version',
  'remote-login',
  'file-path',
  'part-of-word',
  'spelled-out-email',
  'not-prose',
  'unsafe-scheme',
  'invalid-host',
  'invalid-email'
])

/** A decision, and its address as the source shows it, with any escapes. */
type Subject = Decision & {excerpt: Excerpt; typed: string}

const writeLink = 'write it as [text](url)'

/** Says how to make a link of an address that was left as text, if a link makes sense. */
export function howToForce(subject: Subject, settings: Settings): string | undefined {
  const {ruleId: reason, actual: address} = subject
  const isImage = reason === 'file-name' && splitKey(address).user
  if (isImage || pointless.has(reason)) return undefined
  if (reason === 'opted-out') {
    // The escape is checked before these options, so one of them may still refuse the address.
    const {confirmedOnly, once, format, emails} = settings
    return confirmedOnly || once || format || emails === 'hide' ? writeLink : 'remove the escape'
  }
  if (reasons[reason].outcome === 'firm') return writeLink
  const advice = howToConfirm(subject, settings)
  // In a key of `verdicts`, a `*` would be a wildcard.
  const takesVerdict = reason === 'unconfirmed' && !settings.format && !address.includes('*')
  return takesVerdict ? `${advice}, or list it as "link" in \`verdicts\`` : advice
}

/** Says how to show that an address without a scheme is meant as a link. */
export function howToConfirm({actual, typed, excerpt}: Subject, settings: Settings): string {
  const scheme = forcingScheme(actual, settings.defaultScheme)
  // The edit is tried on the whole word, since `example.com:portal` is no URL with a scheme either.
  const before = excerpt.before.split(/\s/).at(-1)
  const text = before + scheme + typed + excerpt.after.split(/\s/)[0]
  const isSplitByMarkup = /^\*+\w/.test(excerpt.after)
  const links = scan({text, settings, markup: noMarkup}).some(
    ({match}) => match?.linkText === scheme + actual && !isHidden(match, settings)
  )
  // A `format` function may refuse the address, and is called only for links that are really made.
  return links && !isSplitByMarkup && !settings.format ? `put \`${scheme}\` before it` : writeLink
}

/** Returns the scheme that an author can type before this address to force a link. */
export function forcingScheme(address: string, defaultScheme: string): string {
  const {user, host, port} = splitKey(address)
  return user ? 'mailto:' : `${schemeOfHost(host, port, defaultScheme)}://`
}

/**
 * Returns the address with a backslash that keeps it as text, if one can. The host's first dot is the
 * best place, because Jekyll and MkDocs print a backslash before `@`, and MkDocs before `:` too.
 */
export function withEscape(match: Match): string | undefined {
  const {linkText} = match
  const delimiters = [...linkText.matchAll(/[.:@]/g)].filter(({index}) => isDelimiter(match, index))
  const best = delimiters.find(([sign]) => sign === '.') ?? delimiters[0]
  return best && `${linkText.slice(0, best.index)}\\${linkText.slice(best.index)}`
}
