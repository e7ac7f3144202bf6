// Works out the new text of one page for `--fix`, and reviews it. It reads and writes no file.
import {decodeString} from 'micromark-util-decode-string'
import {parsePage, type Reading} from '../parse/parse.js'
import type {ReadPage} from '../result/review.js'
import {applyEdits, type Edit, type NewLink, toEdits, unescapedBefore} from './edits.js'
import {reviewText, type Tools} from './review-page.js'
import {findHarmfulEdits} from './verify.js'

export interface PageToFix {
  path: string
  text: string
  /** The links to write, in the order of the source. */
  links: NewLink[]
}

export interface FixedPage {
  path: string
  /** What became of each of the links. */
  outcomes: Array<'written' | 'syntax'>
  /** The review of the page's new text, if it gained a link. */
  edited: ReadPage | undefined
}

/**
 * Giving up one edit can change what another does, so the rest are checked again. This limit keeps
 * the time linear. A page that needs more rounds gets no links.
 */
const maxRounds = 3

export function fixPage({path, text, links}: PageToFix, tools: Tools): FixedPage {
  const {readings} = parsePage(path, text, tools)
  const risky = readings.flatMap((reading) => findRiskyLinks(links, reading))
  const left = new Set(risky)
  const remaining = (): NewLink[] => links.filter((link) => !left.has(link))
  for (let round = 1; left.size < links.length; round++) {
    // The site may or may not use math and directives, so an edit must be safe in every reading.
    const harmful = readings.flatMap((reading) =>
      findHarmfulEdits(reading, toEdits(remaining(), reading.source, tools.engine))
    )
    if (harmful.length === 0) break
    const givenUp = round < maxRounds ? harmful.map(({link}) => link) : remaining()
    for (const link of givenUp) left.add(link)
  }
  const newText = applyEdits(text, toEdits(remaining(), text, tools.engine))
  return {
    path,
    edited: newText === text ? undefined : {...reviewText(path, newText, tools), text: newText},
    outcomes: links.map((link) => (left.has(link) ? 'syntax' : 'written'))
  }
}

function findRiskyLinks(links: NewLink[], {source}: Reading): NewLink[] {
  const risky: NewLink[] = []
  let previousEnd = 0
  for (const edit of toEdits(links, source)) {
    // Two readings of a page can disagree on where an address ends, so their links can overlap.
    if (isRisky(edit, source) || edit.start < previousEnd) risky.push(edit.link)
    else previousEnd = edit.end
  }
  return risky
}

/** Whether the link could mean something else in a dialect that our parser does not know. */
function isRisky({start, end, link}: Edit, source: string): boolean {
  const typed = source.slice(start, end)
  return (
    // `^[…]` is an inline note, and `[a][…]` is a reference link.
    /[\]^]/.test(unescapedBefore(source, start)) ||
    // kramdown and Python-Markdown take `{…}` after a link as its attributes.
    source[end] === '{' ||
    // The bar may divide the cells of a table, in a page that was parsed without GFM.
    /(?<!\\)\|/.test(typed) ||
    // Most generators percent-encode the brackets of an IPv6 host, which breaks the link.
    link.url.includes('//[') ||
    // An address that the plugin could not locate is reported at the start of its paragraph.
    decodeString(typed) !== link.text
  )
}
