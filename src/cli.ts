#!/usr/bin/env node
// The entry point of the `remark-bare-links` command.
import {writeSync} from 'node:fs'
import {inChildProcess} from './cli/child-process.js'
import {describeError} from './cli/files.js'

// The child process is started before the rest of the command is imported, so both load at once.
const reviewPages = inChildProcess(new URL('./cli-child.js', import.meta.url))
const {runCommand, status} = await import('./cli/run.js')

/**
 * Ends the command with a one-line message and exit status 2. By default, Node would print a stack
 * trace and exit with status 1, which here means that a check found a wrong link.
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
process.exitCode = await runCommand(process.argv.slice(2), reviewPages)
