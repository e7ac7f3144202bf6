import type {Nodes} from 'mdast'

/** How many of each element are open whose text must stay as it is. */
export type OpenTags = Map<string, number>

/** Links, code, controls, and elements that hold no markup. */
const ignoredNames = 'a|button|code|kbd|pre|samp|script|style|textarea|tt|var'
const ignoredName = new RegExp(`^(${ignoredNames})$`, 'i')
const ignoredTagStart = new RegExp(`</?(${ignoredNames}|link)\\b`, 'i')

/** `Link` is a router's component; `link` is an element with no content. */
function isIgnoredName(name: string): boolean {
  return ignoredName.test(name) || name === 'Link'
}

export function mayHoldIgnoredTag(html: string): boolean {
  return ignoredTagStart.test(html)
}

/** A comment or a tag. Both may run to the end of the text, so neither is ever read twice. */
const commentOrTag = /<!--.*?(?:-->|$)|<(\/?)([a-z][^\s/<>]*)((?:[^<>"']+|"[^"]*"?|'[^']*'?)*)/gis

/** Whether a JSX element, or a node that a plugin gave a tag name, is such an element. */
export function isIgnoredElement(node: Nodes): boolean {
  const {name, data} = node as {name?: unknown; data?: {hName?: unknown} | null}
  // Math is rendered in `<code>`, but may be a piece of an address: `?$top=1&$skip=2`.
  const tagName = (node.type as string) === 'inlineMath' ? undefined : (data?.hName ?? name)
  return typeof tagName === 'string' && isIgnoredName(tagName)
}

/** Updates `open` for the tags in a piece of raw HTML. */
export function trackTags(open: OpenTags, html: string): void {
  for (const [, slash, typedName = '', attributes = ''] of html.matchAll(commentOrTag)) {
    if (!isIgnoredName(typedName) || attributes.endsWith('/')) continue
    const name = typedName.toLowerCase()
    // In these, what looks like a tag is only text, until their own closing tag.
    const rawText = ['script', 'style', 'textarea'].find((item) => open.has(item))
    if (rawText && !(slash && name === rawText)) continue
    // Anchors do not nest: a second `<a>` ends the first.
    const count = name === 'a' && !slash ? 1 : (open.get(name) ?? 0) + (slash ? -1 : 1)
    setCount(open, name, count)
  }
}

/** After a block of prose: tags that it opened end with it, and tags that it closed stay closed. */
export function endInlineTags(open: OpenTags, afterProse: OpenTags): void {
  for (const [name, count] of open) setCount(open, name, Math.min(count, afterProse.get(name) ?? 0))
}

function setCount(open: OpenTags, name: string, count: number): void {
  if (count > 0) open.set(name, count)
  else open.delete(name)
}
