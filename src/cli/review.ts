// Reviews a whole site: chooses the pages to read, collects their results, and works out which
// addresses the site's explicit links confirm.

import {existsSync, realpathSync} from 'node:fs'
import {dirname} from 'node:path'
import type {Reason} from '../core/reasons.js'
import {isWaiting, type ReportedMessage} from '../report/files.js'
import {
  addLinkTarget,
  confirmationOf,
  isChosen,
  type LinkTargets,
  toLinkTargets
} from '../rules/confirmation.js'
import type {Arguments} from './arguments.js'
import type {Config} from './config.js'
import {isInside} from './files.js'
import {findPages} from './find-pages.js'
import {toPatterns} from './git-ignore.js'
import type {PageMessage, ReviewPages} from './review-page.js'
import {clearProgress, showProgress} from './terminal.js'

export interface Page {
  history: [path: string]
  messages: PageMessage[]
}

export interface Review {
  config: Config
  /** The pages to report on, which are the ones at the paths on the command line. */
  pages: Page[]
  /** Every page that was read, with the links that only GFM handled. An answer applies to them all. */
  site: Page[]
  /** Whether every page that the config file applies to was read without an error. */
  isWholeSite: boolean
  skipped: string[]
  /** An error message for each path on the command line, or under one, that could not be read. */
  errors: string[]
  links: LinkTargets
  /** The paths of the pages that were parsed as Markdown, but have an `import` line as MDX does. */
  likeMdx: string[]
}

export async function reviewSite(
  args: Arguments,
  config: Config,
  reviewPages: ReviewPages
): Promise<Review> {
  const {options} = config
  const {named, others, ...found} = choosePages(args.paths, config)
  const review: Review = {
    config,
    pages: [],
    site: [],
    links: toLinkTargets([]),
    likeMdx: [],
    ...found
  }
  const isAllMdx = Boolean(args.mdx ?? options.review?.mdx)
  const job = {options, isAllMdx, needsParagraphs: Boolean(args.interactive)}
  const paths = [...named, ...others]
  let count = 0
  for await (const result of reviewPages(paths, job)) {
    showProgress(++count, paths.length)
    const {path} = result
    const isNamed = count <= named.length
    if ('error' in result) {
      review.isWholeSite = false
      if (isNamed) review.errors.push(`${path}: ${result.error}`)
      continue
    }
    const {messages, linkTargets, looksLikeMdx} = result
    for (const url of linkTargets) addLinkTarget(url, path, review.links)
    review.site.push({history: [path], messages})
    if (!isNamed) continue
    review.pages.push({history: [path], messages: messages.filter(({isUntouched}) => !isUntouched)})
    if (looksLikeMdx) review.likeMdx.push(path)
  }
  clearProgress()
  // Confirmation has to wait until now, since a link on the last page can confirm an address on the first.
  for (const message of messagesOf(review.site)) addConfirmation(message, review.links)
  return review
}

export function messagesOf(pages: Page[]): PageMessage[] {
  return pages.flatMap(({messages}) => messages)
}

interface ChosenPages extends Pick<Review, 'isWholeSite' | 'skipped' | 'errors'> {
  /** The pages at the paths on the command line. */
  named: string[]
  /** The site's other pages, which are read as evidence but are not reported on. */
  others: string[]
}

/**
 * Chooses the pages to read. With a config file, the whole site is read even if only one page is
 * named, so that the result for a page does not depend on which other pages were named with it.
 */
function choosePages(paths: string[], config: Config): ChosenPages {
  const configFolder = dirname(config.path ?? '.')
  const exclude = toPatterns(configFolder, [...(config.options.review?.exclude ?? [])])
  const {pages: named, skipped, errors} = findPages(paths, exclude)
  const chosen = {named, others: [], skipped, errors}

  // A file that is passed with `--config` may be kept apart from the site, as in `.config/links.json`.
  const siteFolder = [configFolder, '.'].find((folder) =>
    named.some((page) => isInside(folder, page))
  )
  const isSiteNamed = paths.some((path) => isInside(path, siteFolder ?? configFolder))
  if (isSiteNamed) return {...chosen, isWholeSite: errors.length === 0}
  if (config.path === undefined || siteFolder === undefined) return {...chosen, isWholeSite: false}

  const site = findPages([siteFolder], exclude)
  const realPaths = new Set(named.filter(existsSync).map((page) => realpathSync(page)))
  const others = site.pages.filter((page) => existsSync(page) && !realPaths.has(realpathSync(page)))
  return {...chosen, others, isWholeSite: site.errors.length === 0}
}

/** Records on a message whether its address needs a review, and what confirms it or why nothing does. */
function addConfirmation(message: PageMessage, links: LinkTargets): void {
  const {actual = '', ruleId, newLink, change} = message
  message.unconfirmed = false
  if (isWaiting(message)) {
    const {isConfirmed, explanation} = confirmationOf(actual, links)
    // A build sees one page at a time, so a link on another page does not help until a verdict is saved.
    message.unconfirmed = true
    message.confirmation = isConfirmed ? `${explanation}, but not its own page` : explanation
  } else if (newLink && !isChosen(ruleId as Reason)) {
    const {isConfirmed, explanation} = confirmationOf(actual, links)
    // A link that GFM makes would be there without this plugin, so it needs no review.
    message.unconfirmed = !isConfirmed && change !== 'kept'
    message.confirmation = explanation
  }
}

/** Whether the address makes `--check` or `--strict` fail, whichever of the two were given. */
export function failsCheck(
  {doubtful, unconfirmed}: ReportedMessage,
  {check, strict}: Arguments
): boolean {
  return Boolean((check && doubtful) || (strict && unconfirmed))
}

export function hasFailed({pages}: Review, args: Arguments): boolean {
  return messagesOf(pages).some((message) => failsCheck(message, args))
}
