// Asks about one address after another, and saves each answer at once.
import type {Verdict} from '../../core/options.js'
import {printable} from '../../core/printable.js'
import {withColor, withoutColor} from '../../summary/terminal.js'
import type {Changes} from '../config/write-verdicts.js'
import {hasColor, print} from '../output/print.js'
import type {Review} from '../review.js'
import {type Address, findMissed, findUnconfirmed} from './addresses.js'
import {formatQuestion} from './format-question.js'
import {findGroup, type Group, keysOfAnswer} from './groups.js'
import {controlC, controlD, type Keyboard, openKeyboard} from './keyboard.js'

/** One answer: the addresses that it dealt with, and the keys that it wrote. */
interface Step {
  addresses: Address[]
  keys: string[]
}

type Save = (changes: Changes) => void

const verdictOfKey: Record<string, Verdict> = {l: 'link', t: 'text'}

/** Returns whether the user pressed Ctrl-C. */
export async function askAll(review: Review, save: Save): Promise<boolean> {
  const unconfirmed = findUnconfirmed(review)
  const rounds = [
    {title: 'Unconfirmed link', addresses: unconfirmed},
    {title: 'Likely missed site', addresses: findMissed(review)}
  ]
  const paint = hasColor() ? withColor : withoutColor
  const steps: Step[] = []
  const keyboard = openKeyboard()
  try {
    while (true) {
      const done = new Set(steps.flatMap(({addresses}) => addresses))
      const round = rounds.find(({addresses}) => addresses.some((address) => !done.has(address)))
      if (!round) return false
      const {title, addresses} = round
      const [address, ...others] = addresses.filter((open) => !done.has(open)) as [
        Address,
        ...Address[]
      ]
      const group = findGroup(address, others)
      const progress = `${addresses.length - others.length} of ${addresses.length}`
      print(`\n${title} ${progress}: ${formatQuestion(address, group, paint)}`)

      const key = await readChoice(keyboard)
      if (key === 'q' || key === controlC) return key === controlC
      if (key === 'b') takeBack(steps.pop(), save)
      else steps.push(answer(key, address, group, review, save))
    }
  } finally {
    keyboard.close()
  }
}

async function readChoice(keyboard: Keyboard): Promise<string> {
  while (true) {
    const key = await keyboard.read()
    if (key === controlD) return 'q'
    if (key === controlC || /^[ltsbqLT]$/.test(key)) return key
  }
}

function answer(
  key: string,
  address: Address,
  group: Group | undefined,
  review: Review,
  save: Save
): Step {
  const verdict = verdictOfKey[key.toLowerCase()]
  if (!verdict) return {addresses: [address], keys: []}
  const isForAll = group && key === key.toUpperCase()
  const keys = isForAll ? keysOfAnswer(group, verdict, review) : [address.key]
  save(Object.fromEntries(keys.map((written) => [written, verdict])))
  print(printable(`Saved as ${verdict}: ${keys.join(' ')}`))
  return {addresses: isForAll ? group.members : [address], keys}
}

function takeBack(step: Step | undefined, save: Save): void {
  if (step?.keys.length) save(Object.fromEntries(step.keys.map((key) => [key, undefined])))
}
