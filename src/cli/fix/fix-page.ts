// Works out the new text of one page for `--fix`. Writing the file is left to fix-site.ts.
import {readPage} from '../files.js'
import {fingerprintOf, type Tools} from '../read/one-page.js'
import {parsePage, type Reading} from '../read/parse.js'
import {applyEdits, type NewLink, toEdits} from './edits.js'
import {type Obstacle, toObstacleFinder} from './obstacles.js'
import {findHarmfulEdits} from './verify.js'

export interface PageToFix {
  path: string
  /** A hash of the page's text when the links were found. */
  fingerprint: string | undefined
  /** The links to write, in the order of the source. */
  links: NewLink[]
}

export interface FixedPage {
  path: string
  text: string
  /** What became of each of the links. */
  outcomes: Array<'written' | Obstacle>
}

/**
 * Giving up one edit can change what another does, so the rest are checked again. This limit keeps
 * the time linear. A page that needs more rounds gets no links.
 */
const maxRounds = 3

export function fixPage(
  {path, fingerprint, links}: PageToFix,
  {isAllMdx, parser}: Tools
): FixedPage {
  const {text} = readUnchangedPage(path, fingerprint)
  const {readings, warning, looksLikeMdx} = parsePage(path, text, isAllMdx, parser)
  // Read as Markdown, the code in an MDX page looks like prose.
  if (warning || looksLikeMdx) return {path, text, outcomes: links.map(() => 'mdx')}

  const left = findObstacles(links, readings)
  const remaining = (): NewLink[] => links.filter((link) => !left.has(link))
  for (let round = 1; left.size < links.length; round++) {
    // The site may or may not use math and directives, so an edit must be safe in every reading.
    const harmful = readings.flatMap((reading) =>
      findHarmfulEdits(reading, toEdits(remaining(), reading.source))
    )
    if (harmful.length === 0) break
    const givenUp = round < maxRounds ? harmful.map(({link}) => link) : remaining()
    for (const link of givenUp) left.set(link, 'syntax')
  }
  return {
    path,
    text: applyEdits(text, toEdits(remaining(), text)),
    outcomes: links.map((link) => left.get(link) ?? 'written')
  }
}

function findObstacles(links: NewLink[], readings: Reading[]): Map<NewLink, Obstacle> {
  const left = new Map<NewLink, Obstacle>()
  for (const reading of readings) {
    const obstacleTo = toObstacleFinder(reading)
    let previousEnd = 0
    for (const edit of toEdits(links, reading.source)) {
      // Two readings of a page can disagree on where an address ends, so their links can overlap.
      const obstacle = obstacleTo(edit) ?? (edit.start < previousEnd ? 'syntax' : undefined)
      if (obstacle && !left.has(edit.link)) left.set(edit.link, obstacle)
      if (!obstacle) previousEnd = edit.end
    }
  }
  return left
}

/** Reads a page that is to be edited. Throws unless it is UTF-8 and still has this fingerprint. */
export function readUnchangedPage(
  path: string,
  fingerprint: string | undefined
): ReturnType<typeof readPage> {
  const page = readPage(path)
  if (page.isUtf16) throw new Error('is UTF-16; save it as UTF-8')
  if (fingerprintOf(page.text) !== fingerprint) throw new Error('has changed since it was read')
  return page
}
