// Recognizes placeholders such as `yourdomain.com` and `you@company.com`, which readers are meant
// to replace with their own names. A stranger may own such a domain, so a link would mislead.

import {knownSites} from '../data/generated/sites.js'
import {
  addressNouns,
  determiners,
  englishPossessives,
  exampleWords,
  ownedNouns,
  placeholderNouns,
  testNames
} from '../data/words.js'
import type {Domain} from '../grammar/host-name.js'

/**
 * Whether the host is a placeholder for the reader's own domain, such as `yourdomain.com`,
 * `company.com`, `myapp.netlify.app` or `beispiel.de` (German for "example").
 */
export function isPlaceholderHost({name, subdomains}: Domain): boolean {
  if (testNames.has(name)) return false
  // Real hosts have subdomains named `site` or `server`, so those two are not placeholders here.
  const isPlaceholderLabel = (label: string): boolean =>
    !/^(site|server)$/.test(label) && isPlaceholderWord(label)
  return isPlaceholderWord(name) || subdomains.some(isPlaceholderLabel)
}

/**
 * Whether an email address has a placeholder as its domain (`ada@yourdomain.com`) or as its local
 * part (`you@gmail.com`, `your.name@gmail.com`).
 */
export function isPlaceholderEmail(user: string, domain: Domain): boolean {
  if (testNames.has(domain.name)) return false
  const word = user.toLowerCase().replace(/[._]/g, '-')
  const isPlaceholderUser = /^(you|user|username|name|example)$/.test(word) || isOwned(word)
  return isPlaceholderUser || (isPlaceholderHost(domain) && !knownSites.has(domain.registered))
}

function isPlaceholderWord(label: string): boolean {
  // Drop the last digit or letter of a numbered placeholder, such as `domain1` or `site-b`.
  const word = label.replace(/-?\d$|-[a-z]$/, '')
  return (
    placeholderNouns.has(word) ||
    exampleWords.has(word) ||
    /^example(?!s)|(?<!by-?)example$/.test(word) ||
    isNameOfNoun(word) ||
    isKindOfNoun(word) ||
    isOwned(word)
  )
}

/** Whether the word is a generic noun followed by "name", such as `companyname` or `app-name`. */
function isNameOfNoun(word: string): boolean {
  return word.endsWith('name') && isNoun(word.replace(/-?name$/, ''))
}

/**
 * Whether the word ends in a generic noun, as `customer-site` and `parkeddomain` do. Most nouns
 * count only after a hyphen, because ordinary words can end in them too: `observer` ends in
 * "server".
 */
function isKindOfNoun(word: string): boolean {
  return suffixesOf(word).some((suffix) =>
    suffix.startsWith('-')
      ? placeholderNouns.has(suffix.slice(1)) || suffix === '-app'
      : addressNouns.has(suffix)
  )
}

/**
 * Whether the word is a prefix such as "your" or "my" plus a generic noun, as in `yourgreatsite` or
 * German `meinedomain`. After `my-` or `your-`, any word counts. `myspace` does not count, because
 * "space" is not in the lists of nouns.
 */
function isOwned(word: string): boolean {
  const possessive = englishPossessives.find((start) => word.startsWith(start))
  if (possessive)
    return word[possessive.length] === '-' || suffixesOf(word.slice(possessive.length)).some(isNoun)
  return determiners.some(
    (start) => word.startsWith(start) && isNoun(word.slice(start.length).replace(/^-/, ''))
  )
}

/**
 * Returns the suffixes of `word` that are no longer than `-organization`, the longest noun that
 * callers look for. The limit keeps this fast, because the name before an `@` can be very long.
 */
function suffixesOf(word: string): string[] {
  const end = word.slice(-'-organization'.length)
  return [...end].map((_, index) => end.slice(index))
}

function isNoun(word: string): boolean {
  return placeholderNouns.has(word) || ownedNouns.has(word)
}
