// Runs `--interactive` mode: asks the user whether to link each address, and saves each answer.

import {printable} from '../../core/text.js'
import type {Verdict} from '../../options/types.js'
import {plural} from '../../report/terminal.js'
import type {Changes} from '../config/save-verdicts.js'
import {
  type Address,
  findGroup,
  findMissed,
  findOtherLinks,
  findUnusedKeys,
  type Group,
  keysOfAnswer
} from '../result/addresses.js'
import {describeUnread} from '../result/notes.js'
import type {Review} from '../result/review.js'
import {
  controlC,
  controlD,
  describeScreen,
  type Keyboard,
  openKeyboard,
  print
} from '../system/terminal.js'
import {formatKeys, layOutQuestion, type Question} from './question-screen.js'

export type Save = (changes: Changes) => Promise<void>

/** A series of prompts that share a title and a counter, as in "Unconfirmed link 2 of 9". */
export interface Round {
  title: string
  addresses: Address[]
}

/** A record of one answer from the user, kept so that the `b` (back) key can undo the answer. */
interface Step {
  addresses: Address[]
  /** The keys that were added to the `verdicts` option. Empty if the user skipped the address. */
  keys: string[]
}

const verdictOfKey: Record<string, Verdict> = {l: 'link', t: 'text'}

/** Lists the addresses to ask the user about. Leaves out repeats and the addresses in `saved`. */
export function planRounds(
  review: Review,
  unconfirmed: Address[],
  saved: Address[],
  asksAll: boolean
): Round[] {
  const noun = review.config.options.confirmedOnly ? 'address' : 'link'
  const rounds = [
    {title: `Unconfirmed ${noun}`, addresses: unconfirmed},
    {title: 'Other link', addresses: asksAll ? findOtherLinks(review) : []},
    {title: 'Likely missed site', addresses: findMissed(review)}
  ]
  const planned = new Set(saved.map(({key}) => key))
  for (const round of rounds) {
    round.addresses = round.addresses.filter(({key}) => !planned.has(key))
    for (const {key} of round.addresses) planned.add(key)
  }
  return rounds
}

/** Shows all the prompts of `--interactive` mode. Returns `true` if the user pressed Ctrl-C. */
export async function askUser(rounds: Round[], review: Review, save: Save): Promise<boolean> {
  const keyboard = await openKeyboard()
  try {
    const lastKey = await askAboutAddresses(rounds, review, keyboard, save)
    return lastKey === controlC || (await offerToRemoveUnused(review, keyboard, save)) === controlC
  } finally {
    keyboard.close()
  }
}

/** Prompts for each address until none is left or the user quits. Returns the last key press. */
async function askAboutAddresses(
  rounds: Round[],
  review: Review,
  keyboard: Keyboard,
  save: Save
): Promise<string | undefined> {
  if (!nextQuestion(rounds, [])) return undefined
  if (review.job.isFixing)
    print('After q, --fix still writes the links. To write none, press Ctrl-C.')
  const steps: Step[] = []
  while (true) {
    const question = nextQuestion(rounds, steps)
    const screen = describeScreen()
    const shown = question && layOutQuestion(question, review.settings, screen)
    // Show one more prompt at the end, so that the user can still undo their last answer.
    const lastPrompt = `That was the last question.\n${formatKeys(['b back', 'q quit'], screen.paint)}`
    print(`\n${shown?.text ?? lastPrompt}`)
    const key = await readChoice(keyboard, question ? /[ltLTsbq]/ : /./s)
    if (key === 'b') await undoAnswer(steps.pop(), save)
    else if (!question || key === 'q' || key === controlC) return key
    else steps.push(await saveAnswer(key, question.address, shown?.group, review, save))
  }
}

function nextQuestion(rounds: Round[], steps: Step[]): Question | undefined {
  const answered = new Set(steps.flatMap(({addresses}) => addresses))
  for (const {title, addresses} of rounds) {
    const [address, ...others] = addresses.filter((item) => !answered.has(item))
    if (!address) continue
    const progress = `${addresses.length - others.length} of ${addresses.length}`
    return {title: `${title} ${progress}`, address, group: findGroup(address, others)}
  }
  return undefined
}

/** Waits for Ctrl-C or for a key that matches `choices`. Ctrl-D counts as `q`. */
async function readChoice(keyboard: Keyboard, choices: RegExp): Promise<string> {
  while (true) {
    const key = await keyboard.read()
    if (key === controlD) return 'q'
    if (key === controlC || choices.test(key)) return key
  }
}

async function saveAnswer(
  key: string,
  address: Address,
  group: Group | undefined,
  review: Review,
  save: Save
): Promise<Step> {
  const verdict = verdictOfKey[key.toLowerCase()]
  if (!verdict) return {addresses: [address], keys: []}
  const isForAll = group && key === key.toUpperCase()
  const keys = isForAll ? keysOfAnswer(group, verdict, review) : [address.key]
  await save(toChanges(keys, verdict))
  print(printable(`Saved as ${verdict}: ${keys.join(' ')}`))
  return {addresses: isForAll ? group.members : [address], keys}
}

async function undoAnswer(step: Step | undefined, save: Save): Promise<void> {
  if (step?.keys.length) await save(toChanges(step.keys, undefined))
}

export function toChanges(keys: string[], verdict: Verdict | undefined): Changes {
  return Object.fromEntries(keys.map((key) => [key, verdict]))
}

/**
 * Offers to remove the unused entries of the `verdicts` option. Returns the key that the user
 * pressed, or `undefined` if there was nothing to remove.
 */
async function offerToRemoveUnused(
  review: Review,
  keyboard: Keyboard,
  save: Save
): Promise<string | undefined> {
  const keys = findUnusedKeys(review)
  if (keys.length === 0) return undefined
  const choices = formatKeys(['y yes', 'n no', 'q quit'], describeScreen().paint)
  print(
    `\nThe config has ${plural(keys.length, 'verdict')} that no page uses:\n  ${printable(keys.join(' '))}`
  )
  for (const line of describeUnread(review)) print(printable(line))
  print(`Remove the ${plural(keys.length, 'unused verdict')}?\n${choices}`)
  const key = await readChoice(keyboard, /[ynq]/)
  if (key === 'y') await save(toChanges(keys, undefined))
  return key
}
