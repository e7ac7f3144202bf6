// Recognizes addresses that are not web pages, so a link would be useless to a reader. Examples are
// servers (`smtp.tides.org`), database ports (`tides.org:5432`), container images
// (`ghcr.io/team/app`) and Kubernetes names (`tides.io/v1beta1`).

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

/** Matches the usual ports of web pages: 80 to 89, 443, and development ports like 3000 or 8080. */
const webPort = /:(8\d|443|8\d{3}|\d000)$/

/**
 * Whether the address has a port that does not usually serve web pages, as in `tides.org:5432`.
 * Such an address is not a web page, even if `tides.org` itself is a website.
 */
export function hasServicePort(subject: BareHost): boolean {
  return subject.port.includes(':') && !webPort.test(subject.port) && !isExample(subject)
}

/**
 * Whether the host's name or the words around it show that the host serves no web pages, like the
 * mail server `smtp.tides.org`.
 */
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
  // Users of a hosting service choose their own subdomains. So the "api" in `api-guide.netlify.app`
  // does not mean that the host is a server.
  if (hostingSuffixes.has(registered)) return false
  const [first = ''] = subdomains
  return machineLabels.has(withoutNumber(first)) || subdomains.some(holdsServerWord)
}

function holdsServerWord(label: string): boolean {
  return label.split('-').some((word) => serverWords.has(withoutNumber(word)))
}

function withoutNumber(label: string): string {
  return label.replace(/\d+$/, '')
}

/**
 * Whether the host has two or more subdomain labels and does not look like a website. A host such
 * as `queue.eu-west-1.tides.com` is usually a cloud server with no page for a reader to open.
 */
function isDeepName(subject: BareHost): boolean {
  return subject.domain.subdomains.length > 1 && !looksLikeSite(subject)
}

/**
 * Whether the host is a subdomain, such as `ledger.tides.com`, with nothing to show whether it
 * names a website or another kind of server.
 */
export function isUnknownSubdomain(subject: BareHost): boolean {
  const {domain, tld} = subject
  // A subdomain under a country's TLD, such as `ledger.tides.de`, counts as a website. Server names
  // nearly always end in `.com`, `.net` or `.io`.
  return (
    hasPlainSubdomain(subject) &&
    !parentsOfSites.has(domain.registered) &&
    !isNationalTld(tld) &&
    isOnlyMentioned(subject)
  )
}

/**
 * Whether the host has exactly one subdomain label, like `ledger.tides.com`, and nothing suggests
 * that it is a website. For example, "visit ledger.tides.com" suggests a website and gives `false`.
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

/** Matches a government or university suffix at the end of a host, such as `.gov` or `.ac.uk`. */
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
 * Matches the part of a Kubernetes label or annotation that follows the host, such as the
 * `/inject-from` in `tides.io/inject-from` or the `/*` in `tides.io/*`.
 */
const keyName = /^\/(\*|\w[\w.-]*)$/
const apiVersion = /^\/v\d+((alpha|beta)\d+)?$/

/**
 * Whether the address is a Kubernetes API version (`tides.io/v1beta1`), label or annotation
 * (`tides.io/inject-from`). These are not web pages, even if the host also has a site.
 */
export function isKubernetesKey(subject: BareHost): boolean {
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
 * Whether the host is the name of a Kubernetes API group and not a website. There are two signs:
 * - The host starts with a capitalized resource type, such as `TCPRoute` in `TCPRoute.tides.io`.
 * - The address, or code in the same Markdown file, uses the host as the prefix of a Kubernetes
 *   label. For example, `topology.tides.io` is the prefix of `topology.tides.io/zone`.
 */
export function isApiGroup(subject: BareHost): boolean {
  const {normalizedHost, labels, domain, tldKind, path, page} = subject
  if (path !== '') return isKeyUnderSubdomain(subject)
  if (isExample(subject)) return false
  const [first = ''] = labels
  const depth = domain.subdomains.length
  const isType =
    depth > 1 ? /^[A-Z]\w*[a-z]/.test(first) : depth === 1 && /^[A-Z]\w*[A-Z][a-z]/.test(first)
  // A host with a generic TLD and no subdomain, such as `tides.com`, counts as a website. This is
  // so even if code on the page uses the host in a Kubernetes label, such as `tides.com/owner`.
  const mayBePrefix = depth > 0 || tldKind !== 'generic'
  return isType || (mayBePrefix && Boolean(page?.hasAsKeyPrefix(normalizedHost)))
}

/**
 * Whether the address looks like the Kubernetes label `topology.tides.io/zone`, with a subdomain on
 * `.io` and one path segment. An address after a word such as "at" or "see" does not count.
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
