// Describes what the command knows about a site: its pages, and the messages about their addresses.
// Every stage reads these types, so they import nothing from a stage.

import type {Settings} from '../../options/settings.js'
import {type Located, locateMessages, type ReportedMessage} from '../../report/files.js'
import type {LinkTargets} from '../../rules/confirmation.js'
import type {Job} from '../config/job.js'
import type {Config} from '../config/read-config.js'
import type {Obstacle, Status} from './status.js'

/** What one page says about an address, before the rest of the site is known. */
export interface PageMessage extends Omit<ReportedMessage, 'unconfirmed' | 'hasEvidence'> {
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

export interface Message extends PageMessage {
  status: Status
}

export interface ReadPage {
  path: string
  messages: PageMessage[]
  /** The URLs of the links that the author wrote out, such as `[text](url)` or `<a href>`. */
  linkTargets: string[]
  isAboutKubernetes: boolean
  /** Whether the page was parsed as Markdown but contains an MDX `import` statement. */
  looksLikeMdx: boolean
  /** The page's text. It is kept only if `--fix` may write a link into it. */
  text: string | undefined
}

export interface Page extends ReadPage {
  messages: Message[]
}

export interface Site {
  config: Config
  job: Job
  settings: Settings
  /** Every page that was read, whether or not it is reported on. */
  pages: ReadPage[]
  /** The paths of the pages to report on: those at or under the paths on the command line. */
  named: Set<string>
  /** Whether every page that the config file applies to was read without an error. */
  isWholeSite: boolean
  /** The hidden, ignored and excluded paths under the paths on the command line. */
  skipped: string[]
  /** The folders that were searched for pages, and every path that was skipped in them. */
  searched: {folders: string[]; skipped: string[]}
  /** An error message for each requested file or folder that could not be read. */
  errors: string[]
}

/** A site on which each address has its status. */
export interface Review extends Site {
  pages: Page[]
  links: LinkTargets
}

/** The whole text of a page's file, before and after `--fix`. */
export interface PageChange {
  path: string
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

export type Place = Located<Message>

/** Returns the pages to report on, without the GFM autolinks that the plugin did not check. */
export function reportedPages({pages, named}: Review): Page[] {
  return pages
    .filter(({path}) => named.has(path))
    .map((page) => ({...page, messages: page.messages.filter(({isUntouched}) => !isUntouched)}))
}

export function messagesOf(pages: Page[]): Message[] {
  return pages.flatMap(({messages}) => messages)
}

export function placesOf(pages: Page[]): Place[] {
  return pages.flatMap(({path, messages}) => locateMessages({history: [path], messages}))
}

export function placesWith(status: Status, {pages, named}: Review): Place[] {
  const own = pages.map((page) => ({
    ...page,
    messages: page.messages.filter((message) => message.status === status)
  }))
  return placesOf(own.filter(({path}) => named.has(path)))
}

/** Returns the review with the status that `statusOf` gives each address, where it gives one. */
export function withStatuses(
  review: Review,
  statusOf: (message: Message) => Status | undefined
): Review {
  const pages = review.pages.map((page) => ({
    ...page,
    messages: page.messages.map((message) => {
      const status = statusOf(message)
      return status ? {...message, status} : message
    })
  }))
  return {...review, pages}
}

/** Returns the review with each of `replacements` in place of the page that has its path. */
export function withPages<Whole extends Site>(site: Whole, replacements: Whole['pages']): Whole {
  const byPath = new Map(replacements.map((page) => [page.path, page]))
  return {...site, pages: site.pages.map((page) => byPath.get(page.path) ?? page)}
}
