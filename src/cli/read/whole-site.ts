// Chooses the pages of a site that are to be read, and runs the plugin on each of them.

import {existsSync, realpathSync} from 'node:fs'
import {dirname} from 'node:path'
import type {Generator} from '../config/generators.js'
import {type Job, settingsForReview} from '../config/job.js'
import type {Config} from '../config/read-config.js'
import type {RunTask} from '../page/tasks.js'
import {confirmSite} from '../result/confirm.js'
import type {Review, Site} from '../result/review.js'
import {isInside, leadsInto, realPathOf, repositoryOf} from '../system/files.js'
import {clearProgress, showProgress} from '../system/terminal.js'
import {findPages, toExclusions} from './find-pages.js'

export async function reviewSite(
  paths: string[],
  config: Config,
  job: Job,
  runTask: RunTask
): Promise<Review> {
  const {named, others, ...found} = choosePages(paths, config, job.generator)
  const settings = settingsForReview(job.options)
  const site: Site = {config, job, settings, pages: [], named: new Set(named), ...found}
  const requests = [...named, ...others].map((path) => ({path}))
  const isOutside = toOutsideTest(paths)
  let count = 0
  for await (const result of runTask('review', requests, job)) {
    showProgress(++count, requests.length)
    if ('error' in result) {
      site.isWholeSite = false
      if (site.named.delete(result.path)) site.errors.push(`${result.path}: ${result.error}`)
    } else {
      if (result.text !== undefined && isOutside(result.path))
        for (const decision of result.decisions) decision.inside = 'outside'
      site.pages.push(result)
    }
  }
  clearProgress()
  return confirmSite(site)
}

/**
 * Returns a test for the pages whose edits `git diff` would not show, such as those in a submodule.
 * A page is no longer outside once the user names a path in the same place.
 */
function toOutsideTest(paths: string[]): (page: string) => boolean {
  const named = ['.', ...paths].map(realPathOf)
  const repositories = new Set(named.map(repositoryOf))
  return (page) => {
    const real = realPathOf(page)
    const repository = repositoryOf(real)
    return repository ? !repositories.has(repository) : !named.some((path) => isInside(path, real))
  }
}

interface ChosenPages extends Pick<Site, 'isWholeSite' | 'skipped' | 'searched' | 'errors'> {
  /** The Markdown files that the user named on the command line, directly or by their folder. */
  named: string[]
  /**
   * The site's pages that were not named on the command line. The command reads them to collect
   * their links, but does not report on them.
   */
  others: string[]
}

/**
 * Chooses the Markdown files to read. With a config file or a known generator, these include the
 * project's files outside `paths`, because a link in any file can show that an address is real. A
 * file then gets the same result whether it is checked alone or with the whole project.
 */
function choosePages(
  paths: string[],
  config: Config,
  generator: Generator | undefined
): ChosenPages {
  const configFolder = config.path === undefined ? (generator?.folder ?? '.') : dirname(config.path)
  const exclude = toExclusions(configFolder, config.options.review?.exclude ?? [])
  const {pages: named, skipped, errors} = findPages(paths, exclude)
  const chosen = {named, others: [], skipped, searched: {folders: paths, skipped}, errors}

  // Find the root folder of the Markdown files. Try the config file's folder first, then the
  // generator's or the current one. The file may be elsewhere, as with `--config .config/links.json`.
  const siteFolder = [configFolder, generator?.folder ?? '.'].find((folder) =>
    named.some((page) => leadsInto(folder, page))
  )
  const isSiteNamed = paths.some((path) => leadsInto(path, siteFolder ?? configFolder))
  if (isSiteNamed) return {...chosen, isWholeSite: errors.length === 0}
  if (!(config.path || generator) || siteFolder === undefined)
    return {...chosen, isWholeSite: false}

  const site = findPages([siteFolder], exclude)
  const realPaths = new Set(named.filter(existsSync).map((page) => realpathSync(page)))
  const others = site.pages.filter((page) => existsSync(page) && !realPaths.has(realpathSync(page)))
  const searched = {folders: [siteFolder], skipped: site.skipped}
  return {...chosen, others, searched, isWholeSite: site.errors.length === 0}
}
