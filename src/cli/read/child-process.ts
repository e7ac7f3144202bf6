// Parses and checks pages in a child process. The parser is native code that crashes on some
// malformed MDX. Such a crash ends the whole process, even from a worker thread. With a child
// process, the command loses only the page that caused the crash.
import {type ChildProcess, fork} from 'node:child_process'
import {on} from 'node:events'
import type {Job, PageResult, ReviewPages} from './one-page.js'

export interface Request {
  paths: string[]
  job: Job
}

export type Reply =
  {type: 'started'} | {type: 'page'; result: PageResult} | {type: 'failed'; message: string}

interface Child {
  process: ChildProcess
  /** The messages from the child process. The iteration ends when that process exits. */
  replies: AsyncIterable<[Reply]>
}

/** Starts a child process. An idle child process does not stop the command from exiting. */
function startChild(entry: URL): Child {
  const child = fork(entry, {stdio: ['ignore', 'ignore', 'ignore', 'ipc']})
  const replies = on(child, 'message', {close: ['close']}) as Child['replies']
  child.unref()
  child.channel?.unref()
  return {process: child, replies}
}

/**
 * Returns a function that reviews Markdown files in a child process, which runs the script `entry`.
 * The process starts at once, so that it can load while the command is still searching for files.
 */
export function inChildProcess(entry: URL): ReviewPages {
  const idle = [startChild(entry)]
  return async function* (paths, job) {
    const remaining = [...paths]
    while (remaining.length > 0) {
      const {process: child, replies} = idle.pop() ?? startChild(entry)
      child.ref()
      child.channel?.ref()
      // Ignore send errors. They mean that the child process has ended, which is handled below.
      child.send({paths: remaining, job} satisfies Request, () => {})
      let hasStarted = false
      for await (const [reply] of replies) {
        if (reply.type === 'failed') throw new Error(reply.message)
        hasStarted = true
        if (reply.type === 'started') continue
        remaining.shift()
        yield reply.result
        if (remaining.length === 0) return
      }
      const cause = child.signalCode ?? `exit status ${child.exitCode}`
      if (!hasStarted) throw new Error(`The process that parses the pages did not start: ${cause}`)
      // Results arrive in page order, so the first page without a result caused the crash.
      yield {
        path: remaining.shift() as string,
        error: `the parser crashed on this page (${cause}); fix it, or list it in "review.exclude"`
      }
    }
  }
}
