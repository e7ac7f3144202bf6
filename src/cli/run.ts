// Runs the command: checks the pages, updates the config file for `--interactive` or `--accept`,
// plans the links for `--fix` or `--diff`, prints the results, and chooses the exit status.
import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import {printable} from '../core/text.js'
import {formatRemark} from '../report/summary.js'
import {withoutColor, withoutWorkflowCommands} from '../report/terminal.js'
import {type Arguments, commandLine, readArguments, usage} from './arguments.js'
import {collectAnswers} from './ask/collect-answers.js'
import {toJob} from './config/job.js'
import {readConfig} from './config/read-config.js'
import {findSite} from './config/site.js'
import {planFix} from './fix/plan.js'
import {writePlan} from './fix/write.js'
import type {RunTask} from './page/tasks.js'
import {summarizeAnswers} from './print/answers-summary.js'
import {countWritten, suggestOnce, summarizeFix} from './print/fix-summary.js'
import {toAnnotations, toJson} from './print/machine-formats.js'
import {toPatch} from './print/patch.js'
import {
  describeFailure,
  describeSite,
  describeSitesBelow,
  remarksOf,
  type Style
} from './print/phrases.js'
import {summarizeReview} from './print/review-summary.js'
import {reviewSite} from './read/whole-site.js'
import {findUnconfirmed} from './result/addresses.js'
import {findFailures, type Plan, type Review} from './result/review.js'
import {isInside, realPathOf} from './system/files.js'
import {isGitHubActions, print, printAsIs, printError} from './system/terminal.js'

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
    const require = createRequire(import.meta.url)
    const manifest = require.resolve('remark-bare-links/package.json')
    const manual = `The manual starts at ${join(dirname(manifest), 'README.md')}`
    print(args.help ? `${usage}\n${manual}` : require(manifest).version)
    return status.ok
  }
  if (args.interactive && !(process.stdin.isTTY && process.stdout.isTTY)) {
    throw new Error('--interactive needs a terminal. Without one, use --accept or edit "verdicts".')
  }
  let {review, plan} = await survey(args, runTask)
  if (review.named.size === 0) {
    if (args.json) printJson(review, args)
    return finish(review, args)
  }
  if (args.interactive || args.accept) {
    const questions = args.all ? 'all' : 'unconfirmed'
    const answers = await collectAnswers(review, args.accept ? 'accept' : questions)
    if (answers.added > 0) ({review, plan} = await survey(args, runTask))
    else if (existsSync(answers.path)) review = {...review, config: readConfig(answers.path)}
    // An accepted link that `--fix` would write is evidence, so it can bring up further addresses.
    let known = 0
    while (args.accept && countVerdicts(review) > known && findUnconfirmed(review).length > 0) {
      known = countVerdicts(review)
      answers.added += (await collectAnswers(review, 'accept')).added
      ;({review, plan} = await survey(args, runTask))
    }
    const text = summarizeAnswers(answers, review, styleOf(args))
    // With `--json`, standard output must be valid JSON, so other text goes to standard error.
    if (args.json) printError(text)
    else print(`${args.interactive ? '\n' : ''}${text}`)
    if (answers.wasInterrupted) return status.interrupted
  }
  if (review.job.isFixing)
    describeSitesBelow(review, args.diff ? '--diff' : '--fix', styleOf(args).commandWith).forEach(
      printError
    )
  if (plan && args.diff) return diff(plan, args)
  if (plan && args.fix) return fix(plan, args)

  if (args.json) printJson(review, args)
  else if (args.strict) printCheck(review, args)
  else if (review.job.isPreview) {
    print(summarizeReview(review, false, Boolean(plan?.changes.length), styleOf(args)))
    // These explain the links that the preview lacks, but only `--fix` and `--diff` fail on them.
    if (plan && review.job.describesPlan)
      for (const error of plan.errors) printError(printable(error))
  }
  return finish(review, args)
}

