// Tests that recognize false positives: words that are shaped like a host name but are code, file
// names, abbreviations, placeholders or typos. `host-checklist.ts` sets their order. docs/rules.md
// explains the kinds of TLD.

import {isUnspaced} from '../core/text.js'
import {receivers} from '../data/generated/code.js'
import {registryLevels} from '../data/generated/suffixes.js'
import {codeRoots, commonNames, frenchPlural, prepositionBefore} from '../data/words.js'
import {type BareHost, isExample, isOnlyMentioned} from './host-facts.js'
import {isPlaceholderHost} from './placeholders.js'

/**
 * Whether the word ends in a line number or a version tag, as `main.py:12`,
 * `example.com/pkg/file.go:12` and `example.com/kit.js:v2` do.
 */
export function sourceLocation({path, port, tldKind}: BareHost): boolean {
  if (port !== '' && path === '' && tldKind === 'file') return true
  return /^[^?#]*\/[a-z\d_.-]+:(latest|v?\d[\w.:-]*)$/.test(path)
}

/**
 * Whether the word is capitalized like code, not a brand: `System.IO`, `time.Now`, `myLogger.info`.
 */
export function codeCasing(subject: BareHost): boolean {
  const {host, name, tld} = subject
  if (tld.startsWith('xn--')) return false
  // With a lower-case TLD, camelCase suggests code only if code also uses that TLD, as in
  // `myLogger.info`. `eBay.de` and `myBank.com` are brands.
  if (host.endsWith(tld)) return hasAmbiguousTld(subject) && /^[a-z]{2,}[A-Z]/.test(name)
  // A capitalized `.NET` or `.IO` usually names a library, such as `ASP.NET` or `System.IO`.
  if (tld === 'net' || tld === 'io') return true
  // Sites are sometimes written entirely in capitals, such as `NHS.UK` and `GOV.PL`.
  const isAllCapitals = host === host.toUpperCase()
  if (isAllCapitals && (!hasAmbiguousTld(subject) || registryLevels.has(name.toLowerCase())))
    return false
  return !hasBrandCasing(subject)
}

/**
 * Whether the host is capitalized like a brand, as in `Tidewatch.AI` or `Harbour.Blog`: it has a
 * distinctive name that starts with a capital, and a TLD that code seldom uses.
 */
function hasBrandCasing(subject: BareHost): boolean {
  const {host, first, tldKind} = subject
  if (codeRoots.has(first) || commonNames.has(first) || !/^[A-Z]/.test(host)) return false
  // A TLD such as `.It` is excluded, since it may start a new sentence: `in Paris.It was`.
  return !hasAmbiguousTld(subject) || (tldKind === 'popular' && !/\.[A-Z][a-z]$/.test(host))
}

/**
 * Matches the `==` that closes highlighted text, as in `==example.com==`. An `==` that is directly
 * followed by a value is a comparison, and does not match.
 */
const closingMarker = /^==(?![\w"'=])/

/**
 * Whether the word is used as code: it contains an underscore, or is called (`log.info(x)`),
 * indexed (`row.at[0]`) or assigned to (`a.dev = 1`).
 */
export function codeSyntax({host, path, before, after, tldKind}: BareHost): boolean {
  // Braces make a path a pattern for many URLs, not one address: `example.com/{a,b}`.
  if (host.includes('_') || path.includes('{')) return true
  if (path === '' && closingMarker.test(after)) return false
  if (tldKind === 'generic') return path === '' && /^(\(\)|=)/.test(after)
  // Elixir refers to a function by its name and number of arguments, as in `Enum.at/2`.
  if (path !== '') return /^[A-Z]/.test(host) && /^\/\d$/.test(path)
  // A bracket before non-ASCII text opens a remark, not a function call: `example.jp(日本語)`.
  const isCalledOrIndexed = /^[([][ -~]/.test(after)
  const isAssigned = /^ ?=/.test(after)
  return isCalledOrIndexed || isAssigned || before.endsWith('->')
}

/** Whether the word is a version number whose suffix happens to be a TLD: `1.10.dev`, `v3.x.io`. */
export function version({host, tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && /\d\.(\d+|x)\.[^.]+$/.test(host)
}

/**
 * Whether the host is a placeholder such as `yourdomain.com`. An explicit https link to the host on
 * the page shows that it is real. A bare URL does not, as authors type `https://yourdomain.com`
 * too.
 */
export function placeholder({domain, normalizedHost, page}: BareHost): boolean {
  return isPlaceholderHost(domain) && !page?.hasExplicitLinkTo(normalizedHost)
}

/**
 * Whether the word also appears in code on the page, and has a TLD that code uses, like `.info`.
 */
export function codeOnPage(subject: BareHost): boolean {
  const {host, path, page} = subject
  if (path !== '' || !hasAmbiguousTld(subject) || isExample(subject)) return false
  return Boolean(page?.hasInCode(host))
}

/**
 * Whether the word is the name of a module, a field or a build file: `scipy.io`, `Makefile.dev`.
 */
export function codeName(subject: BareHost): boolean {
  const {host, labels, first, name, path, tldKind} = subject
  // On a TLD such as `.com` or `.org`, even `java.com` is a site. The only exceptions are
  // well-known Emacs Org files, such as `README.org`.
  if (tldKind === 'generic') return /^(README|CHANGELOG|TODO)\.org$/.test(host + path)
  if (tldKind === 'file' || (tldKind === 'clear' && path !== '')) return false
  if (isFieldOfReceiver(subject)) return true
  // Detect a qualified name in code: `org.example.io`, `self.tide.info` or `Array.prototype.at`.
  const isQualified = /^(com|org|javax?|self|this)$/.test(first) || name === 'prototype'
  if (labels.length > 2 && isQualified) return true
  // The first label suggests code if it is a word such as `console`, or a build file as in
  // `Makefile.dev`. The next line exempts subdomains of likely sites, such as `console.example.io`.
  const hasCodeRoot = codeRoots.has(first) || /^[A-Z][a-z]+file\./.test(host)
  return hasCodeRoot && (labels.length === 2 || tldKind !== 'clear')
}

/**
 * Whether the word is a common variable name plus a two-letter TLD, such as `transform.tr` or
 * `file.io`, with nothing to suggest a site. The two letters are then as likely a property as a
 * TLD.
 */
function isFieldOfReceiver(subject: BareHost): boolean {
  const {labels, first, tld, tldKind} = subject
  const isShortAndClear = tldKind === 'clear' && tld.length === 2
  return isShortAndClear && labels.length === 2 && receivers.has(first) && isOnlyMentioned(subject)
}

/** Whether the word is a file name with two extensions, such as `app.js.br` or `index.html.de`. */
export function fileName({host, tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && /\.(css|html|js|json|md)\.[^.]+$/.test(host)
}

/**
 * Whether the word is an abbreviation (`B.Com`, `p.es`, `Ref.no. 4`) or French gender-inclusive
 * spelling (`étudiant.es`).
 */
export function abbreviation(subject: BareHost): boolean {
  const {host, name, path, after, tldKind} = subject
  if (path !== '') return false
  // On TLDs such as `.com`, the only abbreviations are degrees in commerce: `B.Com`, `M.Com`.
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
 * Whether the word is really two sentences with no space after the full stop, as in
 * `it passed.it works`. The sign is a verb or adverb, followed by a TLD that is an English word.
 */
export function missingSpace({host, path, before, after}: BareHost): boolean {
  const joinsWords = /^[a-z]{3,}(ed|ing|ly)\.(be|it|no|you)$/i.test(host)
  // After a preposition, the word is a site and not a typo: `Book on booking.it today`.
  return joinsWords && path === '' && /^['’ ][a-z]/.test(after) && !prepositionBefore.test(before)
}

/**
 * Whether the TLD could also be a word, a property or a file extension: `.info`, `.name`, `.md`.
 */
function hasAmbiguousTld({tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && tldKind !== 'clear'
}
