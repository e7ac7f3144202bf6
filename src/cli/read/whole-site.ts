// Chooses the pages of a site that are to be read, and runs the plugin on each of them.

import {existsSync, realpathSync} from 'node:fs'
import {dirname} from 'node:path'
import {type Job, settingsForReview} from '../config/job.js'
import type {Config} from '../config/read-config.js'
import type {RunTask} from '../page/tasks.js'
import {confirmSite} from '../result/confirm.js'
import type {Review, Site} from '../result/review.js'
import {leadsInto} from '../system/files.js'
import {clearProgress, showProgress} from '../system/terminal.js'
import {findPages, toExclusions} from './find-pages.js'

export async function reviewSite(
  paths: string[],
  config: Config,
  job: Job,
  runTask: RunTask
): Promise<Review> {
  const {named, others, ...found} = choosePages(paths, config)
  const settings = settingsForReview(job.options)
  const site: Site = {config, job, settings, pages: [], named: new Set(named), ...found}
  const requests = [...named, ...others].map((path) => ({path}))
  let count = 0
  for await (const result of runTask('review', requests, job)) {
    showProgress(++count, requests.length)
    if ('error' in result) {
      site.isWholeSite = false
      if (site.named.delete(result.path)) site.errors.push(`${result.path}: ${result.error}`)
    } else {
      site.pages.push(result)
    }
  }
  clearProgress()
  return confirmSite(site)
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
