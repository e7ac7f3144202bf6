// Follows the Markdown of generators that do not use remark. Each rewrite keeps the length
// of the page, so every position in the tree is that of the page as it is.
import type {Root} from 'mdast'
import type {Span} from '../../core/spans.js'
import {matchesAt} from '../../core/text.js'
import {attributeNodesOf, descendantsOf} from '../../tree/nodes.js'
import {lineStart} from './docusaurus.js'

/** Matches the marker of an admonition or tab in MkDocs: `!!! note`, `???+ tip` or `=== "Linux"`. */
const blockMarker = new RegExp(`(${lineStart})((?:!!!|\\?\\?\\?\\+?) |===[!+]* (?="))`, 'gm')

/**
 * Rewrites MkDocs' admonitions and tabs as list items, so that their indented bodies are prose and
 * not code. The tab makes an item's content start four columns in, as in MkDocs. The title becomes a
 * heading, so that the next line starts a block of its own.
 */
export function withAdmonitionsAsLists(page: string): string {
  return page.replace(blockMarker, (_, start, marker) => start + '-\t#'.padEnd(marker.length))
}

/**
 * The characters that start one of GFM's autolinks, each with a rare character that stands in for it.
 * A letter stays a letter and a sign a sign, so emphasis next to it is read the same.
 */
const masks: Record<string, string> = {h: 'ɦ', H: 'Ɦ', w: 'ⱳ', W: 'Ⱳ', '@': '⁁'}
const originals = Object.fromEntries(Object.entries(masks).map(([plain, mask]) => [mask, plain]))

/** Matches one such character. Also matches escapes and `<desk@a.com>`, so that those are kept. */
const autolinkStart = /\\.|<[^\s<>]+>|h(?=ttps?:\/\/)|w(?=ww\.)|@/gi
const mask = /[ɦꞪ](?=ttp)|[ⱳⱲ](?=ww)|⁁/gi

/** Parses GFM's tables and footnotes but not its autolinks, for which satteri has no switch. */
export function parseWithoutAutolinks(page: string, parse: (page: string) => Root): Root {
  const tree = parse(page.replace(autolinkStart, (found) => masks[found] ?? found))
  const unmask = (text: string): string => text.replace(mask, (found) => originals[found] as string)
  for (const node of descendantsOf(tree).flatMap((one) => [one, ...attributeNodesOf(one)])) {
    if ('value' in node && typeof node.value === 'string') node.value = unmask(node.value)
    if ('url' in node) node.url = unmask(node.url)
  }
  return tree
}

const plainHost = /(?:[a-z\d][a-z\d-]*\.)+[a-z]+/.source
const plainPath = /[/?#](?:[\w%+.#?&=/@:,-]*[A-Za-z\d/])?/.source

/** Matches a URL, `www.` host or email address with only the characters that Hugo takes into a link. */
const plainAddress = new RegExp(
  `^(?:(?:https?://${plainHost}(?::\\d+)?|www\\.${plainHost})(?:${plainPath})?|[A-Za-z\\d][\\w.+-]*@${plainHost})$`
)

/**
 * Whether Hugo surely links the address at `span`, whole and no further. It starts a link only after
 * a space or one of a few signs, and takes in many of the signs that can follow an address.
 */
export function isLinkedByHugo(source: string, {start, end}: Span): boolean {
  return (
    plainAddress.test(source.slice(start, end)) &&
    /^[ \n(*]?$/.test(source.charAt(start - 1)) &&
    matchesAt(/(?:\)|[*.,:!?]*)(?![^ \n])/y, source, end)
  )
}
