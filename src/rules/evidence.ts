// Looks for evidence that a word with dots, such as `tides.sh`, is a web address and not code or a
// file name. `host-checklist.ts` sets the order of these checks. `data/tld-kinds.ts` explains the
// values of `tldKind`.

import {receivers, sitesNamedLikeFiles} from '../data/generated/code.js'
import {knownSites} from '../data/generated/sites.js'
import {hostingSuffixes} from '../data/generated/suffixes.js'
import {commonNames, prepositionBefore, siteAfter, siteBefore} from '../data/words.js'
import {isRegistryLevel, isWithin, parentOf} from '../grammar/host-name.js'
import {type BareHost, isExample} from './host-facts.js'

/**
 * Each function looks for one kind of evidence that text such as `tides.info` is a host name.
 * `relativeLinkedOnPage` comes last, because it searches the whole document and is the slowest.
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

/**
 * Whether there is no evidence that a possible host is a website. For example, there is usually
 * none for `user.name` or `README.md`.
 */
export function hasNone(subject: BareHost): boolean {
  return !signs.some((sign) => sign(subject))
}

/** Whether the host is `www.` plus a domain. Even `www.example.md` is a site and not a file. */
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

export function relativeLinkedOnPage({normalizedHost, page}: BareHost): boolean {
  return Boolean(page?.linksNear(normalizedHost))
}

/**
 * Whether the host is a subdomain of a site in `knownSites` (`blog.docs.rs`) or of a hosting
 * service (`tides.codeberg.page`).
 */
export function underKnownSite({normalizedHost}: BareHost): boolean {
  const parent = parentOf(normalizedHost)
  return isWithin(parent, knownSites) || isWithin(parent, hostingSuffixes)
}

/**
 * Whether a host that is capitalized like code, such as `Socket.IO`, is a website. The first of
 * these checks that applies decides:
 * - A host that starts with `www.` is a website.
 * - A host that ends in `.NET`, such as `ASP.NET`, is not.
 * - A host in `knownSites` is a website, but this check is skipped if the `tlds` option is set.
 * - Any other host is a website only if the page has an https link to it, to a parent domain or to
 *   a subdomain.
 */
export function siteInAnyCasing(subject: BareHost): boolean {
  const {host, isKnownSite, settings} = subject
  if (www(subject)) return true
  return (
    !host.endsWith('.NET') && ((isKnownSite && !settings.tlds) || relativeLinkedOnPage(subject))
  )
}

/**
 * Whether the host ends in a country's two-part suffix, as `example.com.pl` does. A government
 * suffix such as `gov.uk` also counts on its own, because it is a site too.
 */
export function registry({labels, name, tld, tldKind}: BareHost): boolean {
  const level = name.toLowerCase()
  if (!isRegistryLevel(level, tld)) return false
  if (labels.length === 2) return /^go(b|uv|v)$/.test(level)
  // If the TLD is also a file extension, accept only the most common suffixes, such as `.com.md`.
  // For example, `main.go.md` is probably a Markdown file, although `.md` is Moldova's TLD.
  return tldKind !== 'file' || /^(ac|com?|edu|go[bv]|net|org)$/.test(level)
}

/** Whether the TLD is common in web addresses and rare in code, as `.com`, `.io` and `.de` are. */
export function clearTld({tldKind}: BareHost): boolean {
  return tldKind === 'generic' || tldKind === 'clear'
}

/**
 * Whether the name before the TLD looks like a site name and not a variable name. `tides.info` and
 * `tides.dev` look like sites, but `logger.info` and `db.dev` look like code.
 */
export function ordinaryName(subject: BareHost): boolean {
  const {name, tldKind} = subject
  // Treat a host such as `tides24.app` as a website and not as code, because variable names seldom
  // have two digits in a row.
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
 * Whether the path looks like the path of a web page, as in `example.sh/docs`. Two file names
 * (`a.py/b.py`) and a folder in a macOS app (`Mail.app/Contents`) do not count.
 */
export function webPath(subject: BareHost): boolean {
  const {path, tldKind, name, normalizedHost} = subject
  if (!pagePath.test(path) && !query.test(path)) return false
  // A host with only one or two characters before its TLD may be a URL shortener, like `ow.co`.
  if (/^\w\w?\.\w\w$/.test(normalizedHost)) return tldKind !== 'property' && tldKind !== 'file'
  const isNamed = hasOwnName(subject) || isShortLink(subject)
  return isNamed && isLowerCase(name) && !path.startsWith('/Contents')
}

/**
 * Whether the address is a short link with a one-letter name, such as `q.page/tides`. If the TLD is
 * a common property, as in the division `a.team/size`, the path must have an ID such as `ab12`.
 */
function isShortLink({name, path, tldKind}: BareHost): boolean {
  if (name.length > 1 || tldKind === 'file') return false
  return tldKind !== 'property' || /[a-z]\d|\d[a-z]/i.test(path)
}

/**
 * Whether nearby words show that the host is a website, as "visit" does in "visit tides.sh". For a
 * TLD that is common in both websites and code, a preposition is enough, as in "on tides.link".
 */
function siteWords(subject: BareHost): boolean {
  const {name, before, after, tldKind} = subject
  if (!hasOwnName(subject) || !isLowerCase(name)) return false
  if (siteBefore.test(before) || siteAfter.test(after)) return true
  return tldKind === 'disputed' && prepositionBefore.test(before)
}

/**
 * Whether the label before the TLD is distinctive enough to name a website. A common noun, a common
 * variable name or a name of one or two letters is too generic. A host in `sitesNamedLikeFiles`,
 * such as `lib.rs`, always counts as distinctive.
 */
function hasOwnName({name, normalizedHost}: BareHost): boolean {
  const word = name.toLowerCase()
  const isCommon = /^[a-z]{1,2}$/.test(word) || commonNames.has(word) || receivers.has(word)
  return !isCommon || sitesNamedLikeFiles.has(normalizedHost)
}

function isLowerCase(name: string): boolean {
  return name === name.toLowerCase()
}
