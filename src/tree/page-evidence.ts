// Gathers evidence from the whole page about whether a dotted word such as `tides.sh` is a website:
// which hosts the page has a valid https link to, and which dotted words appear in its code.
// Validating a URL costs more than spotting one, so only the hosts that a rule asks about are
// validated.

import type {Nodes} from 'mdast'
import {lazy, memoize} from '../core/lazy.js'
import {toSiteName, withoutWww} from '../grammar/host-name.js'
import {noMarkup, type PageEvidence} from '../rules/checklist.js'
import {readAuthority} from '../scan/url.js'
import {hasSpanOfItsText, plainText, spanOf, stringOf} from './nodes.js'
import type {PageIndex} from './page-index.js'
import type {Source} from './source.js'

/**
 * Matches a whole dotted word such as `user.name`, unless it follows `/` or `@`, as the host of an
 * address or a file in a folder does.
 */
const dottedWord = /(?<![\w./@-])[\w-]+\.[\w.-]+/g

/**
 * Matches the dotted prefix of a key such as `example.io/inject-from`, which has exactly one name
 * after the slash. A module path such as `example.com/team/kit` has more, and does not match.
 */
const keyPrefix = /(?<![\w./@-])[\w-]+\.[\w.-]+(?=\/[\w.-]+(?![\w./-]))/g

/**
 * Creates the object through which rules ask about the page's links and code. Each kind of evidence
 * is computed only when a rule first asks for it.
 */
export function toPageEvidence(index: () => PageIndex, source: Source): PageEvidence {
  const inCode = (pattern: RegExp): string[] => index().code.join('\n').match(pattern) ?? []
  const links = lazy((): PageLinks => toPageLinks(index().urlNodes, source))
  // Most hosts that the rules ask about have no link on the page. A quick search of the source
  // rules those hosts out faster than a walk of the tree.
  const spotted = lazy(() => new Set(spotHttpsHosts(source.text).map(lastLabels)))
  const ifLinked = (question: keyof PageLinks) => (host: string) =>
    (source.text === '' || spotted().has(lastLabels(host))) && links()[question](withoutWww(host))
  const keyPrefixes = lazy(() => new Set(inCode(keyPrefix)))
  // The first two parts of each word are stored too, so `tides.tools.chart` in code also counts as
  // `tides.tools`.
  const codeWords = lazy(
    () => new Set(inCode(dottedWord).flatMap((word) => [word, word.split('.', 2).join('.')]))
  )
  return {
    linksTo: ifLinked('linksTo'),
    hasExplicitLinkTo: ifLinked('hasExplicitLinkTo'),
    linksNear: ifLinked('linksNear'),
    hasInCode: (word) => codeWords().has(word),
    hasAsKeyPrefix: (host) => keyPrefixes().has(host)
  }
}

/**
 * Returns the last two labels of a host, which it shares with its parent domains and subdomains:
 * `example.com` for `a.b.example.com`.
 */
function lastLabels(host: string): string {
  return host.slice(host.lastIndexOf('.', host.lastIndexOf('.') - 1) + 1)
}

type PageLinks = Pick<PageEvidence, 'linksTo' | 'hasExplicitLinkTo' | 'linksNear'>

/** A host that appears after `https://` in a node. The URL has not been validated yet. */
interface Mention {
  host: string
  node: Nodes
  parent: Nodes
}

