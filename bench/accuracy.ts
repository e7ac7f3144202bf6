// `npm run bench:accuracy -- CASES.jsonl [--show]` measures the precision and recall of this plugin
// and of other linkers on a file of labelled cases.

import {parseArgs} from 'node:util'
import type {Link, Nodes, Root, Text} from 'mdast'
import remarkBareLinks from 'remark-bare-links'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {type Pluggable, type Plugin, unified} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {type Case, readArgument, readCases} from './input.js'
import {type Finder, peerFinders, remarkLinkify} from './peers.js'

/**
 * A link that one of the compared linkers added. Some linkers give their nodes no position, so a
 * link is located by the number of letters and digits before it.
 */
interface Added {
  text: string
  url: string
  lettersBefore: number
  offset: number | undefined
}

interface Score {
  right: number
  wrong: string[]
  missed: string[]
  /** How many of the right links and of the wrong links get a warning from `report: 'doubtful'`. */
  flagged: {right: number; wrong: number}
}

const parser = unified().use(remarkParse).freeze()
const textOf = (node: Nodes): string =>
  'value' in node ? node.value : 'children' in node ? node.children.map(textOf).join('') : ''
const letters = (text: string): string[] => text.match(/[\p{L}\p{N}]/gu) ?? []

/**
 * Wraps a plain-text link finder as a remark plugin that runs it on each text node outside links.
 */
function asPlugin(find: Finder): Plugin<[], Root> {
  function split({value}: Text): Array<Link | Text> {
    let cursor = 0
    const nodes = find(value).flatMap(({start, end, url}): Array<Link | Text> => {
      const before = value.slice(cursor, start)
      cursor = end
      const children: Text[] = [{type: 'text', value: value.slice(start, end)}]
      return [
        {type: 'text', value: before},
        {type: 'link', url, children}
      ]
    })
    return [...nodes, {type: 'text', value: value.slice(cursor)}]
  }
  return () => (tree) =>
    visit(tree, (node, index = 0, parent) => {
      if (node.type === 'link' || node.type === 'linkReference') return SKIP
      if (node.type !== 'text') return undefined
      const nodes = split(node)
      parent?.children.splice(index, 1, ...nodes)
      return index + nodes.length
    })
}

function addedLinks(tree: Root, page: string): Added[] {
  const links: Added[] = []
  let lettersBefore = 0
  visit(tree, (node) => {
    const isWritten = /[[<]/.test(page.charAt(node.position?.start.offset ?? -1))
    if (node.type === 'link' && !isWritten)
      links.push({
        text: textOf(node),
        url: node.url,
        lettersBefore,
        offset: node.position?.start.offset
      })
    if ('value' in node) lettersBefore += letters(node.value).length
  })
  return links
}

/** Keeps only the links that overlap the case's `focus` range, if the case has one. */
function inFocus(links: Added[], {markdown, focus}: Case): Added[] {
  if (!focus) return links
  const lettersUpTo = (offset: number): number => {
    const marked = `${markdown.slice(0, offset)}ǂ${markdown.slice(offset)}`
    return letters(textOf(parser.parse(marked))).indexOf('ǂ')
  }
  const [from, to] = [lettersUpTo(focus[0]), lettersUpTo(focus[1])]
  return links.filter(
    ({text, lettersBefore}) => lettersBefore < to && lettersBefore + letters(text).length > from
  )
}

/** Whether a link's target is the address that its text shows, ignoring a web or mail scheme. */
function leadsTo({text, url}: Added): boolean {
  const normal = (address: string): string =>
    (URL.parse(address)?.href ?? address).replace(/^https?:\/\/|^mailto:/i, '')
  const targets = [normal(url), normal(url.replace(/%2[56]/g, decodeURIComponent))]
  return ['', 'http://', 'mailto:'].some((scheme) => targets.includes(normal(scheme + text)))
}

function score(cases: Case[], plugin: Pluggable): Score {
  const processor = parser().use([plugin]).freeze()
  const result: Score = {right: 0, wrong: [], missed: [], flagged: {right: 0, wrong: 0}}
  for (const item of cases) {
    const {markdown, elsewhere, either = [], wholeOrNone = []} = item
    const page = elsewhere ? `${markdown}\n\n***\n\n${elsewhere}` : markdown
    const file = new VFile(page)
    const tree = processor.runSync(processor.parse(file), file) as Root
    const flagged = file.messages.map(({place}) => place && 'start' in place && place.start.offset)
    const wanted = [...item.links]
    for (const link of inFocus(addedLinks(tree, page), item)) {
      const isDisputed = either.some((text) => text.includes(link.text) || link.text.includes(text))
      if (wanted.includes(link.text) && leadsTo(link)) {
        wanted.splice(wanted.indexOf(link.text), 1)
        result.right++
        if (flagged.includes(link.offset)) result.flagged.right++
      } else if (!isDisputed && !wholeOrNone.includes(link.text)) {
        result.wrong.push(link.text)
        if (flagged.includes(link.offset)) result.flagged.wrong++
      }
    }
    result.missed.push(...wanted)
  }
  return result
}

const {values, positionals} = parseArgs({
  allowPositionals: true,
  options: {show: {type: 'boolean'}}
})
if (!positionals[0]) {
  console.error('usage: npm run bench:accuracy -- CASES.jsonl [--show]')
  process.exit(1)
}
const cases = readArgument(positionals[0], readCases)
const linkers: Record<string, Pluggable> = {
  'remark-bare-links': [remarkBareLinks, {report: 'doubtful'}],
  '  confirmedOnly': [remarkBareLinks, {confirmedOnly: true}],
  'remark-gfm': remarkGfm,
  'remark-linkify': remarkLinkify,
  ...Object.fromEntries(Object.entries(peerFinders).map(([name, find]) => [name, asPlugin(find)]))
}
const percent = (right: number, faults: string[]): string =>
  `${((100 * right) / (right + faults.length || 1)).toFixed(1)}%`

console.log(`${cases.length} cases\n`)
for (const [name, plugin] of Object.entries(linkers)) {
  const {right, wrong, missed, flagged} = score(cases, plugin)
  const precision = `precision ${percent(right, wrong)} (${wrong.length} wrong)`
  const recall = `recall ${percent(right, missed)} (${missed.length} missed)`
  console.log(name.padEnd(20) + precision.padEnd(30) + recall)
  if (name !== 'remark-bare-links') continue
  console.log(
    `  unconfirmed: ${flagged.wrong} of ${wrong.length} wrong links, ${flagged.right} of ${right} right ones`
  )
  if (values.show) {
    console.log(`  wrong: ${wrong.join(' ')}\n  missed: ${missed.join(' ')}`)
  }
}
