/**
 * A test for one of `members`. Unicode properties are slow to compile and to run, so the pattern is
 * made on first use, and its answers are kept for the Basic Multilingual Plane.
 */
export function characterClass(members: string): (character: string) => boolean {
  const answers = new Map<string, boolean>()
  let pattern: RegExp | undefined
  return (character) => {
    let answer = answers.get(character)
    if (answer === undefined) {
      pattern ??= new RegExp(`[${members}]`, 'u')
      answer = pattern.test(character)
      if (character.length === 1) answers.set(character, answer)
    }
    return answer
  }
}

/** Letters, marks and digits, and the Tibetan syllable dot, which host names may hold. */
export const isWordCharacter: (character: string) => boolean = characterClass(
  '\\p{L}\\p{M}\\p{Nd}\u0f0b'
)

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

function isAsciiCharacter(character: string): boolean {
  return character.charCodeAt(0) < 128
}

function isAsciiAlphanumeric(character: string): boolean {
  const code = character.charCodeAt(0)
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || (code >= 48 && code <= 57)
}

/** Whether `text` starts with a character of a script that is written without spaces. */
export function isUnspaced(text: string): boolean {
  return !isAsciiCharacter(text) && unspacedScript.test(text)
}

export function isInWord(character: string, punctuation: string): boolean {
  // The marks that make a symbol an emoji belong to that symbol.
  if (character === '\ufe0f' || character === '\u20e3' || character === '') return false
  if (!isAsciiCharacter(character))
    return isWordCharacter(character) || punctuation.includes(character)
  return isAsciiAlphanumeric(character) || punctuation.includes(character)
}

/** Hebrew and Arabic have spaces, but join their short words to the next one: `وexample.org`. */
function takesNoSpaceBeforeAscii(character: string): boolean {
  return isUnspaced(character) || (character >= '\u0590' && character <= '\u06ff')
}

function staysInAsciiLabel(character: string, wasAsciiLabel: boolean): boolean {
  return isAsciiAlphanumeric(character) || (wasAsciiLabel && character !== '.' && character !== '@')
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
    const character = characterBefore(text, start)
    if (!isInWord(character, punctuation) || (isAsciiLabel && takesNoSpaceBeforeAscii(character)))
      break
    isAsciiLabel = staysInAsciiLabel(character, isAsciiLabel)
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

  while (end < text.length) {
    const character = characterAt(text, end)
    if (!isInWord(character, punctuation) || (isAsciiLabel && isUnspaced(character))) break
    isAsciiLabel = staysInAsciiLabel(character, isAsciiLabel)
    end += character.length
  }
  return end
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

/** A pattern that is compiled on first use, since Unicode properties are slow to compile. */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined
  return () => {
    pattern ??= new RegExp(source, flags)
    return pattern
  }
}
