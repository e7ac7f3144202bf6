#!/usr/bin/env node
import {writeSync} from 'node:fs'
import {describeError} from './cli/files.js'
import {runCommand, status} from './cli/run.js'

// Left to Node, these would end in a stack trace and status 1, which means a failed check.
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
    // A reader such as `head` may stop early, which is no fault of ours.
    if (error.code !== 'EPIPE') fail(`cannot write the output: ${describeError(error)}`)
  })
}
process.exitCode = await runCommand(process.argv.slice(2))
