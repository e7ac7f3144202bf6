// Tests that recognize host names that are not meant as web pages: servers, service ports,
// container images, and the API groups, labels and annotations that Kubernetes and similar tools
// name after domains. A link to any of these would be useless to a reader.

import {machineDomains, machineLabels, siteLabels} from '../data/generated/subdomains.js'
import {hostingSuffixes, parentsOfSites} from '../data/generated/suffixes.js'
import {isNationalTld} from '../data/tld-kinds.js'
import {
  apiWordAfter,
  apiWordBefore,
  networkWord,
  placeBefore,
  serverWords,
  siteAfter,
  siteBefore,
  testNames
} from '../data/words.js'
import {type BareHost, isExample, isOnlyMentioned} from './host-facts.js'

/**
 * Matches the path of a container image, such as `/team/app`, which is always in lower case. The
 * last segment may not contain a dot, because `/file.go:12` is a file with a line number.
 */
const imagePath = /^(\/[a-z\d._-]+)*\/[a-z\d_-]+(?=$|[:@])/
const tagOrDigest = /^(:\w[\w.-]*$|(:\w[\w.-]*)?@sha\d+:)/

/**
 * Matches the host of a container registry: `docker.io`, `quay.io`, or a host with a short label
 * that ends in "cr" (for "container registry"), such as `ghcr.io`, `gcr.io` or `ecr.aws`.
 */
const registryHost = /(^|\.)(([a-z]{1,2}|azure)cr|(docker|quay)(?=\.io$))\./

/**
 * Whether the address names a container image. It does if it has a tag (`example.io/app:v2`) or a
 * digest (`example.io/app@sha256:…`), or if its host is a registry (`ghcr.io/team/app`).
 */
export function isImage({normalizedHost, path}: BareHost): boolean {
  const name = imagePath.exec(path)?.[0]
  if (name === undefined) return false
  return name === path
    ? registryHost.test(normalizedHost)
    : tagOrDigest.test(path.slice(name.length))
}

/** Matches ports that usually serve web pages: 80, 443, and development ports like 3000 or 8080. */
const webPort = /:(8\d|443|8\d{3}|\d000)$/

/**
 * Whether the address has a port that does not usually serve web pages, as in `tides.org:5432`.
 * Such an address is not a page even if the host also has a site.
 */
export function hasServicePort(subject: BareHost): boolean {
  return subject.port.includes(':') && !webPort.test(subject.port) && !isExample(subject)
}

/** Whether the host's name, or the words around it, show that it is a server and not a site. */
export function isMachine(subject: BareHost): boolean {
  return (
    !isExample(subject) && (isServer(subject) || isDeepName(subject) || isNearNetworkWords(subject))
  )
}

/**
 * Whether the host is named like a server (`smtp.tides.org`, `eu-api.tides.org`), or is under a
 * domain that is used for infrastructure (`a1b2.cloudfront.net`).
 */
function isServer({domain}: BareHost): boolean {
  const {registered, subdomains} = domain
  if (machineDomains.has(registered)) return true
  // At a hosting service, users choose any subdomain they like, so `api-guide.netlify.app` is a
  // site.
  if (hostingSuffixes.has(registered)) return false
  const [first = ''] = subdomains
  return machineLabels.has(withoutNumber(first)) || subdomains.some(holdsServerWord)
}

function holdsServerWord(label: string): boolean {
  return label.split('-').some((word) => serverWords.has(withoutNumber(word)))
}

/** Removes trailing digits from a label, so that `ns1` and `ns2` are both looked up as `ns`. */
function withoutNumber(label: string): string {
  return label.replace(/\d+$/, '')
}

/**
 * Whether the host has two or more subdomain labels and no sign of being a site. Names such as
 * `queue.eu-west-1.tides.com` usually belong to cloud machines.
 */
function isDeepName(subject: BareHost): boolean {
  return subject.domain.subdomains.length > 1 && !looksLikeSite(subject)
}

/** Whether nothing shows if this subdomain is a site or a server, as with `ledger.tides.com`. */
export function isUnknownSubdomain(subject: BareHost): boolean {
  const {domain, tld} = subject
  // Subdomains on a country's TLD are taken for sites, because services nearly always run their
  // servers on `.com`, `.net` or `.io`.
  return (
    hasPlainSubdomain(subject) &&
    !parentsOfSites.has(domain.registered) &&
    !isNationalTld(tld) &&
    isOnlyMentioned(subject)
  )
}

