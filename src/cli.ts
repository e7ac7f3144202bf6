#!/usr/bin/env node
import {runCommand} from './command/run.js'

// A reader such as `head` may stop early, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})
process.exitCode = await runCommand(process.argv.slice(2))
