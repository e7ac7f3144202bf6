// Runs the command: checks the pages, updates the config file for `--interactive` or `--accept`,
// writes the links for `--fix`, prints the results, and chooses the exit status.
import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname} from 'node:path'
import {printable} from '../core/text.js'
import {withoutWorkflowCommands} from '../report/terminal.js'
import {type Arguments, readArguments, usage} from './arguments.js'
import {recordVerdicts} from './ask/collect-answers.js'
import {
  type Config,
  configName,
  findConfig,
  findNestedConfigs,
  noConfig,
  readConfig
} from './config/read-config.js'
import {fixSite} from './fix/fix-site.js'
import {summarizeFix} from './print/fix-summary.js'
import {toAnnotations, toJson, toText} from './print/output-formats.js'
import {print, printAsIs, printError} from './print/terminal.js'
import {findPages, toExclusions} from './read/find-pages.js'
import {hasFailed, type Review, reviewSite} from './read/whole-site.js'
import type {RunTask} from './tasks.js'

export const status = {ok: 0, failedCheck: 1, error: 2, interrupted: 130} as const

/** Runs the command and returns its exit status. Prints any error instead of throwing it. */
export async function runCommand(args: string[], runTask: RunTask): Promise<number> {
  try {
    return await respond(readArguments(args), runTask)
  } catch (error) {
    printError((error as Error).message)
    return status.error
  }
}

async function respond(args: Arguments, runTask: RunTask): Promise<number> {
  if (args.help || args.version) {
    print(
      args.help ? usage : createRequire(import.meta.url)('remark-bare-links/package.json').version
    )
    return status.ok
  }
  if (args.interactive && !(process.stdin.isTTY && process.stdout.isTTY)) {
    throw new Error('--interactive needs a terminal. Without one, use --accept or edit "verdicts".')
  }
  const before = await reviewSite(args, loadConfig(args), runTask)
  if (before.pages.length === 0) return report(before, args)

  const saves = args.interactive || args.accept
  let review = before
  if (saves) {
    const recorded = await recordVerdicts(before, args, runTask)
    // With `--json`, standard output must be valid JSON, so other text goes to standard error.
    if (args.json) printError(recorded.lines.join('\n'))
    else print(`${args.interactive ? '\n' : ''}${recorded.lines.join('\n')}`)
    if (recorded.wasInterrupted) return status.interrupted
    review = recorded.review
  }
  if (args.fix) {
    const {wasInterrupted} = await fixSite(review, before.fingerprints, runTask)
    if (!args.json) print(summarizeFix(review, args))
    if (wasInterrupted) return status.interrupted
  }
  const isReportWanted = args.json || args.check || args.strict || !(saves || args.fix)
  return isReportWanted ? report(review, args) : finish(review, args)
}

function loadConfig({config, paths, interactive, accept}: Arguments): Config {
  const path = config ?? findConfig(paths)
  if (path === undefined && (interactive || accept)) checkNoConfigBelow()
  if (path === undefined) return noConfig
  // `--interactive` and `--accept` can create the config file, so it need not exist yet.
  return (interactive || accept) && !existsSync(path) ? noConfig : readConfig(path)
}

/** Throws if a site in a subfolder has a config file, which a new one in this folder would shadow. */
function checkNoConfigBelow(): void {
  const nested = findNestedConfigs(findPages(['.'], toExclusions('.', [])).pages, noConfig)
  if (nested.length === 0) return
  throw new Error(
    `A new ${configName} in this folder would shadow ${nested.join(' and ')}.\nRun the command in ${nested.map(dirname).join(' or ')} instead. To create one here anyway, add --config ${configName}`
  )
}

function report(review: Review, args: Arguments): number {
  if (args.json) {
    printAsIs(withoutWorkflowCommands(toJson(review, args)))
  } else if (review.pages.length > 0) {
    print(toText(review, args))
    if (process.env.GITHUB_ACTIONS === 'true') toAnnotations(review, args).forEach(printAsIs)
  }
  return finish(review, args)
}

function finish(review: Review, args: Arguments): number {
  for (const error of review.errors) printError(printable(error))
  if (review.errors.length > 0) return status.error
  return hasFailed(review, args) ? status.failedCheck : status.ok
}
