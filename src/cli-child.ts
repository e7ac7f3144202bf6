// The entry point of the child process in which the command parses pages. It receives a list of
// pages from cli/child-process.ts, and sends back one result for each.
import {once} from 'node:events'
import type {Reply, Request} from './cli/child-process.js'
import {reviewPages} from './cli/review-page.js'

/** Waits until the reply has left this process, so that a crash on the next page cannot lose it. */
function send(reply: Reply): Promise<void> {
  return new Promise((resolve, reject) => {
    process.send?.(reply, (error: Error | null) => (error ? reject(error) : resolve()))
  })
}

const [{paths, job}] = (await once(process, 'message')) as [Request]
try {
  await send({type: 'started'})
  for await (const result of reviewPages(paths, job)) await send({type: 'page', result})
} catch (error) {
  await send({type: 'failed', message: (error as Error).message})
}
process.disconnect()
