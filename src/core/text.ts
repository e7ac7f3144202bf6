/**
 * Letters, marks and digits, and the Tibetan syllable dot, which host names may hold. The two marks
 * that make a symbol an emoji belong to that symbol.
 */
export function isWordCharacter(character: string): boolean {
  return /(?!\ufe0f|\u20e3)[\p{L}\p{M}\p{Nd}\u0f0b]/u.test(character)
}

/** Thai, Lao, Tibetan, Myanmar, Khmer, Chinese, Japanese and Korean: no space need follow a word. */
const unspacedScript =
  /^[\u0e00-\u109f\u1100-\u11ff\u1780-\u17ff\u3005-\u9fff\uac00-\ud7ff\uf900-\ufaff\uff66-\uffdc\u{20000}-\u{3ffff}]/u

/** The whole character that starts at `index`, or `''` outside the text. */
export function characterAt(text: string, index: number): string {
  const unit = text.charAt(index)
  const isPair = unit >= '\ud800' && (text.codePointAt(index) as number) > 0xffff
  return isPair ? text.slice(index, index + 2) : unit
}

function characterBefore(text: string, index: number): string {
  const pair = characterAt(text, index - 2)
  return pair.length === 2 ? pair : text.charAt(index - 1)
}

function isAsciiAlphanumeric(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57)
}

/** Whether `text` starts with a character of a script that is written without spaces. */
export function isUnspaced(text: string): boolean {
  return text > '~' && unspacedScript.test(text)
}

export function isInWord(character: string, punctuation: string): boolean {
  if (character === '') return false
  if (punctuation.includes(character)) return true
  return character > '~' ? isWordCharacter(character) : isAsciiAlphanumeric(character.charCodeAt(0))
}

/** Hebrew and Arabic have spaces, but join their short words to the next one: `وexample.org`. */
function takesNoSpaceBeforeAscii(character: string): boolean {
  return isUnspaced(character) || (character >= '\u0590' && character <= '\u06ff')
}

/**
 * Walks back from `index` over letters, digits and `punctuation`, no further than `minStart`.
 * In text without spaces, a word starts where the script changes to ASCII: `请访问example`.
 */
export function findWordStart(
  text: string,
  index: number,
  minStart: number,
  punctuation: string
): number {
  let start = index
  let isAsciiLabel = false
  while (start > minStart) {
    if (isAsciiAlphanumeric(text.charCodeAt(start - 1))) {
      isAsciiLabel = true
      start--
      continue
    }
    const character = characterBefore(text, start)
    if (!isInWord(character, punctuation) || (isAsciiLabel && takesNoSpaceBeforeAscii(character)))
      break
    if (character === '.') isAsciiLabel = false
    start -= character.length
  }
  return start
}

/**
 * Walks on from `index` over letters, digits and `punctuation`.
 * In text without spaces, a word ends where the script changes from ASCII: `com了解`.
 */
export function findWordEnd(text: string, index: number, punctuation: string): number {
  let end = index
  let isAsciiLabel = false
  while (true) {
    if (isAsciiAlphanumeric(text.charCodeAt(end))) {
      isAsciiLabel = true
      end++
      continue
    }
    const character = characterAt(text, end)
    if (!isInWord(character, punctuation) || (isAsciiLabel && isUnspaced(character))) return end
    if (character === '.') isAsciiLabel = false
    end += character.length
  }
}

/** The text that the sticky `pattern` matches at `index`, if any. */
export function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index
  return pattern.exec(text)?.[0]
}

/** The index after what the sticky `pattern` matches at `index`; with no match, `index` itself. */
export function stepOver(pattern: RegExp, text: string, index: number): number {
  return matchesAt(pattern, text, index) ? pattern.lastIndex : index
}

/** Whether the sticky `pattern` matches at `index`. */
export function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index
  return pattern.test(text)
}

/** A page must not steer the terminal, so its controls and direction marks are shown as escapes. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
