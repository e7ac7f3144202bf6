// The result of a review, for people or for programs.
import {printable} from '../core/printable.js'
import {type Reason, reasonPhrases} from '../core/reasons.js'
import {isVerdict, type ReportedMessage} from '../summary/files.js'
import {summarize} from '../summary/summarize.js'
import {plural} from '../summary/terminal.js'
import type {Arguments} from './arguments.js'
import type {ReviewedPage} from './review-page.js'

export interface Review {
  pages: ReviewedPage[]
  skipped: string[]
  errors: string[]
}

/** How many skipped paths are named, without `--verbose`. */
const maxSkipped = 8

export function toText(review: Review, {check, verbose}: Arguments): string {
  const isShown = (message: ReportedMessage): boolean =>
    !check || !isVerdict(message) || !!message.doubtful
  const pages = review.pages.map((page) => ({...page, messages: page.messages.filter(isShown)}))
  const color = process.stdout.isTTY && !process.env.NO_COLOR
  const notes = [formatSkipped(review.skipped, verbose ? Infinity : maxSkipped), suggestMdx(review)]
  return [
    summarize(pages, {color, verbose: verbose || check}),
    ...notes.filter(Boolean).map(printable)
  ].join('\n\n')
}

function formatSkipped(skipped: string[], limit: number): string {
  if (skipped.length === 0) return ''
  const rest = skipped.length > limit ? ` and ${skipped.length - limit} more` : ''
  return `Skipped as packages, hidden or ignored by Git: ${skipped.slice(0, limit).join(' ')}${rest}`
}

function suggestMdx({pages}: Review): string {
  const paths = pages.filter((page) => page.looksLikeMdx).map(({history}) => history[0])
  if (paths.length === 0) return ''
  return `Found \`import\` lines in ${plural(paths.length, '.md file')}, such as ${paths[0]}. If your site reads those as MDX, add --mdx.`
}

export function toJson(review: Review): string {
  const {pages, skipped, errors} = review
  const all = pages.flatMap(({history: [path], messages}) =>
    messages.map((message) => ({
      message,
      place: {path, line: message.line, column: message.column}
    }))
  )
  // A candidate over the limit is both a verdict and a warning.
  const verdicts = all
    .filter(({message}) => message.change)
    .map(({message: {actual, ruleId, change, doubtful, newLink, gfmLink, excerpt}, place}) => {
      const explanation = reasonPhrases[ruleId as Reason]
      return {
        ...place,
        text: actual,
        reason: ruleId,
        explanation,
        change,
        doubtful,
        newLink,
        gfmLink,
        excerpt
      }
    })
  const warnings = all
    .filter(({message}) => !isVerdict(message))
    .map(({message, place}) => ({...place, ruleId: message.ruleId, message: message.reason}))
  const hint = suggestMdx(review) || undefined
  const json = JSON.stringify(
    {files: pages.length, verdicts, warnings, errors, skipped, hint},
    null,
    2
  )
  // JSON escapes only some of the characters that steer a terminal.
  return json.split('\n').map(printable).join('\n')
}
