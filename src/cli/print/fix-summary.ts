// Formats the text that `--fix` ends with: what it wrote, what it left, and what is still to do.
import {printable} from '../../core/text.js'
import {countAddresses} from '../../report/summary.js'
import {plural} from '../../report/terminal.js'
import {findUnconfirmed} from '../result/addresses.js'
import {placesOf, type Review, reportedPages} from '../result/review.js'
import {obstacles} from '../result/status.js'
import {countWaiting, maxListed, type Style} from './phrases.js'

export function summarizeFix(review: Review, {verbose, commandWith}: Style): string {
  const limit = verbose ? Infinity : maxListed
  // A log has room for every place that the user may want to edit by hand.
  const placeLimit = process.stdout.isTTY ? limit : Infinity
  const places = placesOf(reportedPages(review))
  const written = places.filter(({message}) => message.status === 'written')
  const pageCount = new Set(written.map(({path}) => path)).size
  const frequent = countAddresses(written.map(({message}) => message))
  const waiting = findUnconfirmed(review).length

  const left = Object.entries(obstacles).flatMap(([name, description]) => {
    const own = places.filter(({message}) => message.status === name)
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
      ? `${countWaiting(waiting)}. To review and write ${waiting === 1 ? 'it' : 'them'}, run: ${commandWith('-i --fix')}`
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
