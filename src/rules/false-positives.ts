// Recognizes words that look like host names but are code, file names, abbreviations, placeholders
// or typos. `host-checklist.ts` sets the order of these checks. `data/tld-kinds.ts` explains the
// values of `tldKind`.

import {isUnspaced} from '../core/text.js'
import {receivers} from '../data/generated/code.js'
import {registryLevels} from '../data/generated/suffixes.js'
import {codeRoots, commonNames, frenchPlural, prepositionBefore} from '../data/words.js'
import {type BareHost, isExample, isOnlyMentioned} from './host-facts.js'
import {isPlaceholderHost} from './placeholders.js'

/**
 * Whether the address ends in a line number (`main.py:12`, `example.com/pkg/file.go:12`) or a
 * version tag (`example.com/kit.js:v2`).
 */
export function sourceLocation({path, port, tldKind}: BareHost): boolean {
  if (port !== '' && path === '' && tldKind === 'file') return true
  return /^[^?#]*\/[a-z\d_.-]+:(latest|v?\d[\w.:-]*)$/.test(path)
}

/** Whether the host is capitalized like code: `System.IO`, `time.Now`, `myLogger.info`. */
export function codeCasing(subject: BareHost): boolean {
  const {host, name, tld} = subject
  if (tld.startsWith('xn--')) return false
  // If the TLD is in lower case, a camelCase name counts as code only when the TLD is common in
  // code. For example, `myLogger.info` is code, but `myBank.com` is a website.
  if (host.endsWith(tld)) return hasAmbiguousTld(subject) && /^[a-z]{2,}[A-Z]/.test(name)
  // A capitalized `.NET` or `.IO` usually names a library, such as `ASP.NET` or `System.IO`.
  if (tld === 'net' || tld === 'io') return true
  // A number with a code in capitals is a stock ticker, such as `4417.TW`.
  if (/^\d+\.[A-Z]{2}$/.test(host + subject.path)) return true
  // Sites are sometimes written entirely in capitals, such as `NHS.UK` and `GOV.PL`.
  const isAllCapitals = host === host.toUpperCase()
  if (isAllCapitals && (!hasAmbiguousTld(subject) || registryLevels.has(name.toLowerCase())))
    return false
  return !hasBrandCasing(subject)
}

/**
 * Whether the host is capitalized like a brand, as in `Tidewatch.AI` or `Harbour.Blog`. A host does
 * not count if its first label is a common word, or if its TLD often appears in code.
 */
function hasBrandCasing(subject: BareHost): boolean {
  const {host, first, tldKind} = subject
  if (codeRoots.has(first) || commonNames.has(first) || !/^[A-Z]/.test(host)) return false
  // A capitalized TLD such as `.It` may be the start of a new sentence: `in Paris.It was`.
  return !hasAmbiguousTld(subject) || (tldKind === 'popular' && !/\.[A-Z][a-z]$/.test(host))
}

/**
 * Matches the `==` that closes highlighted text, as in `==example.com==`. An `==` that is directly
 * followed by a value is a comparison, and does not match.
 */
const closingMarker = /^==(?![\w"'=])/

/**
 * Whether the address is written as code. It may contain an underscore, or be a function call
 * (`log.info(x)`), an index (`row.at[0]`) or an assignment (`a.dev = 1`).
 */
export function codeSyntax({host, path, before, after, tldKind}: BareHost): boolean {
  // A path with braces, such as `example.com/{a,b}`, is a pattern for many URLs.
  if (host.includes('_') || path.includes('{')) return true
  if (path === '' && closingMarker.test(after)) return false
  if (tldKind === 'generic') return path === '' && /^(\(\)|=)/.test(after)
  // Elixir refers to a function by its name and number of arguments, as in `Enum.at/2`.
  if (path !== '') return /^[A-Z]/.test(host) && /^\/\d$/.test(path)
  // A bracket after the host suggests a function call or an index, as in `list.at(0)`. A bracket
  // before non-ASCII text does not, because it usually starts a remark, as in `example.jp(日本語)`.
  const isCalledOrIndexed = /^[([][ -~]/.test(after)
  const isAssigned = /^ ?=/.test(after)
  return isCalledOrIndexed || isAssigned || before.endsWith('->')
}

/** Whether the host is really a version number that ends in a TLD, such as `1.10.dev`. */
export function version({host, tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && /\d\.(\d+|x)\.[^.]+$/.test(host)
}

/**
 * Whether the host is a placeholder such as `yourdomain.com`. The result is `false` if the page has
 * an explicit link to the host, such as `[text](https://yourdomain.com)`. A bare URL does not
 * count, because authors also use placeholders in bare URLs.
 */
export function placeholder({domain, normalizedHost, page}: BareHost): boolean {
  return isPlaceholderHost(domain) && !page?.hasExplicitLinkTo(normalizedHost)
}

/**
 * Whether the host also appears in a code span or code block on the page. This applies only to TLDs
 * that are common in code, such as `.info`.
 */
export function codeOnPage(subject: BareHost): boolean {
  const {host, path, page} = subject
  if (path !== '' || !hasAmbiguousTld(subject) || isExample(subject)) return false
  return Boolean(page?.hasInCode(host))
}

/**
 * Whether the host is really a module (`scipy.io`), a property (`self.tide.info`) or a build script
 * (`Makefile.dev`).
 */
export function codeName(subject: BareHost): boolean {
  const {host, labels, first, name, path, tldKind} = subject
  // A name that ends in `.com` or `.org` is a site, even `java.com`. The only exceptions are
  // well-known Emacs Org files, such as `README.org`.
  if (tldKind === 'generic') return /^(README|CHANGELOG|TODO)\.org$/.test(host + path)
  if (tldKind === 'file' || (tldKind === 'clear' && path !== '')) return false
  if (isFieldOfReceiver(subject)) return true
  // Detect a qualified name in code: `org.example.io`, `self.tide.info` or `Array.prototype.at`.
  const isQualified = /^(com|org|javax?|self|this)$/.test(first) || name === 'prototype'
  if (labels.length > 2 && isQualified) return true
  // A host that starts with a name such as `console` or `Makefile` is probably code. It may still
  // be a website if it has a subdomain and its TLD is rare in code, as in `console.example.io`.
  const hasCodeRoot = codeRoots.has(first) || /^[A-Z][a-z]+file\./.test(host)
  return hasCodeRoot && (labels.length === 2 || tldKind !== 'clear')
}

/**
 * Whether the host looks like a variable and its property, such as `transform.tr` or `file.io`. It
 * must be a common variable name plus a two-letter TLD. A host does not count if it has a path or a
 * capital letter, or if it follows a word such as "visit".
 */
function isFieldOfReceiver(subject: BareHost): boolean {
  const {labels, first, tld, tldKind} = subject
  const isShortAndClear = tldKind === 'clear' && tld.length === 2
  return isShortAndClear && labels.length === 2 && receivers.has(first) && isOnlyMentioned(subject)
}

/** Whether the host is a file name with two extensions, such as `app.js.br` or `index.html.de`. */
export function fileName({host, tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && /\.(css|html|js|json|md)\.[^.]+$/.test(host)
}

/**
 * Whether the host is really an abbreviation (`B.Com`, `p.es`, `Ref.no. 4`) or a French
 * gender-inclusive spelling (`étudiant.es`).
 */
export function abbreviation(subject: BareHost): boolean {
  const {host, name, path, after, tldKind} = subject
  if (path !== '') return false
  // Before `.com`, a single letter is an abbreviation only in degrees such as `B.Com` and `M.Com`.
  if (tldKind === 'generic') return /^[A-Z]\.C/.test(host)
  const isInitial = name.length === 1 && !isUnspaced(name)
  const isNumberLabel = /^\w{2,7}\.no$/.test(host) && /^\.?:? ?[+(]?\d/.test(after)
  return isInitial || isNumberLabel || isInclusiveSpelling(subject)
}

/**
 * Whether the word is French gender-inclusive spelling, which adds the feminine suffix after a dot:
 * `salarié.es`, `heureux.se`, `les adjoint.es`.
 */
function isInclusiveSpelling({host, before}: BareHost): boolean {
  if (/é[^.]*\.es$|eu[rx]\.se$/i.test(host)) return true
  return /^[^.]+[dirtu]\.es$/.test(host) && frenchPlural.test(before)
}

/**
 * Whether the host has a letter or stress mark of the International Phonetic Alphabet, which puts
 * dots between syllables: `ˈko.mi.se`.
 */
export function phonetic({host}: BareHost): boolean {
  return /[\u0250-\u02ff]/.test(host)
}

/**
 * Whether the host is really two sentences with no space between them, as in `it passed.it works`.
 * The first part must look like a verb or adverb, and the TLD must be an English word.
 */
export function missingSpace({host, path, before, after}: BareHost): boolean {
  const joinsWords = /^[a-z]{3,}(ed|ing|ly)\.(be|it|no|you)$/i.test(host)
  // A host that follows a preposition is a website and not a typo. For example, the "on" in
  // `Book on booking.it today` shows that `booking.it` is a website.
  return joinsWords && path === '' && /^['’ ][a-z]/.test(after) && !prepositionBefore.test(before)
}

/**
 * Whether the TLD could also be a word, a property or a file extension: `.info`, `.name`, `.md`.
 */
function hasAmbiguousTld({tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && tldKind !== 'clear'
}
