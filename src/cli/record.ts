// `--interactive` and `--accept`: turns a review's unconfirmed links into `verdicts`.
import {existsSync} from 'node:fs'
import {printable} from '../core/text.js'
import {plural} from '../report/terminal.js'
import {findUnconfirmed} from './addresses.js'
import {type Arguments, commandLine} from './arguments.js'
import {type Changes, configName, readConfig, writeVerdicts} from './config.js'
import {pathFrom} from './files.js'
import {askAll} from './questions.js'
import {configNotes} from './results.js'
import {type Review, reviewSite} from './review.js'

export interface Recorded {
  /** The site with the new verdicts. */
  review: Review
  /** What was written, and what to do next. */
  lines: string[]
  wasInterrupted: boolean
}

export async function recordVerdicts(before: Review, args: Arguments): Promise<Recorded> {
  const path = before.config.path ?? args.config ?? configName
  const save = (changes: Changes): void => writeVerdicts(path, changes, args.mdx)
  let wasInterrupted = false
  if (args.interactive) wasInterrupted = await askAll(before, save)
  else acceptAll(before, save)

  const config = existsSync(path) ? readConfig(path) : before.config
  const added = countVerdicts(config) - countVerdicts(before.config)
  const review = added === 0 ? {...before, config} : await reviewSite(args, config)
  const open = findUnconfirmed(review).length
  const lines = [
    added > 0 ? `Added ${plural(added, 'verdict')} to ${path}.` : `Added no verdict to ${path}.`,
    ...(args.accept ? noteNewLinks(before, review) : []),
    open > 0
      ? `Addresses still unconfirmed: ${open}. To continue, run: ${commandLine('-i', args)}`
      : `Every link is confirmed. To catch new ones, run this in CI: ${commandLine('--strict', args)}`,
    ...configNotes(review),
    ...(config.path && !before.config.path ? howToImport(path) : [])
  ]
  return {review, lines: lines.map(printable), wasInterrupted}
}

function acceptAll(review: Review, save: (changes: Changes) => void): void {
  const keys = findUnconfirmed(review).map(({key}) => key)
  if (keys.length > 0) save(Object.fromEntries(keys.map((key) => [key, 'link'])))
}

/** A verdict holds everywhere, also where the rules had left its address as text. */
function noteNewLinks(before: Review, after: Review): string[] {
  const countLinks = ({pages}: Review): number =>
    pages.flatMap(({messages}) => messages).filter(({newLink}) => newLink).length
  const more = countLinks(after) - countLinks(before)
  return more > 0 ? [`That also links them in ${plural(more, 'place')} where they were text.`] : []
}

function countVerdicts({options}: Review['config']): number {
  return Object.keys(options.verdicts ?? {}).length
}

function howToImport(path: string): string[] {
  return [
    '',
    'The file is new. Your build follows it once your site’s config passes it to the plugin:',
    '',
    `  import bareLinks from './${pathFrom('.', path)}' with {type: 'json'}`,
    '',
    '  remarkPlugins: [[remarkBareLinks, bareLinks]]  // or, with satteri:',
    '  mdastPlugins: [satteriBareLinks(bareLinks)]'
  ]
}
