// Finds what kramdown or Python-Markdown reads as code, although it may be prose in CommonMark.
import type {Nodes} from 'mdast'
import type {Span} from '../../core/spans.js'
import {spanOf} from '../../tree/nodes.js'
import type {Engine} from '../config/generators.js'
import {findCodeSpans} from './pairs.js'

export interface PageText {
  nodes: Nodes[]
  source: string
  /** The source with its code spans and fences overwritten. */
  prose: string
}

export function findCodeOfOlderEngines(
  {nodes, source, prose}: PageText,
  engine: Engine | undefined
): Span[] {
  if (engine === 'commonmark' || engine === 'goldmark') return []
  // Both engines find the code spans of a row before they split it at each `|`.
  const rows = nodes.flatMap((node) => (node.type === 'tableRow' && spanOf(node)) || [])
  return [
    ...findIndentedCode(prose),
    ...rows.flatMap((row) => findCodeSpans(row, source)),
    ...(engine ? findFences(source, infoStrings[engine]) : [])
  ]
}

/** What each engine is sure to accept after the backticks that open a fence. */
const infoStrings = {
  kramdown: /\S*/,
  'python-markdown': /\{.*\}|[\w#.+-]*(?: +(?:title|linenums|hl_lines)=(?:"[^"\n]*"|'[^'\n]*'))*/
}

/**
 * If an engine refuses the first line of a fence, the last line opens one, which takes in prose. A
 * fence is closed at its own indent, and is no fence if a line with less comes first.
 */
function findFences(source: string, info: RegExp): Span[] {
  const opener = /^(?<indent>[ \t>]*)(?<marks>`{3,}(?!`)|~{3,}(?!~)) *(?! )/.source
  const closer = '\\k<indent>\\k<marks>[`~]*[ \\t]*$'
  const body = `(?:(?!${closer})(?:\\k<indent>.*|[ \\t>]*)\\n)*`
  const fence = new RegExp(
    `${opener}(?:${info.source})[ \\t]*\\n${body}(?<closer>${closer})?`,
    'gm'
  )
  return [...source.matchAll(fence)].flatMap(({0: whole, index, groups}) =>
    groups?.closer ? {start: index, end: index + whole.length} : []
  )
}

/** Splits a line into its quote marks, its indent and its text. */
const line = /^((?: {0,3}> ?)*)([ \t]*)(.*)/gm

const listMarker = /^([-*+]|\d+\.)\s/

/** Matches a line that opens an indented body wherever it stands: an admonition, tab or footnote. */
const bodyMarker = /^(!!!|\?\?\?|===|\[\^.+?\]:|:\s)/

/** Matches a line after which a block starts: a heading, an admonition or tab, or attributes. */
const blockEnd = /^(#|!!!|\?\?\?|===|\{:)/

/**
 * These engines start a list in fewer places than CommonMark does. Python-Markdown also gives every
 * level four columns, so a paragraph that is indented by less ends its list.
 */
function findIndentedCode(page: string): Span[] {
  const code: Span[] = []
  let quoteDepth = 0
  let openLevels = 0
  let block: 'none' | 'code' | 'list' | 'other' = 'none'
  for (const {0: whole, 1: quotes = '', 2: indent = '', 3: text = '', index} of page.matchAll(
    line
  )) {
    const depth = quotes.split('>').length - 1
    if (depth > quoteDepth || (depth < quoteDepth && block === 'none')) {
      block = 'none'
      openLevels = 0
      quoteDepth = depth
    }
    const level = Math.floor(indent.replace(/ {0,3}\t/g, '    ').length / 4)
    if (text === '') {
      block = 'none'
    } else if (level > openLevels) {
      if (block === 'none') block = 'code'
      if (block === 'code') code.push({start: index, end: index + whole.length})
    } else {
      const opensLevel: boolean =
        bodyMarker.test(text) || (block !== 'other' && listMarker.test(text))
      if (opensLevel || block === 'none' || block === 'code') {
        openLevels = level + Number(opensLevel)
        block = opensLevel ? 'list' : 'other'
      }
      if (blockEnd.test(text)) block = 'none'
    }
  }
  return code
}
