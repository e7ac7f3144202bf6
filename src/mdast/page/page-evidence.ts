// What a page says about a dotted word: the hosts that it links to, and the words in its code.
import type {Nodes} from 'mdast'
import type {Page} from '../../core/input.js'
import {lazy} from '../../core/lazy.js'
import {withoutWww} from '../../find/grammar/domain.js'
import {spotHttpsHosts} from '../../find/readers/https-hosts.js'
import {stringOf} from '../nodes/content.js'
import {isHtml, isParent, isText} from '../nodes/kinds.js'
import type {Source} from '../source/source.js'
import {type PageLinks, toPageLinks} from './page-links.js'

/** The whole of a dotted word, but not the host of an address or a file in a folder. */
const dottedWord = /(?<![\w./@-])[\w-]+\.[\w.-]+/g

/** A dotted word with one name after it. A module's path has more: `example.com/team/kit`. */
const keyPrefix = /(?<![\w./@-])[\w-]+\.[\w.-]+(?=\/[\w.-]+(?![\w./-]))/g

/** Each kind of evidence is gathered when a candidate first asks for it. */
export function toPage(tree: Nodes, source: Source): Page {
  const nodes = lazy(() => collectNodes(tree))
  const links = lazy((): PageLinks => toPageLinks(nodes().withUrl, source))
  // Most hosts that are asked about have no link, and the source shows that sooner than the tree.
  const spotted = lazy(() => new Set(spotHttpsHosts(source.text).map(lastLabels)))
  const ifLinked = (question: keyof PageLinks) => (host: string) =>
    (source.text === '' || spotted().has(lastLabels(host))) && links()[question](withoutWww(host))
  const keyPrefixes = lazy(() => new Set(nodes().code.match(keyPrefix)))
  // Code that has `tides.tools.chart` has `tides.tools` too.
  const codeWords = lazy(
    () =>
      new Set(
        nodes()
          .code.match(dottedWord)
          ?.flatMap((word) => [word, word.split('.', 2).join('.')])
      )
  )
  return {
    linksTo: ifLinked('linksTo'),
    hasWrittenLinkTo: ifLinked('hasWrittenLinkTo'),
    linksNear: ifLinked('linksNear'),
    hasInCode: (word) => codeWords().has(word),
    hasAsKeyPrefix: (host) => keyPrefixes().has(host)
  }
}

/** What a host has in common with its parents and subdomains. */
function lastLabels(host: string): string {
  return host.slice(host.lastIndexOf('.', host.lastIndexOf('.') - 1) + 1)
}

interface PageNodes {
  /** All the code, as one text. */
  code: string
  /** The nodes that may hold a URL, each with its parent. */
  withUrl: Array<[node: Nodes, parent: Nodes]>
}

/** It loops, since a tree may be too deep for recursion. */
function collectNodes(tree: Nodes): PageNodes {
  const found: PageNodes = {code: '', withUrl: []}
  const parents = isParent(tree) ? [tree] : []
  for (const parent of parents) {
    for (const node of parent.children) {
      if (node.type === 'code' || node.type === 'inlineCode')
        found.code += `${stringOf(node, 'value')}\n`
      else if (parent.type !== 'link' && mayHoldUrl(node)) found.withUrl.push([node, parent])
      if (isParent(node)) parents.push(node)
    }
  }
  return found
}

function mayHoldUrl(node: Nodes): boolean {
  if (node.type === 'link' || node.type === 'definition') return true
  return (isText(node) || isHtml(node)) && node.value.includes('://')
}
