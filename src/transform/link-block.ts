// Links the addresses in one block, such as a paragraph or heading, and builds the context that all
// blocks of a document share.

import type {Link, Nodes, Parents} from 'mdast'
import {lazy} from '../core/lazy.js'
import type {Candidate, Match} from '../core/match.js'
import {byStart, type Span} from '../core/spans.js'
import {printable} from '../core/text.js'
import type {Settings} from '../options/settings.js'
import {
  hideEmail,
  hideInFields,
  isHidden,
  optOutCutUrls,
  withPossibleEmails
} from '../output/hide-emails.js'
import {asLink, type Presentation, withFormat} from '../output/link-text.js'
import {type AddMessage, reportNewScheme, reportOutcomes} from '../output/messages.js'
import {
  applyEdits,
  findOptOut,
  type Outcome,
  toNode,
  type WriteContext,
  withPosition
} from '../output/replace.js'
import {
  mentionsKubernetes,
  type Surroundings,
  toLinkTargets,
  whyUnconfirmed
} from '../rules/confirmation.js'
import {isSplitByMarkup} from '../rules/markup.js'
import {findCandidates} from '../tree/candidates.js'
import {findPageComments} from '../tree/comments.js'
import {type FlatText, locate, type ReadContext, segmentsIn} from '../tree/flat-text.js'
import type {Block} from '../tree/flatten.js'
import {matchWithNewScheme} from '../tree/gfm.js'
import {descendantsOf, setAttribute, stringOf} from '../tree/nodes.js'
import {toPageEvidence} from '../tree/page-evidence.js'
import {type EvidenceIndex, findLinkedNodes, indexPage, type PageIndex} from '../tree/page-index.js'
import {type Position, toSource} from '../tree/source.js'
import {type FirstLinks, findFirstLinks} from './once.js'

/**
 * The callbacks that receive messages and change nodes. The remark plugin, the satteri plugin and
 * the command-line tool each supply their own. By default, nodes are changed in place.
 */
export interface Adapter extends Partial<Omit<WriteContext, 'source'>> {
  report: AddMessage
  /** Returns the page's links and code, if the caller has them already. This saves a tree walk. */
  index?: () => PageIndex
  /** Returns the part of the index that most pages need, if the caller has only that. */
  evidence?: () => EvidenceIndex
  /**
   * The only children that can matter, by their parent and index. A caller gives this if it has
   * already seen the nodes, and reading them again is slow.
   */
  shortlist?: ReadonlyMap<Nodes, ReadonlyMap<number, Nodes>> | undefined
}

/** The data that all blocks of one document share. */
export interface Context extends ReadContext, WriteContext, Pick<Adapter, 'report' | 'shortlist'> {
  unknownComments: Span[]
  /** Tracks where each address is first linked. Set only when the `once` option is on. */
  firstLinks: FirstLinks | undefined
  /** Returns what the page says about its addresses, by which they are confirmed. */
  surroundings(): Surroundings
}

/**
 * Links the addresses in one block, such as a paragraph, and hides email addresses if the options
 * ask for that. The `regions` field of the result records the state at the end of the block: which
 * HTML elements are still open, and whether a comment has disabled linking.
 */
export function linkBlock(block: Block, context: Context): FlatText {
  const [flat, found] = findCandidates(block, context)
  const candidates = withPossibleEmails(found, flat, context.settings)
  const outcomes = candidates.map((item) => decideOutcome(item, flat, context))
  reportOutcomes(outcomes, flat, block.node, context)
  const edits = outcomes.flatMap((outcome) => outcome.edits)
  const optOuts = candidates === found ? [] : optOutCutUrls(found, outcomes, flat, context.source)
  applyEdits(flat, [...edits, ...optOuts].sort(byStart), context)
  for (const nonText of flat.nonTexts) {
    hideInFields(nonText, context)
    if (nonText.node.type === 'link') applyScheme(nonText.node, block.node, context)
  }
  return flat
}

