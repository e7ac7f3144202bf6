// Lists the tasks that parse pages. They take and return plain data, so that the command can run
// them in a child process.

import {type Job, settingsForReview} from '../config/job.js'
import {loadParser} from '../parse/parse.js'
import {describeError} from '../system/files.js'
import {fixPage} from './fix-page.js'
import {reviewPage, type Tools} from './review-page.js'

const tasks = {review: reviewPage, fix: fixPage}

export type TaskName = keyof typeof tasks
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0]
export type TaskResult<Name extends TaskName> =
  ReturnType<(typeof tasks)[Name]> | {path: string; error: string}

/** A function that runs a task on each page, and yields the results in order. */
export type RunTask = typeof runTask

export async function* runTask<Name extends TaskName>(
  name: Name,
  pages: Array<TaskInput<Name>>,
  job: Job
): AsyncIterable<TaskResult<Name>> {
  const parser = await loadParser(job)
  const tools = {...job, parser, settings: settingsForReview(job.options)}
  const task = tasks[name] as (page: TaskInput<Name>, tools: Tools) => TaskResult<Name>
  for (const page of pages) {
    try {
      yield task(page, tools)
    } catch (error) {
      yield {path: page.path, error: describeError(error)}
    }
  }
}
