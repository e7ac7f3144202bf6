// Works around a fault in satteri. In a table without spaces, such as `|https://a.com|b.com|`, its
// autolink runs on past the `|` and swallows the next cell. remark-gfm ends the cell first.
import type {Root} from 'mdast'
import {findOverlap, indexAtOrBefore, mergeSpans} from '../../core/spans.js'
import {descendantsOf, spanOf} from '../../tree/nodes.js'
import type {Position} from '../../tree/source.js'

type Parse = (text: string) => Root

/**
 * Parses a page as if a space stood between each URL in a table and the `|` after it. The positions
 * in the tree are those of the page as it is.
 */
export function parseTightTables(text: string, parse: Parse): Root {
  const pipes = findPipesAfterUrls(text)
  if (pipes.length === 0) return parse(text)
  // A swallowed `|` can hide a whole table, so only a padded page shows which pipes are in one.
  const tree = parsePadded(text, pipes, parse)
  const tables = mergeSpans(
    descendantsOf(tree).flatMap((node) => (node.type === 'table' && spanOf(node)) || [])
  )
  const inTables = pipes.filter((start) => findOverlap(tables, {start, end: start + 1}))
  return inTables.length === pipes.length ? tree : parsePadded(text, inTables, parse)
}

function findPipesAfterUrls(text: string): number[] {
  if (!text.includes('|')) return []
  return [...text.matchAll(/(?::\/\/|www\.)\S+/gi)].flatMap((url) =>
    // The pattern also matches escapes, so that `\|` does not count.
    [...url[0].matchAll(/\\.|\|/g)].flatMap((found) =>
      found[0] === '|' ? url.index + found.index : []
    )
  )
}

function parsePadded(text: string, pipes: number[], parse: Parse): Root {
  const tree = parse([0, ...pipes].map((start, index) => text.slice(start, pipes[index])).join(' '))
  const spaces = pipes.map((offset, index) => offset + index)
  const spacesBefore = (offset: number): number => indexAtOrBefore(spaces, offset - 1, Number) + 1
  function unpad({line, column, offset = 0}: Position['start']): Position['start'] {
    const inLine = spacesBefore(offset) - spacesBefore(offset - column + 1)
    return {line, column: column - inLine, offset: offset - spacesBefore(offset)}
  }
  for (const node of descendantsOf(tree)) {
    if (node.position)
      node.position = {start: unpad(node.position.start), end: unpad(node.position.end)}
  }
  return tree
}
