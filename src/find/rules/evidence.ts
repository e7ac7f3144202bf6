// Signs that a dotted word is an address. `verdict.ts` puts them in order.
import {placeBefore, prepositionBefore, siteAfter, siteBefore} from '../data/cues.js'
import {commonNames, knownSites, registryLevels, webSubdomains} from '../data/names.js'
import {isWithin} from '../grammar/host-name.js'
import type {BareHost} from './bare-host-facts.js'

/** Nothing but a site starts so: `www.example.md`. */
export function www({first, labels}: BareHost): boolean {
  return first === 'www' && labels.length > 2
}

/** `docs.rs`, `my-site.netlify.app`. */
export function knownSite({normalizedHost}: BareHost): boolean {
  return isWithin(normalizedHost, knownSites)
}

/** A country's second level: `example.com.pl`. Not `main.go.md`, which is about a Go file. */
export function registry({labels, name, tld, tldKind}: BareHost): boolean {
  const level = name.toLowerCase()
  if (tld.length !== 2 || !registryLevels.has(level)) return false
  if (labels.length === 2) return /^go(b|uv|v)$/.test(level)
  return !(level === 'go' && tldKind === 'file')
}

/** `example.com`, `example.io`, `example.de`. */
export function clearEnding({tldKind}: BareHost): boolean {
  return tldKind === 'generic' || tldKind === 'clear'
}

/** `example.info` and `example.dev`, but not `logger.info` or `db.dev`. */
export function ordinaryName(subject: BareHost): boolean {
  const {tldKind, tld, labels, name} = subject
  if (tldKind !== 'named' || !hasOwnName(subject)) return false
  if (tld !== 'name') return true
  // Nearly everything has a `.name`, so this one must not even end as nouns do.
  return (
    labels.length === 2 && /^[a-z-]{4,}$/.test(name) && !/([eo]r|ion|ent|ity|nce|s)$/.test(name)
  )
}

/** `example.sh/docs`, but not a second file (`a.py/b.py`) or a bundle (`Mail.app/Contents`). */
export function webPath(subject: BareHost): boolean {
  const {path, tldKind, name} = subject
  if (!/^(\/([^./?#]*|[^/?#]*\.(html?|php|pdf))([/?#]|$)|\?\w+=)/.test(path)) return false
  // Short links have short names: `ow.ly/x1`.
  if (/^\w\w?\.\w\w$/.test(subject.normalizedHost)) return tldKind === 'named' || tldKind === 'word'
  if (!hasOwnName(subject)) return false
  return tldKind === 'named' || (isLowerCase(name) && !path.startsWith('/Contents'))
}

/** `docs.example.sh`. */
export function webSubdomain(subject: BareHost): boolean {
  const {first, labels, name} = subject
  // `blog.fr.md` is a page in French, and `blog.views.py` a module.
  const isPageOrModule = subject.tld === 'md' || subject.tld === 'py'
  return (
    labels.length > 2 &&
    webSubdomains.has(first) &&
    !isPageOrModule &&
    hasOwnName(subject) &&
    isLowerCase(name)
  )
}

/** The less an TLD proves, the more the words must say: `on example.app`, `visit example.sh`. */
export function siteWords(subject: BareHost): boolean {
  const {name, before, after, tldKind} = subject
  if (!hasOwnName(subject) || !isLowerCase(name)) return false
  if (siteBefore.test(before) || siteAfter.test(after)) return true
  if (tldKind === 'file') return false
  return placeBefore.test(before) || (tldKind === 'word' && prepositionBefore.test(before))
}

/** Whether the name could be someone's own, being neither a common noun nor a short variable. */
function hasOwnName({name}: BareHost): boolean {
  return !/^[a-z]{1,2}$/i.test(name) && !commonNames.has(name.toLowerCase())
}

function isLowerCase(name: string): boolean {
  return name === name.toLowerCase()
}
