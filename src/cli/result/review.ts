// Describes what the command knows about a site: its pages, and the decisions on their addresses.
// Every stage reads these types, so they import nothing from a stage.

import type {Decision} from '../../core/fields.js'
import type {Settings} from '../../options/settings.js'
import {formatPoint, type Point} from '../../report/files.js'
import type {LinkTargets} from '../../rules/confirmation.js'
import type {Job} from '../config/job.js'
import type {PageTraits} from '../config/scope.js'
import type {Site} from '../config/site.js'
import {needsAnswer, type Obstacle, type Status} from './status.js'

/** What one page says about an address, before the rest of the site is known. */
export interface PageDecision extends Omit<Decision, 'unconfirmed'>, Point {
  /**
   * The paragraph, heading or table row that contains the address. `start` is the offset at which
   * that block starts. `before` and `after` hold the Markdown on each side of the address.
   */
  paragraph?: {start: number; before: string; after: string} | undefined
  /**
   * Marks a GFM autolink that the plugin skipped because `gfmLiterals` is not `'redo'`. The
   * command's output omits such a link, but an entry in the `verdicts` option can still unlink it.
   */
  isUntouched?: true
  /** The length of the address in the Markdown source, where it may contain escapes. */
  length?: number | undefined
  /** The kind of place that the address is in, if `--fix` writes no link there. */
  inside?: Obstacle | undefined
}

export interface SiteDecision extends PageDecision {
  status: Status
  /** Whether a verdict could link or unlink the address in this place. */
  takesVerdict: boolean
  /** The evidence for or against the address being real, such as "no page links to it". */
  confirmation?: string | undefined
}

export interface Warning extends Point {
  ruleId: string
  reason: string
}

export interface ReadPage extends PageTraits {
  path: string
  decisions: PageDecision[]
  warnings: Warning[]
  /** The URLs of the links that the author wrote out, such as `[text](url)` or `<a href>`. */
  linkTargets: string[]
  isAboutKubernetes: boolean
  /** Whether the page was parsed as Markdown but contains an MDX `import` statement. */
  looksLikeMdx: boolean
  /** The page's text. It is kept only if `--fix` may write a link into it. */
  text: string | undefined
}

export interface Page extends ReadPage {
  decisions: SiteDecision[]
}

export interface ReadSite extends Site {
  job: Job
  settings: Settings
  /** Every page that was read, whether or not it is reported on. */
  pages: ReadPage[]
}

/** A site on which each address has its status. */
export interface Review extends ReadSite {
  pages: Page[]
  links: LinkTargets
}

/** The whole text of a page's file, before and after `--fix`. */
export interface PageChange {
  path: string
  /** The path as `git diff` would give it: from the repository's root, with no symbolic link. */
  patchPath: string
  before: string
  after: string
}

/** What `--fix` does to a site. */
export interface Plan {
  changes: PageChange[]
  /** An error message for each page that needs links but cannot get them. */
  errors: string[]
  /** The review that the plan was made from. */
  read: Review
  /** The pages as they were read, with the status that the plan gives each address. */
  planned: Review
  /** The pages as they are once the changes are written. */
  fixed: Review
}

/** One occurrence of an address. `place` holds its path, line and column. */
export interface Place {
  decision: SiteDecision
  path: string
  place: string
}

/** Returns the pages to report on, without the GFM autolinks that the plugin did not check. */
export function reportedPages({pages, named}: Review): Page[] {
  return pages
    .filter(({path}) => named.has(path))
    .map((page) => ({...page, decisions: page.decisions.filter(({isUntouched}) => !isUntouched)}))
}

export function decisionsOf(pages: Page[]): SiteDecision[] {
  return pages.flatMap(({decisions}) => decisions)
}

export function placesOf(pages: Page[]): Place[] {
  return pages.flatMap(({path, decisions}) =>
    decisions.map((decision) => ({decision, path, place: formatPoint(path, decision)}))
  )
}

/** Finds the addresses that fail `--strict`, because the user still needs to confirm them. */
export function findFailures(review: Review): Place[] {
  return placesOf(reportedPages(review)).filter(({decision}) => needsAnswer(decision.status))
}

export function placesWith(status: Status, {pages, named}: Review): Place[] {
  const own = pages.map((page) => ({
    ...page,
    decisions: page.decisions.filter((decision) => decision.status === status)
  }))
  return placesOf(own.filter(({path}) => named.has(path)))
}

/** Returns the review with the fields that `changeOf` gives each decision, where it gives any. */
export function withChanges(
  review: Review,
  changeOf: (decision: SiteDecision) => Partial<SiteDecision> | false | undefined
): Review {
  const pages = review.pages.map((page) => ({
    ...page,
    decisions: page.decisions.map((decision) => {
      const change = changeOf(decision)
      return change ? {...decision, ...change} : decision
    })
  }))
  return {...review, pages}
}

/** Returns the review with each of `replacements` in place of the page that has its path. */
export function withPages<Whole extends ReadSite>(
  site: Whole,
  replacements: Whole['pages']
): Whole {
  const byPath = new Map(replacements.map((page) => [page.path, page]))
  return {...site, pages: site.pages.map((page) => byPath.get(page.path) ?? page)}
}
