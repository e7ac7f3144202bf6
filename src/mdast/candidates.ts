// Finds the candidates in a block, and overrules the finder where the Markdown knows better.
import type {Nodes} from 'mdast'
import {matchAt} from '../find/characters.js'
import {type Candidate, hasTypedScheme} from '../find/match.js'
import {scan} from '../find/scan.js'
import type {Page} from './page.js'
import {type Block, type Piece, type Reading, readBlock} from './reading.js'
import {indexAtOrBefore} from './sorted.js'

/** Each round opens one more level of nested formatting. Real pages need two at most. */
const maxRounds = 4

/**
 * Markup that touches text may be part of an address (`/__init__.py`) or real formatting. It is read
 * with its markers first; whatever no candidate then takes in is read again as formatting.
 */
export function findCandidates(block: Block, page: Page): [Reading, Candidate[]] {
  const formatting = new Set<Nodes>()
  for (let round = 1; ; round++) {
    const reading = readBlock(block, page, (node) => round < maxRounds && !formatting.has(node))
    const candidates = scan(reading.text, page.settings)
    const stray = reading.pieces.filter(
      (piece) => piece.role === 'markup' && !isTakenIn(piece, candidates, reading.text)
    )
    if (stray.length === 0) return [reading, candidates]
    for (const {node} of stray) formatting.add(node)
  }
}

function isTakenIn({start, end}: Piece, candidates: Candidate[], text: string): boolean {
  const candidate = candidates[indexAtOrBefore(candidates, start - 1, (item) => item.start)]
  if (!candidate || candidate.end < end) return false
  // At the very end, it may start the next sentence: `/docs.**Then**`, `/docs**注意**`.
  return candidate.end > end || !/^([.,:;!?]|.[*_~]+[^ -~])/.test(text.slice(start - 1, end))
}

/** Whether the word goes on across the edge of formatting: `**my**example.org`. */
export function runsIntoMarkup({start, end, match}: Candidate, {text, seams}: Reading): boolean {
  const startsClearly = match && hasTypedScheme(match)
  const isTail = seams.has(start - 1) && /[\w@/.\u00c0-\u024f-]/.test(text.charAt(start - 2))
  const isHead =
    seams.has(end) && matchAt(/[.@]?(?!\w{1,32}:\/\/|mailto:)\w/y, text, end + 1) !== undefined
  return (isTail && !startsClearly) || isHead
}

/** The pieces that the stretch from `start` to `end` of the reading touches. */
export function piecesIn({pieces}: Reading, start: number, end: number): Piece[] {
  const indexAt = (offset: number): number => indexAtOrBefore(pieces, offset, (item) => item.start)
  return pieces.slice(indexAt(start), indexAt(end - 1) + 1)
}
