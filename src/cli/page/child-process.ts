// Parses and checks pages in a child process. The parser is native code that crashes on some
// malformed MDX. Such a crash ends the whole process, even from a worker thread. With a child
// process, the command loses only the page that caused the crash.
import {type ChildProcess, fork} from 'node:child_process'
import {on} from 'node:events'
import type {Job} from '../config/job.js'
import type {RunTask, TaskInput, TaskName, TaskResult} from './tasks.js'

export interface Request {
  name: TaskName
  pages: Array<TaskInput<TaskName>>
  job: Job
}

export type Reply =
  | {type: 'started'}
  | {type: 'page'; result: TaskResult<TaskName>}
  | {type: 'failed'; message: string}

interface Child {
  process: ChildProcess
  /** The messages from the child process. The iteration ends when that process exits. */
  replies: AsyncIterator<[Reply]>
}

function startChild(entry: URL): Child {
  const child = fork(entry, {stdio: ['ignore', 'ignore', 'ignore', 'ipc']})
  const replies = on(child, 'message', {close: ['close']}) as Child['replies']
  setBusy(child, false)
  return {process: child, replies}
}

/** Only a busy child process keeps the command from exiting. An idle one ends with the command. */
function setBusy(child: ChildProcess, isBusy: boolean): void {
  const method = isBusy ? 'ref' : 'unref'
  child[method]()
  child.channel?.[method]()
}

/**
 * Returns a function that runs tasks in a child process, which runs the script `entry`. The process
 * starts at once, so that it can load while the command is still searching for files.
 */
export function inChildProcess(entry: URL): RunTask {
  let child = startChild(entry)
  return async function* (name, pages, job) {
    let done = 0
    while (done < pages.length) {
      setBusy(child.process, true)
      // Ignore send errors. They mean that the child process has ended, which is handled below.
      child.process.send({name, pages: pages.slice(done), job} satisfies Request, () => {})
      let hasStarted = false
      try {
        for await (const reply of repliesOf(child)) {
          if (reply.type === 'failed') throw new Error(reply.message)
          if (reply.type === 'started') hasStarted = true
          // Under `node --watch`, Node sends messages of its own through the same channel.
          if (reply.type !== 'page') continue
          yield reply.result as TaskResult<typeof name>
          if (++done === pages.length) return
        }
      } finally {
        setBusy(child.process, false)
      }
      const cause = child.process.signalCode ?? `exit status ${child.process.exitCode}`
      if (!hasStarted) throw new Error(`The process that parses the pages did not start: ${cause}`)
      child = startChild(entry)
      // Results arrive in page order, so the first page without a result caused the crash.
      yield {
        path: pages[done++]?.path as string,
        error: `the parser crashed on this page (${cause}); fix it, or list it in "review.exclude"`
      }
    }
  }
}

/** Yields the child's replies. Leaving the loop early keeps the rest for the next task. */
async function* repliesOf({replies}: Child): AsyncIterable<Reply> {
  for (let next = await replies.next(); !next.done; next = await replies.next()) yield next.value[0]
}
