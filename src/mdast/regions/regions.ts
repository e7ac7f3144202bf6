// The regions of a page in which no link is made: certain elements, and what a comment disables.
import type {Nodes} from 'mdast'
import {attributesOf} from '../nodes/attributes.js'
import {isInlineMath, type Named} from '../nodes/kinds.js'
import {commandIn} from './commands.js'

/**
 * What is done with a piece of text.
 * - `prose` is linked.
 * - `unlinkable` gets no link, but a mailbox in it is hidden: a button, or a card with `href`.
 * - `ignored` stays exactly as it is: code, a written link, or what the user has us ignore.
 */
export type Treatment = 'prose' | 'unlinkable' | 'ignored'

interface OpenElement {
  /** In lower case. */
  name: string
  treatment: Treatment
}

/** What the page so far has opened. It reaches across nodes, and may reach across blocks. */
export interface Regions {
  /** The elements of raw HTML, from the outermost. */
  openElements: OpenElement[]
  /** Whether the last `bare-links` comment said `disable`. */
  isDisabled: boolean
  /** How many of the page's loose comments have been followed. */
  commentsPassed: number
  /** Whether the block of prose that is being read holds a `</a>`. */
  blockEndsAnchor: boolean
}

export function createRegions(): Regions {
  return {openElements: [], isDisabled: false, commentsPassed: 0, blockEndsAnchor: false}
}

export function copyRegions(regions: Regions): Regions {
  return {...regions, openElements: [...regions.openElements]}
}

/** After a block of prose: elements that it opened end with it, but all else that it did holds. */
export function leaveBlock(regions: Regions, afterBlock: Regions): void {
  regions.isDisabled = afterBlock.isDisabled
  regions.commentsPassed = afterBlock.commentsPassed
  regions.openElements = regions.openElements.filter((element) =>
    afterBlock.openElements.includes(element)
  )
}

/** Written links and code. */
const ignoredElements = ['a', 'code', 'kbd', 'pre', 'samp', 'script', 'style', 'tt', 'var']

/** Controls, and elements whose content is text only or not HTML. `Link` is a router's component. */
const unlinkableElements = [
  'button',
  'datalist',
  'iframe',
  'option',
  'select',
  'svg',
  'textarea',
  'title',
  'Link'
]

export function stricter(first: Treatment, second: Treatment): Treatment {
  return first === 'ignored' || second === 'prose' ? first : second
}

export function treatmentOfRegions({openElements, isDisabled}: Regions): Treatment {
  if (isDisabled) return 'ignored'
  return openElements.reduce<Treatment>((outer, {treatment}) => stricter(outer, treatment), 'prose')
}

export function treatmentOfElement(name: string, hasTarget: boolean): Treatment {
  const lowerCase = name.toLowerCase()
  if (ignoredElements.includes(lowerCase)) return 'ignored'
  const isListed = unlinkableElements.includes(lowerCase) || unlinkableElements.includes(name)
  return isListed || hasTarget ? 'unlinkable' : 'prose'
}

/** The treatment that a JSX element, a directive, or a node with a tag name from a plugin asks for. */
export function treatmentOfNode(node: Nodes): Treatment {
  const {type, data, name, attributes} = node as Nodes & Partial<Named> & {data?: ElementData}
  // Math is rendered in `<code>`, but may be a piece of an address: `?$top=1&$skip=2`.
  if (!(data || attributes) || isInlineMath(node)) return 'prose'
  // Such text is not shown: what a plugin has put in its place is.
  if (type === 'text' && data?.hChildren) return 'ignored'
  // A directive's name is no tag: `/wiki/File:A.png` holds a directive named `A`.
  const tagName = data?.hName ?? (type.endsWith('Directive') ? '' : name)
  const fields = [...attributesOf(node), ...Object.entries(data?.hProperties ?? {})]
  return treatmentOfElement(
    typeof tagName === 'string' ? tagName : '',
    fields.some(([field]) => isTargetAttribute(field))
  )
}

interface ElementData {
  hName?: string
  hProperties?: object
  hChildren?: unknown
}

/** `href` and `to`, also as Vue binds them: `:to`. */
export function isTargetAttribute(name: string): boolean {
  return /(^|:)(href|to)$/i.test(name)
}

/** Follows the comment, which is given with its delimiters, if it is a command. */
export function trackComment(regions: Regions, comment: string): void {
  const command = commandIn(comment)
  if (command) regions.isDisabled = command === 'disable'
}
