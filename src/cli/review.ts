// Reads a site's pages, and gathers the plugin's verdicts on them.

import {dirname} from 'node:path'
import type {Reason} from '../core/reasons.js'
import {type Settings, toSettings} from '../options/settings.js'
import type {ReportedFile, ReportedMessage} from '../report/files.js'
import {addLinkTarget, isConfirmed, type LinkTargets} from '../rules/confirmation.js'
import {linkTree} from '../transform/walk.js'
import {hasSpanOfItsText, plainText} from '../tree/nodes.js'
import {indexPage, type PageIndex} from '../tree/page-index.js'
import type {Arguments} from './arguments.js'
import type {Config} from './config.js'
import {describeError, readPage} from './files.js'
import {findPages} from './find-pages.js'
import {toPatterns} from './git-ignore.js'
import {loadParsers, type ParsedPage, parsePage} from './parse.js'
import {clearProgress, showProgress} from './terminal.js'

export interface Review {
  config: Config
  pages: ReportedFile[]
  skipped: string[]
  /** A line for each path that could not be read. */
  errors: string[]
  links: LinkTargets
  /** The keys of `verdicts` that cover some address. */
  usedKeys: Set<string>
  /** The pages that were read as Markdown, and have a line that only MDX has. */
  likeMdx: string[]
  /** Whether a build with this config would differ, since only the command assumes `'redo'`. */
  assumesRedo: boolean
}

/** How each page is read and judged. */
interface Reviewer {
  parse(path: string, text: string): ParsedPage
  settings: Settings
}

export async function reviewSite({paths, mdx}: Arguments, config: Config): Promise<Review> {
  const {options} = config
  const parsers = await loadParsers()
  const reviewer: Reviewer = {
    parse: (path, text) => parsePage(path, text, Boolean(mdx ?? options.review?.mdx), parsers),
    settings: toSettings({gfmLiterals: 'redo', ...options, report: true})
  }
  const exclude = toPatterns(dirname(config.path ?? '.'), [...(options.review?.exclude ?? [])])
  const {pages, skipped, errors} = findPages(paths, exclude)
  const review: Review = {
    config,
    pages: [],
    skipped,
    errors,
    links: {hosts: new Set(), mailDomains: new Set()},
    usedKeys: new Set(),
    likeMdx: [],
    assumesRedo: false
  }
  for (const [index, path] of pages.entries()) {
    showProgress(index + 1, pages.length)
    try {
      addPage(path, reviewer, review)
    } catch (error) {
      errors.push(`${path}: ${describeError(error)}`)
    }
  }
  clearProgress()
  // A link on the last page may confirm an address on the first.
  const messages = review.pages.flatMap((page) => page.messages)
  for (const message of messages) message.unconfirmed = isUnconfirmed(message, review.links)
  review.assumesRedo =
    toSettings(options).gfmLiterals !== reviewer.settings.gfmLiterals && messages.some(needsRedo)
  return review
}

function isUnconfirmed({change, ruleId, actual}: ReportedMessage, links: LinkTargets): boolean {
  const isNew = change === 'added' || change === 'changed'
  return isNew && !isConfirmed(actual as string, ruleId as Reason, links)
}

function addPage(path: string, {parse, settings}: Reviewer, review: Review): void {
  const page = parse(path, readPage(path))
  const index = indexPage(page.tree)
  for (const {url} of index.explicitLinks) addLinkTarget(url, review.links)
  const messages = runPlugin(page, index, settings)
  review.pages.push({history: [path], messages: [page.warning ?? [], messages].flat()})
  for (const key of keysUsedBy(index, messages, settings)) review.usedKeys.add(key)
  if (page.looksLikeMdx) review.likeMdx.push(path)
}

/** The keys of `verdicts` that cover an address of the page. */
function keysUsedBy(
  {urlNodes}: PageIndex,
  messages: ReportedMessage[],
  {verdicts, gfmLiterals}: Settings
): string[] {
  if (!verdicts) return []
  // Unless they are redone, GFM's links that stay get no message.
  const gfmLinks = (gfmLiterals === 'redo' ? [] : urlNodes.map(({node}) => node)).filter(
    (node) => node.type === 'link' && hasSpanOfItsText(node)
  )
  const addresses = [
    ...messages.map(({actual}) => actual),
    ...gfmLinks.map((link) => plainText(link))
  ]
  return addresses.flatMap((address = '') => verdicts(address)?.key ?? [])
}

/** The reasons for which the plugin removes one of GFM's links even if `gfmLiterals` is unset. */
const outrightRefusals: readonly Reason[] = [
  'opted-out',
  'emails-off',
  'text-verdict',
  'denied-host',
  'schemeless-off'
]

/** Whether the message reports a change to one of GFM's links that only `'redo'` would make. */
function needsRedo({change, ruleId}: ReportedMessage): boolean {
  return (
    change === 'changed' || (change === 'dropped' && !outrightRefusals.includes(ruleId as Reason))
  )
}

// Runs the plugin on one page.

/** The plugin's messages, as plain objects: those of vfile each cost a stack trace. */
export function runPlugin(
  {tree, source}: ParsedPage,
  index: PageIndex,
  settings: Settings
): ReportedMessage[] {
  const messages: ReportedMessage[] = []
  linkTree(tree, source, settings, {
    index: () => index,
    report(level, reason, {place, ...fields}) {
      const {line, column} = place?.start ?? {}
      const fatal = level === 'warning' ? false : undefined
      messages.push({reason, line, column, fatal, source: 'remark-bare-links', ...fields})
    }
  })
  return messages
}

/** Whether the verdict fails `--check` or `--strict`, whichever were given. */
export function failsCheck(
  {doubtful, unconfirmed}: ReportedMessage,
  {check, strict}: Arguments
): boolean {
  return Boolean((check && doubtful) || (strict && unconfirmed))
}

export function hasFailed({pages}: Review, args: Arguments): boolean {
  return pages.some(({messages}) => messages.some((message) => failsCheck(message, args)))
}
