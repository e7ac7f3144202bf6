export interface WordSet {
  has(word: string): boolean
}

/** The words of a list with a space or line feed between them. */
export function toWords(list: string): string[] {
  return list.trim().replaceAll('\n', ' ').split(' ')
}

/** The same as a set, which is made on first use: most pages need few of the tables. */
export function wordSet(list: string): WordSet {
  let words: Set<string> | undefined
  return {
    has(word) {
      words ??= new Set(toWords(list))
      return words.has(word)
    }
  }
}
