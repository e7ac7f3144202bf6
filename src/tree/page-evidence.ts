// Searches a page for evidence of whether a name such as `tides.sh` is a website. A valid link to
// `https://tides.sh` suggests that it is. Finding `tides.sh` in the page's code suggests that it is
// a file or a variable. Validating URLs is slow, so each is validated only when its host is needed.

import type {Nodes} from 'mdast'
import {lazy, memoize} from '../core/lazy.js'
import {findHostEnd} from '../grammar/host.js'
import {toSiteName, withoutWww} from '../grammar/host-name.js'
import {noMarkup, type PageEvidence} from '../rules/checklist.js'
import {readAuthority} from '../scan/url.js'
import {isAutolink, spanOf, stringOf} from './nodes.js'
import type {EvidenceIndex} from './page-index.js'
import type {Source} from './source.js'

/**
 * Matches a dotted name that may be code, such as `user.name`. A name after `@` or `/` does not
 * match, because it is a host (`ada@tides.sh`) or a file name (`bin/tides.sh`).
 */
const dottedWord = /(?<![\w./@-])[\w-]+\.[\w.-]+/g

/**
 * Matches the `example.io` in a configuration key such as `example.io/inject-from`. A key has
 * exactly one name after the slash, so the module path `example.com/team/kit` does not match.
 */
const keyPrefix = /(?<![\w./@-])[\w-]+\.[\w.-]+(?=\/[\w.-]+(?![\w./-]))/g

/** Matches the label of a definition whose target has a template, as in `[a]: {{ site.url }}`. */
const templateLabel = /(?<=^ {0,3}\[)[^[\]]+(?=\]: *\S*(\{[{%]|<%))/gm

/**
 * Creates functions that check whether a page links to a host, and whether a name such as
 * `tides.sh` appears in the page's code. Each function collects its data on first use.
 */
export function toPageEvidence(index: () => EvidenceIndex, source: Source): PageEvidence {
  const inCode = (pattern: RegExp): string[] => index().code.join('\n').match(pattern) ?? []
  const links = lazy((): PageLinks => toPageLinks(index().urlNodes, source))
  // Walking the syntax tree to find links is slow, and most hosts have no link on the page. So
  // search the Markdown source first, and skip the walk if no `https` URL has a similar host.
  // On real pages, this search and the lazy validation each save 5% of the plugin's instructions.
  const spotted = lazy(() => new Set(spotHttpsHosts(source.text).map(lastLabels)))
  const ifLinked = (question: keyof PageLinks) => (host: string) =>
    (source.text === '' || spotted().has(lastLabels(host))) && links()[question](withoutWww(host))
  const keyPrefixes = lazy(() => new Set(inCode(keyPrefix)))
  // Collects the dotted names in the page's code, and also the first two parts of each name. For
  // example, `tides.tools.chart` adds both `tides.tools.chart` and `tides.tools`.
  const codeWords = lazy(
    () => new Set(inCode(dottedWord).flatMap((word) => [word, word.split('.', 2).join('.')]))
  )
  const templateLabels = lazy(() => new Set(source.text.match(templateLabel)?.map(normalizeLabel)))
  return {
    linksTo: ifLinked('linksTo'),
    hasExplicitLinkTo: ifLinked('hasExplicitLinkTo'),
    linksNear: ifLinked('linksNear'),
    hasInCode: (word) => codeWords().has(word),
    hasAsKeyPrefix: (host) => keyPrefixes().has(host),
    definesWithTemplate: (label) => templateLabels().has(normalizeLabel(label))
  }
}

function normalizeLabel(label: string): string {
  return label.toLowerCase().replace(/\s+/g, ' ')
}

/**
 * Returns the last two labels of a host: `example.com` for `a.b.example.com`. A host shares these
 * labels with its parent domains and subdomains.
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

function toPageLinks(nodes: EvidenceIndex['urlNodes'], source: Source): PageLinks {
  const mentionsUnder = indexMentions(nodes)
  const validHostsInUrls = memoize((node: Nodes) => readHttpsHosts(urlsIn(node)))
  const validHostsInSource = memoize((node: Nodes) => readHttpsHosts(sourceOf(node, source)))

  // Whether `node` has a valid https URL on `host`. A bare URL is checked in the Markdown source,
  // because its node may hold only part of it. For example, `https://tides.sh:<port>` is invalid,
  // but its node lacks the `<port>`.
  function isValid({host, node, parent}: Mention): boolean {
    const holder = [node, parent].find(spanOf)
    const hasSource = holder && source.text !== '' && isBareUrl(node)
    return (hasSource ? validHostsInSource(holder) : validHostsInUrls(node)).has(host)
  }

  /**
   * Creates a cached lookup that says whether the Markdown file has a valid link to a given domain
   * or its subdomains. A link counts only if the `test` callback returns `true` for it.
   */
  const hasLink = (test: (mention: Mention, name: string) => boolean) =>
    memoize(
      (name: string) => !!mentionsUnder.get(name)?.some((item) => test(item, name) && isValid(item))
    )
  const linksTo = hasLink(({host}, name) => host === name)
  const linksUnder = hasLink(() => true)
  return {
    linksTo,
    hasExplicitLinkTo: hasLink(({host, node}, name) => host === name && !isBareUrl(node)),
    linksNear: (host) => linksUnder(host) || withParents(host).some(linksTo)
  }
}

/**
 * Indexes the hosts of the page's https URLs by domain. A URL on `a.example.com` is listed under
 * both `a.example.com` and `example.com`.
 */
function indexMentions(nodes: EvidenceIndex['urlNodes']): Map<string, Mention[]> {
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

/** Whether the URL in `node` was typed as a bare URL. A `[text](url)` link gives `false`. */
function isBareUrl(node: Nodes): boolean {
  return node.type === 'text' || isAutolink(node)
}

/**
 * Returns the node's Markdown source and the next two characters. The extra characters show whether
 * a placeholder follows a URL, like the `:<` in `https://tides.sh:<port>`.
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
  // The pattern starts at the colon because that is fast to search for. It can take in text after the
  // host, such as a full stop or the rest of a Chinese sentence, which `findHostEnd` then cuts off.
  const found = new Set(text.match(/:\/\/(?<=https:\/\/)[\w.\u00b7-\uffff-]{1,253}/gi))
  const start = '://'.length
  return [...found].map((run) => toSiteName(run.slice(start, findHostEnd(run, start))))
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
