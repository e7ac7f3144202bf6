// `npm run bench [FOLDER]`: our time beside the peers' and beside the least that any linker could take.
// In place of a folder it takes a file of cases, whose text is dense with addresses.
import {execFileSync} from 'node:child_process'
import type {Nodes, Root} from 'mdast'
import remarkBareLinks, {findLinks} from 'remark-bare-links'
import remarkParse from 'remark-parse'
import {type Plugin, unified} from 'unified'
import {readArgument, readCases} from './input.js'
import {generatePages, readPages} from './pages.js'
import {peerFinders, remarkLinkify} from './peers.js'
import {interleave, time} from './timing.js'

type Task = () => number

const rounds = 15
const floorPattern = /[.:@]\S/g
const parser = unified().use(remarkParse).freeze()

function load(path: string): string[] {
  return path.endsWith('.jsonl') ? readCases(path).map(({markdown}) => markdown) : readPages(path)
}

function eachText(node: Nodes, use: (text: string) => unknown): void {
  if (node.type === 'text') use(node.value)
  else if ('children' in node) for (const child of node.children) eachText(child, use)
}

const pages = process.argv[2] ? readArgument(process.argv[2], load) : generatePages(150)
const trees = pages.map((page) => parser.parse(page))
const texts: string[] = []
for (const tree of trees) eachText(tree, (text) => texts.push(text))

const spotTriggers = (text: string): unknown => text.match(floorPattern)
const floorPlugin = () => (tree: Root) => eachText(tree, spotTriggers)

function finding(find: (text: string) => unknown): Task {
  return () => time(() => texts.map((text) => find(text)))
}

function transforming(plugin: Plugin<[], Root>): Task {
  const processor = unified().use(remarkParse).use(plugin).freeze()
  return () => {
    const copies = structuredClone(trees)
    return time(() => copies.map((tree, index) => processor.runSync(tree, pages[index])))
  }
}

/** In a new process, once its module loader has started up. */
function importing(name: string): Task {
  const script = `await import('tlds', {with: {type: 'json'}})
    const start = performance.now()
    await import('${name}')
    console.log(String(performance.now() - start))`
  return () => Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script]))
}

const peers = Object.entries(peerFinders).map(([name, find]) => [name, finding(find)] as const)
const workMs = interleave(
  {
    findLinks: finding(findLinks),
    ...Object.fromEntries(peers),
    'finding floor': finding(spotTriggers),
    transform: transforming(remarkBareLinks),
    'remark-linkify': transforming(remarkLinkify),
    'transform floor': transforming(floorPlugin),
    'remark-parse': () => time(() => pages.map((page) => parser.parse(page)))
  },
  rounds
)
// Apart from the rest: starting a process slows whatever this one does next.
const importMs = interleave(
  {import: importing('remark-bare-links'), 'import remark-parse': importing('remark-parse')},
  rounds
)
const ms = {...workMs, ...importMs}

const megabytes = Buffer.byteLength(pages.join('')) / 1e6
console.log(
  `${pages.length} pages, ${megabytes.toFixed(1)} MB, ${texts.length} text nodes, median of ${rounds}\n`
)
for (const [name, value] of Object.entries(ms)) {
  console.log(`${name.padEnd(20)} ${value.toFixed(1).padStart(8)} ms`)
}

const peerMs = Object.entries(ms).filter(([name]) => name in peerFinders)
const fastestPeer = Math.min(...peerMs.map(([, value]) => value))
const times = (slow: number, fast: number): string => `${(slow / fast).toFixed(1)} times as fast`
const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`
console.log(`
findLinks: ${times(fastestPeer, ms.findLinks)} as the fastest peer (floor: ${times(fastestPeer, ms['finding floor'])})
transform: ${times(ms['remark-linkify'], ms.transform)} as remark-linkify (floor: ${times(ms['remark-linkify'], ms['transform floor'])})
transform: ${percent(ms.transform, ms['remark-parse'])} of remark-parse's time
import:    ${percent(ms.import, ms['import remark-parse'])} of remark-parse's`)
