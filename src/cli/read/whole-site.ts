// Runs the plugin on all of a project's Markdown files and collects the results. Then compares each
// bare address with the explicit links in all the files. An explicit link to the same host is
// evidence that the address is a website and not code.

import {existsSync, realpathSync} from 'node:fs'
import {dirname} from 'node:path'
import type {Reason} from '../../core/reasons.js'
import type {Settings} from '../../options/settings.js'
import type {Options} from '../../options/types.js'
import {isLikeGfmLink, isWaiting} from '../../report/files.js'
import {
  addLinkTarget,
  confirmationOf,
  isChosen,
  isReserved,
  type LinkTargets,
  type Surroundings,
  toLinkTargets
} from '../../rules/confirmation.js'
import type {Arguments} from '../arguments.js'
import type {Config} from '../config/read-config.js'
import {leadsInto} from '../files.js'
import {clearProgress, showProgress} from '../print/terminal.js'
import type {RunTask} from '../tasks.js'
import {findPages, toExclusions} from './find-pages.js'
import {type Job, type PageMessage, settingsForReview} from './one-page.js'

export interface Page {
  history: [path: string]
  messages: PageMessage[]
}

export interface Review {
  config: Config
  job: Job
  settings: Settings
  /** The pages to report on: those at or under the paths on the command line. */
  pages: Page[]
  /**
   * Every page that was read, whether or not it is reported on. Only this list has messages for the
   * GFM autolinks that the plugin did not check.
   */
  site: Page[]
  /** Whether every page that the config file applies to was read without an error. */
  isWholeSite: boolean
  /** The hidden, ignored and excluded paths under the paths on the command line. */
  skipped: string[]
  /** The folders that were searched for pages, and every path that was skipped in them. */
  searched: {folders: string[]; skipped: string[]}
  /** An error message for each requested file or folder that could not be read. */
  errors: string[]
  links: LinkTargets
  /** The paths of the pages that were parsed as Markdown but contain an MDX `import` statement. */
  likeMdx: string[]
  /** With `--fix`, maps the path of each reported page to a hash of the text that was read. */
  fingerprints: Map<string, string | undefined>
}

export async function reviewSite(
  args: Arguments,
  config: Config,
  runTask: RunTask
): Promise<Review> {
  const options = args.fix ? optionsForFix(config.options) : config.options
  const isAllMdx = Boolean(args.mdx ?? options.review?.mdx)
  const job = {
    options,
    isAllMdx,
    needsParagraphs: Boolean(args.interactive),
    needsFingerprints: Boolean(args.fix)
  }
  const {named, others, ...found} = choosePages(args.paths, config)
  const review: Review = {
    config,
    job,
    settings: settingsForReview(options),
    fingerprints: new Map(),
    pages: [],
    site: [],
    links: toLinkTargets('site'),
    likeMdx: [],
    ...found
  }
  const paths = [...named, ...others].map((path) => ({path}))
  const kubernetesPages = new Set<string>()
  let count = 0
  for await (const result of runTask('review', paths, job)) {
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
    if (result.isAboutKubernetes) kubernetesPages.add(path)
    review.site.push({history: [path], messages})
    if (!isNamed) continue
    review.pages.push({history: [path], messages: messages.filter(({isUntouched}) => !isUntouched)})
    review.fingerprints.set(path, result.fingerprint)
    if (looksLikeMdx) review.likeMdx.push(path)
  }
  clearProgress()
  // This must run after all pages are read, because a link on the last page can show that an
  // address on the first page is real.
  for (const {history, messages} of review.site) {
    const isAboutKubernetes = (): boolean => kubernetesPages.has(history[0])
    for (const message of messages)
      addConfirmation(message, {links: review.links, isAboutKubernetes})
  }
  return review
}

/** `--fix` prefers `https`, and only inserts, so a link's text is always the address as typed. */
function optionsForFix(options: Options): Options {
  return {
    ...options,
    defaultScheme: options.defaultScheme ?? 'https',
    shorten: false,
    decode: false
  }
}

export function messagesOf(pages: Page[]): PageMessage[] {
  return pages.flatMap(({messages}) => messages)
}

interface ChosenPages extends Pick<Review, 'isWholeSite' | 'skipped' | 'searched' | 'errors'> {
  /** The Markdown files that the user named on the command line, directly or by their folder. */
  named: string[]
  /**
   * The site's pages that were not named on the command line. The command reads them to collect
   * their links, but does not report on them.
   */
  others: string[]
}

/**
 * Chooses the Markdown files to read. With a config file, these include the project's files outside
 * `paths`, because a link in any file can show that an address is real. A file then gets the same
 * result whether it is checked alone or with the whole project.
 */
function choosePages(paths: string[], config: Config): ChosenPages {
  const configFolder = dirname(config.path ?? '.')
  const exclude = toExclusions(configFolder, config.options.review?.exclude ?? [])
  const {pages: named, skipped, errors} = findPages(paths, exclude)
  const chosen = {named, others: [], skipped, searched: {folders: paths, skipped}, errors}

  // Find the root folder of the Markdown files. Try the config file's folder first, then the
  // working directory. The config file may be elsewhere, as with `--config .config/links.json`.
  const siteFolder = [configFolder, '.'].find((folder) =>
    named.some((page) => leadsInto(folder, page))
  )
  const isSiteNamed = paths.some((path) => leadsInto(path, siteFolder ?? configFolder))
  if (isSiteNamed) return {...chosen, isWholeSite: errors.length === 0}
  if (config.path === undefined || siteFolder === undefined) return {...chosen, isWholeSite: false}

  const site = findPages([siteFolder], exclude)
  const realPaths = new Set(named.filter(existsSync).map((page) => realpathSync(page)))
  const others = site.pages.filter((page) => existsSync(page) && !realPaths.has(realpathSync(page)))
  const searched = {folders: [siteFolder], skipped: site.skipped}
  return {...chosen, others, searched, isWholeSite: site.errors.length === 0}
}

/**
 * Sets `message.unconfirmed`, which says whether the user should check the address by hand. Also
 * sets `message.hasEvidence`, and `message.confirmation` to an explanation, such as "no page links
 * to it".
 */
function addConfirmation(message: PageMessage, surroundings: Surroundings): void {
  const {actual = '', ruleId, newLink} = message
  message.unconfirmed = false
  if (!newLink && !isWaiting(message)) return
  message.hasEvidence = isChosen(ruleId as Reason)
  if (message.hasEvidence) return

  const {isConfirmed, explanation} = confirmationOf(actual, surroundings)
  message.hasEvidence = isConfirmed
  message.confirmation = explanation
  if (isReserved(actual)) return
  // The user need not check a link that GFM makes too, as it would exist without this plugin.
  if (newLink) message.unconfirmed = !isConfirmed && !isLikeGfmLink(message)
  else {
    // The `confirmedOnly` option left this address as text. It needs a verdict even if another page
    // links to it, because the plugin sees only one page at a time.
    message.unconfirmed = true
    if (isConfirmed) message.confirmation += ', but not its own page'
  }
}

/**
 * Whether a message makes the command fail. `--check` fails on a link that may really be code.
 * `--strict` fails on an address that the user still needs to confirm.
 */
export function failsCheck(
  {doubtful, unconfirmed, fix}: PageMessage,
  {check, strict}: Arguments
): boolean {
  return Boolean((check && doubtful && fix !== 'written') || (strict && unconfirmed))
}

export function hasFailed({pages}: Review, args: Arguments): boolean {
  return messagesOf(pages).some((message) => failsCheck(message, args))
}
