// For browsers, the build stores each generated table as hashes, which halves its size. The price
// is that one in 16,000 other words counts as in the table too. Node gets the words themselves.
import type {WordSet} from './word-set.js'

/** The hashes of a table lie this far apart on average. */
const meanGap = 16_000

/** Each gap is written as three of these. They are common in minified code, and so compress best. */
export const digits = 'etnrsoia(),.=lcfudhpm;{}g"&|[]:!?/xybw-vk01+STE<'

/** FNV-1a, with `seed` as its offset basis. */
export function hashOf(word: string, seed: number, tableSize: number): number {
  let hash = seed
  for (let index = 0; index < word.length; index++) {
    hash = Math.imul(hash ^ word.charCodeAt(index), 16777619)
  }
  return (hash >>> 0) % (tableSize * meanGap)
}

export function hashedSet(gaps: string, seed: number): WordSet {
  const hashes = new Set<number>()
  let hash = 0
  for (const gap of gaps.match(/.../g) as string[]) {
    hash += [...gap].reduce((value, digit) => value * digits.length + digits.indexOf(digit), 0)
    hashes.add(hash)
  }
  return {has: (word) => hashes.has(hashOf(word, seed, gaps.length / 3))}
}
