// `npm run bench:growth [WORD]` checks that the plugin scales linearly. It measures time and memory
// on each page in `shapes.ts`, and on one ten times as large. WORD selects the pages by name.

import {GCProfiler, getHeapStatistics} from 'node:v8'
import remarkBareLinks from 'remark-bare-links'
import {markdownToMdast} from 'satteri'
import {unified} from 'unified'
import {shapes} from './shapes.js'
import {interleave, time} from './timing.js'

const processor = unified().use(remarkBareLinks).freeze()

/** Returns the total megabytes that `work` allocates, including memory that is freed on the way. */
function allocation(work: () => unknown): number {
  globalThis.gc?.()
  const profiler = new GCProfiler()
  profiler.start()
  let bytes = -getHeapStatistics().used_heap_size
  work()
  bytes += getHeapStatistics().used_heap_size
  for (const {beforeGC, afterGC} of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  }
  return bytes / 1e6
}

/**
 * Parses the page once, and returns functions that measure the plugin alone on fresh copies of the
 * tree. The satteri parser is used because remark-parse takes minutes on the largest pages.
 */
function prepare(page: string) {
  let json = ''
  const parseMs = time(() => {
    json = JSON.stringify(markdownToMdast(page, {features: {gfm: false}}))
  })
  const measuring = (measure: typeof time) => () => {
    const copy = JSON.parse(json)
    return measure(() => processor.runSync(copy, page))
  }
  const countLinks = measuring((work) => JSON.stringify(work()).split('"bareLink":').length - 1)
  return {parseMs, countLinks, time: measuring(time), allocation: measuring(allocation)}
}

const printRow = (name: string, ...cells: string[]): void =>
  console.log(name.padEnd(30) + cells.map((cell) => cell.padStart(10)).join(''))
const growth = (small: number, large: number): string[] =>
  [small, large, large / small].map((value) => value.toFixed(1))

printRow('', 'ms', 'ms at 10×', 'ratio', 'MB', 'MB at 10×', 'ratio', 'parser ms', 'links')
for (const [name, shape] of Object.entries(shapes)) {
  if (!name.includes(process.argv[2] ?? '')) continue
  const small = prepare(shape(1))
  const large = prepare(shape(10))
  const ms = interleave({small: small.time, large: large.time}, 5)
  const megabytes = interleave({small: small.allocation, large: large.allocation}, 1)
  printRow(
    name,
    ...growth(ms.small, ms.large),
    ...growth(megabytes.small, megabytes.large),
    large.parseMs.toFixed(0),
    String(large.countLinks())
  )
}
