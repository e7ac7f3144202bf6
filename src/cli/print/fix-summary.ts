// Formats the text that `--fix` ends with: what it wrote, what it left, and what is still to do.
import {printable} from '../../core/text.js'
import {countAddresses} from '../../report/summary.js'
import {plural} from '../../report/terminal.js'
import {findUnconfirmed} from '../result/addresses.js'
import {countLeftToGfm, warnOfHiding} from '../result/notes.js'
import {type Place, type Plan, placesWith, type Review} from '../result/review.js'
import {type Obstacle, obstacles} from '../result/status.js'
import {
  type CommandWith,
  countWaiting,
  describeGenerator,
  maxListed,
  type Style
} from './phrases.js'

export function summarizeFix({planned, fixed}: Plan, style: Style): string {
  const {commandWith} = style
  const written = placesWith('written', planned)
  const counts = countAddresses(written.map(({decision}) => decision))
  const waiting = findUnconfirmed(fixed).length
  const leftToGfm = countLeftToGfm(fixed)
  const blocks = [
    [
      ...describeGenerator(fixed.job),
      `Wrote ${countWritten(planned)}.`,
      ...listSome(
        counts.map(([key, count]) => `${String(count).padStart(3)}  ${key}`),
        style
      )
    ],
    written.length > 0 ? ['Changed pages:', ...listSome(pathsOf(written), style)] : [],
    ...listLeft(fixed, style),
    [
      leftToGfm > 0 &&
        `Left ${plural(leftToGfm, 'address')} to GFM's autolinks. If your site has none, set "review.gfm" to false, with {"review": {"gfm": false}} in bare-links.json.`,
      ...warnOfHiding(fixed),
      written.length > 0 &&
        'To keep a link from coming back after you revert it, put the address in backticks, or escape the first dot of its host: tides\\.com',
      waiting > 0
        ? `${countWaiting(waiting)}. To review and write ${waiting === 1 ? 'it' : 'them'}, run: ${commandWith('-i --fix')}`
        : `${countWaiting(0)}.`
    ].filter((line) => line !== false)
  ]
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join('\n'))
    .join('\n\n')
}

export function suggestFix(review: Review, commandWith: CommandWith): string[] {
  const links = review.job.runsPlugin ? 'the confirmed links into the pages' : countWritten(review)
  return [`To write ${links}, run: ${commandWith('--fix')}`]
}

/** Says how much a plan writes, as in "3 links in 2 pages". */
export function countWritten(planned: Review): string {
  const written = placesWith('written', planned)
  return `${plural(written.length, 'link')} in ${plural(pathsOf(written).length, 'page')}`
}

function pathsOf(places: Place[]): string[] {
  return [...new Set(places.map(({path}) => path))]
}

/** Returns a block of lines for each obstacle that holds links back. */
export function listLeft(review: Review, style: Style): string[][] {
  return Object.entries(obstacles).map(([name, description]) => {
    const own = placesWith(name as Obstacle, review)
    if (name === 'frequent') {
      return countAddresses(own.map(({decision}) => decision)).map(
        ([host, count]) =>
          `Left ${plural(count, 'link')} to ${host}, ${description}. Set "once": true to link it once on each page, or give it a "link" or "text" verdict.`
      )
    }
    if (own.length === 0) return []
    const lines = own.map(({place, decision}) => `${place}  ${decision.actual}`)
    return [`Left ${plural(own.length, 'link')} ${description}:`, ...listSome(lines, style)]
  })
}

function listSome(lines: string[], {verbose}: Style): string[] {
  const limit = verbose ? Infinity : maxListed
  const rest =
    lines.length > limit ? [`and ${lines.length - limit} more, which --verbose lists`] : []
  return [...lines.slice(0, limit), ...rest].map((line) => `  ${line}`)
}
