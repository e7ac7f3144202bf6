import {findWordStart} from '../../core/characters.js'

/** What names hold in practice. The standard allows more, which in prose is punctuation. */
export const namePunctuation = ".-_+%&'"

export function findUserStart(text: string, at: number, minStart: number): number {
  const start = findWordStart(text, at, minStart, namePunctuation)
  const word = text.slice(start, at)
  // An ellipsis, dash or opening quote before the name belongs to the sentence.
  return start + (/^(?:.*(?:\.\.\.|[a-z]--(?=[a-z])))?['&-]*/is.exec(word)?.[0].length ?? 0)
}
