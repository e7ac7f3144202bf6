// Low-level helpers for reading text: character classes, word boundaries in any script, and
// matching a regular expression at a given offset.

/**
 * Whether the character is a letter, a combining mark, a digit or the Tibetan syllable dot, all of
 * which a host name may contain. U+FE0F and U+20E3 are marks too, but are excluded because they
 * only turn the symbol before them into an emoji.
 */
export function isWordCharacter(character: string): boolean {
  return /(?!\ufe0f|\u20e3)[\p{L}\p{M}\p{Nd}\u0f0b]/u.test(character)
}

/**
 * Matches text that starts in Thai, Lao, Tibetan, Myanmar, Khmer, Chinese, Japanese or Korean. In
 * these scripts, a word is not always followed by a space.
 */
const unspacedScript =
  /^[\u0e00-\u109f\u1100-\u11ff\u1780-\u17ff\u3005-\u9fff\uac00-\ud7ff\uf900-\ufaff\uff66-\uffdc\u{20000}-\u{3ffff}]/u

/** Returns the character at `index`, keeping a surrogate pair whole, or `''` if out of range. */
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

/** Whether `character` is a letter, a mark, a digit or one of the characters in `punctuation`. */
export function isInWord(character: string, punctuation: string): boolean {
  if (character === '') return false
  if (punctuation.includes(character)) return true
  return character > '~' ? isWordCharacter(character) : isAsciiAlphanumeric(character.charCodeAt(0))
}

/**
 * Whether an ASCII word can start directly after `character`, with no space. This happens in
 * scripts without spaces, such as Chinese. It also happens in Hebrew and Arabic, which attach short
 * words to the next word: `وexample.org`.
 */
function takesNoSpaceBeforeAscii(character: string): boolean {
  return isUnspaced(character) || (character >= '\u0590' && character <= '\u06ff')
}

/**
 * Finds the start of a word by walking back from `index` over letters, digits and `punctuation`.
 * The walk stops at `minStart`. It also stops where ASCII follows a script without spaces: in
 * `请访问example`, the word is `example`.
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
 * Finds the end of the run of letters, digits and `punctuation` that starts at `index`. The run
 * also ends where ASCII is followed by a script without spaces, so `com了解` ends after `com`.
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

/** Returns the text that `pattern` matches at exactly `index`. The pattern needs the `y` flag. */
export function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index
  return pattern.exec(text)?.[0]
}

/**
 * Returns the index just after the match of `pattern` at `index`, or `index` itself if there is no
 * match there. The pattern needs the `y` flag.
 */
export function stepOver(pattern: RegExp, text: string, index: number): number {
  return matchesAt(pattern, text, index) ? pattern.lastIndex : index
}

/** Whether `pattern` matches at exactly `index`. The pattern needs the `y` flag. */
export function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index
  return pattern.test(text)
}

/**
 * Replaces control characters, text direction marks and line separators with `\uXXXX` escapes, so
 * that text quoted from a document cannot manipulate the terminal that prints it.
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
