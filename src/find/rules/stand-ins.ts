// Names that stand for the reader's own. A stranger owns them, so a link would mislead.

import {knownSites} from '../data/generated/sites.js'
import {
  addressNouns,
  determiners,
  englishPossessives,
  exampleWords,
  ownedNouns,
  placeholderNouns,
  trialNames
} from '../data/stand-in-words.js'
import type {Domain} from '../grammar/domain.js'

/** `yourdomain.com`, `company.com`, `myapp.netlify.app`, `beispiel.de`. */
export function isStandInHost({name, subdomains}: Domain): boolean {
  if (trialNames.has(name)) return false
  // `site.` and `server.` start the names of real hosts.
  const isStandInLabel = (label: string): boolean =>
    !/^(site|server)$/.test(label) && isStandIn(label)
  return isStandIn(name) || subdomains.some(isStandInLabel)
}

/** Such a host, or such a name at a real one: `you@gmail.com`, `your.name@gmail.com`. */
export function isStandInMailbox(user: string, domain: Domain): boolean {
  if (trialNames.has(domain.name)) return false
  const word = user.toLowerCase().replace(/[._]/g, '-')
  const isStandInUser = /^(you|user|username|name|example)$/.test(word) || isOwned(word)
  return isStandInUser || (isStandInHost(domain) && !knownSites.has(domain.registered))
}

function isStandIn(label: string): boolean {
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
  return endingsOf(word).some((ending) =>
    ending.startsWith('-')
      ? placeholderNouns.has(ending.slice(1)) || ending === '-app'
      : addressNouns.has(ending)
  )
}

/** `my-anything`, `yourgreatsite`, `meinedomain`. Not `myspace`, which has no generic noun. */
function isOwned(word: string): boolean {
  const possessive = englishPossessives.find((start) => word.startsWith(start))
  if (possessive)
    return word[possessive.length] === '-' || endingsOf(word.slice(possessive.length)).some(isNoun)
  return determiners.some(
    (start) => word.startsWith(start) && isNoun(word.slice(start.length).replace(/^-/, ''))
  )
}

/** As far back as the longest noun and its hyphen. A mailbox's name may be of any length. */
function endingsOf(word: string): string[] {
  const end = word.slice(-'-organization'.length)
  return [...end].map((_, index) => end.slice(index))
}

function isNoun(word: string): boolean {
  return placeholderNouns.has(word) || ownedNouns.has(word)
}
