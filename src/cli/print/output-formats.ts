// Formats the command's results as text, as JSON, or as annotations for GitHub Actions.

import {type Reason, reasons} from '../../core/reasons.js'
import {printable} from '../../core/text.js'
import {impliesRedo, type Settings} from '../../options/settings.js'
import {forcingScheme} from '../../output/messages.js'
import {isDecision, isLikeGfmLink, type ReportedMessage} from '../../report/files.js'
import {findDecisions, formatSummary} from '../../report/summary.js'
import {plural, withoutWorkflowCommands} from '../../report/terminal.js'
import {isRefusedByOptions, toGfmMatch} from '../../tree/gfm.js'
import {type Arguments, commandLine} from '../arguments.js'
import {
  describeUnread,
  findUnconfirmed,
  findUnusedKeys,
  isConfirmedElsewhere
} from '../ask/addresses.js'
import {configName, findNestedConfigs} from '../config/read-config.js'
import {pathFrom} from '../files.js'
import type {PageMessage} from '../read/one-page.js'
import {failsCheck, hasFailed, messagesOf, type Review} from '../read/whole-site.js'
import {describeScreen} from './terminal.js'

/** Without `--verbose`, list at most this many skipped paths or unused `verdicts` keys. */
export const maxListed = 8

export function toText(review: Review, args: Arguments): string {
  const {check, strict, verbose} = args
  const isCheck = Boolean(check || strict)
  // Keep the output short when `--check` or `--strict` passes, because nobody reads that log.
  const isBrief = isCheck && !verbose && !hasFailed(review, args)
  function shownOf(message: PageMessage): ReportedMessage | [] {
    if (!isCheck) return message
    if (!isDecision(message)) return isBrief && isInvalidMdx(message) ? [] : message
    if (!failsCheck(message, args)) return []
    // The summary should list a link that fails only `--check` under "Doubtful new links". Clear
    // the link's `unconfirmed` and `confirmation` fields, which would put it in another section.
    const isDoubtful = !(strict && message.unconfirmed)
    return isDoubtful ? {...message, unconfirmed: undefined, confirmation: undefined} : message
  }
  const pages = review.pages.map((page) => ({...page, messages: page.messages.flatMap(shownOf)}))
  const screen = describeScreen()
  const isTerminal = screen.width < Infinity
  const limit = verbose ? Infinity : maxListed
  const summary = formatSummary(pages, screen, verbose || isCheck)
  const advice =
    findDecisions(pages).length > 0 ? adviceFor(review, args, isTerminal ? limit : Infinity) : ''
  const facts = joinNotes([
    review.config.path && `Read the options from ${review.config.path}.`,
    isBrief && countInvalidMdx(review),
    listSkipped(review.skipped, limit)
  ])
  const warnings = joinNotes([
    ...configNotes(review),
    ...(strict ? listUnusedKeys(review, isTerminal ? limit : Infinity) : []),
    suggestMdx(review)
  ])
  // In a terminal, print warnings and advice last, because the start of a long output scrolls away.
  const blocks = isTerminal
    ? [facts, summary, warnings, advice]
    : [summary, advice, facts, warnings]
  return blocks.filter(Boolean).join('\n\n')
}

function joinNotes(notes: Array<string | false | undefined>): string {
  return notes.flatMap((note) => (note ? printable(note) : [])).join('\n')
}

function adviceFor(review: Review, args: Arguments, limit: number): string {
  const failing = messagesOf(review.pages).filter((message) => failsCheck(message, args))
  const addresses = [...new Set(failing.map(({actual = ''}) => actual))]
  return joinNotes([
    addresses.length > 0 && 'To pass the check, edit each address in its page:',
    ...addresses.slice(0, limit).map((address) => `  ${describeEdits(address)}`),
    addresses.length > limit &&
      `  And so on for ${addresses.length - limit} more, which --verbose lists.`,
    ...suggestCommand(review, args),
    !args.check &&
      !args.strict &&
      messagesOf(review.pages).some(({change}) => change === 'added') &&
      `To write the confirmed links into the pages, run: ${commandLine('--fix', args)}`
  ])
}

/** Says how to resolve an address with nothing but a text editor. */
function describeEdits(address: string): string {
  const scheme = forcingScheme(address, 'https')
  const escaped = address.replace(scheme === 'mailto:' ? '@' : '.', '\\$&')
  return `Write ${scheme}${address} to link it, or \`${address}\` or ${escaped} to keep it as text.`
}

function suggestCommand(review: Review, args: Arguments): string[] {
  const command = commandLine('-i', args)
  // Suggest editing the `verdicts` option by hand as well as running `--interactive`, because
  // `--check` can fail on a link that `--interactive` never asks about.
  if (args.check) return [`Or give it "link" or "text" in "verdicts", or run: ${command}`]
  const open = findUnconfirmed(review)
  if (open.length === 0) return [`${countWaiting(0)}. To look for missed sites, run: ${command}`]
  const toSave = open.filter(isConfirmedElsewhere).length
  const toAsk = open.length - toSave
  if (toAsk === 0) {
    return [
      `Only another page confirms ${plural(toSave, 'address')}, and a build sees one page at a time.`,
      `To save ${toSave === 1 ? 'it' : 'them'} in "verdicts", run: ${commandLine('--accept', args)}`
    ]
  }
  const rest = toSave > 0 ? `, and ${toSave} more can be saved without one` : ''
  return [`${countWaiting(toAsk)}${rest}.`, `To review the unconfirmed links, run: ${command}`]
}

