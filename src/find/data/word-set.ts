export interface WordSet {
  has(word: string): boolean
}

/** The words of a list with white space between them. The set is made on first use. */
export function wordSet(list: string): WordSet {
  let words: Set<string> | undefined
  return {
    has(word) {
      words ??= new Set(list.trim().split(/\s+/))
      return words.has(word)
    }
  }
}
