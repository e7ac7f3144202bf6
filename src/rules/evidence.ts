// Tests for evidence that a word with dots, such as `tides.sh`, is a web address and not code or a
// file name. `host-checklist.ts` sets their order. docs/rules.md explains the kinds of TLD.

import {receivers, sitesNamedLikeFiles} from '../data/generated/code.js'
import {knownSites} from '../data/generated/sites.js'
import {hostingSuffixes} from '../data/generated/suffixes.js'
import {commonNames, prepositionBefore, siteAfter, siteBefore} from '../data/words.js'
import {isRegistryLevel, isWithin, parentOf} from '../grammar/host-name.js'
import {type BareHost, isExample} from './host-facts.js'

/**
 * The tests for evidence that a word is a host name. The test that searches the rest of the page
 * comes last, because it is the slowest.
 */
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

/** Whether nothing suggests that the word is a host name, as with `user.name` and `README.md`. */
export function hasNone(subject: BareHost): boolean {
  return !signs.some((sign) => sign(subject))
}

/**
 * Whether the host is `www.` plus a domain. That marks a site on any TLD, even `www.example.md`.
 */
export function www({first, labels}: BareHost): boolean {
  return first === 'www' && labels.length > 2
}

/**
 * Whether the page has an https link to exactly this host. An http link does not count, because
 * editors create links such as `http://setup.py` by accident.
 */
export function linkedOnPage({normalizedHost, page}: BareHost): boolean {
  return Boolean(page?.linksTo(normalizedHost))
}

/** Whether the page has an https link to this host, to a parent domain or to a subdomain. */
export function relativeLinkedOnPage({normalizedHost, page}: BareHost): boolean {
  return Boolean(page?.linksNear(normalizedHost))
}

/**
 * Whether the host is a subdomain of a known site (`blog.docs.rs`) or of a hosting service
 * (`tides.codeberg.page`).
 */
export function underKnownSite({normalizedHost}: BareHost): boolean {
  const parent = parentOf(normalizedHost)
  return isWithin(parent, knownSites) || isWithin(parent, hostingSuffixes)
}

/**
 * Whether the host is a site even though it is capitalized like code, as `Socket.IO` is. It must
 * start with `www.`, be a known site, or have a related https link on the page. Only `www.` helps a
 * name in `.NET`, since `ASP.NET` means the library. The `tlds` option turns off the known sites.
 */
export function siteInAnyCasing(subject: BareHost): boolean {
  const {host, isKnownSite, settings} = subject
  if (www(subject)) return true
  return (
    !host.endsWith('.NET') && ((isKnownSite && !settings.tlds) || relativeLinkedOnPage(subject))
  )
}

/**
 * Whether the host is registered under a country's second-level domain, as `example.com.pl` is. A
 * government's second-level domain, such as `gov.uk`, also counts, because it is a site itself.
 */
export function registry({labels, name, tld, tldKind}: BareHost): boolean {
  const level = name.toLowerCase()
  if (!isRegistryLevel(level, tld)) return false
  if (labels.length === 2) return /^go(b|uv|v)$/.test(level)
  // If the TLD is also a file extension, accept only the most common second-level domains.
  // `main.go.md` is a Markdown file about Go code, not a site in Moldova.
  return tldKind !== 'file' || /^(ac|com?|edu|go[bv]|net|org)$/.test(level)
}

/**
 * Whether the TLD is so rare in code that it is evidence enough of a site: `.com`, `.io`, `.de`.
 */
export function clearTld({tldKind}: BareHost): boolean {
  return tldKind === 'generic' || tldKind === 'clear'
}

/**
 * Whether the name before the TLD looks like a site's name and not a variable's. This matters on
 * TLDs that code also uses: `tides.info` and `tides.dev` pass, but `logger.info` and `db.dev` fail.
 */
export function ordinaryName(subject: BareHost): boolean {
  const {name, tldKind} = subject
  // Variable names seldom have two digits in a row, so `tides24.app` is taken for a site.
  if (tldKind === 'disputed' && /\d\d/.test(name)) return true
  return (
    isExample(subject) || ((tldKind === 'popular' || tldKind === 'named') && hasOwnName(subject))
  )
}

/**
 * Matches a URL path whose first segment has no file extension, or ends in .htm(l), .php or .pdf.
 */
const pagePath = /^\/([^./?#]*|[^/?#]*\.(html?|php|pdf))([/?#]|$)/
const query = /^\?\w+=/

/**
 * Whether the path after the host looks like that of a web page, as in `example.sh/docs`. A pair of
 * file names (`a.py/b.py`) and a macOS bundle (`Mail.app/Contents`) do not.
 */
export function webPath(subject: BareHost): boolean {
  const {path, tldKind, name, normalizedHost} = subject
  if (!pagePath.test(path) && !query.test(path)) return false
  // Allow a name of one or two characters before a path, since URL shorteners use them: `ow.co/x1`.
  if (/^\w\w?\.\w\w$/.test(normalizedHost)) return tldKind !== 'property' && tldKind !== 'file'
  return hasOwnName(subject) && isLowerCase(name) && !path.startsWith('/Contents')
}

/**
 * Whether the words next to the host say that it is a site, as in "visit example.sh". A mere
 * preposition, as in "on example.link", is enough only for the `disputed` kind of TLD, which both
 * sites and code often use.
 */
function siteWords(subject: BareHost): boolean {
  const {name, before, after, tldKind} = subject
  if (!hasOwnName(subject) || !isLowerCase(name)) return false
  if (siteBefore.test(before) || siteAfter.test(after)) return true
  return tldKind === 'disputed' && prepositionBefore.test(before)
}

/**
 * Whether the label before the TLD is distinctive enough to be a site's name. Common nouns, usual
 * variable names and names of one or two letters are not, except in listed sites such as `lib.rs`.
 */
function hasOwnName({name, normalizedHost}: BareHost): boolean {
  const word = name.toLowerCase()
  const isCommon = /^[a-z]{1,2}$/.test(word) || commonNames.has(word) || receivers.has(word)
  return !isCommon || sitesNamedLikeFiles.has(normalizedHost)
}

function isLowerCase(name: string): boolean {
  return name === name.toLowerCase()
}