export function countWaiting(count: number): string {
  if (count === 0) return 'No address waits for an answer'
  return `${plural(count, 'address')} ${count === 1 ? 'waits' : 'wait'} for an answer`
}

function isInvalidMdx({ruleId}: ReportedMessage): boolean {
  return ruleId === 'invalid-mdx'
}

function countInvalidMdx({pages}: Review): string {
  const count = pages.filter(({messages}) => messages.some(isInvalidMdx)).length
  if (count === 0) return ''
  return `Not valid MDX, so read as Markdown: ${plural(count, 'page')}, which --verbose lists.`
}

function listSome(items: string[], limit: number): string {
  const rest = items.length > limit ? ` and ${items.length - limit} more` : ''
  return items.slice(0, limit).join(' ') + rest
}

function listSkipped(skipped: string[], limit: number): string {
  if (skipped.length === 0) return ''
  return `Skipped as packages, hidden, excluded or ignored by Git: ${listSome(skipped, limit)}`
}

/**
 * Returns warnings about the config file:
 * - A subfolder has one of its own.
 * - The file is UTF-16, which the command can read but Node cannot import.
 * - The `ignore` option lists a file path, although it takes node types.
 * - `gfmLiterals` is unset, so the user's build would give different links than this tool reports.
 */
export function configNotes(review: Review): string[] {
  const {path = configName, options, isUtf16} = review.config
  // The `ignore` option takes node types, such as `heading`. An entry that contains `.`, `/` or `*`
  // is probably a file path that the user put there by mistake.
  const paths = [options.ignore]
    .flat()
    .filter((test) => typeof test === 'string' && /[./*]/.test(test))
  const assumesRedo = !options.gfmLiterals && !impliesRedo(options)
  const nested = findNestedConfigs(
    review.pages.map(({history: [page]}) => page),
    review.config
  )
  return [
    nested.length > 0 &&
      `This run did not use ${nested.join(' or ')}. To review a site with its own config, run the command in that site's folder.`,
    !!isUtf16 && `${path} is UTF-16, so your build cannot import it. Save it as UTF-8.`,
    paths.length > 0 &&
      `"ignore" takes kinds of nodes, so ${paths.map((test) => `"${test}"`).join(', ')} does nothing there. To skip pages, use "review.exclude".`,
    assumesRedo &&
      messagesOf(review.pages).some((message) => needsRedo(message, review.settings)) &&
      `To get these results in your build, set "gfmLiterals": "redo" in ${path}. Without it, the build keeps GFM's own links.`
  ].filter((note) => note !== false)
}

/**
 * Whether a message reports a change to a GFM autolink that happens only if the `gfmLiterals`
 * option is `'redo'`.
 */
function needsRedo(message: ReportedMessage, settings: Settings): boolean {
  const {change, ruleId, actual = ''} = message
  if (change === 'changed') return !isLikeGfmLink(message)
  return (
    change === 'dropped' &&
    ruleId !== 'opted-out' &&
    !isRefusedByOptions(toGfmMatch(actual), settings)
  )
}

function suggestMdx({likeMdx}: Review): string | undefined {
  if (likeMdx.length === 0) return undefined
  return `Found \`import\` lines in ${plural(likeMdx.length, '.md file')}, such as ${likeMdx[0]}. If your site reads those as MDX, add --mdx or set "review.mdx".`
}

function listUnusedKeys(review: Review, limit = Infinity): string[] {
  const keys = findUnusedKeys(review)
  if (keys.length === 0) return []
  return [
    `No page uses these keys of "verdicts", which -i can remove: ${listSome(keys, limit)}`,
    ...describeUnread(review)
  ]
}

export function toJson(review: Review, {strict, fix}: Arguments): string {
  const {config, pages, skipped, errors} = review
  const all = pages.flatMap(({history: [path], messages}) =>
    messages.map((message) => ({
      message,
      place: {path, line: message.line, column: message.column}
    }))
  )
  // A message about an address that is too long to link goes in both `verdicts` and `warnings`.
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
      excerpt: message.excerpt,
      written: fix && message.fix === 'written',
      obstacle: message.fix === 'written' ? undefined : message.fix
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
  // `JSON.stringify` leaves some control characters unescaped, and a terminal would act on them.
  return JSON.stringify(result, null, 2).split('\n').map(printable).join('\n')
}

/** Formats log lines that make GitHub Actions mark each failing address in a pull request. */
export function toAnnotations({pages}: Review, args: Arguments): string[] {
  return pages.flatMap(({history: [path], messages}) =>
    messages
      .filter((message) => failsCheck(message, args))
      .map(({actual = '', line, column, unconfirmed, confirmation, newLink}) => {
        const file = pathFrom(process.env.GITHUB_WORKSPACE ?? '.', path as string)
        const text =
          args.strict && unconfirmed
            ? `${actual} is an unconfirmed ${newLink ? 'link' : 'address'}: ${confirmation}. ${describeEdits(actual)} Or run: ${commandLine('-i', args)}`
            : `${actual} is a doubtful link. ${describeEdits(actual)} Or add it to "verdicts".`
        const place = `file=${encode(file, /[%\r\n:,]/g)},line=${line},col=${column}`
        const rest = `error ${place},title=remark-bare-links::${encode(text, /[%\r\n]/g)}`
        return `::${withoutWorkflowCommands(printable(rest))}`
      })
  )
}

/**
 * Escapes text for a GitHub Actions annotation. Only the characters that match `delimiters` are
 * percent-encoded, because GitHub Actions would not decode any others.
 */
function encode(text: string, delimiters: RegExp): string {
  return text.replace(delimiters, encodeURIComponent)
}
