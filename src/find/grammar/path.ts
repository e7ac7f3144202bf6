// Where a path, query and fragment end, after UTS #58. Its Link_Term classes are written here as
// Unicode properties, which the engine already has. resume.ts has what we add to it.
import {characterAt, matchesAt} from '../../core/characters.js'
import {
  type AddressSoFar,
  findResumption,
  passInnerQuote,
  startsHostList,
  type UrlPart
} from './resume.js'

/** UTS #58's Hard: white space, controls, and what is unassigned, private or deprecated. */
const hard = /[\s\p{Cc}\p{Cs}\p{Co}\p{Cn}\p{Deprecated}]/u

/** Beyond UTS #58: backticks, backslashes, em dashes, direction controls, invisible marks. */
const alsoHard = /[`\\—\p{Bidi_Control}\u200b\ufffc\ufffd]/u

/** Without the letters and numerals that share its blocks, such as 々, 〇 and Ａ. */
const cjkPunctuation =
  /[\u3001-\u3004\u3008-\u3020\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff64]/

/** UTS #58's Soft, with `…` and `|`: inside an address, but never its last character. */
const soft = /[\p{Terminal_Punctuation}\p{Pi}\p{Pf}"'…|❛-❠⸀-⸍\u{1f676}-\u{1f678}]/u

const openingBracket = /[\p{Ps}<]/u
const closingBracket = /[\p{Pe}>]/u

/** Most of any path: characters that no rule is about. */
const ordinaryRun = /[A-Za-z\d%-]+/y

/** Most paths hold no sign that a rule is about, and end at a space. They need no closer look. */
const plainPath = /\/[A-Za-z\d%/.#?&-]*(?<![.?])(?=[.,]?(?:\s|$))/y

/** No pair of brackets reaches across these. */
const separators: Record<UrlPart, string> = {path: '/', query: '=&', fragment: '', directive: '=&,'}

/** Where the path, query and fragment end that may start at `start`, after an address's host. */
export function findPathEnd(text: string, addressStart: number, start: number): number {
  if (!/[/?#]/.test(text.charAt(start)) || startsHostList(text, addressStart, start)) return start
  if (matchesAt(plainPath, text, start)) return plainPath.lastIndex
  const address: AddressSoFar = {text, start: addressStart, part: 'path', innerQuote: ''}
  let brackets: number[] = []
  let isInValue = false
  let end = start
  let index = start
  while (index < text.length) {
    if (matchesAt(ordinaryRun, text, index)) {
      index = end = ordinaryRun.lastIndex
      continue
    }
    const character = characterAt(text, index)
    const next = index + character.length
    if (isTerminator(character)) break
    const resumption = findResumption(address, index, character)
    if (resumption === index) break
    if (resumption !== undefined) return Math.max(start, findEndBefore(text, resumption))

    const part = partAt(text, index, address.part)
    // The first `=` of a parameter ends its name. Any other is in its value: `?q=(a=b)`.
    const separates = separators[part].includes(character) && !(character === '=' && isInValue)
    if (part !== address.part || separates) {
      brackets = []
      isInValue = character === '='
    }
    address.part = part

    if (openingBracket.test(character)) {
      brackets.push(index)
    } else if (closingBracket.test(character)) {
      const opener = brackets.pop()
      if (opener === undefined || !arePaired(text.charAt(opener), character)) return end
      if (isMarkdownLeftover(text, opener, index)) return findEndBefore(text, opener)
      end = next
    } else if (passInnerQuote(address, index) || !soft.test(character)) {
      end = next
    }
    index = next
  }
  const aside = findAside(text, brackets, index)
  return aside === undefined ? end : findEndBefore(text, aside)
}

/** Where the run of characters that any address could hold ends. */
export function findRunEnd(text: string, start: number): number {
  let end = start
  while (end < text.length && !isTerminator(characterAt(text, end))) {
    end += characterAt(text, end).length
  }
  return end
}

/** Steps back from `index` over punctuation that cannot end an address. */
export function findEndBefore(text: string, index: number): number {
  let end = index
  while (soft.test(text.charAt(end - 1)) || openingBracket.test(text.charAt(end - 1))) end--
  return end
}

function isTerminator(character: string): boolean {
  return hard.test(character) || alsoHard.test(character) || cjkPunctuation.test(character)
}

function partAt(text: string, index: number, part: UrlPart): UrlPart {
  if (part === 'path' && text[index] === '?') return 'query'
  if (part === 'path' || part === 'query') return text[index] === '#' ? 'fragment' : part
  return text.startsWith(':~:', index) ? 'directive' : part
}

/** Unicode puts a closing bracket one or two code points after its opening one. */
function arePaired(opener: string, closer: string): boolean {
  const distance = closer.charCodeAt(0) - opener.charCodeAt(0)
  return distance === 1 || distance === 2
}

/** What is left of a Markdown link or footnote mark: `[text](url)`, `[^1]`. */
function isMarkdownLeftover(text: string, opener: number, closer: number): boolean {
  return text[closer] === ']' && (text[closer + 1] === '(' || text[opener + 1] === '^')
}

/** Where a remark opens whose bracket closes only after the address: `a.com/b(see below)`. */
function findAside(text: string, brackets: number[], index: number): number | undefined {
  const [opener] = brackets
  // The scanner reads what is cut off again, so more brackets than in `{{` could cost a pass each.
  if (opener === undefined || brackets.length > 2) return undefined
  const nextBracket = /[()[\]{}<>]/.exec(text.slice(index, index + 200))?.[0]
  return nextBracket && arePaired(text.charAt(opener), nextBracket) ? opener : undefined
}
