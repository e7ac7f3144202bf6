// Finds the change to `verdicts` that reverses each decision. A decision's reason does not tell: a
// verdict links `git@a.com`, but not `git@a.com:repo`. So the plugin is run with each change.

import type {Options, Verdict} from 'remark-bare-links'
import type {VFileMessage} from 'vfile-message'
import {keyOfAddress, normalizeKey, toVerdictFinder} from '../../src/options/verdicts.js'

type Verdicts = Options['verdicts']

/** An entry to write into `verdicts`. Without a `verdict`, the key's entry is removed. */
export type Reversal = {key: string; verdict?: Verdict}

/** Gives each key this verdict, or none, in place of any other spelling of the same address. */
export function withVerdict(verdicts: Verdicts, keys: string[], verdict?: Verdict): Verdicts {
  const replaced = new Set(keys.map(normalizeKey))
  const others = Object.entries(verdicts ?? {}).filter(([key]) => !replaced.has(normalizeKey(key)))
  const entries = [...others, ...(verdict ? keys.map((key) => [key, verdict]) : [])]
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}

const startOf = ({line, column}: VFileMessage): string => `${line}:${column}`

function keyOf({actual = ''}: VFileMessage): string | undefined {
  const key = keyOfAddress(actual)
  try {
    toVerdictFinder({[key]: 'link'})
    return key
  } catch {
    return undefined
  }
}

/** Returns a function that gives a message's reversal. `decide` runs the plugin on the page. */
export function toReversalFinder(
  verdicts: Verdicts,
  messages: VFileMessage[],
  decide: (verdicts: Verdicts) => VFileMessage[]
): (message: VFileMessage) => Reversal | undefined {
  const keys = messages.flatMap((message) => keyOf(message) ?? [])
  // Removal comes first, so that a second click undoes the first. Each trial changes all keys at
  // once, since a run for each address would take minutes on a long page.
  const trials = ([undefined, 'link', 'text'] as const).map((verdict) => {
    const decisions = decide(withVerdict(verdicts, keys, verdict))
    return {verdict, byStart: new Map(decisions.map((message) => [startOf(message), message]))}
  })
  return (message) => {
    const key = keyOf(message)
    const trial = trials.find(({byStart}) => {
      const after = byStart.get(startOf(message))
      // An address that no longer gets a decision is left as GFM made it.
      if (!after) return !message.gfmLink !== !message.newLink
      // A verdict can move an address's end, as in `*a a.com/b*c`, and then no click would undo it.
      return after.actual === message.actual && !after.newLink !== !message.newLink
    })
    return key && trial ? {key, verdict: trial.verdict} : undefined
  }
}
