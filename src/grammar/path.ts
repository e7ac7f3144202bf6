// Finds where a URL's path, query and fragment end in prose. For example, the URL in
// `(see a.com/b).` ends after `b`. The code follows Unicode's link detection standard, UTS #58.
// `findResumption` goes beyond the standard, to detect prose that follows a URL without a space.

import {
  characterAt,
  isUnspaced,
  isWordCharacter,
  matchAt,
  matchesAt,
  stepOver
} from '../core/text.js'
import {isDelegated} from '../data/tld-kinds.js'
import {hasClearTld} from './host-name.js'

/**
 * Matches characters that always end a URL: white space, controls, and unassigned, private-use or
 * deprecated code points. This is the "Hard" class of Unicode's link detection standard, UTS #58.
 */
const hard = /[\s\p{Cc}\p{Cs}\p{Co}\p{Cn}\p{Deprecated}]/u

/**
 * Matches characters that always end a URL in this plugin, although Unicode's link detection
 * standard (UTS #58) allows them. They are backticks, backslashes, em dashes, direction controls,
 * zero-width spaces and replacement characters.
 */
const alsoHard = /[`\\—\p{Bidi_Control}\u200b\ufffc\ufffd]/u

/**
 * Matches Chinese, Japanese and Korean punctuation, which ends a URL. The ranges skip the letters
 * and numerals in the same Unicode blocks, such as 々, 〇 and Ａ.
 */
const cjkPunctuation =
  /[\u3001-\u3004\u3008-\u3020\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff64]/

/**
 * Matches punctuation that may be inside a URL but is dropped from its end, such as a full stop.
 * This is the "Soft" class of Unicode's link detection standard, UTS #58, plus `…` and `|`.
 */
const soft = /[\p{Terminal_Punctuation}\p{Pi}\p{Pf}"'…|❛-❠⸀-⸍\u{1f676}-\u{1f678}]/u

const openingBracket = /[\p{Ps}<]/u
const closingBracket = /[\p{Pe}>]/u

/** Matches characters that are always part of the URL, so the scan can skip them in one step. */
const ordinaryRun = /[A-Za-z\d%-]+/y

/** Outside brackets, which cannot span a `/`, such a run also takes in folders and extensions. */
const ordinaryPath = /(?:[./]?[A-Za-z\d%-]+){1,99}/y

/**
 * The characters that divide each part of a URL into segments. A bracket that opens in one segment
 * cannot be closed in another.
 */
const separators: Record<UrlPart, string> = {path: '/', query: '=&', fragment: '', directive: '=&,'}

/**
 * Finds the end of a URL's path, query and fragment. `addressStart` is the start of the whole URL,
 * and `start` is just after its host and port. Returns `start` if the URL ends there.
 */
export function findPathEnd(text: string, addressStart: number, start: number): number {
  if (!/[/?#]/.test(text.charAt(start)) || startsHostList(text, addressStart, start)) return start
  const address: AddressSoFar = {text, start: addressStart, part: 'path', innerQuote: ''}
  let brackets: number[] = []
  let isInValue = false
  let end = start
  let index = start
  while (index < text.length) {
    const runEnd = stepOver(brackets.length > 0 ? ordinaryRun : ordinaryPath, text, index)
    if (runEnd > index) {
      index = end = runEnd
      continue
    }
    const character = characterAt(text, index)
    const next = index + character.length
    if (isTerminator(character)) {
      const pairEnd = cjkPunctuation.test(character) ? findWidePairEnd(text, index) : undefined
      if (pairEnd === undefined) break
      index = end = pairEnd
      continue
    }
    const resumption = findResumption(address, index, character)
    if (resumption === index) break
    if (resumption !== undefined) return Math.max(start, findEndBefore(text, resumption))

    const part = partAt(text, index, address.part)
    // Only the first `=` of a query parameter separates its name from its value. A later `=` is
    // part of the value, as in `?q=(a=b)`.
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
  const aside = findAsideStart(text, brackets, index)
  return aside === undefined ? end : findEndBefore(text, aside)
}

/**
 * Matches a letter or digit outside ASCII, such as `é`, `案` or `１`. It lists ranges because Node
 * takes about half a millisecond to load each pattern that contains `\p{L}`.
 */
const otherLetter = /[\u00c0-\u1fff\u3005\u3041-\ud7ff\uff10-\uff19\uff21-\uff3a\uff41-\uff5a]/
  .source
const nameCharacter = `(?:[\\w-]|${otherLetter})`

/** Matches a short word in brackets, such as `（1）` or `【重要】`. */
const bracketedText = new RegExp(`\\p{Ps}(?:${nameCharacter}|[.、]){1,60}\\p{Pe}`, 'uy')

/** Matches text that continues a URL, such as `/page`, `_v2`, `#top` or `?id=`. */
const moreOfUrl = new RegExp(`/${nameCharacter}|[_%#-]\\w|[?&][\\w-]+=`, 'y')

const extension = /\.(?:\d?[a-z][a-z\d]{0,4}|[A-Z]{3,4})\b/.source

/**
 * Matches the rest of a file name, such as `.pdf`, `final.pdf` or `案内2024.pdf`. `和README.md`
 * does not match, because a Latin word directly after Chinese text suggests a sentence.
 */
const restOfName = new RegExp(
  `[\\w-]{0,60}(?:${otherLetter}{1,60}(?:[\\d_-][\\w-]{0,60})?)?${extension}`,
  'y'
)

/**
 * Matches the rest of a folder name in a URL, a slash and one more letter or digit. For example, it
 * matches `案内/a` after the brackets in `/【重要】案内/a`.
 */
const restOfFolder = new RegExp(`${nameCharacter}{1,60}/${nameCharacter}`, 'y')

const textBetweenPairs = new RegExp(`${nameCharacter}{0,60}`, 'y')

/**
 * Returns the end of the full-width brackets at `index` if they are part of the URL, as in
 * `/report（1）.pdf`. Returns `undefined` if they hold a comment on the URL, as in `/docs（英語）`.
 */
function findWidePairEnd(text: string, index: number, maxPairs = 3): number | undefined {
  const pair = matchAt(bracketedText, text, index)
  if (pair === undefined || !arePaired(pair.charAt(0), pair.slice(-1))) return undefined
  const end = index + pair.length
  // A file name can have several pairs of brackets: `【重要】案内（1）.pdf`. If a later pair is
  // part of the URL, this pair is too.
  const nextPair = stepOver(textBetweenPairs, text, end)
  if (maxPairs > 1 && findWidePairEnd(text, nextPair, maxPairs - 1) !== undefined) return end
  // Brackets count as part of a folder name only directly after a slash, as in `/【重要】案内/a`.
  // Elsewhere, the text after the brackets may be prose. In `/docs（英語）和/或`, the `和/或` means
  // "and/or" and is not part of the path.
  const isInFolder = text[index - 1] === '/' && matchesAt(restOfFolder, text, end)
  const goesOn = isInFolder || matchesAt(moreOfUrl, text, end) || matchesAt(restOfName, text, end)
  return goesOn && !startsAddress(text, end) ? end : undefined
}

/**
 * Whether a new address starts at `index`, or after a slash at `index`. For example, in
 * `a.com/ja（日本語）/b.com`, the new address `b.com` follows the last slash.
 */
function startsAddress(text: string, index: number): boolean {
  const word = matchAt(/\/?(?:https?:|[\w-]+(?:\.[\w-]+)+)/y, text, index) ?? ''
  return word.endsWith(':') || hasClearTld(word)
}

/**
 * Returns the offset of the first character at or after `start` that ends a URL, such as a space.
 */
export function findRunEnd(text: string, start: number): number {
  let end = start
  while (end < text.length && !isTerminator(characterAt(text, end))) {
    end += characterAt(text, end).length
  }
  return end
}

/** Moves `index` back past punctuation and opening brackets, so that a URL does not end in them. */
export function findEndBefore(text: string, index: number): number {
  let end = index
  while (soft.test(text.charAt(end - 1)) || openingBracket.test(text.charAt(end - 1))) end--
  return end
}

function isTerminator(character: string): boolean {
  return hard.test(character) || alsoHard.test(character) || cjkPunctuation.test(character)
}

/**
 * Returns the part of the URL, such as `'path'` or `'query'`, that contains the character at
 * `index`. `part` is the part of the URL that contains the previous character.
 */
function partAt(text: string, index: number, part: UrlPart): UrlPart {
  if (part === 'path' && text[index] === '?') return 'query'
  if (part === 'path' || part === 'query') return text[index] === '#' ? 'fragment' : part
  return text.startsWith(':~:', index) ? 'directive' : part
}

/**
 * Whether two brackets form a pair. Unicode puts a closing bracket one or two code points after its
 * opening bracket.
 */
function arePaired(opener: string, closer: string): boolean {
  const distance = closer.charCodeAt(0) - opener.charCodeAt(0)
  return distance === 1 || distance === 2
}

/** Whether the brackets are unparsed Markdown: a link's `[text](url)` or a footnote's `[^1]`. */
function isMarkdownLeftover(text: string, opener: number, closer: number): boolean {
  return text[closer] === ']' && (text[closer + 1] === '(' || text[opener + 1] === '^')
}

/**
 * Finds a bracket that opens inside a URL and closes after the URL ends, such as the `(` in
 * `example.com/a(see below)`. `brackets` holds the offsets of the URL's unclosed brackets.
 */
function findAsideStart(text: string, brackets: number[], index: number): number | undefined {
  const [opener] = brackets
  // Give up if more than two brackets are unclosed. The limit of two allows for `{{`. Without a
  // limit, a long run of brackets would take quadratic time, because the text after each bracket
  // would be scanned again.
  if (opener === undefined || brackets.length > 2) return undefined
  const nextBracket = /[()[\]{}<>]/.exec(text.slice(index, index + 200))?.[0]
  return nextBracket && arePaired(text.charAt(opener), nextBracket) ? opener : undefined
}

/**
 * The parts of a URL after the host. A `directive` follows `:~:` in a fragment: `#:~:text=tide`.
 */
type UrlPart = 'path' | 'query' | 'fragment' | 'directive'

/** The state that `findPathEnd` keeps while it reads one URL. */
interface AddressSoFar {
  text: string
  start: number
  part: UrlPart
  /** The quote character that is open inside the URL, as in `?q='a`, or `''` if none is open. */
  innerQuote: string
}

/**
 * How many characters before a URL to search for an opening quote or emphasis marker. The limit
 * keeps the scan's running time linear.
 */
const maxOpenerDistance = 200

/** Maps each closing quotation mark to the marks that can open it in some language. */
const openingQuotes: Record<string, string> = {
  '"': '"',
  "'": "'",
  '”': '“„”',
  '“': '„',
  '’': '‘',
  '»': '«',
  '«': '»'
}

/**
 * Matches formatting characters that the parser left as text. They come from Markdown (`**`, `_`)
 * or from another markup language (`==`, `++`, `||`).
 */
const marker = /(?<![*~_])(?:\*{1,3}|_{1,3}|~~?|\|\||==|\+\+)/y

/**
 * Matches the end of a word: optional punctuation, and then a space, a backslash (a Markdown line
 * break), a non-ASCII character or the end of the text. A possessive `'s` also counts.
 */
const endOfWord = /[.,:;!?'")\]}*_~]*(?:[^!-~]|\\|$)|['’]s\b/y

/**
 * Matches a character that stops the quote mark after it from opening a quotation. For example, the
 * `t` in `it's` shows that the `'` is part of a word.
 */
const beforeInnerQuote = /[\w/]/

/**
 * Matches a character that stops the `*` or `_` after it from opening emphasis. For example, the
 * `=` in `?q=*` shows that the `*` is part of a URL. A letter shows that it is part of a word.
 */
const beforeInnerMarker = /[\w/=:'?#&-]/

/** Matches a closing BBCode tag, such as `[/url]`. */
const closingTag = /\[\/[a-z]+\]/iy

/**
 * Matches citation marks after a URL: `[1][2]` or `¹` at the end of the word, or `[1]` after a dot
 * or comma. Brackets in the middle of a URL, as in `/a[1]/b` and `?a[1]=2`, do not match.
 */
const citation = /(?:\[\d{1,3}\]|[¹²³⁰⁴-⁹]){1,9}(?=[.,:;!?'")]*(?:[^!-~]|$))|[.,]\[\d+\]/y

const afterExtension = /(?<=\.[a-z][a-z\d]{0,4})/iy
const afterPunctuation = /(?<=\w[.,;?"'])/y

const emojiOrArrow = /[\p{Extended_Pictographic}\p{Emoji_Presentation}←-⇿➔-➿⟰-⟿⤀-⥿⬀-⬑]/u

/**
 * Matches a Korean grammatical particle at the end of a word: the `에서` in `example.com/docs에서`.
 * Korean has no space before a particle, so the URL ends where the particle starts.
 */
const koreanParticle =
  /(?:에서?|으?로|[을를은는이가와과의도]|까지|부터|입니다)[는도의]?(?![\w가-힣/%-])/y
/** Matches a Japanese grammatical particle at the end of a word: `example.com/docsから`. */
const japaneseParticle = /(?:[にではがとのへも]{1,2}|から|まで|より|です)(?![\w\u3041-\u9fff/%-])/y

/**
 * Matches the Japanese particle `を`, or the particle `に` before katakana or kanji. These particles
 * end a URL even if more text follows. In `example.com/docsをご覧`, the URL is `example.com/docs`.
 */
const runOnParticle = /を|に[\u30a1-\u9fff]/y

/**
 * Whether the slash after a host separates items in a list and does not start a path, as in
 * `example.fr/.net` and `www.a.com/www.b.org`.
 */
function startsHostList(text: string, addressStart: number, slash: number): boolean {
  if (matchesAt(/\/www\./y, text, slash))
    return !matchesAt(/\w+:\/\/(?!www\.)/y, text, addressStart)
  const tld = matchAt(/\/\.[a-z]+(?![\w-])/y, text, slash)
  return tld !== undefined && isDelegated(tld.slice(2))
}

/**
 * Returns the offset where a URL ends if prose resumes at `index` without a space. For example, a
 * closing quote or an emoji can end a URL. Returns `undefined` if the URL may continue.
 */
function findResumption(
  address: AddressSoFar,
  index: number,
  character: string
): number | undefined {
  const {text} = address
  if (character === ':') return findNextAddress(address, index)
  // An ASCII arrow, `->` or `=>`, ends the URL before the arrow's first character.
  if (character === '>') return /[-=]/.test(text.charAt(index - 1)) ? index - 1 : undefined
  const resumes =
    (character >= '←' && emojiOrArrow.test(character)) ||
    (isUnspaced(character) && startsUnspacedProse(address, index)) ||
    closesOuterQuote(address, index) ||
    closesMarkup(address, index) ||
    opensPhrase(text, index) ||
    matchesAt(closingTag, text, index) ||
    matchesAt(citation, text, index) ||
    (address.part === 'path' && matchesAt(/[,;]www\./y, text, index))
  return resumes ? index : undefined
}

/**
 * Finds the start of a second URL whose scheme ends at `colon`, as in `a.com/x,https://b.com`. A
 * URL after `/` or `=` belongs to the first URL, as in `a.com/?to=https://b.com`.
 */
function findNextAddress({text, part}: AddressSoFar, colon: number): number | undefined {
  const start = colon - (text[colon - 1] === 's' ? 'https' : 'http').length
  if (!matchesAt(/https?:\/\//y, text, start)) return undefined
  const followsList = part === 'path' && matchesAt(/(?<=[,;،؛]["']?|[a-z\d])/iy, text, start)
  return followsList || isUnspaced(text.charAt(start - 1)) ? start : undefined
}

/**
 * Whether the Chinese, Japanese, Korean or Thai text at `index` is prose that follows the URL, as
 * in `/feed.xml即可`. Such text can also be part of the path, as in `/wiki/C言語`.
 */
function startsUnspacedProse({text, start}: AddressSoFar, index: number): boolean {
  if (text.charAt(index - 1) > '~') return false
  if (
    [koreanParticle, japaneseParticle, runOnParticle].some((item) => matchesAt(item, text, index))
  )
    return true
  // Text such as Chinese is not part of the URL if it follows a file extension or punctuation. The
  // URL ends before `即可` in `a.com/feed.xml即可`, and before `,然后` in `a.com/b,然后`.
  if (matchesAt(afterExtension, text, index) || matchesAt(afterPunctuation, text, index))
    return true
  if (!/[a-z\d]/i.test(text.charAt(index - 1))) return false
  // Some authors put no spaces around URLs, as in `见https://a.com/b了解`. So the URL ends at
  // `index` if text such as Chinese also comes directly before the URL. It also ends there if the
  // text at `index` leads into a second URL, like the `和` in `a.com/b和https://c.com`.
  return isUnspaced(text.charAt(start - 1)) || matchesAt(/[^ -~]{1,30}https?:\/\//y, text, index)
}

/** Whether the character at `index` closes a quotation that opened before the URL. */
function closesOuterQuote(address: AddressSoFar, index: number): boolean {
  const {text, innerQuote} = address
  const quote = text.charAt(index)
  const openers = openingQuotes[quote]
  if (!openers || quote === innerQuote || opensInnerQuote(text, index)) return false
  if (matchesAt(/(?<=\w)['’][a-z\u00c0-\u024f]/iy, text, index)) return false
  // A closing curly quote ends the URL before a script without spaces, such as Chinese. The URL in
  // `a.com/b”然后` is `a.com/b`. The opening quote may be too far back to find, so it is optional.
  if (/[”’]/.test(quote) && isUnspaced(text.charAt(index + 1))) return true
  return [...openers].some((opener) => isOpenBefore(address, opener, beforeInnerQuote))
}

/**
 * Whether the quote at `index` opens a quoted value inside a URL, as in `?q='a'` or `is%3A'a'`. A
 * quote before a comma opens nothing, as in the JSON `"a.com/?token=YQ==","next"`.
 */
function opensInnerQuote(text: string, index: number): boolean {
  return matchesAt(/(?<=[=(:,+[]|%20|%3[AD])(["'])(?![,;:)\]}])[^\s"']{0,200}\1/iy, text, index)
}

/**
 * Tracks a quoted value inside a URL, such as `?q='a'`, in `address.innerQuote`. Returns whether
 * the character at `index` is the value's closing quote.
 */
function passInnerQuote(address: AddressSoFar, index: number): boolean {
  const character = address.text.charAt(index)
  const closes = character === address.innerQuote
  if (closes) address.innerQuote = ''
  else if (opensInnerQuote(address.text, index)) address.innerQuote = character
  return closes
}

/** Whether the text at `index` closes markup around the URL, such as `**` or a table cell. */
function closesMarkup(address: AddressSoFar, index: number): boolean {
  const found = matchAt(marker, address.text, index)
  if (found && closesMarker(address, index, found)) return true
  if (address.text[index] !== '|') return false
  // A `|` ends the URL in a Slack-style link, `<url|text>`, and in an unparsed table row.
  const before = textBeforeAddress(address)
  const isInTableRow = /(^|\n)\|.*$/.test(before)
  return before.endsWith('<') || before.endsWith('|') || isInTableRow
}

/**
 * Whether the marker `found`, such as `*` or `_`, closes emphasis that opened before the URL. A
 * marker normally closes emphasis only at the end of a word, because paths such as `/Io_(moon)` and
 * `/a*b` contain the same characters.
 */
function closesMarker(address: AddressSoFar, index: number, found: string): boolean {
  const {text, start} = address
  const after = index + found.length
  const next = text.charAt(after)
  // As in Markdown, an underscore before a letter of any script is part of a word, not emphasis.
  if (found === '_') return !isWordCharacter(next) && closesAtEndOfWord(address, after, found)
  // If emphasis opens directly before the URL, the closing `*` or `**` needs no space after it. For
  // example, the URL is `a.com/b` in both `*a.com/b*-like` and `**a.com/b**and`. The exception is
  // a `*` between two slashes, as in `a.com/*/b`. It is a wildcard and stays in the URL.
  if (text.endsWith(found, start) && (found.length > 1 || !/\w/.test(next)))
    return text[index - 1] !== '/' || next !== '/'
  // Emphasis may also close directly before a parenthesis: `*see a.com/b*(mirror)`.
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
 * Whether the nearest `opener` before the URL starts a quotation or emphasis, as the `"` does in
 * `"see a.com`. An `opener` does not count if whitespace follows it, or if it is inside a word or
 * a URL. To detect that, `midWord` is tested against the character before `opener`.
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

/**
 * Matches bold or italic text such as `**Next steps**`, and captures the `**` and the content.
 * Stars before `/` or `.` are wildcards, as in `*.md`, and do not match. A single `*` is common in
 * URLs, so it matches only before a capital letter.
 */
const formattedText =
  /(?<!\*)(\*{2,3}|(?<!\w)__|\*(?=[A-Z]))(?![\s/.*])((?:(?!\1).){1,500})(?<=\S)\1(?![\w/*]|\.\w)/sy

/** Whether bold or italic prose starts at `index`, as in `a.com/pull/88**Next steps:** run it`. */
function opensPhrase(text: string, index: number): boolean {
  formattedText.lastIndex = index
  const content = formattedText.exec(text)?.[2]
  return content !== undefined && isPhrase(content)
}

/**
 * Whether bold or italic text is prose and not a piece of a URL. Prose contains a space or another
 * character that ends a URL (`Next steps`), or it ends like a sentence (`Note:`).
 */
export function isPhrase(content: string): boolean {
  return findRunEnd(content, 0) < content.length || /[:.!?]$/.test(content)
}
