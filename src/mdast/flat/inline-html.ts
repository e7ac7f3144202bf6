// What a tag in the middle of a line does to the word that it touches.
import type {Nodes} from 'mdast'
import {wordSet} from '../../find/data/word-set.js'
import {stringOf} from '../nodes/content.js'
import {isHtml} from '../nodes/kinds.js'

/** The reader sees no gap at these, as at the edge of emphasis. */
const joiningElements = wordSet('b em i mark span strong u wbr')

/** The other elements that people put beside an address. */
const partingElements = wordSet('a br code del div kbd li p s small sub sup')

/** Whether a word goes on across this tag, comment or JSX element: `ada@<wbr>example.com`. */
export function isInlineTag(node: Nodes): boolean {
  if (!isHtml(node)) return /^mdxJsx/.test(node.type) && joiningElements.has(stringOf(node, 'name'))
  const name = /^<\/?([\w-]+)/.exec(node.value)?.[1] ?? ''
  return node.value.startsWith('<!--') || joiningElements.has(name.toLowerCase())
}

/** Whether any other tag is a blank for the reader to fill in, such as `<id>` or `<your name>`. */
export function isBlank(html: string): boolean {
  const name = /^<([\w-]+)[\w -]*>$/.exec(html.slice(0, 100))?.[1]
  return name !== undefined && !partingElements.has(name.toLowerCase())
}