function toPageLinks(nodes: PageIndex['urlNodes'], source: Source): PageLinks {
  const mentionsUnder = indexMentions(nodes)
  const validHostsInUrls = memoize((node: Nodes) => readHttpsHosts(urlsIn(node)))
  const validHostsInSource = memoize((node: Nodes) => readHttpsHosts(sourceOf(node, source)))

  // Whether the host comes from a valid https URL. A bare URL is checked in the Markdown source,
  // because only the source shows an escape or a placeholder such as `https://tides.sh:<port>`.
  function isValid({host, node, parent}: Mention): boolean {
    const holder = [node, parent].find(spanOf)
    const hasSource = holder && source.text !== '' && isTyped(node)
    return (hasSource ? validHostsInSource(holder) : validHostsInUrls(node)).has(host)
  }

  /**
   * Builds a cached lookup that says whether the page has a valid link that passes `test`, to a
   * given domain or one of its subdomains.
   */
  const hasLink = (test: (mention: Mention, name: string) => boolean) =>
    memoize(
      (name: string) => !!mentionsUnder.get(name)?.some((item) => test(item, name) && isValid(item))
    )
  const linksTo = hasLink(({host}, name) => host === name)
  const linksUnder = hasLink(() => true)
  return {
    linksTo,
    hasExplicitLinkTo: hasLink(({host, node}, name) => host === name && !isTyped(node)),
    linksNear: (host) => linksUnder(host) || withParents(host).some(linksTo)
  }
}

/**
 * Indexes the hosts of the page's https URLs by domain. A URL on `a.example.com` is listed under
 * both `a.example.com` and `example.com`.
 */
function indexMentions(nodes: PageIndex['urlNodes']): Map<string, Mention[]> {
  const index = new Map<string, Mention[]>()
  const namesOf = memoize(withParents)
  for (const {node, parent} of nodes) {
    for (const host of spotHttpsHosts(urlsIn(node))) {
      for (const name of namesOf(host)) {
        const mentions = index.get(name) ?? []
        mentions.push({host, node, parent})
        index.set(name, mentions)
      }
    }
  }
  return index
}

function urlsIn(node: Nodes): string {
  if (node.type === 'html') return node.value.match(/href\s*=\s*["']?[^\s"'>]*/gi)?.join(' ') ?? ''
  if (node.type === 'text') return node.data?.bareLinkEscape === undefined ? node.value : ''
  // For a link that this plugin made, use the text that the author typed. Otherwise an `https://`
  // that the plugin added would count as evidence for linking other addresses.
  const typed = node.type === 'link' ? node.data?.bareLink?.linkText : undefined
  return typed ?? stringOf(node, 'url')
}

/**
 * Whether the node holds a bare URL: the node is text, or a link that GFM or this plugin made from
 * text.
 */
function isTyped(node: Nodes): boolean {
  if (node.type !== 'link') return node.type === 'text'
  return !!node.data?.bareLink || (plainText(node) === node.url && hasSpanOfItsText(node))
}

/**
 * Returns the node's Markdown source plus the next two characters, which reveal a placeholder that
 * follows a URL, as in `https://tides.sh:<port>`.
 */
function sourceOf(node: Nodes, {text}: Source): string {
  const {start = 0, end = 0} = spanOf(node) ?? {}
  return text.slice(start, end + ':<'.length)
}

/**
 * Lists a host and its parent domains, without the bare TLD. For example, `a.example.com` gives
 * `a.example.com` and `example.com`.
 */
function withParents(host: string): string[] {
  const labels = host.split('.')
  return labels.slice(0, -1).map((_, index) => labels.slice(index).join('.'))
}

/**
 * Quickly lists the hosts that follow `https://` in a text. Nothing is validated, so the list may
 * include incomplete or invalid hosts.
 */
function spotHttpsHosts(text: string): string[] {
  // The pattern starts at the colon because that is fast to search for. The final `\b` leaves out a
  // full stop that follows the host.
  const found = new Set(text.match(/:\/\/(?<=https:\/\/)[\w.\u00c0-\u1fff-]{1,253}\b/gi))
  return [...found].map((withSlashes) => toSiteName(withSlashes.slice('://'.length)))
}

/**
 * Returns the hosts of the https URLs in a text, skipping any URL that has an invalid host or port,
 * or a user name (`https://user@host`).
 */
function readHttpsHosts(text: string): Set<string> {
  const hosts = new Set<string>()
  for (const {index} of text.matchAll(/https:\/\//gi)) {
    const userStart = index + 'https://'.length
    const {hostStart, hostEnd, isValid} = readAuthority({text, markup: noMarkup}, userStart)
    if (isValid && hostStart === userStart) hosts.add(toSiteName(text.slice(hostStart, hostEnd)))
  }
  return hosts
}
