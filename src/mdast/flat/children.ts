// Which children of a parent are text, and how each was written.
import type {Nodes, Parents} from 'mdast'
import {plainText, spanOf} from '../nodes/content.js'
import {bareDirectiveName, isText} from '../nodes/kinds.js'
import {
  alignCutAutolink,
  alignInPlace,
  alignWithMarkers,
  withoutFirstCharacter
} from '../source/align-node.js'
import {alignUnpositioned} from '../source/align-unpositioned.js'
import {unaligned} from '../source/alignment.js'
import type {Source} from '../source/source.js'
import type {NodeText} from './flat-text.js'
import {undoAutolink} from './gfm-autolink.js'
import type {ReadContext} from './read-context.js'

/** For each of the parent's `children`, its text, if it is a text node or an undone GFM autolink. */
export function readChildren(
  parent: Parents,
  children: Nodes[],
  context: ReadContext
): Array<NodeText | undefined> {
  const {source} = context
  const unpositioned = children.every(spanOf)
    ? undefined
    : alignUnpositioned(parent, children, source)
  const texts = children.map((node, index): NodeText | undefined => {
    const found = unpositioned?.get(node)
    if (isText(node)) {
      const alignment =
        found === 'absent' ? undefined : (found ?? alignInPlace(node, node.value, source))
      return {role: 'text', alignment: alignment ?? unaligned(node.value)}
    }
    const mayUndo = node.type === 'link' && !context.settings.ignore?.(node, index, parent)
    const alignment = mayUndo && undoAutolink(node, parent, found, context)
    return alignment ? {role: 'undone', alignment} : undefined
  })
  mendCutAutolinks(children, texts, source)
  return texts
}

/** Moves one character from a text to the autolink before it, where GFM cut an escape in two. */
function mendCutAutolinks(
  children: Nodes[],
  texts: Array<NodeText | undefined>,
  source: Source
): void {
  for (let index = 1; index < texts.length; index++) {
    const link = children[index - 1] as Nodes
    const after = texts[index]
    if (link.type !== 'link' || !texts[index - 1] || after?.role !== 'text') continue
    const whole = alignCutAutolink(link, plainText(link) as string, source)
    if (!whole) continue
    texts[index - 1] = {role: 'undone', alignment: whole}
    texts[index] = {role: 'undone', alignment: withoutFirstCharacter(after.alignment, source)}
  }
}

/** Syntax that touches text, as the characters that were written for it. */
export function readSyntax(
  node: Nodes,
  mayBeInAddress: boolean,
  source: Source
): NodeText | undefined {
  const name = bareDirectiveName(node)
  if (name) {
    const value = `:${name}`
    return {role: 'text', alignment: alignInPlace(node, value, source) ?? unaligned(value)}
  }
  const alignment = mayBeInAddress && alignWithMarkers(node, source)
  return alignment ? {role: 'markup', alignment} : undefined
}
