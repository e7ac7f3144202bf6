// `npm run bench [FOLDER]`: our time beside the peers' and beside the least that any linker could take.
import {execFileSync} from 'node:child_process'
import {resolve} from 'node:path'
import remarkBareLinks, {findLinks} from 'remark-bare-links'
import remarkLinkify from 'remark-linkify'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {generatePages, readPages} from './pages.js'
import {peerFinders} from './peers.js'
import {interleave, time} from './timing.js'

const rounds = 15
const floorPattern = /[.:@]\S/g
const parser = unified().use(remarkParse).freeze()

function loadPages(folder) {
  try {
    return folder ? readPages(resolve(process.env.INIT_CWD ?? '.', folder)) : generatePages(150)
  } catch (error) {
    console.error(error.message)
    process.exit(1)
  }
}

function eachText(node, use) {
  if (node.type === 'text') use(node.value)
  else if (node.children) for (const child of node.children) eachText(child, use)
}

const pages = loadPages(process.argv[2])
const trees = pages.map((page) => parser.parse(page))
const texts = []
for (const tree of trees) eachText(tree, (text) => texts.push(text))

const spotTriggers = (text) => text.match(floorPattern)
const floorPlugin = () => (tree) => eachText(tree, spotTriggers)

function finding(find) {
  return () => time(() => texts.map((text) => find(text)))
}

function transforming(plugin) {
  const processor = unified().use(remarkParse).use(plugin).freeze()
  return () => {
    const copies = structuredClone(trees)
    return time(() => copies.map((tree, index) => processor.runSync(tree, pages[index])))
  }
}

/** In a new process, once its module loader has started up. */
function importing(name) {
  const script = `await import('./bench/timing.js')
    const start = performance.now()
    await import('${name}')
    console.log(String(performance.now() - start))`
  return () => Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script]))
}

const peers = Object.keys(peerFinders)
const workMs = interleave(
  {
    findLinks: finding(findLinks),
    ...Object.fromEntries(peers.map((name) => [name, finding(peerFinders[name])])),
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

const fastestPeer = Math.min(...peers.map((name) => ms[name]))
const times = (slow, fast) => `${(slow / fast).toFixed(1)} times as fast`
const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`
console.log(`
findLinks: ${times(fastestPeer, ms.findLinks)} as the fastest peer (floor: ${times(fastestPeer, ms['finding floor'])})
transform: ${times(ms['remark-linkify'], ms.transform)} as remark-linkify (floor: ${times(ms['remark-linkify'], ms['transform floor'])})
transform: ${percent(ms.transform, ms['remark-parse'])} of remark-parse's time
import:    ${percent(ms.import, ms['import remark-parse'])} of remark-parse's`)
