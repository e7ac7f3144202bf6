// Holds the phrases and the list format that several kinds of output share.
import {printable} from '../../core/text.js'
import {forcingScheme, withEscape} from '../../output/advice.js'
import {formatPoint} from '../../report/files.js'
import type {Remark} from '../../report/summary.js'
import {plural} from '../../report/terminal.js'
import {toGfmMatch} from '../../tree/gfm.js'
import type {Job} from '../config/job.js'
import {type Place, type Review, reportedPages} from '../result/review.js'

/** Builds the command line that runs this command with `flags`, by default on the same paths. */
export type CommandWith = (flags: string, paths?: string[]) => string

/** How the user asked for the output to be printed. */
export interface Style {
  verbose: boolean
  commandWith: CommandWith
}

/** Without `--verbose`, a list shows at most this many items. */
export const maxListed = 8

/** Says how to resolve an address with nothing but a text editor. */
export function describeEdits(address: string, {runsPlugin, hasAutolinks}: Job): string {
  const url = forcingScheme(address, 'https') + address
  const link = runsPlugin || hasAutolinks ? url : `[${address}](${url})`
  return `Write ${link} to link it, or \`${address}\` or ${withEscape(toGfmMatch(address))} to keep it as text.`
}

/** Says why one address fails a check, and how to make it pass. */
export function describeFailure({decision}: Place, job: Job, commandWith: CommandWith): string {
  const {actual, confirmation, newLink} = decision
  return `${actual} is an unconfirmed ${newLink ? 'link' : 'address'}: ${confirmation}. ${describeEdits(actual, job)} Or run: ${commandWith('-i')}`
}

/** Returns the first line of a summary, if a config shows what builds the site. */
export function describeSite({builder, job}: Review): string[] {
  if (!builder) return []
  const {name, path, runsPlugin} = builder
  const autolinks = `${job.hasAutolinks ? 'with' : 'without'} autolinks`
  const title = runsPlugin
    ? `Site: ${name}, which can run the plugin`
    : `Generator: ${name}, ${autolinks}`
  return [printable(`${title} (found ${path}).`)]
}

/** Names the sites below the paths, which this run did not treat as sites, each with its command. */
export function describeSitesBelow(
  {sitesBelow}: Review,
  flags: string,
  commandWith: CommandWith
): string[] {
  // A remark host's site gets the same links as any folder.
  if (sitesBelow.every(({runsPlugin}) => runsPlugin)) return []
  return sitesBelow.map(({name, path, folder}) =>
    printable(
      `Found ${name} in a folder below (${path}). For that site, run: ${commandWith(flags, [folder])}`
    )
  )
}

/** Lists the warnings about the pages that are reported on. */
export function remarksOf(review: Review): Remark[] {
  return reportedPages(review).flatMap(({path, warnings}) =>
    warnings.map((warning) => ({
      message: {...warning, fatal: false, source: 'remark-bare-links'},
      place: formatPoint(path, warning)
    }))
  )
}

export function countWaiting(count: number): string {
  if (count === 0) return 'No address waits for an answer'
  return `${plural(count, 'address')} ${count === 1 ? 'waits' : 'wait'} for an answer`
}
