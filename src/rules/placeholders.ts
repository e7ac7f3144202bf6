// Names that stand for the reader's own. A stranger owns them, so a link would mislead.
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

/** `yourdomain.com`, `company.com`, `myapp.netlify.app`, `beispiel.de`. */
export function isPlaceholderHost({name, subdomains}: Domain): boolean {
  if (testNames.has(name)) return false
  // `site.` and `server.` start the names of real hosts.
  const isPlaceholderLabel = (label: string): boolean =>
    !/^(site|server)$/.test(label) && isPlaceholderWord(label)
  return isPlaceholderWord(name) || subdomains.some(isPlaceholderLabel)
}

/** Such a host, or such a name at a real one: `you@gmail.com`, `your.name@gmail.com`. */
export function isPlaceholderEmail(user: string, domain: Domain): boolean {
  if (testNames.has(domain.name)) return false
  const word = user.toLowerCase().replace(/[._]/g, '-')
  const isPlaceholderUser = /^(you|user|username|name|example)$/.test(word) || isOwned(word)
  return isPlaceholderUser || (isPlaceholderHost(domain) && !knownSites.has(domain.registered))
}

function isPlaceholderWord(label: string): boolean {
  // A number or letter tells two stand-ins apart: `domain1`, `site-b`.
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

/** `companyname`, `app-name`. */
function isNameOfNoun(word: string): boolean {
  return word.endsWith('name') && isNoun(word.replace(/-?name$/, ''))
}

/** `customer-site`, `parkeddomain`. Most nouns need their hyphen, since they end words too: `observer`. */
function isKindOfNoun(word: string): boolean {
  return suffixesOf(word).some((suffix) =>
    suffix.startsWith('-')
      ? placeholderNouns.has(suffix.slice(1)) || suffix === '-app'
      : addressNouns.has(suffix)
  )
}

/** `my-anything`, `yourgreatsite`, `meinedomain`. Not `myspace`, which has no generic noun. */
function isOwned(word: string): boolean {
  const possessive = englishPossessives.find((start) => word.startsWith(start))
  if (possessive)
    return word[possessive.length] === '-' || suffixesOf(word.slice(possessive.length)).some(isNoun)
  return determiners.some(
    (start) => word.startsWith(start) && isNoun(word.slice(start.length).replace(/^-/, ''))
  )
}

/** As far back as the longest noun and its hyphen. A mailbox's name may be of any length. */
function suffixesOf(word: string): string[] {
  const end = word.slice(-'-organization'.length)
  return [...end].map((_, index) => end.slice(index))
}

function isNoun(word: string): boolean {
  return placeholderNouns.has(word) || ownedNouns.has(word)
}
