// Links the addresses in one block of prose.
import type {Link, Text} from 'mdast'
import type {Candidate, Match} from '../find/match.js'
import {type Presentation, present} from '../present/index.js'
import {findCandidates, piecesIn, runsIntoMarkup} from './candidates.js'
import {tellVerdict} from './messages.js'
import {findOptOut} from './opt-out.js'
import type {Page} from './page.js'
import type {Block, Reading} from './reading.js'
import {type Edit, locate, rewrite, withPosition} from './rewrite.js'
import type {Position} from './source.js'

export function linkBlock(block: Block, page: Page): Reading {
  const [reading, candidates] = findCandidates(block, page)
  const edits: Edit[] = []
  for (const candidate of candidates) {
    const [verdict, edit] = settle(candidate, reading, page)
    if (edit) edits.push(edit)
    if (page.settings.report || verdict.reason === 'too-long') {
      const {start, end} = verdict
      const place = placeOf(verdict, reading, page) ?? block.node.position
      tellVerdict(page, verdict, reading.text.slice(start, end), place, edit?.node.type === 'link')
    }
  }
  rewrite(reading, edits, page)
  return reading
}

/** The final verdict on a candidate, and the edit that follows from it. */
function settle(candidate: Candidate, reading: Reading, page: Page): [Candidate, Edit?] {
  const {start, end, match} = candidate
  if (!match) return [candidate]

  const pieces = piecesIn(reading, start, end)
  const optOut = findOptOut(match, pieces)
  if (optOut) {
    withPosition(optOut.node, placeOf(optOut, reading, page))
    return [{start, end, reason: 'opted-out'}, optOut]
  }
  if (runsIntoMarkup(candidate, reading)) return [{start, end, reason: 'split-by-markup'}]

  const place = locate(pieces, start, end, page.source)
  const presentation = presentOrFail(match, place, page)
  if (!presentation) return [{start, end, reason: 'format'}]
  return [candidate, {start, end, node: toNode(match, presentation, place)}]
}

function placeOf(
  {start, end}: Candidate | Edit,
  reading: Reading,
  page: Page
): Position | undefined {
  return locate(piecesIn(reading, start, end), start, end, page.source)
}

function presentOrFail(
  match: Match,
  place: Position | undefined,
  page: Page
): Presentation | undefined {
  try {
    return present(match, page.settings)
  } catch (error) {
    const cause = error instanceof Error ? error : new Error(String(error))
    const text = `\`format\` failed on \`${match.linkText}\`: ${cause.message}`
    page.tell('error', text, {ruleId: 'format', place, cause})
    return undefined
  }
}

function toNode(
  match: Match,
  presentation: Presentation,
  place: Position | undefined
): Link | Text {
  const {text: value, url, title = null, properties} = presentation
  const text: Text = {type: 'text', value}
  if (url === undefined) return withPosition(text, place)
  if (place && value === match.linkText) {
    text.position = {start: {...place.start}, end: {...place.end}}
  }
  const data = properties ? {bareLink: match, hProperties: properties} : {bareLink: match}
  return withPosition<Link>({type: 'link', url, title, children: [text], data}, place)
}
