// What a page says about a dotted word: the hosts that it links to, and the words in its code.

import type {Link, Nodes} from 'mdast'
import type {Page} from '../../core/page.js'
import {isWithin} from '../../find/grammar/host-name.js'

type AnyNode = Partial<Omit<Link, 'type'>> & {type: string; value?: string}

/** The host of an https URL, without the full stop that may follow it. */
const httpsHost = /(?<=https:\/\/)[\w.\u00c0-\u1fff-]{1,253}\b/gi

/** With `/` and `@` kept in, the host of an address in code is no word of its own. */
const betweenWords = /[^\w./@-]+/

/** Each answer is gathered when a candidate first asks for it. */
export function toPage(tree: Nodes): Page {
  let hosts: Set<string> | undefined
  let hostsAndParents: Set<string>
  let words: Set<string> | undefined
  return {
    linksTo(host) {
      if (!hosts) {
        hosts = new Set(gather(tree, false).toLowerCase().match(httpsHost))
        hostsAndParents = new Set([...hosts].flatMap(withParents))
      }
      return hostsAndParents.has(host) || isWithin(host, hosts)
    },
    hasInCode(word) {
      words ??= new Set(gather(tree, true).split(betweenWords).flatMap(withFirstTwoParts))
      return words.has(word)
    }
  }
}

/** `a.example.com` and `example.com`. */
function withParents(host: string): string[] {
  return host.split('.').map((_, index, labels) => labels.slice(index).join('.'))
}

/** Code that has `tides.tools.chart` has `tides.tools` too. */
function withFirstTwoParts(word: string): string[] {
  return [word, word.split('.', 2).join('.')]
}

/** All the page's code, or all else that may hold a URL. It loops, since a tree may be deep. */
function gather(tree: Nodes, wantsCode: boolean): string {
  let result = ''
  const stack = [tree]
  while (stack.length > 0) {
    const {type, value, url, data, children = []} = stack.pop() as AnyNode
    // A link of ours counts as it was typed, so that it is no evidence for the next candidate.
    const text = data?.bareLink?.linkText ?? url ?? value ?? ''
    const isCode = type === 'code' || type === 'inlineCode'
    if (isCode === wantsCode && (isCode || text.includes('://'))) result += `${text} `
    for (const child of children) stack.push(child)
  }
  return result
}
