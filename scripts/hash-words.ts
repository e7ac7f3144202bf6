// Writes a table in the form that src/find/data/hashed-set.ts reads.
import {digits, hashOf} from '../src/find/data/hashed-set.js'
import {readDelegatedTlds, readExtensions, readPropertyNames, readSites} from './tables/sources.js'

const base = digits.length
const letters = [...'abcdefghijklmnopqrstuvwxyz']
const longer = (words: string[]): string[] =>
  words.flatMap((word) => letters.map((end) => word + end))

/** What often follows a dot. None of these may be mistaken for a word of the table. */
const likelyWords = [
  ...longer(letters),
  ...longer(longer(letters)),
  ...readDelegatedTlds(),
  ...readSites(),
  ...readExtensions().all,
  ...readPropertyNames()
]

/** Tries one seed after another, until every gap fits and no likely word is mistaken. */
export function hashWords(words: string[]): [gaps: string, seed: number] {
  for (let seed = 1; ; seed++) {
    const hash = (word: string): number => hashOf(word, seed, words.length)
    const hashes = words.map(hash).sort((first, second) => first - second)
    const gaps = hashes.map((value, index) => value - (hashes[index - 1] ?? 0))
    const taken = new Set(hashes)
    const isMistaken = (word: string): boolean => taken.has(hash(word)) && !words.includes(word)
    if (Math.max(...gaps) < base ** 3 && !likelyWords.some(isMistaken)) {
      return [gaps.map(toDigits).join(''), seed]
    }
  }
}

function toDigits(gap: number): string {
  return [base ** 2, base, 1].map((place) => digits[Math.floor(gap / place) % base]).join('')
}
