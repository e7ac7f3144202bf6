// Implements `--fix`: chooses the links to write from the review's decisions, and replaces the pages.
import {realpathSync} from 'node:fs'
import {setImmediate} from 'node:timers/promises'
import {describeError, replaceFile} from '../files.js'
import type {PageMessage} from '../read/one-page.js'
import type {Review} from '../read/whole-site.js'
import type {RunTask, TaskResult} from '../tasks.js'
import type {NewLink} from './edits.js'
import {type FixedPage, readUnchangedPage} from './fix-page.js'

/**
 * Writes the confirmed new links into the pages. Sets the `fix` field of their messages, and adds
 * to `review.errors` for each page that fails. A page that no longer matches its entry in
 * `fingerprints` is left alone.
 */
export async function fixSite(
  review: Review,
  fingerprints: Review['fingerprints'],
  runTask: RunTask
): Promise<{wasInterrupted: boolean}> {
  const pages = review.pages
    .map(({history: [path], messages}) => ({path, messages: messages.filter(isToWrite)}))
    .filter(({messages}) => messages.length > 0)
  const requests = pages.map(({path, messages}) => ({
    path,
    fingerprint: fingerprints.get(path),
    links: messages.map(
      ({line, column, length, newLink}) => ({line, column, length, ...newLink}) as NewLink
    )
  }))
  const results: Array<TaskResult<'fix'>> = []
  for await (const result of runTask('fix', requests, review.job)) results.push(result)

  const wasInterrupted = await untilSignal(results, (result, index) => {
    const error =
      'error' in result ? result.error : tryToWrite(result, fingerprints.get(result.path))
    if (error) review.errors.push(`${result.path}: not fixed: ${error}`)
    else
      pages[index]?.messages.forEach((message, at) => {
        message.fix = (result as FixedPage).outcomes[at]
      })
  })
  return {wasInterrupted}
}

/** Whether the link is confirmed or approved, and is not one that GFM makes by itself. */
function isToWrite({change, hasEvidence}: PageMessage): boolean {
  return change === 'added' && !!hasEvidence
}

/** Replaces the page if it gained a link. Returns what went wrong, if anything did. */
function tryToWrite(
  {path, text, outcomes}: FixedPage,
  fingerprint: string | undefined
): string | undefined {
  if (!outcomes.includes('written')) return undefined
  try {
    const old = readUnchangedPage(path, fingerprint)
    const byteOrderMarks = old.bytes.subarray(0, old.bytes.length - Buffer.byteLength(old.text))
    replaceFile(realpathSync(path), Buffer.concat([byteOrderMarks, Buffer.from(text)]))
    return undefined
  } catch (error) {
    return describeError(error)
  }
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Runs `action` on each item. A signal such as Ctrl-C takes effect only between two items, so that
 * it leaves no temporary file behind. Returns whether a signal arrived.
 */
async function untilSignal<Item>(
  items: Item[],
  action: (item: Item, index: number) => void
): Promise<boolean> {
  let hasSignal = false
  const onSignal = (): void => {
    hasSignal = true
  }
  for (const signal of signals) process.on(signal, onSignal)
  for (const [index, item] of items.entries()) {
    action(item, index)
    await setImmediate()
    if (hasSignal) break
  }
  for (const signal of signals) process.off(signal, onSignal)
  return hasSignal
}
