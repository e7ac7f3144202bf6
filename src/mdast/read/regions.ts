// The regions of a page in which no link is made: certain elements, and what a comment disables.
import type {Literal, Nodes} from 'mdast'
import {attributesOf} from '../nodes/attributes.js'
import {isInlineMath, type Named} from '../nodes/kinds.js'

/**
 * What is done with a piece of text.
 * - `prose` is linked.
 * - `unlinkable` gets no link, but a mailbox in it is hidden: a button, or a card with `href`.
 * - `ignored` stays exactly as it is: code, a written link, or what the user has us ignore.
 */
export type Treatment = 'prose' | 'unlinkable' | 'ignored'

/** What the raw HTML so far has opened. It reaches across nodes, and may reach across blocks. */
export interface Regions {
  /** How many of each element are open that can hold no link. */
  openTags: Map<string, number>
  /** Whether the last `bare-links` comment said `disable`. */
  isDisabled: boolean
}

/** Written links and code. */
export const ignoredElements: string[] = [
  'a',
  'code',
  'kbd',
  'pre',
  'samp',
  'script',
  'style',
  'tt',
  'var'
]

/** Controls, and elements whose content is text only or not HTML. `Link` is a router's component. */
export const unlinkableElements: string[] = [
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

export function treatmentOfRegions({openTags, isDisabled}: Regions): Treatment {
  if (isDisabled) return 'ignored'
  if (openTags.size === 0) return 'prose'
  return ignoredElements.some((name) => openTags.has(name)) ? 'ignored' : 'unlinkable'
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
  // A directive's name is no tag: `/wiki/File:A.png` holds a directive named `A`.
  const tagName = data?.hName ?? (type.endsWith('Directive') ? '' : name)
  const fields = [...attributesOf(node), ...Object.entries(data?.hProperties ?? {})]
  return treatmentOfElement(
    tagName ?? '',
    fields.some(([field]) => isTargetAttribute(field))
  )
}

interface ElementData {
  hName?: string
  hProperties?: object
}

/** `href` and `to`, also as Vue binds them: `:to`. */
export function isTargetAttribute(name: string): boolean {
  return /(^|:)(href|to)$/i.test(name)
}

/** Follows `bare-links disable` and `bare-links enable`, given the text of a comment. */
export function trackComment(regions: Regions, comment: string): void {
  const command = /^\s*bare-links\s+(disable|enable)\s*$/.exec(comment)?.[1]
  if (command) regions.isDisabled = command === 'disable'
}

/** Follows such a comment in an MDX expression. */
export function trackExpression(regions: Regions, {value}: Literal): void {
  trackComment(regions, value.trim().replace(/^\/\*|\*\/$/g, ''))
}
