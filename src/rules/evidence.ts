// Signs that a dotted word is an address. `host-checklist.ts` puts them in order.

import {receivers, sitesNamedLikeFiles} from '../data/generated/code.js'
import {knownSites} from '../data/generated/sites.js'
import {hostingSuffixes} from '../data/generated/suffixes.js'
import {commonNames, prepositionBefore, siteAfter, siteBefore} from '../data/words.js'
import {isRegistryLevel, isWithin, parentOf} from '../grammar/host-name.js'
import {type BareHost, isExample} from './host-facts.js'

/** Those that need the page come last, since asking it costs the most. */
const signs = [
  clearTld,
  www,
  ({isKnownSite}: BareHost) => isKnownSite,
  underKnownSite,
  registry,
  ordinaryName,
  webPath,
  siteWords,
  relativeLinkedOnPage
]

/** Whether it has none of the signs in this file: `user.name`, `README.md`. */
export function hasNone(subject: BareHost): boolean {
  return !signs.some((sign) => sign(subject))
}

/** Nothing but a site starts so: `www.example.md`. */
export function www({first, labels}: BareHost): boolean {
  return first === 'www' && labels.length > 2
}

/** The page has an https link to it. Editors make `http://setup.py` by accident, so not http. */
export function linkedOnPage({normalizedHost, page}: BareHost): boolean {
  return Boolean(page?.linksTo(normalizedHost))
}

/** The page has one to it, or to a parent or a subdomain of it. */
export function relativeLinkedOnPage({normalizedHost, page}: BareHost): boolean {
  return Boolean(page?.linksNear(normalizedHost))
}

/** `blog.docs.rs`, or a site at a hosting service: `tides.codeberg.page`. */
export function underKnownSite({normalizedHost}: BareHost): boolean {
  const parent = parentOf(normalizedHost)
  return isWithin(parent, knownSites) || isWithin(parent, hostingSuffixes)
}

/** `Socket.IO`. `ASP.NET` is a library, though it has a site. With `tlds`, no table is used. */
export function siteInAnyCasing(subject: BareHost): boolean {
  const {host, isKnownSite, settings} = subject
  if (www(subject)) return true
  return (
    !host.endsWith('.NET') && ((isKnownSite && !settings.tlds) || relativeLinkedOnPage(subject))
  )
}

/** Under a country's second level: `example.com.pl`. A government's is a site itself: `gov.uk`. */
export function registry({labels, name, tld, tldKind}: BareHost): boolean {
  const level = name.toLowerCase()
  if (!isRegistryLevel(level, tld)) return false
  if (labels.length === 2) return /^go(b|uv|v)$/.test(level)
  // `main.go.md` is about a Go file.
  return tldKind !== 'file' || /^(ac|com?|edu|go[bv]|net|org)$/.test(level)
}

/** `example.com`, `example.io`, `example.de`. */
export function clearTld({tldKind}: BareHost): boolean {
  return tldKind === 'generic' || tldKind === 'clear'
}

/** `tides.info` and `tides.dev`, but not `logger.info` or `db.dev`. */
export function ordinaryName(subject: BareHost): boolean {
  const {name, tldKind} = subject
  // Variables seldom hold a long number: `tides24.app`.
  if (tldKind === 'disputed' && /\d\d/.test(name)) return true
  return (
    isExample(subject) || ((tldKind === 'popular' || tldKind === 'named') && hasOwnName(subject))
  )
}

/** A first segment with no extension, or with that of a web page. */
const pagePath = /^\/([^./?#]*|[^/?#]*\.(html?|php|pdf))([/?#]|$)/
const query = /^\?\w+=/

/** `example.sh/docs`, but not a second file (`a.py/b.py`) or a bundle (`Mail.app/Contents`). */
export function webPath(subject: BareHost): boolean {
  const {path, tldKind, name, normalizedHost} = subject
  if (!pagePath.test(path) && !query.test(path)) return false
  // Link shorteners have short names: `ow.co/x1`.
  if (/^\w\w?\.\w\w$/.test(normalizedHost)) return tldKind !== 'property' && tldKind !== 'file'
  return hasOwnName(subject) && isLowerCase(name) && !path.startsWith('/Contents')
}

/** The less a TLD proves, the more the words must say: `on example.link`, `visit example.sh`. */
function siteWords(subject: BareHost): boolean {
  const {name, before, after, tldKind} = subject
  if (!hasOwnName(subject) || !isLowerCase(name)) return false
  if (siteBefore.test(before) || siteAfter.test(after)) return true
  return tldKind === 'disputed' && prepositionBefore.test(before)
}

/** Whether the name could be someone's own, being neither a common noun nor a short variable. */
function hasOwnName({name, normalizedHost}: BareHost): boolean {
  const word = name.toLowerCase()
  const isCommon = /^[a-z]{1,2}$/.test(word) || commonNames.has(word) || receivers.has(word)
  return !isCommon || sitesNamedLikeFiles.has(normalizedHost)
}

function isLowerCase(name: string): boolean {
  return name === name.toLowerCase()
}
