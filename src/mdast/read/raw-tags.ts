// Reads the tags in raw HTML, which the parser leaves as one string.
import type {Span} from '../../core/match.js'
import {wordSet} from '../../find/data/word-set.js'
import {
  ignoredElements,
  type Regions,
  trackComment,
  treatmentOfElement,
  treatmentOfRegions,
  unlinkableElements
} from './regions.js'

/** A stretch of raw HTML that a reader may get to see. */
export interface Exposed extends Span {
  kind: 'text' | 'attributes'
}

/** A comment, which may run to the end of the text, or the start of a tag. */
const commentOrTag = /<!--(.*?)(?:-->|$)|<(\/?)([a-z][^\s/<>]*)/gis

/** Inside a tag: a quoted value, or the bracket that ends the tag. */
const valueOrBracket = /"[^"]*"?|'[^']*'?|[<>]/g

const targetAttribute = /[\s:](href|to)\s*=/i

/** These have an `href` but no content, and so no closing tag. */
const voidElements = ['area', 'base', 'link']

/** Inside these, what looks like a tag is only text, until their own closing tag. */
const rawTextElements = ['script', 'style', 'textarea']

/** A page with more different tags open is broken. The limit keeps copying them cheap. */
const maxOpenNames = 100

const relevantHtml = new RegExp(
  `<(${[...ignoredElements, ...unlinkableElements].join('|')})\\b|${targetAttribute.source}|bare-links`,
  'i'
)

/** Whether the HTML may open or close a region. */
export function mayChangeRegions(html: string, {openTags}: Regions): boolean {
  return openTags.size > 0 || relevantHtml.test(html)
}

/** Updates `regions` for a piece of raw HTML, and returns the parts of it that are not ignored. */
export function trackHtml(regions: Regions, html: string): Exposed[] {
  const exposed: Exposed[] = []
  let cursor = 0
  while (cursor < html.length) {
    commentOrTag.lastIndex = cursor
    const found = commentOrTag.exec(html)
    const [opener = '', comment, slash, name] = found ?? []
    const start = (found?.index ?? html.length) + opener.length
    // A comment reaches the page's source, so it counts as text.
    const textEnd = name ? start - opener.length : start
    expose(exposed, regions, {kind: 'text', start: cursor, end: textEnd})
    cursor = name ? findTagEnd(html, start) : start
    if (comment) trackComment(regions, comment)
    if (!name) continue
    if (slash) closeTag(regions.openTags, name.toLowerCase())
    else openTag(regions.openTags, name, html.slice(start, cursor))
    expose(exposed, regions, {kind: 'attributes', start, end: cursor})
  }
  return exposed
}

function expose(exposed: Exposed[], regions: Regions, part: Exposed): void {
  if (treatmentOfRegions(regions) !== 'ignored') exposed.push(part)
}

/** A loop, since a pattern that repeats a group overflows the stack on a tag of megabytes. */
function findTagEnd(html: string, from: number): number {
  valueOrBracket.lastIndex = from
  while (true) {
    const found = valueOrBracket.exec(html)
    if (!found) return html.length
    if (found[0] === '<' || found[0] === '>') return found.index
  }
}

function openTag(openTags: Map<string, number>, writtenName: string, attributes: string): void {
  const name = writtenName.toLowerCase()
  // In `<a href=/docs/>`, the slash is part of the value.
  const isSelfClosing = /(^|["'\s])\/$/.test(attributes)
  if (isSelfClosing || voidElements.includes(writtenName) || openRawText(openTags)) return
  const treatment = treatmentOfElement(
    writtenName,
    openTags.size < maxOpenNames && targetAttribute.test(attributes)
  )
  // One of the same name inside an open element is counted, so that its closing tag pairs up.
  const count = openTags.get(name) ?? 0
  if (treatment === 'prose' && count === 0) return
  // These do not nest: a second one ends the first.
  openTags.set(name, name === 'a' || name === 'option' ? 1 : count + 1)
}

function closeTag(openTags: Map<string, number>, name: string): void {
  if (name !== (openRawText(openTags) ?? name)) return
  setCount(openTags, name, (openTags.get(name) ?? 0) - 1)
  // The closing tag of an option may be left out.
  if (name === 'select' || name === 'datalist') openTags.delete('option')
}

function openRawText(openTags: Map<string, number>): string | undefined {
  return rawTextElements.find((name) => openTags.has(name))
}

/** After a block of prose: tags that it opened end with it, but all else that it did holds. */
export function leaveBlock(regions: Regions, afterBlock: Regions): void {
  regions.isDisabled = afterBlock.isDisabled
  for (const [name, count] of regions.openTags) {
    setCount(regions.openTags, name, Math.min(count, afterBlock.openTags.get(name) ?? 0))
  }
}

function setCount(openTags: Map<string, number>, name: string, count: number): void {
  if (count > 0) openTags.set(name, count)
  else openTags.delete(name)
}

/** The elements that people put beside an address. Any other bare tag there is a blank: `<id>`. */
const inlineElements = wordSet(
  'a b br code del div em i kbd li mark p s small span strong sub sup u wbr'
)

/** Whether the HTML is a blank for the reader to fill in, such as `<id>` or `<your name>`. */
export function isBlank(html: string): boolean {
  const name = /^<([\w-]+)[\w -]*>$/.exec(html.slice(0, 100))?.[1]
  return name !== undefined && !inlineElements.has(name.toLowerCase())
}