/**
 * Decides whether a possible address becomes a link, and returns the edits to apply. Even an
 * address that the scanner accepted gets no ordinary link in these cases:
 * - The author escaped the address, as in `example\.com`.
 * - Formatting splits the address, as in `**my**example.org`.
 * - The `emails: 'hide'`, `once`, `confirmedOnly` or `format` option prevents the link.
 */
function decideOutcome(candidate: Candidate, flat: FlatText, context: Context): Outcome {
  const {start, end, match, reason} = candidate
  if (!match) return {start, end, reason, edits: []}

  const segments = segmentsIn(flat, match)
  const optOut = findOptOut(match, segments)
  if (optOut) {
    withPosition(optOut.node, locate(segmentsIn(flat, optOut), optOut, context.source))
    return {start, end, reason: 'opted-out', edits: [optOut]}
  }
  const {settings, source, firstLinks} = context
  const place = locate(segments, match, source)
  const format = (base: Presentation) => formatOrFail(base, match, place, context)
  if (isHidden(match, settings)) return hideEmail(candidate, flat, source, format)
  if (isSplitByMarkup(match, flat)) return {start, end, reason: 'split-by-markup', edits: []}
  if (firstLinks?.isRepeated(match, place?.start.offset)) {
    // With the `once` option, an address that is already linked on the page stays text. If the
    // parser split the address, as it does at `/__init__.py`, one text node replaces the pieces.
    const node = toNode(match, {text: match.linkText}, place)
    return {start, end, reason: 'repeated', edits: segments.length > 1 ? [{start, end, node}] : []}
  }
  const why =
    settings.confirmedOnly && whyUnconfirmed(match.linkText, reason, context.surroundings())
  if (why) return {start, end, reason: 'unconfirmed', why, edits: []}
  const presentation = format(asLink(match, settings))
  if (!presentation) return {start, end, reason: 'format', edits: []}
  firstLinks?.add(match)
  const edit = {start, end, node: toNode(match, presentation, place)}
  return {start, end, reason, match, edits: [edit]}
}

/**
 * Gives `https` to a `www.` host that GFM linked, if `defaultScheme` asks for it. The link is not
 * checked against the rules, so that the option never changes which addresses link.
 */
function applyScheme(link: Link, block: Parents, context: Context): void {
  const match = matchWithNewScheme(link, block, context.settings)
  if (!match) return
  reportNewScheme(link, match, block, context)
  context.setField(link, 'url', match.uri)
  // This marks the `https` as the plugin's own, so that it is no evidence for other addresses.
  context.setField(link, 'data', {bareLink: match})
}

function formatOrFail(
  base: Presentation,
  match: Match,
  place: Position | undefined,
  context: Context
): Presentation | undefined {
  try {
    return withFormat(base, match, context.settings)
  } catch (error) {
    const cause = error instanceof Error ? error : new Error(String(error))
    const text = `\`format\` failed on \`${match.linkText}\`: ${cause.message}`
    context.report('error', printable(text), {ruleId: 'format', place, cause})
    return undefined
  }
}

/** Builds the context for linking one document. `file` is the document's Markdown source. */
export function toContext(
  tree: Nodes,
  file: string,
  settings: Settings,
  adapter: Adapter
): Context {
  const source = toSource(file)
  const comments = findPageComments(tree, source)
  const index = adapter.index ?? lazy(() => indexPage(tree))
  const textOfTree = (): string =>
    descendantsOf(tree)
      .map((node) => stringOf(node, 'value'))
      .join(' ')
  return {
    settings,
    source,
    page: toPageEvidence(adapter.evidence ?? index, source),
    looseComments: comments.loose,
    unknownComments: comments.unknown,
    linkedNodes: lazy(() => findLinkedNodes(index())),
    firstLinks: settings.once ? findFirstLinks(index()) : undefined,
    surroundings: lazy(() => ({
      links: toLinkTargets('page', index().explicitLinks()),
      isAboutKubernetes: lazy(() => mentionsKubernetes(source.text || textOfTree()))
    })),
    setField: Reflect.set,
    setAttribute,
    ...adapter
  }
}
