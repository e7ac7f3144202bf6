/** Packs sorted words, so that bundles stay small. src/find/data/word-set.ts gives the format. */
export function packWords(words: string[]): string {
  return words
    .map((word, index) => {
      const shared = sharedLength(word, words[index - 1] ?? '')
      return String.fromCharCode(65 + shared) + word.slice(shared)
    })
    .join('')
}

function sharedLength(word: string, previous: string): number {
  let length = 0
  while (length < 25 && word[length] === previous[length]) length++
  return length
}
