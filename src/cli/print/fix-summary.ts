// Formats the text that `--fix` ends with: what it wrote, what it left, and what is still to do.
import {printable} from '../../core/text.js'
import {keyOfAddress} from '../../options/verdicts.js'
import {countAddresses} from '../../report/summary.js'
import {plural} from '../../report/terminal.js'
import {findUnconfirmed} from '../result/addresses.js'
import {countLeftToGfm, warnOfHiding} from '../result/notes.js'
import {type Place, type Plan, placesWith, type Review} from '../result/review.js'
import {type Obstacle, obstacles} from '../result/status.js'
import {type CommandWith, countWaiting, describeSite, maxListed, type Style} from './phrases.js'

export function summarizeFix({planned, fixed}: Plan, style: Style): string {
  const {commandWith} = style
  const written = placesWith('written', planned)
  const counts = countAddresses(written.map(({decision}) => decision))
  const waiting = findUnconfirmed(fixed).length
  const leftToGfm = countLeftToGfm(fixed)
  const blocks = [
    [
      ...describeSite(fixed),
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
      ...suggestOnce(planned),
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

/** `once` is worth naming if it would save at least this many links to one address. */
const minSavedByOnce = 5

export function suggestOnce(planned: Review): string[] {
  // `once` does not apply to an address with a scheme.
  const written = placesWith('written', planned).filter(
    ({decision}) => decision.ruleId !== 'typed-scheme'
  )
  const [key, count = 0] = countAddresses(written.map(({decision}) => decision))[0] ?? []
  const own = written.filter(({decision}) => keyOfAddress(decision.actual) === key)
  if (count - pathsOf(own).length < minSavedByOnce) return []
  return [
    `${key} gets ${count} links. To link it once on each page, set "once": true in bare-links.json.`
  ]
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
    // Nobody expects a link in metadata, so it is not missed there.
    if (own.length === 0 || name === 'metadata') return []
    if (name === 'unpublished' || name === 'generated') {
      const pages = pathsOf(own)
      const line = `Left ${plural(pages.length, 'page')} ${description}. To fix such a page, name it.`
      return [line, ...(style.verbose ? listSome(pages, style) : [])]
    }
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
