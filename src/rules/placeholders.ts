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
  // The subdomains `site` and `server` do not count as placeholders, because real hosts use them.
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
  // Remove a final digit or a suffix such as `-b`: `domain1` becomes `domain`, and `site-b` becomes
  // `site`.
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
 * Whether `word` ends in a noun that suggests a placeholder name, as `customer-site` and
 * `parkeddomain` do. Most of these nouns must follow a hyphen. Otherwise an ordinary word such as
 * `observer` would match, because it ends in "server".
 */
function isKindOfNoun(word: string): boolean {
  return suffixesOf(word).some((suffix) =>
    suffix.startsWith('-')
      ? placeholderNouns.has(suffix.slice(1)) || suffix === '-app'
      : addressNouns.has(suffix)
  )
}

/**
 * Whether `word` is a placeholder name that starts with a word such as "my" or "your". The name
 * must end in a generic noun such as "site", so `yourgreatsite` counts and `myspace` does not. A
 * name that starts with `my-` or `your-` always counts.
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
 * Returns the suffixes of `word`: `app` gives `app`, `pp` and `p`. Callers look for nothing longer
 * than `-organization`, so longer suffixes are omitted. This keeps very long words fast to check.
 */
function suffixesOf(word: string): string[] {
  const end = word.slice(-'-organization'.length)
  return [...end].map((_, index) => end.slice(index))
}

function isNoun(word: string): boolean {
  return placeholderNouns.has(word) || ownedNouns.has(word)
}
