// One question, as the terminal shows it.
import {printable} from '../../core/printable.js'
import type {Located} from '../../summary/files.js'
import {formatWords} from '../../summary/format-row.js'
import {type Paint, plural} from '../../summary/terminal.js'
import type {Address} from './addresses.js'
import type {Group} from './groups.js'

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
      `Your answer also holds in ${count} where it is now ${state}:`,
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
