// The result of a review, for people.

import {type Reason, reasons} from '../core/reasons.js'
import {printable} from '../core/text.js'
import {isDecision, type ReportedFile, type ReportedMessage} from '../report/files.js'
import {formatSummary} from '../report/summary.js'
import {plural, withoutWorkflowCommands} from '../report/terminal.js'
import {type Arguments, commandLine} from './arguments.js'
import {configName} from './config.js'
import {pathFrom} from './files.js'
import {failsCheck, hasFailed, type Review} from './review.js'
import {hasColor} from './terminal.js'

/** How many skipped paths are named, without `--verbose`. */
const maxSkipped = 8

export function toText(review: Review, args: Arguments): string {
  const {check, strict, verbose} = args
  const isCheck = check || strict
  // Nobody reads the log of a check that passes, so it stays short.
  const isBrief = isCheck && !verbose && !hasFailed(review, args)
  function shownOf(message: ReportedMessage): ReportedMessage | [] {
    if (!isCheck) return message
    if (!isDecision(message)) return isBrief && isInvalidMdx(message) ? [] : message
    // A link is listed under what it fails for.
    const unconfirmed = (strict && message.unconfirmed) || undefined
    return failsCheck(message, args) ? {...message, unconfirmed} : []
  }
  const pages = review.pages.map((page) => ({...page, messages: page.messages.flatMap(shownOf)}))
  const notes = [
    review.config.path && `Read the options from ${review.config.path}.`,
    ...configNotes(review),
    ...(strict ? listUnusedKeys(review) : []),
    isBrief && countInvalidMdx(review),
    listSkipped(review.skipped, verbose ? Infinity : maxSkipped),
    suggestMdx(review)
  ].flatMap((note) => (note ? printable(note) : []))
  const options = {color: hasColor(), verbose: verbose || isCheck}
  const summary = formatSummary(pages, options, printable(adviceFor(pages, args)))
  return [summary, notes.join('\n')].filter(Boolean).join('\n\n')
}

/** `-i` does not ask about a doubtful link that the site confirms, and `--check` fails on it. */
function adviceFor(shown: ReportedFile[], args: Arguments): string {
  const command = commandLine('-i', args)
  if (args.check)
    return `To resolve a link, give it "link" or "text" in "verdicts", or run: ${command}`
  const isOpen = shown.some(({messages}) => messages.some(({unconfirmed}) => unconfirmed))
  return isOpen
    ? `To review the unconfirmed links, run: ${command}`
    : `Every link is confirmed. To look for missed sites, run: ${command}`
}

function isInvalidMdx({ruleId}: ReportedMessage): boolean {
  return ruleId === 'invalid-mdx'
}

function countInvalidMdx({pages}: Review): string {
  const count = pages.filter(({messages}) => messages.some(isInvalidMdx)).length
  if (count === 0) return ''
  return `Not valid MDX, so read as Markdown: ${plural(count, 'page')}, which --verbose lists.`
}

function listSkipped(skipped: string[], limit: number): string {
  if (skipped.length === 0) return ''
  const rest = skipped.length > limit ? ` and ${skipped.length - limit} more` : ''
  return `Skipped as packages, hidden, excluded or ignored by Git: ${skipped.slice(0, limit).join(' ')}${rest}`
}

// What the user should know about how the site was read. Each note is one line.

/** What may make the review differ from the build, or from what the config was meant to say. */
export function configNotes({config, assumesRedo}: Review): string[] {
  const {path = configName, options} = config
  // No type of node has a dot, a slash or a star in its name.
  const paths = [options.ignore]
    .flat()
    .filter((test) => typeof test === 'string' && /[./*]/.test(test))
  return [
    paths.length > 0 &&
      `"ignore" takes kinds of nodes, so ${paths.map((test) => `"${test}"`).join(', ')} does nothing there. To skip pages, use "review.exclude".`,
    assumesRedo &&
      `To get these results in your build, set "gfmLiterals": "redo" in ${path}. Without it, the build keeps GFM's own links.`
  ].filter((note) => note !== false)
}

export function suggestMdx({likeMdx}: Review): string | undefined {
  if (likeMdx.length === 0) return undefined
  return `Found \`import\` lines in ${plural(likeMdx.length, '.md file')}, such as ${likeMdx[0]}. If your site reads those as MDX, add --mdx or set "review.mdx".`
}

export function listUnusedKeys({config, usedKeys}: Review): string[] {
  const keys = Object.keys(config.options.verdicts ?? {}).filter((key) => !usedKeys.has(key))
  return keys.length > 0
    ? [`None of these pages uses these keys of "verdicts": ${keys.join(' ')}`]
    : []
}

// The result of a review, for programs.

export function toJson(review: Review, {strict}: Arguments): string {
  const {config, pages, skipped, errors} = review
  const all = pages.flatMap(({history: [path], messages}) =>
    messages.map((message) => ({
      message,
      place: {path, line: message.line, column: message.column}
    }))
  )
  // A candidate over the limit is both a verdict and a warning.
  const verdicts = all
    .filter(({message}) => message.change)
    .map(({message, place}) => ({
      ...place,
      text: message.actual,
      reason: message.ruleId,
      explanation: reasons[message.ruleId as Reason]?.phrase,
      change: message.change,
      doubtful: message.doubtful,
      unconfirmed: message.unconfirmed,
      newLink: message.newLink,
      gfmLink: message.gfmLink,
      insideLink: message.insideLink,
      excerpt: message.excerpt
    }))
  const warnings = all
    .filter(({message}) => !isDecision(message))
    .map(({message, place}) => ({...place, ruleId: message.ruleId, message: message.reason}))
  const notes = [...configNotes(review), ...(strict ? listUnusedKeys(review) : [])]
  const result = {
    files: pages.length,
    config: config.path,
    verdicts,
    warnings,
    errors,
    skipped,
    hint: suggestMdx(review),
    notes: notes.length > 0 ? notes : undefined
  }
  // JSON escapes only some of the characters that steer a terminal.
  return JSON.stringify(result, null, 2).split('\n').map(printable).join('\n')
}

// GitHub Actions shows these lines of a log at their places in a pull request.

export function toAnnotations({pages}: Review, args: Arguments): string[] {
  return pages.flatMap(({history: [path], messages}) =>
    messages
      .filter((message) => failsCheck(message, args))
      .map(({actual, line, column, unconfirmed}) => {
        const file = pathFrom(process.env.GITHUB_WORKSPACE ?? '.', path as string)
        const text =
          args.strict && unconfirmed
            ? `${actual} is an unconfirmed link. To review it, run: ${commandLine('-i', args)}`
            : `${actual} is a doubtful link. To resolve it, add it to "verdicts".`
        const place = `file=${encode(file, /[%\r\n:,]/g)},line=${line},col=${column}`
        const rest = `error ${place},title=remark-bare-links::${encode(text, /[%\r\n]/g)}`
        return `::${withoutWorkflowCommands(printable(rest))}`
      })
  )
}

/** The runner decodes just the characters that would end a property or the message. */
function encode(text: string, delimiters: RegExp): string {
  return text.replace(delimiters, encodeURIComponent)
}
