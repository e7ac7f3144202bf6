// The nodes that are not text: what they do to the regions, and what in them a reader may see.
import type {Nodes, Parents} from 'mdast'
import type {Settings} from '../../core/settings.js'
import {stringOf} from '../nodes/content.js'
import {isExpression, isHtml} from '../nodes/kinds.js'
import type {Token} from './html-tokens.js'
import {trackHtml} from './raw-html.js'
import {
  type Regions,
  stricter,
  type Treatment,
  trackComment,
  treatmentOfNode,
  treatmentOfRegions
} from './regions.js'

/** A node outside all that is ignored, which may show a mailbox in its HTML or attributes. */
export interface NonText {
  node: Nodes
  /** For raw HTML, the tokens that are not ignored. */
  exposed: Token[]
}

/** Updates `regions` for a node that is not text, and returns it unless it is ignored. */
export function passNonText(
  node: Nodes,
  treatment: Treatment,
  regions: Regions
): NonText | undefined {
  if (isExpression(node)) trackComment(regions, `{${stringOf(node, 'value')}}`)
  const exposed = isHtml(node) ? trackHtml(regions, node.value) : []
  const isIgnored =
    treatment === 'ignored' || (!isHtml(node) && treatmentOfRegions(regions) === 'ignored')
  return isIgnored ? undefined : {node, exposed}
}

/** The treatment of a node, given that of its parent. */
export function treatmentOf(
  node: Nodes,
  index: number | undefined,
  parent: Parents | undefined,
  inherited: Treatment,
  {ignore}: Settings
): Treatment {
  return ignore?.(node, index, parent) ? 'ignored' : stricter(inherited, treatmentOfNode(node))
}