function countVerdicts({config}: Review): number {
  return Object.keys(config.options.verdicts ?? {}).length
}

/** Reads the site. If its links are to be written into its pages, the review is that of the plan. */
async function survey(args: Arguments, runTask: RunTask): Promise<{review: Review; plan?: Plan}> {
  const isSaving = Boolean(args.interactive || args.accept)
  const isFixing = Boolean(args.fix || args.diff)
  const site = findSite({paths: args.paths, configPath: args.config, isSaving, isFixing})
  const job = toJob(site, {
    isFixing,
    isPreview: !(isSaving || isFixing || args.json || args.strict),
    isAllMdx: Boolean(args.mdx),
    needsParagraphs: Boolean(args.interactive)
  })
  const review = await reviewSite(site, job, runTask)
  if (!job.isPlanning) return {review}
  const plan = await planFix(review, runTask)
  return {review: job.describesPlan ? plan.planned : review, plan}
}

/** Standard output holds only the patch, so all other text goes to standard error. */
function diff({changes, errors, planned}: Plan, args: Arguments): number {
  const style = styleOf(args)
  const {commandWith} = style
  if (changes.length > 0) {
    printAsIs(toPatch(changes))
    const isAbove = changes.some(({path}) => !isInside(realPathOf('.'), realPathOf(path)))
    const lines = [
      ...describeSite(planned),
      ...suggestOnce(planned),
      ...(isAbove
        ? [
            'The patch has a path above this folder. To apply it, run this command at the repository’s root.'
          ]
        : []),
      `To write ${countWritten(planned)}, run: ${commandWith('--fix')}`
    ]
    printError(lines.join('\n'))
  }
  printWarnings(planned)
  if (args.strict) {
    for (const failure of findFailures(planned))
      printError(
        printable(`${failure.place}: ${describeFailure(failure, planned.job, commandWith)}`)
      )
    annotate(planned, style, process.stderr)
  }
  const result = finish(planned, args, errors)
  return result === status.ok && changes.length > 0 ? status.failedCheck : result
}

async function fix(plan: Plan, args: Arguments): Promise<number> {
  const {done, remaining} = await writePlan(plan)
  if (!args.json) print(summarizeFix(done, styleOf(args)))
  if (remaining > 0) {
    printError(
      `Interrupted. Pages that remain: ${remaining}. To fix them, run: ${commandLine('--fix', args)}`
    )
    return status.interrupted
  }
  // A written address is no longer on its page, so the JSON describes the pages as they were read.
  if (args.json) printJson(done.planned, args, done.errors)
  else if (args.strict) printCheck(done.fixed, args)
  else printWarnings(done.fixed)
  return finish(done.fixed, args, done.errors)
}

function styleOf(args: Arguments): Style {
  return {
    verbose: !!args.verbose,
    commandWith: (flags, paths = args.paths) => commandLine(flags, {...args, paths})
  }
}

function printJson(review: Review, {strict, fix}: Arguments, moreErrors: string[] = []): void {
  const errors = [...review.errors, ...moreErrors]
  printAsIs(withoutWorkflowCommands(toJson({...review, errors}, {strict, fix})))
}

function printCheck(review: Review, args: Arguments): void {
  const style = styleOf(args)
  print(summarizeReview(review, true, false, style))
  annotate(review, style, process.stdout)
}

function annotate(review: Review, {commandWith}: Style, stream: NodeJS.WriteStream): void {
  if (isGitHubActions())
    for (const line of toAnnotations(review, commandWith)) printAsIs(line, stream)
}

function printWarnings(review: Review): void {
  for (const remark of remarksOf(review)) printError(formatRemark(remark, withoutColor))
}

function finish(review: Review, args: Arguments, moreErrors: string[] = []): number {
  const errors = [...review.errors, ...moreErrors]
  for (const error of errors) printError(printable(error))
  if (errors.length > 0) return status.error
  return args.strict && findFailures(review).length > 0 ? status.failedCheck : status.ok
}
