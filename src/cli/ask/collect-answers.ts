// Implements `--interactive` and `--accept`, which add addresses to the `verdicts` option in the
// config file. Also builds the closing message, which says what was saved and what to do next.
import {existsSync, readdirSync} from 'node:fs'
import {printable} from '../../core/text.js'
import {isWaiting} from '../../report/files.js'
import {plural} from '../../report/terminal.js'
import {type Arguments, commandLine} from '../arguments.js'
import {configName, readConfig} from '../config/read-config.js'
import {type Changes, saveVerdicts} from '../config/save-verdicts.js'
import {pathFrom} from '../files.js'
import {configNotes, countWaiting} from '../print/output-formats.js'
import {type Review, reviewSite} from '../read/whole-site.js'
import type {RunTask} from '../tasks.js'
import {type Address, findUnconfirmed, isConfirmedElsewhere} from './addresses.js'
import {askUser, planRounds, type Save, toChanges} from './questions.js'

export interface Recorded {
  /** The results for all pages, updated for the new entries in the `verdicts` option. */
  review: Review
  /** The lines to print, which say what was saved and what to do next. */
  lines: string[]
  wasInterrupted: boolean
}

export async function recordVerdicts(
  before: Review,
  args: Arguments,
  runTask: RunTask
): Promise<Recorded> {
  const path = before.config.path ?? args.config ?? configName
  const saved: Changes = {}
  const save: Save = async (changes) => {
    await saveVerdicts(path, changes, args.mdx)
    Object.assign(saved, changes)
  }
  const unconfirmed = findUnconfirmed(before)
  // If another page links to an address's host, save a `link` verdict without asking the user.
  // With `--all`, ask anyway, because the other page's link may be dead.
  const confirmedElsewhere = args.all ? [] : unconfirmed.filter(isConfirmedElsewhere)
  const accepted = args.accept ? unconfirmed : confirmedElsewhere
  if (accepted.length > 0)
    await save(
      toChanges(
        accepted.map(({key}) => key),
        'link'
      )
    )
  const wasInterrupted =
    Boolean(args.interactive) &&
    (await askUser(planRounds(before, unconfirmed, accepted, Boolean(args.all)), before, save))

  const config = existsSync(path) ? readConfig(path) : before.config
  const added = Object.values(saved).filter(Boolean).length
  const removed = Object.keys(before.config.options.verdicts ?? {}).filter(
    (key) => key in saved
  ).length
  const review = added === 0 ? {...before, config} : await reviewSite(args, config, runTask)
  const lines = [
    `Added ${added > 0 ? plural(added, 'verdict') : 'no verdict'} to ${path}.`,
    confirmedElsewhere.length > 0 &&
      `Saved ${plural(confirmedElsewhere.length, 'address')} as "link" with no question, since another page links to the same host.`,
    noteLinkedText(accepted),
    removed > 0 && `Removed ${plural(removed, 'unused verdict')}.`,
    // `--fix` says what is left to do in its own summary, and needs no plugin in the build.
    ...(args.fix ? [] : [nextStep(review, args), ...configNotes(review)]),
    ...(!args.fix && config.path && !before.config.path ? howToImport(path) : [])
  ]
  return {review, lines: lines.filter((line) => line !== false).map(printable), wasInterrupted}
}

/**
 * Returns a note for the user if the `accepted` addresses also appear in places where the plugin
 * chose not to link them. Saving an address in the `verdicts` option links it in those places too.
 */
function noteLinkedText(accepted: Address[]): string | false {
  const count = accepted
    .flatMap(({otherPlaces}) => otherPlaces)
    .filter(({message}) => !message.newLink && !isWaiting(message)).length
  return count > 0 && `That also links them in ${plural(count, 'place')} where they were text.`
}

function nextStep(review: Review, args: Arguments): string {
  const open = findUnconfirmed(review).length
  return open > 0
    ? `Addresses still unconfirmed: ${open}. To continue, run: ${commandLine('-i', args)}`
    : `${countWaiting(0)}. To catch new ones, run this in CI: ${commandLine('--strict', args)}`
}

/** The line that adds the plugin to each site generator's config, such as `astro.config.mjs`. */
const setUpByGenerator: Record<string, string> = {
  docusaurus: 'beforeDefaultRemarkPlugins: [[remarkBareLinks, options]]',
  astro: 'processor: satteri({mdastPlugins: [satteriBareLinks(options)]})'
}

function howToImport(path: string): string[] {
  const names = readdirSync('.')
  const setUp = Object.entries(setUpByGenerator)
    .filter(([generator]) => names.some((name) => name.startsWith(`${generator}.config.`)))
    .map(([, line]) => `  ${line}`)
  return [
    '',
    'The file is new. For your build to follow it, import it and pass it as the plugin’s options:',
    '',
    `  import bareLinks from './${pathFrom('.', path)}' with {type: 'json'}`,
    "  const options = {defaultScheme: 'https', ...bareLinks}",
    ...setUp,
    '',
    'node_modules/remark-bare-links/docs/integrations.md has the set-up for each site generator.'
  ]
}
