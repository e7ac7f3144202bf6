// The hosts that a page has a valid https link to. Checking a URL costs more than spotting one, so
// only those are checked that a candidate asks about.
import type {Nodes} from 'mdast'
import type {Page} from '../../core/input.js'
import {memoize} from '../../core/lazy.js'
import {readHttpsHosts, spotHttpsHosts} from '../../find/readers/https-hosts.js'
import {hasSpanOfItsText, plainText, spanOf, stringOf} from '../nodes/content.js'
import type {Source} from '../source/source.js'

export type PageLinks = Pick<Page, 'linksTo' | 'hasWrittenLinkTo' | 'linksNear'>

/** A host that seems to be linked. */
interface Mention {
  host: string
  node: Nodes
  parent: Nodes
}

export function toPageLinks(nodes: Array<[node: Nodes, parent: Nodes]>, source: Source): PageLinks {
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
    hasWrittenLinkTo: hasLink(({host, node}, name) => host === name && !isTyped(node)),
    linksNear: (host) => linksUnder(host) || withParents(host).some(linksTo)
  }
}

/** Lists each mention under its host, and under each parent of that. */
function indexMentions(nodes: Array<[node: Nodes, parent: Nodes]>): Map<string, Mention[]> {
  const index = new Map<string, Mention[]>()
  const namesOf = memoize(withParents)
  for (const [node, parent] of nodes) {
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
