// Plans what `--fix` writes. The plan holds the new text of each page, and changes no file.
import type {Job} from '../config/job.js'
import type {NewLink} from '../page/edits.js'
import type {PageToFix} from '../page/fix-page.js'
import type {RunTask} from '../page/tasks.js'
import {confirmSite} from '../result/confirm.js'
import {
  type Message,
  type Page,
  type PageChange,
  type Plan,
  type ReadPage,
  type Review,
  type Site,
  withPages,
  withStatuses
} from '../result/review.js'
import type {Status} from '../result/status.js'
import {describeError, readEditablePage} from '../system/files.js'
import {withObstacles} from './site-obstacles.js'

/**
 * A written link is evidence for other addresses, so the plan is made again on the changed text
 * until nothing more is due. Real sites need two rounds of edits at most.
 */
const maxRounds = 10

/** What the rounds so far have given, by the path of each page. */
interface Progress {
  changes: Map<string, PageChange>
  /** Why a page cannot get its links. */
  failures: Map<string, string>
}

function startProgress(): Progress {
  return {changes: new Map(), failures: new Map()}
}

/** Plans the edits of the pages that are reported on. */
export async function planFix(review: Review, runTask: RunTask): Promise<Plan> {
  const progress = startProgress()
  const rounds: Review[] = []
  let fixed = withObstacles(review)
  while (rounds.length < maxRounds) {
    const due = findTrials(fixed, 'confirmed').filter(({path}) => !progress.failures.has(path))
    const {statuses, edited} = await editPages(due, review.job, progress, runTask)
    fixed = withStatuses(fixed, (message) => statuses.get(message))
    if (edited.length === 0) break
    rounds.push(fixed)
    fixed = withObstacles(confirmSite(withPages<Site>(fixed, edited)))
  }
  if (!review.job.runsPlugin) fixed = await withoutFutileQuestions(fixed, runTask)
  return {
    changes: [...review.named].flatMap((path) => progress.changes.get(path) ?? []),
    errors: [...progress.failures].map(([path, cause]) => `${path}: not fixed: ${cause}`),
    read: review,
    planned: rounds.reduceRight(atEarlierPlaces, fixed),
    fixed
  }
}

/** Whether `--fix` would write a link. This tries the shortest pages first, and stops at a yes. */
export async function wouldWrite(review: Review, runTask: RunTask): Promise<boolean> {
  const progress = startProgress()
  const trials = findTrials(withObstacles(review), 'confirmed')
  const lengthOf = ({text = ''}: Page): number => text.length
  for (const page of trials.sort((one, other) => lengthOf(one) - lengthOf(other))) {
    await editPages([page], review.job, progress, runTask)
    if (progress.changes.size > 0) return true
  }
  return false
}

/** Tries the edits that a "link" answer would cause. An address whose edit fails needs no answer. */
async function withoutFutileQuestions(review: Review, runTask: RunTask): Promise<Review> {
  const trials = findTrials(review, 'unconfirmed')
  const {statuses} = await editPages(trials, review.job, startProgress(), runTask)
  return withStatuses(review, (message) =>
    statuses.get(message) === 'syntax' ? 'syntax' : undefined
  )
}

/** Returns the named pages that have new links with this status, each with only those messages. */
function findTrials({pages, named}: Review, status: Status): Page[] {
  return pages.flatMap((page) => {
    const messages = page.messages.filter((message) => message.status === status && message.newLink)
    return named.has(page.path) && messages.length > 0 ? {...page, messages} : []
  })
}

function toRequest({path, text = '', messages}: Page): PageToFix {
  const links = messages.map(
    // `shorten` and `decode` do not apply, so the text of a link is the address as typed.
    ({line, column, length, actual, newLink}) =>
      ({line, column, length, text: actual, url: newLink?.url}) as NewLink
  )
  return {path, text, links}
}

/**
 * Edits the pages in memory. `statuses` says what became of each link, and `edited` has
 * the review of each new text.
 */
async function editPages(
  trials: Page[],
  job: Job,
  {changes, failures}: Progress,
  runTask: RunTask
): Promise<{statuses: Map<Message, Status>; edited: ReadPage[]}> {
  const statuses = new Map<Message, Status>()
  const edited: ReadPage[] = []
  let count = 0
  for await (const result of runTask('fix', trials.map(toRequest), job)) {
    const {path, text = '', messages} = trials[count++] as Page
    try {
      if ('error' in result) throw new Error(result.error)
      if (result.edited) {
        const {byteOrderMarks} = readEditablePage(path)
        const before = changes.get(path)?.before ?? byteOrderMarks + text
        changes.set(path, {path, before, after: byteOrderMarks + result.edited.text})
        edited.push(result.edited)
      }
      for (const [index, message] of messages.entries())
        statuses.set(message, result.outcomes[index] as Status)
    } catch (error) {
      failures.set(path, describeError(error))
    }
  }
  return {statuses, edited}
}

/**
 * Returns the decisions of a later round at the places that their addresses had in an earlier one,
 * together with the links that the earlier round wrote. An edit keeps the lines and the order of the
 * other addresses, so those identify them.
 */
function atEarlierPlaces(later: Review, earlier: Review): Review {
  const keyOf = ({line, actual}: Message): string => `${line} ${actual}`
  const pages = later.pages.map((page, index) => {
    const old = (earlier.pages[index] as Page).messages
    const stacks = new Map(page.messages.map((message) => [keyOf(message), [] as Message[]]))
    for (const message of page.messages.toReversed()) stacks.get(keyOf(message))?.push(message)
    const messages = old.map((message) => {
      const {status, column, excerpt, paragraph} = message
      const current = status !== 'written' && stacks.get(keyOf(message))?.pop()
      return current ? {...current, column, excerpt, paragraph} : message
    })
    // An edit can change where a neighbouring address ends, which then has no earlier place.
    return {...page, messages: messages.concat([...stacks.values()].flat())}
  })
  return {...later, pages}
}
