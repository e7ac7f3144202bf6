// Writes the plan of `--fix` into the pages. No other code changes a page.
import {readFileSync, realpathSync} from 'node:fs'
import {setImmediate} from 'node:timers/promises'
import {type Plan, withPages} from '../result/review.js'
import {describeError, replaceFile} from '../system/files.js'

export interface Writing {
  /** The part of the plan that was carried out, with an error for each page that failed. */
  done: Plan
  /** How many pages a signal, such as Ctrl-C, kept from being written. */
  remaining: number
}

export async function writePlan(plan: Plan): Promise<Writing> {
  const unwritten = new Set(plan.changes.map(({path}) => path))
  const errors = [...plan.errors]
  const remaining = await untilSignal(plan.changes, ({path, before, after}) => {
    try {
      if (!readFileSync(path).equals(Buffer.from(before)))
        throw new Error('has changed since it was read')
      replaceFile(realpathSync(path), after)
      unwritten.delete(path)
    } catch (error) {
      errors.push(`${path}: not fixed: ${describeError(error)}`)
    }
  })
  const unchanged = plan.read.pages.filter(({path}) => unwritten.has(path))
  const done = {
    ...plan,
    changes: plan.changes.filter(({path}) => !unwritten.has(path)),
    errors,
    planned: withPages(plan.planned, unchanged),
    fixed: withPages(plan.fixed, unchanged)
  }
  return {done, remaining}
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Runs `action` on each item. A signal such as Ctrl-C takes effect only between two items, so that
 * it leaves no temporary file behind. Returns how many items were skipped because of a signal.
 */
async function untilSignal<Item>(items: Item[], action: (item: Item) => void): Promise<number> {
  let hasSignal = false
  const onSignal = (): void => {
    hasSignal = true
  }
  for (const signal of signals) process.on(signal, onSignal)
  let done = 0
  while (done < items.length && !hasSignal) {
    action(items[done++] as Item)
    await setImmediate()
  }
  for (const signal of signals) process.off(signal, onSignal)
  return items.length - done
}
