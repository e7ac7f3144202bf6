import {isWordCharacter} from '../core/characters.js'

/** One character in percent-encoded UTF-8: a first byte, and any that continue it. */
export const encodedCharacter: RegExp = /%[\da-f]{2}(?:%[89ab][\da-f])*/gi

/** Letters and marks that show nothing, such as the Hangul filler. */
const invisible = /[\p{Default_Ignorable_Code_Point}]/u

/** Shows percent-encoded letters and digits as such. All else could mislead, and stays encoded. */
export function decodeLetters(text: string): string {
  return text.replace(encodedCharacter, (encoded, index: number) => {
    try {
      const character = decodeURIComponent(encoded)
      // `%2%41` must not turn into `%2A`.
      const joinsEscape = /%.?$/.test(text.slice(Math.max(0, index - 2), index))
      return isWordCharacter(character) && !invisible.test(character) && !joinsEscape
        ? character
        : encoded
    } catch {
      // It is not UTF-8.
      return encoded
    }
  })
}
