// Which children of a parent are text, and how each was written.
import type {Nodes, Parents} from 'mdast'
import type {Settings} from '../../core/settings.js'
import {plainText} from '../nodes/content.js'
import {bareDirectiveName} from '../nodes/kinds.js'
import {
  alignCutAutolink,
  alignGfmAutolink,
  alignInPlace,
  alignWithMarkers,
  withoutFirstCharacter
} from '../source/align-node.js'
import {alignUnpositioned} from '../source/align-unpositioned.js'
import {unaligned} from '../source/alignment.js'
import type {Source} from '../source/source.js'
import type {NodeText} from './flat-text.js'
import {gfmAutolinkText} from './gfm-autolink.js'

/** What reading a tree takes. */
export interface ReadContext {
  settings: Settings
  source: Source
}

/** For each child, its text, if it is a text node or a GFM autolink to judge again. */
export function readChildren(parent: Parents, context: ReadContext): Array<NodeText | undefined> {
  const {source, settings} = context
  const children: Nodes[] = parent.children
  const unpositioned = children.every(hasPosition) ? undefined : alignUnpositioned(parent, source)
  const texts: Array<NodeText | undefined> = []
  for (const node of children) {
    const found = unpositioned?.get(node)
    const alignment = found === 'absent' ? undefined : found
    if (node.type === 'text') {
      const aligned = alignment ?? alignInPlace(node, node.value, source)
      texts.push({role: 'text', alignment: aligned ?? unaligned(node.value)})
      continue
    }
    // A link that is not in the source where it stands is some plugin's work, not GFM's.
    const mayUndo = settings.gfmLiterals === 'redo' && found !== 'absent'
    const value = mayUndo ? gfmAutolinkText(node, parent) : undefined
    if (value === undefined) texts.push(undefined)
    else if (node.position)
      texts.push({role: 'undone', alignment: alignGfmAutolink(node, value, source)})
    else texts.push({role: 'undone', alignment: alignment ?? unaligned(value)})
  }
  mendCutAutolinks(parent, texts, source)
  return texts
}

function hasPosition(node: Nodes): boolean {
  return node.position !== undefined
}

/** Moves one character from a text to the autolink before it, where GFM cut an escape in two. */
function mendCutAutolinks(
  parent: Parents,
  texts: Array<NodeText | undefined>,
  source: Source
): void {
  for (let index = 1; index < texts.length; index++) {
    const link = parent.children[index - 1] as Nodes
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
  mayBeAddress: boolean,
  source: Source
): NodeText | undefined {
  const name = bareDirectiveName(node)
  if (name) {
    const value = `:${name}`
    return {role: 'text', alignment: alignInPlace(node, value, source) ?? unaligned(value)}
  }
  const alignment = mayBeAddress && alignWithMarkers(node, source)
  return alignment ? {role: 'markup', alignment} : undefined
}
