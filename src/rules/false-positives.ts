// Signs that a dotted word is no address. `host-checklist.ts` puts them in order.
import {isUnspaced} from '../core/text.js'
import {receivers} from '../data/generated/code.js'
import {registryLevels} from '../data/generated/suffixes.js'
import {codeRoots, commonNames, frenchPlural, prepositionBefore} from '../data/words.js'
import {type BareHost, isExample, isOnlyMentioned} from './host-facts.js'
import {isPlaceholderHost} from './placeholders.js'

/** A line of a file, or a version: `example.com/pkg/file.go:12`, `example.com/kit.js:v2`. */
export function sourceLocation({path, port, tldKind}: BareHost): boolean {
  if (port !== '' && path === '' && tldKind === 'file') return true
  return /^[^?#]*\/[a-z\d_.-]+:(latest|v?\d[\w.:-]*)$/.test(path)
}

/** Capitals where code has them and a brand does not: `System.IO`, `time.Now`, `myLogger.info`. */
export function codeCasing(subject: BareHost): boolean {
  const {host, name, tld} = subject
  if (tld.startsWith('xn--')) return false
  // `eBay.de` and `myBank.com` are brands.
  if (host.endsWith(tld)) return hasAmbiguousTld(subject) && /^[a-z]{2,}[A-Z]/.test(name)
  // These two name libraries, however the rest is written.
  if (tld === 'net' || tld === 'io') return true
  // `NHS.UK` and `GOV.PL`.
  const isAllCapitals = host === host.toUpperCase()
  if (isAllCapitals && (!hasAmbiguousTld(subject) || registryLevels.has(name.toLowerCase())))
    return false
  return !hasBrandCasing(subject)
}

/** `Tidewatch.AI`, `Harbour.FM`, `Harbour.Blog`: its own name, on a TLD that code does not use. */
function hasBrandCasing(subject: BareHost): boolean {
  const {host, first, tldKind} = subject
  if (codeRoots.has(first) || commonNames.has(first) || !/^[A-Z]/.test(host)) return false
  // A sentence that lacks its space looks so too: `in Paris.It was`.
  return !hasAmbiguousTld(subject) || (tldKind === 'popular' && !/\.[A-Z][a-z]$/.test(host))
}

/** The end of `==example.com==`. In a comparison, a value would follow. */
const closingMarker = /^==(?![\w"'=])/

/** An underscore, a call, an index or an assignment: `log.info(x)`, `row.at[0]`, `a.dev = 1`. */
export function codeSyntax({host, path, before, after, tldKind}: BareHost): boolean {
  // `example.com/{a,b}` is a pattern for many paths.
  if (host.includes('_') || path.includes('{')) return true
  if (path === '' && closingMarker.test(after)) return false
  if (tldKind === 'generic') return path === '' && /^(\(\)|=)/.test(after)
  // A function and its arity: `Enum.at/2`.
  if (path !== '') return /^[A-Z]/.test(host) && /^\/\d$/.test(path)
  // A bracket before a word of another script opens a remark: `example.jp(日本語)`.
  const isCalledOrIndexed = /^[([][ -~]/.test(after)
  const isAssigned = /^ ?=/.test(after)
  return isCalledOrIndexed || isAssigned || before.endsWith('->')
}

/** `1.10.dev`, `v3.x.io`. */
export function version({host, tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && /\d\.(\d+|x)\.[^.]+$/.test(host)
}

/** `yourdomain.com`. Authors type it with `https://` too, but they write no link to it. */
export function placeholder({domain, normalizedHost, page}: BareHost): boolean {
  return isPlaceholderHost(domain) && !page?.hasExplicitLinkTo(normalizedHost)
}

/** The page has the same word in code, and its TLD leaves room for doubt. */
export function codeOnPage(subject: BareHost): boolean {
  const {host, path, page} = subject
  if (path !== '' || !hasAmbiguousTld(subject) || isExample(subject)) return false
  return Boolean(page?.hasInCode(host))
}

/** It starts as code does: `scipy.io`, `Makefile.dev`. */
export function codeName(subject: BareHost): boolean {
  const {host, labels, first, name, path, tldKind} = subject
  // `README.org` is a file, but `java.com` is a site.
  if (tldKind === 'generic') return /^(README|CHANGELOG|TODO)\.org$/.test(host + path)
  if (tldKind === 'file' || (tldKind === 'clear' && path !== '')) return false
  if (isFieldOfReceiver(subject)) return true
  // A package, a field or a method: `org.example.io`, `self.tide.info`, `Array.prototype.at`.
  const isQualified = /^(com|org|javax?|self|this)$/.test(first) || name === 'prototype'
  if (labels.length > 2 && isQualified) return true
  // `console.example.io` is a site. `Makefile.dev` and `Procfile.dev` are files.
  const hasCodeRoot = codeRoots.has(first) || /^[A-Z][a-z]+file\./.test(host)
  return hasCodeRoot && (labels.length === 2 || tldKind !== 'clear')
}

/** Two letters after a word of code are as likely a field as a country: `transform.tr`, `file.io`. */
function isFieldOfReceiver(subject: BareHost): boolean {
  const {labels, first, tld, tldKind} = subject
  const isShortAndClear = tldKind === 'clear' && tld.length === 2
  return isShortAndClear && labels.length === 2 && receivers.has(first) && isOnlyMentioned(subject)
}

/** One extension after another: `app.js.br`, `index.html.de`. */
export function fileName({host, tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && /\.(css|html|js|json|md)\.[^.]+$/.test(host)
}

/** A word that is shortened with a dot: `B.Com`, `p.es`, `Ref.no. 4`, `étudiant.es`. */
export function abbreviation(subject: BareHost): boolean {
  const {host, name, path, after, tldKind} = subject
  if (path !== '') return false
  // On these TLDs, only the degrees in commerce are.
  if (tldKind === 'generic') return /^[A-Z]\.C/.test(host)
  const isInitial = name.length === 1 && !isUnspaced(name)
  const isNumberLabel = /^\w{2,7}\.no$/.test(host) && /^\.?:? ?[+(]?\d/.test(after)
  return isInitial || isNumberLabel || isInclusiveSpelling(subject)
}

/** French adds the feminine ending after a dot: `salarié.es`, `heureux.se`, `les adjoint.es`. */
function isInclusiveSpelling({host, before}: BareHost): boolean {
  if (/é[^.]*\.es$|eu[rx]\.se$/i.test(host)) return true
  return /^[^.]+[dirtu]\.es$/.test(host) && frenchPlural.test(before)
}

/** A verb or adverb, then a word that starts a clause: `it passed.it works`. */
export function missingSpace({host, path, before, after}: BareHost): boolean {
  const joinsWords = /^[a-z]{3,}(ed|ing|ly)\.(be|it|no|you)$/i.test(host)
  // `Book on booking.it today` names a place.
  return joinsWords && path === '' && /^['’ ][a-z]/.test(after) && !prepositionBefore.test(before)
}

function hasAmbiguousTld({tldKind}: BareHost): boolean {
  return tldKind !== 'generic' && tldKind !== 'clear'
}
