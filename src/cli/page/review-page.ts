// Reads and parses one page, and runs the plugin on it.

import type {Link, Nodes} from 'mdast'
import {isLikeGfmLink, isWaiting} from '../../core/fields.js'
import {lazy} from '../../core/lazy.js'
import {isOverridable} from '../../core/reasons.js'
import {byStart, findOverlap, indexAtOrBefore, type Span, startOf} from '../../core/spans.js'
import type {Settings} from '../../options/settings.js'
import {mentionsKubernetes} from '../../rules/confirmation.js'
import {linkTree} from '../../transform/walk.js'
import {descendantsOf, isAutolink, plainText, spanOf} from '../../tree/nodes.js'
import {indexPage, type PageIndex} from '../../tree/page-index.js'
import type {Job} from '../config/job.js'
import {isLinkedByHugo} from '../parse/dialects.js'
import {readTraits} from '../parse/page-head.js'
import {type Parser, parsePage, type Reading} from '../parse/parse.js'
import type {PageDecision, ReadPage, Warning} from '../result/review.js'
import {readPage} from '../system/files.js'
import {type SourcePlace, toLocator} from './edits.js'
import {markObstacles} from './obstacles.js'

/** The job, and what is built from it once for all pages. */
export interface Tools extends Job {
  parser: Parser
  settings: Settings
}

const encodingWarning: Warning = {
  reason: 'This page is UTF-16, so remark finds no address in it. Save it as UTF-8',
  ruleId: 'encoding'
}

export function reviewPage({path}: {path: string}, tools: Tools): ReadPage {
  const {text, isUtf16} = readPage(path)
  const page = reviewText(path, text, tools)
  return isUtf16 ? {...page, warnings: [encodingWarning, ...page.warnings]} : page
}

export function reviewText(path: string, text: string, tools: Tools): ReadPage {
  const parsed = parsePage(path, text, tools)
  const {readings, warning, looksLikeMdx} = parsed
  const indexes = readings.map(({tree}) => indexPage(tree))
  const reports = readings.map((reading, at) => runPlugin(reading, indexes[at] as PageIndex, tools))
  const decisions = mergeReadings(reports.map((report) => report.decisions))
  // Without the plugin, only `--fix` can act on a verdict, so every question depends on its obstacles.
  const candidates = decisions.filter(
    (decision) => decision.change === 'added' || (!tools.runsPlugin && mayLink(decision))
  )
  const warnings = [warning ?? [], (reports[0] as Report).warnings].flat()
  if (tools.isPlanning) markObstacles(candidates, parsed, warnings, tools.engine)
  return {
    path,
    decisions,
    warnings,
    ...readTraits((readings[0] as Reading).source),
    linkTargets: (indexes[0] as PageIndex).explicitLinks().map(({url}) => url),
    text: candidates.length > 0 ? text : undefined,
    isAboutKubernetes: mentionsKubernetes(text),
    looksLikeMdx
  }
}

type Report = Pick<ReadPage, 'decisions' | 'warnings'>

/**
 * Runs the plugin on a parsed file and returns its messages as plain objects. Creating vfile
 * messages would be slower, because each one is an `Error`.
 */
function runPlugin(
  reading: Reading,
  index: PageIndex,
  {settings, needsParagraphs, engine, hasAutolinks}: Tools
): Report {
  const findParagraph = needsParagraphs ? toParagraphFinder(reading) : undefined
  const locate = (position: Nodes['position']): Partial<PageDecision> => ({
    line: position?.start.line,
    column: position?.start.column,
    length: position && position.end.column - position.start.column,
    paragraph: position && findParagraph?.(position.start.offset ?? 0, position.end.offset ?? 0)
  })
  const decisions: PageDecision[] = []
  const warnings: Warning[] = []
  linkTree(reading.tree, reading.source, settings, {
    index: () => index,
    report(level, reason, {place, ...fields}) {
      if ('actual' in fields) decisions.push({...fields, ...locate(place)})
      const {line, column} = place?.start ?? {}
      if (level === 'warning') warnings.push({ruleId: fields.ruleId, reason, line, column})
    }
  })
  if (engine === 'goldmark' && hasAutolinks)
    return {decisions: withoutHugoLinks(decisions, reading), warnings}
  if (settings.gfmLiterals === 'redo') return {decisions, warnings}

  const reported = new Set(decisions.map(({line, column}) => `${line}:${column}`))
  const untouched = index.urlNodes
    .flatMap(({node}) => (node.type === 'link' && isAutolink(node) ? node : []))
    .map((link) => ({...toUntouched(link), ...locate(link.position)}))
    .filter(({line, column}) => !reported.has(`${line}:${column}`))
  return {decisions: [...decisions, ...untouched], warnings}
}

