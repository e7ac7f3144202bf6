// Kubernetes and its like name their types, labels and annotations after domains. None is a page.
import {apiWordAfter, apiWordBefore, placeBefore} from '../../data/cues.js'
import {type BareHost, isExample} from './facts.js'
import {hasPlainSubdomain} from './machines.js'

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
