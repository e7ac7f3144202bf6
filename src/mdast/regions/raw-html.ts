// Follows the elements that raw HTML opens and closes. The parser leaves it as pieces of text.
import {wordSet} from '../../find/data/word-set.js'
import {readToken, type Tag, type Token} from './html-tokens.js'
import {
  isTargetAttribute,
  type Regions,
  trackComment,
  treatmentOfElement,
  treatmentOfRegions
} from './regions.js'

/** These have no content, and so no end tag. */
const voidElements = wordSet('area base br col embed hr img input link meta param source track wbr')

/** A browser ignores the slash of `<a href="/"/>`. Other tags may be components, which it closes. */
const neverSelfClosed = wordSet('a A button code kbd samp tt var')

/** These do not nest: a second one ends the first. */
const unnestedElements = wordSet('a button option')

/** More are open only where end tags are left out. The limit keeps copying them cheap. */
const maxOpenElements = 100

/** Updates `regions` for a piece of raw HTML, and returns the tokens that are not ignored. */
export function trackHtml(regions: Regions, html: string): Token[] {
  const exposed: Token[] = []
  const endsAnchor = regions.blockEndsAnchor || hasAnchorEnd(html)
  let cursor = 0
  while (cursor < html.length) {
    const token = readToken(html, cursor, regions.openElements.at(-1)?.name)
    cursor = token.end
    if (token.type === 'comment') trackComment(regions, html.slice(token.start, token.end))
    if (token.type === 'end') close(regions, token.name.toLowerCase())
    if (token.type === 'start' && (endsAnchor || !isAnchor(token))) open(regions, token)
    if (treatmentOfRegions(regions) !== 'ignored') exposed.push(token)
  }
  return exposed
}

/** `<a name="top">` marks a place, and is often left open. It is no link. */
function isAnchor({name, attributes}: Tag): boolean {
  if (name.toLowerCase() !== 'a') return false
  const names = attributes.map((attribute) => attribute.name)
  const isNamed = names.includes('name') || names.includes('id')
  return isNamed && !names.some(isTargetAttribute)
}

export function hasAnchorEnd(html: string): boolean {
  return /<\/a\s*>/i.test(html)
}

/** Whether no content and no end tag follow the start tag. */
export function isEmptyElement(tag: Tag): boolean {
  const {name, isSelfClosing} = tag
  if (voidElements.has(name.toLowerCase()) && name !== 'Link') return true
  return isSelfClosing && (!neverSelfClosed.has(name) || isAnchor(tag))
}

function open(regions: Regions, tag: Tag): void {
  const name = tag.name.toLowerCase()
  if (isEmptyElement(tag)) return
  if (unnestedElements.has(name)) close(regions, name)
  const hasTarget = tag.attributes.some((attribute) => isTargetAttribute(attribute.name))
  const treatment = isAnchor(tag) ? 'unlinkable' : treatmentOfElement(tag.name, hasTarget)
  regions.openElements.push({name, treatment})
  if (regions.openElements.length > maxOpenElements) regions.openElements.shift()
}

/** An end tag also ends all that is still open inside its element. */
function close({openElements}: Regions, name: string): void {
  const index = openElements.findLastIndex((element) => element.name === name)
  if (index !== -1) openElements.length = index
}
