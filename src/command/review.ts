// Reads a site's pages, and gathers the plugin's verdicts on them.
import {dirname} from 'node:path'
import {isChange} from '../core/reasons.js'
import type {Settings} from '../core/settings.js'
import {toSettings} from '../find/options/to-settings.js'
import {descendantsOf, hasSpanOfItsText, plainText} from '../mdast/nodes/content.js'
import {findWrittenLinks} from '../mdast/page/written-links.js'
import type {ReportedFile, ReportedMessage} from '../summary/files.js'
import type {Arguments} from './arguments.js'
import type {Config} from './config/read-config.js'
import {addWrittenLink, isUnconfirmed, type SiteLinks} from './confirmation.js'
import {judgePage} from './judge-page.js'
import {findPages} from './pages/find-pages.js'
import {toPatterns} from './pages/ignore-files.js'
import {loadParsers, type ParsedPage, parsePage} from './pages/parse.js'
import {clearProgress, showProgress} from './progress.js'
import {describeError, readPage} from './read-text.js'

export interface Review {
  config: Config
  pages: ReportedFile[]
  skipped: string[]
  /** A line for each path that could not be read. */
  errors: string[]
  links: SiteLinks
  /** The keys of `verdicts` that cover some address. */
  usedKeys: Set<string>
  /** The pages that were read as Markdown, and have a line that only MDX has. */
  likeMdx: string[]
  /** Whether a build with this config would differ, since only the command assumes `'redo'`. */
  restsOnRedo: boolean
}

/** How each page is read and judged. */
interface Reviewer {
  parse(path: string, text: string): ParsedPage
  settings: Settings
  /** The same, but without the command's own default for `gfmLiterals`. */
  buildSettings: Settings
}

export async function reviewSite({paths, mdx}: Arguments, config: Config): Promise<Review> {
  const {options} = config
  const parsers = await loadParsers()
  const reviewer: Reviewer = {
    parse: (path, text) => parsePage(path, text, Boolean(mdx ?? options.review?.mdx), parsers),
    settings: toSettings({gfmLiterals: 'redo', ...options, report: true}),
    buildSettings: toSettings({...options, report: true})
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
    restsOnRedo: false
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
  for (const message of review.pages.flatMap(({messages}) => messages))
    message.unconfirmed = isUnconfirmed(message, review.links)
  return review
}

function addPage(path: string, {parse, settings, buildSettings}: Reviewer, review: Review): void {
  const text = readPage(path)
  const page = parse(path, text)
  for (const {url} of findWrittenLinks(page.tree)) addWrittenLink(url, review.links)
  const messages = judgePage(page, settings)
  review.pages.push({history: [path], messages: [page.warning ?? [], messages].flat()})
  for (const key of keysUsedBy(page, messages, settings)) review.usedKeys.add(key)
  if (page.looksLikeMdx) review.likeMdx.push(path)

  // A page is parsed again only where a build could give it other links.
  const mayDiffer =
    settings.gfmLiterals !== buildSettings.gfmLiterals && messages.some(altersGfmLink)
  review.restsOnRedo ||=
    mayDiffer && changesIn(messages) !== changesIn(judgePage(parse(path, text), buildSettings))
}

/** The keys of `verdicts` that cover an address of the page. */
function keysUsedBy(
  {tree}: ParsedPage,
  messages: ReportedMessage[],
  {verdicts, gfmLiterals}: Settings
): string[] {
  if (!verdicts) return []
  // Unless they are redone, GFM's links that stay get no message.
  const gfmLinks = (gfmLiterals === 'redo' ? [] : descendantsOf(tree)).filter(
    (node) => node.type === 'link' && hasSpanOfItsText(node)
  )
  const addresses = [
    ...messages.map(({actual}) => actual),
    ...gfmLinks.map((link) => plainText(link))
  ]
  return addresses.flatMap((address = '') => verdicts(address)?.key ?? [])
}

function altersGfmLink({change}: ReportedMessage): boolean {
  return change === 'changed' || change === 'dropped'
}

/** What the verdicts do to their page, in a form to compare. */
function changesIn(messages: ReportedMessage[]): string {
  const changes = messages.filter(({change}) => change && isChange(change))
  return JSON.stringify(changes.map(({line, column, newLink}) => [line, column, newLink]))
}
