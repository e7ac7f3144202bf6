// `npm run bench:accuracy -- CASES.jsonl`: precision and recall, ours beside GFM's and the peers'.
// docs/figures.md gives the format of a case.
import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import remarkBareLinks from 'remark-bare-links'
import remarkGfm from 'remark-gfm'
import remarkLinkify from 'remark-linkify'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {SKIP, visit} from 'unist-util-visit'
import {peerFinders} from './peers.js'

/** Gives `{text, url}` for each link that the plugin adds. A written link opens with `[` or `<`. */
function viaPlugin(plugin) {
  const processor = unified().use(remarkParse).use(plugin).freeze()
  return (markdown) => {
    const links = []
    visit(processor.runSync(processor.parse(markdown), markdown), 'link', (node) => {
      const isWritten = /[[<]/.test(markdown.charAt(node.position?.start.offset ?? -1))
      if (!isWritten) links.push({text: node.children[0]?.value ?? '', url: node.url})
    })
    return links
  }
}

/** The same for a finder of plain text, which gets each text node outside links. */
function viaFinder(find) {
  const parser = unified().use(remarkParse).freeze()
  return (markdown) => {
    const links = []
    visit(parser.parse(markdown), ({type, value}) => {
      if (type === 'link' || type === 'linkReference') return SKIP
      if (type !== 'text') return undefined
      for (const {start, end, url} of find(value)) links.push({text: value.slice(start, end), url})
    })
    return links
  }
}

function leadsTo({text, url}) {
  const normal = (address) =>
    (URL.parse(address)?.href ?? address).replace(/^https?:\/\/|^mailto:/i, '')
  return ['', 'http://', 'mailto:'].some((scheme) => normal(scheme + text) === normal(url))
}

function judge(cases, findLinks) {
  const result = {right: 0, wrong: [], missed: []}
  for (const {markdown, links, either = []} of cases) {
    const wanted = [...links]
    for (const link of findLinks(markdown)) {
      const isDisputed = either.some((text) => text.includes(link.text) || link.text.includes(text))
      if (wanted.includes(link.text) && leadsTo(link)) {
        wanted.splice(wanted.indexOf(link.text), 1)
        result.right++
      } else if (!isDisputed) {
        result.wrong.push(link.text)
      }
    }
    result.missed.push(...wanted)
  }
  return result
}

function readCases(name) {
  try {
    if (!name) throw new Error('usage: npm run bench:accuracy -- CASES.jsonl')
    const lines = readFileSync(resolve(process.env.INIT_CWD ?? '.', name), 'utf8').split('\n')
    return lines.filter((line) => line.trim() !== '').map((line) => JSON.parse(line))
  } catch (error) {
    console.error(error.message)
    process.exit(1)
  }
}

const cases = readCases(process.argv[2])
const linkers = [
  ['remark-bare-links', viaPlugin(remarkBareLinks)],
  ['remark-gfm', viaPlugin(remarkGfm)],
  ['remark-linkify', viaPlugin(remarkLinkify)],
  ...Object.entries(peerFinders).map(([name, find]) => [name, viaFinder(find)])
]
const results = linkers.map(([name, findLinks]) => ({name, ...judge(cases, findLinks)}))
const percent = (right, faults) => `${((100 * right) / (right + faults.length || 1)).toFixed(1)}%`

console.log(`${cases.length} cases\n`)
for (const {name, right, wrong, missed} of results) {
  const precision = `precision ${percent(right, wrong)} (${wrong.length} wrong)`
  const recall = `recall ${percent(right, missed)} (${missed.length} missed)`
  console.log(name.padEnd(20) + precision.padEnd(30) + recall)
}
console.log(`\nWe link wrongly:\n  ${results[0].wrong.join('\n  ')}`)
console.log(`We miss:\n  ${results[0].missed.join('\n  ')}`)
