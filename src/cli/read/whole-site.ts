// Runs the plugin on each page of a site.

import {type Job, settingsForReview} from '../config/job.js'
import type {Site} from '../config/site.js'
import type {RunTask} from '../page/tasks.js'
import {confirmSite} from '../result/confirm.js'
import type {ReadSite, Review} from '../result/review.js'
import {clearProgress, showProgress} from '../system/terminal.js'

export async function reviewSite(found: Site, job: Job, runTask: RunTask): Promise<Review> {
  const site: ReadSite = {...found, job, settings: settingsForReview(job.options), pages: []}
  const requests = [...site.named, ...site.others].map((path) => ({path}))
  let count = 0
  for await (const result of runTask('review', requests, job)) {
    showProgress(++count, requests.length)
    if ('error' in result) {
      site.isWholeSite = false
      if (site.named.delete(result.path)) site.errors.push(`${result.path}: ${result.error}`)
    } else {
      const obstacle = job.isPlanning && result.text !== undefined && site.obstacleOf(result)
      if (obstacle) for (const decision of result.decisions) decision.inside = obstacle
      site.pages.push(result)
    }
  }
  clearProgress()
  return confirmSite(site)
}
