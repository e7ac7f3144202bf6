// Writes the plan of `--fix` into the pages. No other code changes a page.
import {readFileSync, realpathSync} from 'node:fs'
import {setImmediate} from 'node:timers/promises'
import type {PageChange} from '../result/review.js'
import {describeError, replaceFile} from '../system/files.js'

export interface Writing {
  /** The paths of the pages that are as they were, because of an error or a signal. */
  unwritten: Set<string>
  errors: string[]
  wasInterrupted: boolean
}

export async function writeChanges(changes: PageChange[]): Promise<Writing> {
  const unwritten = new Set(changes.map(({path}) => path))
  const errors: string[] = []
  const wasInterrupted = await untilSignal(changes, ({path, before, after}) => {
    try {
      if (!readFileSync(path).equals(Buffer.from(before)))
        throw new Error('has changed since it was read')
      replaceFile(realpathSync(path), after)
      unwritten.delete(path)
    } catch (error) {
      errors.push(`${path}: not fixed: ${describeError(error)}`)
    }
  })
  return {unwritten, errors, wasInterrupted}
}

const signals = ['SIGINT', 'SIGTERM', 'SIGHUP']

/**
 * Runs `action` on each item. A signal such as Ctrl-C takes effect only between two items, so that
 * it leaves no temporary file behind. Returns whether a signal arrived.
 */
async function untilSignal<Item>(items: Item[], action: (item: Item) => void): Promise<boolean> {
  let hasSignal = false
  const onSignal = (): void => {
    hasSignal = true
  }
  for (const signal of signals) process.on(signal, onSignal)
  for (const item of items) {
    action(item)
    await setImmediate()
    if (hasSignal) break
  }
  for (const signal of signals) process.off(signal, onSignal)
  return hasSignal
}
