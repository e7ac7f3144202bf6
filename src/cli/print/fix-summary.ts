// Formats the text that `--fix` ends with: what it wrote, what it left, and what is still to do.
import {printable} from '../../core/text.js'
import {locateMessages} from '../../report/files.js'
import {countAddresses} from '../../report/summary.js'
import {plural} from '../../report/terminal.js'
import {type Arguments, commandLine} from '../arguments.js'
import {findUnconfirmed} from '../ask/addresses.js'
import {obstacles} from '../fix/obstacles.js'
import type {Review} from '../read/whole-site.js'
import {countWaiting, maxListed} from './output-formats.js'

export function summarizeFix(review: Review, args: Arguments): string {
  const limit = args.verbose ? Infinity : maxListed
  // A log has room for every place that the user may want to edit by hand.
  const placeLimit = process.stdout.isTTY ? limit : Infinity
  const places = review.pages.flatMap(locateMessages)
  const written = places.filter(({message}) => message.fix === 'written')
  const pageCount = new Set(written.map(({path}) => path)).size
  const frequent = countAddresses(written.map(({message}) => message))
  const waiting = findUnconfirmed(review).length

  const left = Object.entries(obstacles).flatMap(([name, description]) => {
    const own = places.filter(({message}) => message.fix === name)
    const lines = own.map(({place, message}) => `${place}  ${message.actual}`)
    return own.length > 0
      ? ['', `Left ${plural(own.length, 'link')} ${description}:`, ...listSome(lines, placeLimit)]
      : []
  })
  return [
    `Wrote ${plural(written.length, 'link')} in ${plural(pageCount, 'page')}.`,
    ...listSome(
      frequent.map(([key, count]) => `${String(count).padStart(3)}  ${key}`),
      limit
    ),
    ...left,
    '',
    waiting > 0
      ? `${countWaiting(waiting)}. To review and write ${waiting === 1 ? 'it' : 'them'}, run: ${commandLine('-i --fix', args)}`
      : `${countWaiting(0)}.`
  ]
    .map(printable)
    .join('\n')
}

function listSome(lines: string[], limit: number): string[] {
  const rest =
    lines.length > limit ? [`and ${lines.length - limit} more, which --verbose lists`] : []
  return [...lines.slice(0, limit), ...rest].map((line) => `  ${line}`)
}
