// Where a path, query and fragment end, after UTS #58. Its Link_Term classes are written here as
// Unicode properties, which the engine already has. resume.ts has what we add to it.
import {characterAt, isUnspaced, isWordCharacter, matchAt, matchesAt} from '../core/text.js'
import {isDelegated} from '../data/tld-kinds.js'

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

/** No pair of brackets reaches across these. */
const separators: Record<UrlPart, string> = {path: '/', query: '=&', fragment: '', directive: '=&,'}

/** Where the path, query and fragment end that may start at `start`, after an address's host. */
export function findPathEnd(text: string, addressStart: number, start: number): number {
  if (!/[/?#]/.test(text.charAt(start)) || startsHostList(text, addressStart, start)) return start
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
  const aside = findRemark(text, brackets, index)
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
function findRemark(text: string, brackets: number[], index: number): number | undefined {
  const [opener] = brackets
  // The scanner reads what is cut off again, so more brackets than in `{{` could cost a pass each.
  if (opener === undefined || brackets.length > 2) return undefined
  const nextBracket = /[()[\]{}<>]/.exec(text.slice(index, index + 200))?.[0]
  return nextBracket && arePaired(text.charAt(opener), nextBracket) ? opener : undefined
}

// Where the sentence resumes after a path, though no space comes between them.

export type UrlPart = 'path' | 'query' | 'fragment' | 'directive'

/** An address whose end is being looked for. */
export interface AddressSoFar {
  text: string
  start: number
  part: UrlPart
  /** The character that will close a quote opened inside the address, or `''`. */
  innerQuote: string
}

/** How far before an address an opening quote or marker is looked for. It keeps the scan linear. */
const maxOpenerDistance = 200

/** For each closing quote, the quotes that open it in some language. */
const openingQuotes: Record<string, string> = {
  '"': '"',
  "'": "'",
  '”': '“„”',
  '“': '„',
  '’': '‘',
  '»': '«',
  '«': '»'
}

/** Markers of Markdown that the parser left as text, and of other markups. */
const marker = /(?<![*~_])(?:\*{1,3}|_{1,3}|~~?|\|\||==|\+\+)/y

/** Punctuation at most, and then a space, a hard break or a word of another script. */
const endOfWord = /[.,:;!?'")\]}*_~]*(?:[^!-~]|\\|$)|['’]s\b/y

/** After one of these, a quote is in the middle of a word or path, and opens nothing: `it's`. */
const beforeInnerQuote = /[\w/]/

/** The same for a marker, which an earlier address may hold too: `?q=*`. */
const beforeInnerMarker = /[\w/=:'?#&-]/

/** BBCode's `[/url]`. */
const closingTag = /\[\/[a-z]+\]/iy

/** Marks at the end, `[1][2]` or `¹`, or one after punctuation. `/a[1]/b` and `?a[1]=2` go on. */
const citation = /(?:\[\d{1,3}\]|[¹²³⁰⁴-⁹]){1,9}(?=[.,:;!?'")]*(?:[^!-~]|$))|[.,]\[\d+\]/y

const afterExtension = /(?<=\.[a-z][a-z\d]{0,4})/iy
const afterPunctuation = /(?<=\w[.,;?"'])/y

const emojiOrArrow = /[\p{Extended_Pictographic}\p{Emoji_Presentation}←-⇿➔-➿⟰-⟿⤀-⥿⬀-⬑]/u

/** Particles are written straight after the word that they govern, and end it. */
const koreanParticle =
  /(?:에서?|으?로|[을를은는이가와과의도]|까지|부터|입니다)[는도의]?(?![\w가-힣/%-])/y
const japaneseParticle = /(?:[にではがとのへも]{1,2}|から|まで|より|です)(?![\w\u3041-\u9fff/%-])/y

/** These start no word, so they are particles even where the sentence runs on: `docsをご覧`. */
const runOnParticle = /を|に[\u30a1-\u9fff]/y

/** `a.fr/.net` and `www.a.com/www.b.org` are lists, and have no path. */
export function startsHostList(text: string, addressStart: number, slash: number): boolean {
  if (matchesAt(/\/www\./y, text, slash))
    return !matchesAt(/\w+:\/\/(?!www\.)/y, text, addressStart)
  const tld = matchAt(/\/\.[a-z]+(?![\w-])/y, text, slash)
  return tld !== undefined && isDelegated(tld.slice(2))
}

/** If `character`, at `index`, shows that the address is over: where the sentence resumes. */
export function findResumption(
  address: AddressSoFar,
  index: number,
  character: string
): number | undefined {
  const {text} = address
  if (character === ':') return findNextAddress(address, index)
  // The arrows `->` and `=>`.
  if (character === '>') return /[-=]/.test(text.charAt(index - 1)) ? index - 1 : undefined
  const resumes =
    (character >= '←' && emojiOrArrow.test(character)) ||
    (isUnspaced(character) && startsUnspacedProse(address, index)) ||
    closesOuterQuote(address, index) ||
    closesMarkup(address, index) ||
    matchesAt(closingTag, text, index) ||
    matchesAt(citation, text, index) ||
    (address.part === 'path' && matchesAt(/[,;]www\./y, text, index))
  return resumes ? index : undefined
}

/** An address after a comma or a word starts anew. One after `/` or `=` is part of this one. */
function findNextAddress({text, part}: AddressSoFar, colon: number): number | undefined {
  const start = colon - (text[colon - 1] === 's' ? 'https' : 'http').length
  if (!matchesAt(/https?:\/\//y, text, start)) return undefined
  const followsList = part === 'path' && matchesAt(/(?<=[,;،؛]["']?|[a-z\d])/iy, text, start)
  return followsList || isUnspaced(text.charAt(start - 1)) ? start : undefined
}

/** Chinese, Japanese, Korean and Thai may be part of a path (`/wiki/C言語`) or the next words. */
function startsUnspacedProse({text, start}: AddressSoFar, index: number): boolean {
  if (text.charAt(index - 1) > '~') return false
  if (
    [koreanParticle, japaneseParticle, runOnParticle].some((item) => matchesAt(item, text, index))
  )
    return true
  // `feed.xml即可`, `/a,然后`.
  if (matchesAt(afterExtension, text, index) || matchesAt(afterPunctuation, text, index))
    return true
  if (!/[a-z\d]/i.test(text.charAt(index - 1))) return false
  // The author put no space before this address, or puts none before the next.
  return isUnspaced(text.charAt(start - 1)) || matchesAt(/[^ -~]{1,30}https?:\/\//y, text, index)
}

function closesOuterQuote(address: AddressSoFar, index: number): boolean {
  const {text, innerQuote} = address
  const quote = text.charAt(index)
  const openers = openingQuotes[quote]
  if (!openers || quote === innerQuote || opensInnerQuote(text, index)) return false
  if (matchesAt(/(?<=\w)['’][a-z\u00c0-\u024f]/iy, text, index)) return false
  // A curly quote before a script without spaces closes, however far back it opened.
  if (/[”’]/.test(quote) && isUnspaced(text.charAt(index + 1))) return true
  return [...openers].some((opener) => isOpenBefore(address, opener, beforeInnerQuote))
}

/** `?q='a'` and `eq%20'a'`, but not the end of `"…?token=YQ==","next"`. */
function opensInnerQuote(text: string, index: number): boolean {
  return matchesAt(/(?<=[=(:,+[]|%20)(["'])(?![,;:)\]}])[^\s"']{0,200}\1/y, text, index)
}

/** Keeps track of a quote that opens inside the address. Returns whether it closes at `index`. */
export function passInnerQuote(address: AddressSoFar, index: number): boolean {
  const character = address.text.charAt(index)
  const closes = character === address.innerQuote
  if (closes) address.innerQuote = ''
  else if (opensInnerQuote(address.text, index)) address.innerQuote = character
  return closes
}

function closesMarkup(address: AddressSoFar, index: number): boolean {
  const found = matchAt(marker, address.text, index)
  if (found && closesMarker(address, index, found)) return true
  if (address.text[index] !== '|') return false
  // The bar of `<url|text>`, or of a table row that the parser left as text.
  const before = textBeforeAddress(address)
  const isInTableRow = /(^|\n)\|.*$/.test(before)
  return before.endsWith('<') || before.endsWith('|') || isInTableRow
}

/** Paths hold markers too, so one closes only at the end of a word: not in `/Io_(moon)` or `/a*b`. */
function closesMarker(address: AddressSoFar, index: number, found: string): boolean {
  const {text, start} = address
  const after = index + found.length
  const next = text.charAt(after)
  // As in Markdown, an underscore before a letter of any script is part of the word.
  if (found === '_') return !isWordCharacter(next) && closesAtEndOfWord(address, after, found)
  // What opens right at the address is around it: `*a.com/b*-like`, and a pair even in `**a.com/b**and`.
  // Between two slashes, it is a pattern for any folder.
  if (text.endsWith(found, start) && (found.length > 1 || !/\w/.test(next)))
    return text[index - 1] !== '/' || next !== '/'
  // A remark may follow with no space: `*see a.com/b*(mirror)`.
  return (
    closesAtEndOfWord(address, after, found) ||
    (next === '(' && isOpenBefore(address, found, beforeInnerMarker))
  )
}

function closesAtEndOfWord(address: AddressSoFar, after: number, found: string): boolean {
  return (
    matchesAt(endOfWord, address.text, after) && isOpenBefore(address, found, beforeInnerMarker)
  )
}

/**
 * Whether the last `opener` before the address starts a word, as one that opens something does.
 * `midWord` matches the characters after which it does not.
 */
function isOpenBefore(address: AddressSoFar, opener: string, midWord: RegExp): boolean {
  const before = textBeforeAddress(address)
  const index = before.lastIndexOf(opener)
  if (index === -1) return false
  return !midWord.test(before.charAt(index - 1)) && !/\s/.test(before.charAt(index + opener.length))
}

function textBeforeAddress({text, start}: AddressSoFar): string {
  return text.slice(Math.max(0, start - maxOpenerDistance), start)
}
