// Asks about one address after another, and saves each answer at once.

import {printable} from '../core/text.js'
import type {Verdict} from '../options/types.js'
import type {Located} from '../report/files.js'
import {formatWords} from '../report/rows.js'
import {type Paint, plural, withColor, withoutColor} from '../report/terminal.js'
import {
  type Address,
  findGroup,
  findMissed,
  findUnconfirmed,
  type Group,
  keysOfAnswer
} from './addresses.js'
import type {Changes} from './config.js'
import type {Review} from './review.js'
import {controlC, controlD, hasColor, type Keyboard, openKeyboard, print} from './terminal.js'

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
      if (key === 'b') undoAnswer(steps.pop(), save)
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

function undoAnswer(step: Step | undefined, save: Save): void {
  if (step?.keys.length) save(Object.fromEntries(step.keys.map((key) => [key, undefined])))
}

// One question, as the terminal shows it.

const maxPlaces = 3
const maxMembers = 15

export function formatQuestion(
  {key, places, otherPlaces}: Address,
  group: Group | undefined,
  paint: Paint
): string {
  const words = ({message}: Located): string => `  ${formatWords(message, paint)}`
  // A path may fill a line by itself.
  const wordsAndPlace = (item: Located): string =>
    `${words(item)}\n    ${paint('dim', printable(item.place))}`
  const lines = [
    `${paint('bold', printable(key))}, in ${plural(places.length, 'place')}`,
    ...places.slice(0, maxPlaces).map(wordsAndPlace)
  ]
  const [otherPlace] = otherPlaces
  if (otherPlace) {
    const state = otherPlace.message.newLink ? 'a link' : 'text'
    const count = plural(otherPlaces.length, 'other place')
    lines.push(
      `Your answer also applies in ${count} where it is now ${state}:`,
      wordsAndPlace(otherPlace)
    )
  }
  const choices = ['l link', 't text', 's skip', 'b back', 'q quit']
  if (group) {
    const others = group.members.slice(1).map((member) => words(member.places[0] as Located))
    lines.push(`Also in ${printable(group.scope)}:`, ...others.slice(0, maxMembers))
    if (others.length > maxMembers)
      lines.push(`  and ${plural(others.length - maxMembers, 'other')}`)
    choices.splice(2, 0, `L link all ${group.members.length}`, `T text all ${group.members.length}`)
  }
  const keys = choices.map((choice) => paint('bold', choice.charAt(0)) + choice.slice(1))
  return [...lines, keys.join(', ')].join('\n')
}
