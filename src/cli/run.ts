// Runs the command: checks the pages, updates the config file for `--interactive` or `--accept`,
// writes the links for `--fix`, prints the results, and chooses the exit status.
import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname} from 'node:path'
import {printable} from '../core/text.js'
import {withoutWorkflowCommands} from '../report/terminal.js'
import {type Arguments, commandLine, readArguments, usage} from './arguments.js'
import {type Asking, collectAnswers} from './ask/collect-answers.js'
import {toJob} from './config/job.js'
import {
  type Config,
  configName,
  findConfig,
  findNestedConfigs,
  noConfig,
  readConfig
} from './config/read-config.js'
import {planFix} from './fix/plan.js'
import {writeChanges} from './fix/write.js'
import type {RunTask} from './page/tasks.js'
import {adviseAfterAnswers, summarizeAnswers} from './print/answers-summary.js'
import {summarizeFix} from './print/fix-summary.js'
import {toAnnotations, toJson} from './print/machine-formats.js'
import type {Style} from './print/phrases.js'
import {summarizeReview} from './print/review-summary.js'
import {findPages, toExclusions} from './read/find-pages.js'
import {reviewSite} from './read/whole-site.js'
import {type Checks, hasFailed} from './result/checks.js'
import {type Review, withPages} from './result/review.js'
import {print, printAsIs, printError} from './system/terminal.js'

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
  const read = (config: Config): Promise<Review> => {
    const needs = {isFixing: !!args.fix, mdx: args.mdx, needsParagraphs: !!args.interactive}
    return reviewSite(args.paths, config, toJob(config, needs), runTask)
  }
  let review = await read(loadConfig(args))
  if (review.named.size === 0) return report(review, args)

  const saves = args.interactive || args.accept
  if (saves) {
    const answers = await collectAnswers(review, askingOf(args, review.config))
    const config = existsSync(answers.path) ? readConfig(answers.path) : review.config
    review = answers.added > 0 ? await read(config) : {...review, config}
    // `--fix` says what is left to do in its own summary, and needs no plugin in the build.
    const advice = args.fix ? [] : adviseAfterAnswers(answers, review, styleOf(args).commandWith)
    const text = [...summarizeAnswers(answers), ...advice].join('\n')
    // With `--json`, standard output must be valid JSON, so other text goes to standard error.
    if (args.json) printError(text)
    else print(`${args.interactive ? '\n' : ''}${text}`)
    if (answers.wasInterrupted) return status.interrupted
  }
  if (args.fix) {
    const plan = await planFix(review, runTask)
    const {unwritten, errors, wasInterrupted} = await writeChanges(plan.changes)
    review = withPages(
      {...plan.planned, errors: [...review.errors, ...plan.errors, ...errors]},
      review.pages.filter(({path}) => unwritten.has(path))
    )
    if (!args.json) print(summarizeFix(review, styleOf(args)))
    if (wasInterrupted) return status.interrupted
  }
  const isReportWanted = args.json || args.check || args.strict || !(saves || args.fix)
  return isReportWanted ? report(review, args) : finish(review, args)
}

function askingOf({config, accept, all}: Arguments, {path}: Config): Asking {
  const questions = all ? 'all' : 'unconfirmed'
  return {path: path ?? config ?? configName, mode: accept ? 'accept' : questions}
}

function checksOf({strict, check}: Arguments): Checks {
  return {strict, check}
}

function styleOf(args: Arguments): Style {
  return {verbose: !!args.verbose, commandWith: (flags) => commandLine(flags, args)}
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
    printAsIs(withoutWorkflowCommands(toJson(review, {strict: args.strict, fix: args.fix})))
  } else if (review.named.size > 0) {
    print(summarizeReview(review, checksOf(args), styleOf(args)))
    if (process.env.GITHUB_ACTIONS === 'true')
      toAnnotations(review, checksOf(args), styleOf(args).commandWith).forEach(printAsIs)
  }
  return finish(review, args)
}

function finish(review: Review, args: Arguments): number {
  for (const error of review.errors) printError(printable(error))
  if (review.errors.length > 0) return status.error
  return hasFailed(review, checksOf(args)) ? status.failedCheck : status.ok
}
