export interface WordSet {
  has(word: string): boolean
}

/**
 * The words of a list that is written with white space between them. The set is made on first use,
 * which keeps importing cheap.
 *
 * The build packs generated lists: a capital then starts each word, and counts the letters that it
 * shares with the word before. `AacademyCcenture` is `academy accenture`, since A is 0 and C is 2.
 */
export function wordSet(list: string): WordSet {
  let words: Set<string> | undefined
  return {
    has(word) {
      words ??= unpack(list)
      return words.has(word)
    }
  }
}

function unpack(list: string): Set<string> {
  const words = new Set<string>()
  let word = ''
  for (const entry of list.trim().split(/\s+|(?=[A-Z])/)) {
    const isPacked = /^[A-Z]/.test(entry)
    word = isPacked ? word.slice(0, entry.charCodeAt(0) - 65) + entry.slice(1) : entry
    words.add(word)
  }
  return words
}
