// Finds what the user should know about the config file and about the pages that were not read.
// The summary prints these notes, and the JSON output holds them.

import {resolve} from 'node:path'
import {plural} from '../../report/terminal.js'
import {configName} from '../config/read-config.js'
import {findUnusedKeys} from './addresses.js'
import {decisionsOf, type Review, reportedPages} from './review.js'

/**
 * Returns warnings about the config file:
 * - A subfolder has one of its own.
 * - The file is UTF-16, which the command can read but Node cannot import.
 * - The `ignore` option lists a file path, although it takes node types.
 */
export function configNotes(review: Review): string[] {
  const {path = configName, options, isUtf16} = review.config
  // The `ignore` option takes node types, such as `heading`. An entry that contains `.`, `/` or `*`
  // is probably a file path that the user put there by mistake.
  const paths = [options.ignore]
    .flat()
    .filter((test) => typeof test === 'string' && /[./*]/.test(test))
  const nested = review.nestedConfigs
  return [
    nested.length > 0 &&
      `This run did not use ${nested.join(' or ')}. To review a site with its own config, run the command in that site's folder.`,
    !!isUtf16 && `${path} is UTF-16, so your build cannot import it. Save it as UTF-8.`,
    paths.length > 0 &&
      `"ignore" takes kinds of nodes, so ${paths.map((test) => `"${test}"`).join(', ')} does nothing there. To skip pages, use "review.exclude".`
  ].filter((note) => note !== false)
}

/** Warns that `emails: 'hide'` does nothing to the pages, unless the build is known to apply it. */
export function warnOfHiding({config: {options}, job}: Review): string[] {
  return options.emails === 'hide' && (job.isFixing || !options.review?.plugin)
    ? ['--fix hides no email address. "emails": "hide" works only in a build that runs the plugin.']
    : []
}

/** Counts the addresses that `--fix` leaves to GFM only because nothing says if the site has it. */
export function countLeftToGfm({config, builder, pages, named}: Review): number {
  if (builder || config.options.review?.gfm) return 0
  const decisions = decisionsOf(pages.filter(({path}) => named.has(path)))
  return decisions.filter(({gfmLink, newLink}) => gfmLink && newLink).length
}

export function suggestMdx(review: Review): string[] {
  const likeMdx = reportedPages(review).filter(({looksLikeMdx}) => looksLikeMdx)
  if (likeMdx.length === 0) return []
  return [
    `Found \`import\` lines in ${plural(likeMdx.length, '.md file')}, such as ${likeMdx[0]?.path}. If your site reads those as MDX, add --mdx or set "review.mdx".`
  ]
}

export function listUnusedKeys(review: Review, limit = Infinity): string[] {
  const keys = findUnusedKeys(review)
  if (keys.length === 0) return []
  return [
    `No page uses these keys of "verdicts", which -i can remove: ${listSome(keys, limit)}`,
    ...describeUnread(review)
  ]
}

/** Says which pages were not read, since they may use a key that looks unused. */
export function describeUnread({unread}: Review): string[] {
  const {outside, skipped} = unread()
  const names = outside.map((folder) => (resolve(folder) === resolve() ? 'this folder' : folder))
  return [
    names.length > 0 && `Pages outside ${names.join(' and ')} were not read.`,
    skipped.length > 0 && `Hidden, ignored or excluded pages were not read: ${skipped.join(' ')}`
  ].filter((line) => line !== false)
}

export function listSome(items: string[], limit: number): string {
  const rest = items.length > limit ? ` and ${items.length - limit} more` : ''
  return items.slice(0, limit).join(' ') + rest
}
