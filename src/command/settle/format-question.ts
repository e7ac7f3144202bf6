// One question, as the terminal shows it.
import {printable} from '../../core/printable.js'
import type {Reason} from '../../core/reasons.js'
import type {Located} from '../../summary/files.js'
import {formatPlace, formatRow} from '../../summary/format-row.js'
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
  const reason = (places[0] as Located).message.ruleId as Reason
  const lines = formatRow({subject: key, reason, verdicts: places}, maxPlaces, paint)
  const [otherPlace] = otherPlaces
  if (otherPlace) {
    const state = otherPlace.message.newLink ? 'a link' : 'text'
    const count = plural(otherPlaces.length, 'other place')
    lines.push(`       Your answer also holds in ${count} where it is now ${state}:`)
    lines.push(...formatPlace(otherPlace, paint))
  }
  const choices = ['l link', 't text', 's skip', 'b back', 'q quit']
  if (group) {
    const [, ...others] = group.members
    lines.push(`       A capital answers for these in ${printable(group.scope)} too:`)
    for (const other of others.slice(0, maxMembers))
      lines.push(...formatPlace(other.places[0] as Located, paint))
    if (others.length > maxMembers)
      lines.push(`       and ${plural(others.length - maxMembers, 'other')}`)
    choices.splice(2, 0, `L link all ${group.members.length}`, `T text all ${group.members.length}`)
  }
  const keys = choices.map((choice) => paint('bold', choice.charAt(0)) + choice.slice(1))
  return [...lines, keys.join(', ')].join('\n')
}
