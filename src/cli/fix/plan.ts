// Plans what `--fix` writes. The plan holds the new text of each page, and changes no file.
import type {Job} from '../config/job.js'
import type {NewLink} from '../page/edits.js'
import type {PageToFix} from '../page/fix-page.js'
import type {RunTask} from '../page/tasks.js'
import {confirmSite} from '../result/confirm.js'
import {
  type Page,
  type PageChange,
  type Plan,
  type ReadPage,
  type ReadSite,
  type Review,
  type SiteDecision,
  withChanges,
  withPages
} from '../result/review.js'
import {needsAnswer, type Status} from '../result/status.js'
import {
  describeError,
  pathFrom,
  readEditablePage,
  realPathOf,
  repositoryOf
} from '../system/files.js'
import {withObstacles} from './site-obstacles.js'
import {findAddressObstacle} from './unwanted.js'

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
  let fixed = withObstacles(withSchemesOfPorts(review))
  while (rounds.length < maxRounds) {
    const due = findTrials(fixed, 'confirmed').filter(({path}) => !progress.failures.has(path))
    const {statuses, edited} = await editPages(due, review.job, progress, runTask)
    fixed = withChanges(
      fixed,
      (decision) => statuses.has(decision) && {status: statuses.get(decision)}
    )
    if (edited.length === 0) break
    rounds.push(fixed)
    fixed = withObstacles(withSchemesOfPorts(confirmSite(withPages<ReadSite>(fixed, edited))))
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

/** A port serves one scheme, so `a.com:8000` gets the one that the site's own links use for it. */
function withSchemesOfPorts(review: Review): Review {
  const originOf = (url: string): string[] =>
    /^(https?):\/\/(?:www\.)?([^/?#@]+:\d+)/.exec(url.toLowerCase()) ?? []
  const origins = review.pages.flatMap(({linkTargets}) => linkTargets.map(originOf))
  const schemes = new Map(origins.map(([, scheme, hostAndPort]) => [hostAndPort, scheme]))
  return withChanges(review, ({ruleId, change, newLink}) => {
    if (!newLink || change !== 'added' || ruleId === 'typed-scheme') return undefined
    const scheme = schemes.get(originOf(newLink.url)[2])
    return !!scheme && {newLink: {...newLink, url: newLink.url.replace(/^\w+/, scheme)}}
  })
}

/**
 * Without the plugin, only `--fix` can act on a verdict. So an address in a place that it leaves, or
 * whose edit would fail, needs no answer and takes none. An unwanted address needs none either.
 */
async function withoutFutileQuestions(review: Review, runTask: RunTask): Promise<Review> {
  const trials = findTrials(review, 'unconfirmed')
  const {statuses} = await editPages(trials, review.job, startProgress(), runTask)
  return withChanges(review, (decision) => {
    const {status, inside} = decision
    const obstacle = inside ?? [status, statuses.get(decision)].find((one) => one === 'syntax')
    if (obstacle) return {takesVerdict: false, status: needsAnswer(status) ? obstacle : status}
    return needsAnswer(status) && {status: findAddressObstacle(decision, review.settings) ?? status}
  })
}

/** Returns the named pages that have new links with this status, each with only those decisions. */
function findTrials({pages, named}: Review, status: Status): Page[] {
  return pages.flatMap((page) => {
    const decisions = page.decisions.filter(
      (decision) => decision.status === status && decision.newLink && !decision.inside
    )
    return named.has(page.path) && decisions.length > 0 ? {...page, decisions} : []
  })
}

function toRequest({path, text = '', decisions}: Page): PageToFix {
  const links = decisions.map(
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
): Promise<{statuses: Map<SiteDecision, Status>; edited: ReadPage[]}> {
  const statuses = new Map<SiteDecision, Status>()
  const edited: ReadPage[] = []
  let count = 0
  for await (const result of runTask('fix', trials.map(toRequest), job)) {
    const {path, text = '', decisions} = trials[count++] as Page
    try {
      if ('error' in result) throw new Error(result.error)
      if (result.edited) {
        const {byteOrderMarks} = readEditablePage(path)
        const patchPath = pathFrom(repositoryOf('.') ?? '.', realPathOf(path))
        const before = changes.get(path)?.before ?? byteOrderMarks + text
        changes.set(path, {path, patchPath, before, after: byteOrderMarks + result.edited.text})
        edited.push(result.edited)
      }
      for (const [index, decision] of decisions.entries())
        statuses.set(decision, result.outcomes[index] as Status)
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
  const keyOf = ({line, actual}: SiteDecision): string => `${line} ${actual}`
  const pages = later.pages.map((page, index) => {
    const old = (earlier.pages[index] as Page).decisions
    const stacks = new Map(
      page.decisions.map((decision) => [keyOf(decision), [] as SiteDecision[]])
    )
    for (const decision of page.decisions.toReversed()) stacks.get(keyOf(decision))?.push(decision)
    const decisions = old.map((decision) => {
      const {status, column, excerpt, paragraph} = decision
      const current = status !== 'written' && stacks.get(keyOf(decision))?.pop()
      return current ? {...current, column, excerpt, paragraph} : decision
    })
    // An edit can change where a neighbouring address ends, which then has no earlier place.
    return {...page, decisions: decisions.concat([...stacks.values()].flat())}
  })
  return {...later, pages}
}
