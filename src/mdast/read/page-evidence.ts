// What a page says about a dotted word: the hosts that it links to, and the words in its code.

import type {Link, Nodes} from 'mdast'
import type {Page} from '../../core/page.js'
import {isWithin} from '../../find/grammar/host-name.js'

type AnyNode = Partial<Omit<Link, 'type'>> & {type: string; value?: unknown}

/** The start of an https URL, without the full stop that may follow its host. */
const httpsOrigin = /https:\/\/[\w.\u00c0-\u1fff-]{1,253}\b/gi

/** The whole of a dotted word, but not the host of an address or a file in a folder. */
const dottedWord = /(?<![\w./@-])[\w-]+\.[\w.-]+/g

interface Evidence {
  hosts: Set<string>
  hostsAndParents: Set<string>
  codeWords: Set<string>
}

/** The evidence is gathered when a candidate first asks. */
export function toPage(tree: Nodes): Page {
  let evidence: Evidence | undefined
  return {
    linksTo(host) {
      evidence ??= gather(tree)
      return evidence.hostsAndParents.has(host) || isWithin(host, evidence.hosts)
    },
    hasInCode(word) {
      evidence ??= gather(tree)
      return evidence.codeWords.has(word)
    }
  }
}

/** It loops, since a tree may be too deep for recursion. */
function gather(tree: Nodes): Evidence {
  const hosts = new Set<string>()
  const codeWords = new Set<string>()
  const stack = [tree]
  while (stack.length > 0) {
    const {type, value: maybeText, url, data, children} = stack.pop() as AnyNode
    // Another plugin's node may have a value of any type.
    const value = typeof maybeText === 'string' ? maybeText : ''
    for (const child of children ?? []) stack.push(child)
    if (type === 'code' || type === 'inlineCode') {
      // Code that has `tides.tools.chart` has `tides.tools` too.
      for (const word of value.match(dottedWord) ?? [])
        codeWords.add(word).add(word.split('.', 2).join('.'))
      continue
    }
    // A link of ours counts as it was typed, so that it is no evidence for the next candidate.
    const text = data?.bareLink?.linkText ?? url ?? value
    if (!text.includes('://')) continue
    for (const origin of text.match(httpsOrigin) ?? [])
      hosts.add(origin.slice('https://'.length).toLowerCase())
  }
  return {hosts, hostsAndParents: new Set([...hosts].flatMap(withParents)), codeWords}
}

/** `a.example.com` and `example.com`. */
function withParents(host: string): string[] {
  return host.split('.').map((_, index, labels) => labels.slice(index).join('.'))
}
