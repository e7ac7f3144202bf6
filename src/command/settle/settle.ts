// `--interactive` and `--accept`: turns a review's unconfirmed links into `verdicts`.
import {existsSync} from 'node:fs'
import {printable} from '../../core/printable.js'
import {plural} from '../../summary/terminal.js'
import type {Arguments} from '../arguments.js'
import {configName, readConfig} from '../config/read-config.js'
import {type Changes, writeVerdicts} from '../config/write-verdicts.js'
import {pathFrom} from '../folders.js'
import {commandLine} from '../output/advice.js'
import {configNotes} from '../output/notes.js'
import {type Review, reviewSite} from '../review.js'
import {findUnconfirmed} from './addresses.js'
import {askAll} from './ask.js'

export interface Settled {
  /** The site with the new verdicts. */
  review: Review
  /** What was written, and what to do next. */
  lines: string[]
  wasInterrupted: boolean
}

export async function settle(before: Review, args: Arguments): Promise<Settled> {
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
      ? `Addresses still unconfirmed: ${open}. To go on, run: ${commandLine('-i', args)}`
      : `Every link is confirmed. To keep it so, run this in CI: ${commandLine('--strict', args)}`,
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
