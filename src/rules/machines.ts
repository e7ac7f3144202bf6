// Signs that a host names a machine, which serves no page that a reader would want.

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

/** An image's name is in lower case. With a dot in its last part, it is a file and a line number. */
const imagePath = /^(\/[a-z\d._-]+)*\/[a-z\d_-]+(?=$|[:@])/
const tagOrDigest = /^(:\w[\w.-]*$|(:\w[\w.-]*)?@sha\d+:)/

/** `ghcr.io`, `gcr.io` and `ecr.aws` are all short for "container registry". */
const registryHost = /(^|\.)(([a-z]{1,2}|azure)cr|(docker|quay)(?=\.io$))\./

/** `example.io/app:v2`, `example.io/app@sha256:…`, or any name in a registry: `ghcr.io/team/app`. */
export function isImage({normalizedHost, path}: BareHost): boolean {
  const name = imagePath.exec(path)?.[0]
  if (name === undefined) return false
  return name === path
    ? registryHost.test(normalizedHost)
    : tagOrDigest.test(path.slice(name.length))
}

/** The usual ports, and those of development servers. */
const webPort = /:(8\d|443|8\d{3}|\d000)$/

/** `tides.org:5432`. This holds even where the host has pages too. */
export function hasServicePort(subject: BareHost): boolean {
  return subject.port.includes(':') && !webPort.test(subject.port) && !isExample(subject)
}

/** Its name or the words around it say so. */
export function isMachine(subject: BareHost): boolean {
  return (
    !isExample(subject) && (isServer(subject) || isDeepName(subject) || isNearNetworkWords(subject))
  )
}

/** `smtp.tides.org`, `eu-api.tides.org`, `a1b2.cloudfront.net`. */
function isServer({domain}: BareHost): boolean {
  const {registered, subdomains} = domain
  if (machineDomains.has(registered)) return true
  // At a hosting service, the first label is a name that someone chose: `api-guide.netlify.app`.
  if (hostingSuffixes.has(registered)) return false
  const [first = ''] = subdomains
  return machineLabels.has(withoutNumber(first)) || subdomains.some(holdsServerWord)
}

function holdsServerWord(label: string): boolean {
  return label.split('-').some((word) => serverWords.has(withoutNumber(word)))
}

/** `ns1` and `ns2` are the same kind of thing. */
function withoutNumber(label: string): string {
  return label.replace(/\d+$/, '')
}

/** `queue.eu-west-1.tides.com`: few pages lie so deep. */
function isDeepName(subject: BareHost): boolean {
  return subject.domain.subdomains.length > 1 && !looksLikeSite(subject)
}

/** `ledger.tides.com` may be a site or a server, and nothing says which. */
export function isUnknownSubdomain(subject: BareHost): boolean {
  const {domain, tld} = subject
  // Services run their machines on com, net and io, and hardly on a country's TLD.
  return (
    hasPlainSubdomain(subject) &&
    !parentsOfSites.has(domain.registered) &&
    !isNationalTld(tld) &&
    isOnlyMentioned(subject)
  )
}

/** It has one label before its name, and neither that, its parent nor the words beside it suggest a site. */
export function hasPlainSubdomain(subject: BareHost): boolean {
  const {subdomains, registered} = subject.domain
  return (
    subdomains.length === 1 &&
    !hostingSuffixes.has(registered) &&
    !isExample(subject) &&
    !looksLikeSite(subject)
  )
}

/** `Allow tides.org in the firewall`: among such words, a host is a setting. */
function isNearNetworkWords(subject: BareHost): boolean {
  const {before, after, domain, first} = subject
  if (testNames.has(domain.name) || (domain.subdomains.length > 0 && siteLabels.has(first)))
    return false
  return isOnlyMentioned(subject) && networkWord.test(`${before} ${after}`)
}

/** What governments and universities name in prose is nearly always a site. */
const publicBody = /\.(gov|edu|(go[bv]|gouv|ac|edu)\.\w\w)$/

/** A first label that sites use or a version, a path of several parts, or words that name a site. */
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

// Kubernetes and its like name their types, labels and annotations after domains. None is a page.

/** A key has one name after its prefix. */
const keyName = /^\/(\*|\w[\w.-]*)$/
const apiVersion = /^\/v\d+((alpha|beta)\d+)?$/

/** `tides.io/v1beta1`, `tides.io/inject-from`. This holds even where the host has pages too. */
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

/** `TCPRoute.tides.io`, `Tide.harbour.tides.io`, or the prefix of a key, here or in the page's code. */
export function isApiGroup(subject: BareHost): boolean {
  const {normalizedHost, labels, domain, tldKind, path, page} = subject
  if (path !== '') return isKeyUnderSubdomain(subject)
  if (isExample(subject)) return false
  const [first = ''] = labels
  const depth = domain.subdomains.length
  const isType =
    depth > 1 ? /^[A-Z]\w*[a-z]/.test(first) : depth === 1 && /^[A-Z]\w*[A-Z][a-z]/.test(first)
  // A plain `name.com` is a site, even where it is the prefix of a key too.
  const mayBePrefix = depth > 0 || tldKind !== 'generic'
  return isType || (mayBePrefix && Boolean(page?.hasAsKeyPrefix(normalizedHost)))
}

/** `topology.tides.io/zone`. Projects name their groups under `.io`, and send no reader there. */
function isKeyUnderSubdomain(subject: BareHost): boolean {
  const {tld, path, before} = subject
  return (
    tld === 'io' && keyName.test(path) && hasPlainSubdomain(subject) && !placeBefore.test(before)
  )
}

function hasApiWord({before, after}: BareHost): boolean {
  return apiWordBefore.test(before) || apiWordAfter.test(after)
}
