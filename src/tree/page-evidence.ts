// What a page says about a dotted word: the hosts that it links to, and the words in its code.

import type {Nodes} from 'mdast'
import {lazy, memoize} from '../core/lazy.js'
import {toSiteName, withoutWww} from '../grammar/host-name.js'
import {noMarkup, type PageEvidence} from '../rules/checklist.js'
import {readAuthority} from '../scan/url.js'
import {hasSpanOfItsText, plainText, spanOf, stringOf} from './nodes.js'
import type {PageIndex} from './page-index.js'
import type {Source} from './source.js'

/** The whole of a dotted word, but not the host of an address or a file in a folder. */
const dottedWord = /(?<![\w./@-])[\w-]+\.[\w.-]+/g

/** A dotted word with one name after it. A module's path has more: `example.com/team/kit`. */
const keyPrefix = /(?<![\w./@-])[\w-]+\.[\w.-]+(?=\/[\w.-]+(?![\w./-]))/g

/** Each kind of evidence is gathered when a candidate first asks for it. */
export function toPageEvidence(index: () => PageIndex, source: Source): PageEvidence {
  const inCode = (pattern: RegExp): string[] => index().code.join('\n').match(pattern) ?? []
  const links = lazy((): PageLinks => toPageLinks(index().urlNodes, source))
  // Most hosts that are asked about have no link, and the source shows that sooner than the tree.
  const spotted = lazy(() => new Set(spotHttpsHosts(source.text).map(lastLabels)))
  const ifLinked = (question: keyof PageLinks) => (host: string) =>
    (source.text === '' || spotted().has(lastLabels(host))) && links()[question](withoutWww(host))
  const keyPrefixes = lazy(() => new Set(inCode(keyPrefix)))
  // Code that has `tides.tools.chart` has `tides.tools` too.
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

/** What a host has in common with its parents and subdomains. */
function lastLabels(host: string): string {
  return host.slice(host.lastIndexOf('.', host.lastIndexOf('.') - 1) + 1)
}

// The hosts that a page has a valid https link to. Checking a URL costs more than spotting one, so
// only those are checked that a candidate asks about.

export type PageLinks = Pick<PageEvidence, 'linksTo' | 'hasExplicitLinkTo' | 'linksNear'>

/** A host that seems to be linked. */
interface Mention {
  host: string
  node: Nodes
  parent: Nodes
}

export function toPageLinks(nodes: PageIndex['urlNodes'], source: Source): PageLinks {
  const mentionsUnder = indexMentions(nodes)
  const validHostsInUrls = memoize((node: Nodes) => readHttpsHosts(urlsIn(node)))
  const validHostsInSource = memoize((node: Nodes) => readHttpsHosts(sourceOf(node, source)))

  // Only the source shows whether a typed URL is escaped, or goes on in a blank.
  function isValid({host, node, parent}: Mention): boolean {
    const holder = [node, parent].find(spanOf)
    const hasSource = holder && source.text !== '' && isTyped(node)
    return (hasSource ? validHostsInSource(holder) : validHostsInUrls(node)).has(host)
  }

  /** Whether a valid link at or under a name passes the test. */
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

/** Lists each mention under its host, and under each parent of that. */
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
  // A link of ours counts as it was typed, so that it is no evidence for the next candidate.
  const typed = node.type === 'link' ? node.data?.bareLink?.linkText : undefined
  return typed ?? stringOf(node, 'url')
}

/** Whether the URL stands in the prose: as text, or as a link that GFM or we made of that. */
function isTyped(node: Nodes): boolean {
  if (node.type !== 'link') return node.type === 'text'
  return !!node.data?.bareLink || (plainText(node) === node.url && hasSpanOfItsText(node))
}

/** It reaches a little past the node, to show a blank that follows: `https://tides.sh:<port>`. */
function sourceOf(node: Nodes, {text}: Source): string {
  const {start = 0, end = 0} = spanOf(node) ?? {}
  return text.slice(start, end + ':<'.length)
}

/** `a.example.com` and `example.com`. */
function withParents(host: string): string[] {
  const labels = host.split('.')
  return labels.slice(0, -1).map((_, index) => labels.slice(index).join('.'))
}

// The hosts of the https URLs in a text, which a page's evidence is made of.

/** A quick look, which also finds hosts that are not whole or not valid. */
export function spotHttpsHosts(text: string): string[] {
  // It starts at a colon, which is quick to find, and ends before the full stop that may follow a host.
  const found = new Set(text.match(/:\/\/(?<=https:\/\/)[\w.\u00c0-\u1fff-]{1,253}\b/gi))
  return [...found].map((withSlashes) => toSiteName(withSlashes.slice('://'.length)))
}

/** Only the hosts of URLs that are valid, and have no user. */
export function readHttpsHosts(text: string): Set<string> {
  const hosts = new Set<string>()
  for (const {index} of text.matchAll(/https:\/\//gi)) {
    const userStart = index + 'https://'.length
    const {hostStart, hostEnd, isValid} = readAuthority({text, markup: noMarkup}, userStart)
    if (isValid && hostStart === userStart) hosts.add(toSiteName(text.slice(hostStart, hostEnd)))
  }
  return hosts
}
