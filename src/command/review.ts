// Reads a site's pages, and gathers the plugin's verdicts on them.
import {dirname} from 'node:path'
import {isChange} from '../core/reasons.js'
import {toSettings} from '../find/options/to-settings.js'
import type {ReportedFile, ReportedMessage} from '../summary/files.js'
import type {Arguments} from './arguments.js'
import type {Config} from './config/read-config.js'
import {judgePage} from './judge-page.js'
import {findPages} from './pages/find-pages.js'
import {toPatterns} from './pages/ignore-files.js'
import {loadParsers, parsePage} from './pages/parse.js'
import {clearProgress, showProgress} from './progress.js'
import {describeError, readPage} from './read-text.js'

export interface Review {
  config: Config
  pages: ReportedFile[]
  skipped: string[]
  /** A line for each path that could not be read. */
  errors: string[]
  /** The pages that were read as Markdown, and have a line that only MDX has. */
  likeMdx: string[]
  /** Whether a build with this config would differ, since only the command assumes `'redo'`. */
  restsOnRedo: boolean
}

export async function reviewSite({paths, mdx}: Arguments, config: Config): Promise<Review> {
  const {options} = config
  const settings = toSettings({gfmLiterals: 'redo', ...options, report: true})
  const asInBuild = toSettings({...options, report: true})
  const isAllMdx = Boolean(mdx ?? options.review?.mdx)
  const exclude = toPatterns(dirname(config.path ?? '.'), [...(options.review?.exclude ?? [])])
  const parsers = await loadParsers()
  const {pages, skipped, errors} = findPages(paths, exclude)
  const review: Review = {config, pages: [], skipped, errors, likeMdx: [], restsOnRedo: false}

  function reviewPage(path: string): void {
    const text = readPage(path)
    const page = parsePage(path, text, isAllMdx, parsers)
    const messages = judgePage(page, settings)
    review.pages.push({history: [path], messages: [page.warning ?? [], messages].flat()})
    if (page.looksLikeMdx) review.likeMdx.push(path)

    const mayDiffer = settings.gfmLiterals !== asInBuild.gfmLiterals && messages.some(altersGfmLink)
    review.restsOnRedo ||=
      mayDiffer &&
      changesIn(messages) !==
        changesIn(judgePage(parsePage(path, text, isAllMdx, parsers), asInBuild))
  }

  for (const [index, path] of pages.entries()) {
    showProgress(index + 1, pages.length)
    try {
      reviewPage(path)
    } catch (error) {
      errors.push(`${path}: ${describeError(error)}`)
    }
  }
  clearProgress()
  return review
}

function altersGfmLink({change}: ReportedMessage): boolean {
  return change === 'changed' || change === 'dropped'
}

/** What the verdicts do to their page, in a form to compare. */
function changesIn(messages: ReportedMessage[]): string {
  const changes = messages.filter(({change}) => change && isChange(change))
  return JSON.stringify(changes.map(({line, column, newLink}) => [line, column, newLink]))
}
