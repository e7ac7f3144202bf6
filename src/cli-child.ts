// The command-line tool parses Markdown files in a child process, which starts here. The process
// receives lists of files from cli/page/child-process.ts, and sends back one result for each file.
import type {Reply, Request} from './cli/page/child-process.js'
import {runTask} from './cli/page/tasks.js'

/** Sends a reply to the parent process. Await it, or a crash on the next file may lose it. */
function send(reply: Reply): Promise<void> {
  return new Promise((resolve, reject) => {
    process.send?.(reply, (error: Error | null) => (error ? reject(error) : resolve()))
  })
}

process.on('message', async ({name, pages, job}: Request) => {
  try {
    await send({type: 'started'})
    for await (const result of runTask(name, pages, job)) await send({type: 'page', result})
  } catch (error) {
    await send({type: 'failed', message: (error as Error).message})
  }
})