function withoutHugoLinks(decisions: PageDecision[], {source}: Reading): PageDecision[] {
  const locate = lazy(() => toLocator(source))
  return decisions.map((decision) =>
    isLinkedByHugo(source, locate()(decision as SourcePlace))
      ? {...decision, change: 'kept', gfmLink: decision.newLink, isUntouched: true}
      : decision
  )
}

/** Describes a link that GFM made, and that the plugin did not look at. */
function toUntouched(link: Link): PageDecision {
  const actual = plainText(link) as string
  const gfmLink = {text: actual, url: link.url}
  const ruleWithoutScheme = link.url.startsWith('mailto:') ? 'email' : 'www'
  const ruleId = actual === link.url ? 'typed-scheme' : ruleWithoutScheme
  return {actual, ruleId, change: 'kept', newLink: gfmLink, gfmLink, isUntouched: true}
}

/** `--interactive` mode has room for at most this many characters on each side of an address. */
const maxParagraphLength = 300

function toParagraphFinder({
  tree,
  source
}: Reading): (start: number, end: number) => PageDecision['paragraph'] {
  const blocks = descendantsOf(tree)
    .filter(({type}) => type === 'paragraph' || type === 'heading' || type === 'tableRow')
    .flatMap((node): Span | [] => spanOf(node) ?? [])
    .sort(byStart)
  return (start, end) => {
    const index = indexAtOrBefore(blocks, start, startOf)
    const block = findOverlap(blocks, {start, end}) ?? {start, end}
    const textUpTo = (from: number, to: number): string =>
      source.slice(Math.max(from, to - maxParagraphLength), to)
    const before = textUpTo(block.start, start)
    const after = source.slice(end, Math.min(block.end, end + maxParagraphLength))
    // If an address has no words around it, as in a list, show the previous paragraph as context.
    const previous = /\p{L}/u.test(before + after) ? undefined : blocks[index - 1]
    const introduction = previous ? `${textUpTo(previous.start, previous.end)} ¶ ` : ''
    return {start: block.start, before: introduction + before, after}
  }
}

/**
 * Merges the decisions from several parses of one page, such as with and without math syntax. The
 * result covers the links from every parse. If several decisions are about the same occurrence, the
 * one that `urgencyOf` ranks highest is kept.
 */
function mergeReadings([first = [], ...others]: PageDecision[][]): PageDecision[] {
  if (others.length === 0) return first
  const merged = new Map<string, PageDecision>()
  for (const decision of [...first, ...others.flat().filter(mayLink)]) {
    const key = `${decision.line}:${decision.column} ${decision.actual}`
    const earlier = merged.get(key)
    if (!earlier || urgencyOf(decision) > urgencyOf(earlier)) merged.set(key, decision)
  }
  return [...merged.values()].sort(
    (one, other) => (one.line ?? 0) - (other.line ?? 0) || (one.column ?? 0) - (other.column ?? 0)
  )
}

/** Whether the address is a link, or the `verdicts` option could make it a link. */
function mayLink({newLink, ruleId}: PageDecision): boolean {
  return newLink !== undefined || isOverridable(ruleId)
}

function urgencyOf(decision: PageDecision): number {
  if (isWaiting(decision)) return 3
  if (!decision.newLink) return 0
  return isLikeGfmLink(decision) ? 1 : 2
}
