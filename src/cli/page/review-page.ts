// Reads and parses one page, and runs the plugin on it.

import type {Link, Nodes} from 'mdast'
import {isOverridable} from '../../core/reasons.js'
import {byStart, findOverlap, indexAtOrBefore, type Span, startOf} from '../../core/spans.js'
import type {Settings} from '../../options/settings.js'
import {isLikeGfmLink, isWaiting, type ReportedMessage} from '../../report/files.js'
import {mentionsKubernetes} from '../../rules/confirmation.js'
import {linkTree} from '../../transform/walk.js'
import {descendantsOf, isAutolink, plainText, spanOf} from '../../tree/nodes.js'
import {indexPage, type PageIndex} from '../../tree/page-index.js'
import type {Job} from '../config/job.js'
import {type Parser, parsePage, type Reading} from '../parse/parse.js'
import type {PageMessage, ReadPage} from '../result/review.js'
import {readPage} from '../system/files.js'
import {markObstacles} from './obstacles.js'

/** The job, and what is built from it once for all pages. */
export interface Tools extends Job {
  parser: Parser
  settings: Settings
}

const encodingWarning: ReportedMessage = {
  reason: 'This page is UTF-16, so remark finds no address in it. Save it as UTF-8',
  fatal: false,
  source: 'remark-bare-links',
  ruleId: 'encoding'
}

export function reviewPage({path}: {path: string}, tools: Tools): ReadPage {
  const {text, isUtf16} = readPage(path)
  const page = reviewText(path, text, tools)
  return isUtf16 ? {...page, messages: [encodingWarning, ...page.messages]} : page
}

export function reviewText(path: string, text: string, tools: Tools): ReadPage {
  const parsed = parsePage(path, text, tools.isAllMdx, tools.parser)
  const {readings, warning, looksLikeMdx} = parsed
  const indexes = readings.map(({tree}) => indexPage(tree))
  const messages = mergeReadings(
    readings.map((reading, at) => runPlugin(reading, indexes[at] as PageIndex, tools))
  )
  // Without the plugin, only `--fix` can act on a verdict, so every question depends on its obstacles.
  const candidates = messages.filter(
    (message) => message.change === 'added' || (!tools.runsPlugin && mayLink(message))
  )
  if (tools.isPlanning) markObstacles(candidates, parsed)
  return {
    path,
    messages: warning ? [warning, ...messages] : messages,
    linkTargets: (indexes[0] as PageIndex).explicitLinks().map(({url}) => url),
    text: candidates.length > 0 ? text : undefined,
    isAboutKubernetes: mentionsKubernetes(text),
    looksLikeMdx
  }
}

/**
 * Runs the plugin on a parsed file and returns its messages as plain objects. Creating vfile
 * messages would be slower, because each one is an `Error`.
 */
function runPlugin(
  reading: Reading,
  index: PageIndex,
  {settings, needsParagraphs}: Tools
): PageMessage[] {
  const findParagraph = needsParagraphs ? toParagraphFinder(reading) : undefined
  const locate = (position: Nodes['position']): Partial<PageMessage> => ({
    line: position?.start.line,
    column: position?.start.column,
    length: position && position.end.column - position.start.column,
    paragraph: position && findParagraph?.(position.start.offset ?? 0, position.end.offset ?? 0)
  })
  const messages: PageMessage[] = []
  linkTree(reading.tree, reading.source, settings, {
    index: () => index,
    report(level, reason, {place, ...fields}) {
      const fatal = level === 'warning' ? false : undefined
      messages.push({reason, fatal, source: 'remark-bare-links', ...locate(place), ...fields})
    }
  })
  if (settings.gfmLiterals === 'redo') return messages

  const reported = new Set(messages.map(({line, column}) => `${line}:${column}`))
  const untouched = findGfmLinks(index).map((link): PageMessage => {
    const actual = plainText(link) as string
    const newLink = {text: actual, url: link.url}
    return {
      reason: '',
      actual,
      change: 'kept',
      newLink,
      gfmLink: newLink,
      isUntouched: true,
      ...locate(link.position)
    }
  })
  return [...messages, ...untouched.filter(({line, column}) => !reported.has(`${line}:${column}`))]
}

/**
 * Finds the `www.` hosts and email addresses that GFM linked. These are the only GFM links that the
 * `verdicts` option affects.
 */
function findGfmLinks({urlNodes}: PageIndex): Link[] {
  return urlNodes
    .map(({node}) => node)
    .filter((node) => node.type === 'link')
    .filter((link) => isAutolink(link) && plainText(link) !== link.url)
}

/** `--interactive` mode has room for at most this many characters on each side of an address. */
const maxParagraphLength = 300

function toParagraphFinder({
  tree,
  source
}: Reading): (start: number, end: number) => PageMessage['paragraph'] {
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
 * Merges the messages from several parses of one page, such as with and without math syntax. The
 * result covers the links from every parse. If several messages are about the same occurrence, the
 * one that `urgencyOf` ranks highest is kept.
 */
function mergeReadings([first = [], ...others]: PageMessage[][]): PageMessage[] {
  if (others.length === 0) return first
  const merged = new Map<string, PageMessage>()
  for (const message of [...first, ...others.flat().filter(mayLink)]) {
    const key = `${message.line}:${message.column} ${message.actual}`
    const earlier = merged.get(key)
    if (!earlier || urgencyOf(message) > urgencyOf(earlier)) merged.set(key, message)
  }
  return [...merged.values()].sort(
    (one, other) => (one.line ?? 0) - (other.line ?? 0) || (one.column ?? 0) - (other.column ?? 0)
  )
}

/** Whether the address is a link, or the `verdicts` option could make it a link. */
function mayLink({newLink, ruleId = ''}: PageMessage): boolean {
  return newLink !== undefined || isOverridable(ruleId)
}

function urgencyOf(message: PageMessage): number {
  if (isWaiting(message)) return 3
  if (!message.newLink) return 0
  return isLikeGfmLink(message) ? 1 : 2
}