/**
 * Whether the host has exactly one subdomain label, as `ledger.tides.com` does, and nothing in the
 * address or the words next to it suggests a site.
 */
function hasPlainSubdomain(subject: BareHost): boolean {
  const {subdomains, registered} = subject.domain
  return (
    subdomains.length === 1 &&
    !hostingSuffixes.has(registered) &&
    !isExample(subject) &&
    !looksLikeSite(subject)
  )
}

/**
 * Whether networking terms near the host suggest that it is a configuration value, not a site to
 * visit, as in "Allow tides.org in the firewall".
 */
function isNearNetworkWords(subject: BareHost): boolean {
  const {before, after, domain, first} = subject
  if (testNames.has(domain.name) || (domain.subdomains.length > 0 && siteLabels.has(first)))
    return false
  return isOnlyMentioned(subject) && networkWord.test(`${before} ${after}`)
}

/** Matches government and university domains, which in prose nearly always mean a site. */
const publicBody = /\.(gov|edu|(go[bv]|gouv|ac|edu)\.\w\w)$/

/**
 * Whether something suggests that a subdomain is a site: a first label such as `blog` or `v2`, a
 * government or university domain, a path of several parts, or a nearby word such as "visit".
 */
function looksLikeSite({first, normalizedHost, path, before, after}: BareHost): boolean {
  return (
    siteLabels.has(first) ||
    /^v\d+$/.test(first) ||
    publicBody.test(normalizedHost) ||
    /.[/?#.]/.test(path) ||
    siteBefore.test(before) ||
    siteAfter.test(after)
  )
}

/**
 * Matches the path of a Kubernetes-style key, which is one segment or `*`: `tides.io/inject-from`.
 */
const keyName = /^\/(\*|\w[\w.-]*)$/
const apiVersion = /^\/v\d+((alpha|beta)\d+)?$/

/**
 * Whether the address is a Kubernetes-style API version (`tides.io/v1beta1`) or the key of a label
 * or annotation (`tides.io/inject-from`). Neither is a page, even if the host also has a site.
 */
export function isApiKey(subject: BareHost): boolean {
  const {normalizedHost, path, isWholeHeading, page} = subject
  if (isExample(subject)) return false
  if (path === '') return hasApiWord(subject)
  if (!keyName.test(path)) return false
  return (
    path === '/*' ||
    apiVersion.test(path) ||
    isWholeHeading ||
    hasApiWord(subject) ||
    Boolean(page?.hasAsKeyPrefix(normalizedHost))
  )
}

/**
 * Whether the host is a Kubernetes-style API group. It is if it starts with a type's name
 * (`TCPRoute.tides.io`, `Tide.harbour.tides.io`), or if it is the prefix of a key, either in this
 * address (`topology.tides.io/zone`) or in code on the page.
 */
export function isApiGroup(subject: BareHost): boolean {
  const {normalizedHost, labels, domain, tldKind, path, page} = subject
  if (path !== '') return isKeyUnderSubdomain(subject)
  if (isExample(subject)) return false
  const [first = ''] = labels
  const depth = domain.subdomains.length
  const isType =
    depth > 1 ? /^[A-Z]\w*[a-z]/.test(first) : depth === 1 && /^[A-Z]\w*[A-Z][a-z]/.test(first)
  // A domain such as `name.com`, with no subdomain, is a site even if code also uses it in a key.
  const mayBePrefix = depth > 0 || tldKind !== 'generic'
  return isType || (mayBePrefix && Boolean(page?.hasAsKeyPrefix(normalizedHost)))
}

/**
 * Whether the address is shaped like the Kubernetes label key `topology.tides.io/zone`: a subdomain
 * on `.io` and one path segment. After a word such as "at" or "see", it is taken for a page
 * instead.
 */
function isKeyUnderSubdomain(subject: BareHost): boolean {
  const {tld, path, before} = subject
  return (
    tld === 'io' && keyName.test(path) && hasPlainSubdomain(subject) && !placeBefore.test(before)
  )
}

function hasApiWord({before, after}: BareHost): boolean {
  return apiWordBefore.test(before) || apiWordAfter.test(after)
}
