#!/usr/bin/env node
// The entry point of the `remark-bare-links` command.
import {writeSync} from 'node:fs'
import {inChildProcess} from './cli/page/child-process.js'
import {describeError} from './cli/system/files.js'

// Start the child process before importing cli/run.js, so that the two load in parallel.
const runTask = inChildProcess(new URL('./cli-child.js', import.meta.url))
const {runCommand, status} = await import('./cli/run.js')

/**
 * Prints a one-line message and exits with status 2. Node's default is a stack trace and status 1,
 * but this tool uses status 1 to report problems with links.
 */
function fail(cause: string): void {
  try {
    writeSync(process.stderr.fd, `remark-bare-links: ${cause}\n`)
  } finally {
    process.exit(status.error)
  }
}

process.on('uncaughtException', (error) => fail(describeError(error)))
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A program such as `head` may close the pipe before the output ends, which is not an error.
    if (error.code !== 'EPIPE') fail(`cannot write the output: ${describeError(error)}`)
  })
}
process.exitCode = await runCommand(process.argv.slice(2), runTask)
