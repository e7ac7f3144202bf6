// Times the whole review command, including its start-up, and compares that with the time that
// remark takes just to parse the same pages.

import {spawnSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {interleave, time} from './timing.js'

const rounds = 5

/**
 * The baseline script. It prints how long remark takes to parse the pages, not counting process
 * start-up or reading the files.
 */
const parseOnly = `
import {readdirSync, readFileSync} from 'node:fs'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'

const folder = process.argv[1]
const pages = readdirSync(folder).map((name) => readFileSync(folder + '/' + name, 'utf8'))
const parser = unified().use(remarkParse).use(remarkGfm)
const start = performance.now()
for (const page of pages) parser.parse(page)
console.log(performance.now() - start)`

/**
 * Runs the command, and adds up the peak memory of its own process and of the child process that
 * parses the pages. The child process inherits the `--import` flag.
 */
function measurePeakBytes(command: string[], folder: string): number {
  const log = join(folder, 'peaks.txt')
  const logPeak = `import {appendFileSync} from 'node:fs'
    process.on('exit', () => appendFileSync(${JSON.stringify(log)}, process.resourceUsage().maxRSS + ' '))`
  runNode(['--import', `data:text/javascript,${encodeURIComponent(logPeak)}`, ...command])
  const kibibytes = readFileSync(log, 'utf8').split(' ').map(Number)
  return kibibytes.reduce((sum, peak) => sum + peak) * 1024
}

function runNode(parameters: string[]): {stdout: string; stderr: string} {
  const result = spawnSync(process.execPath, parameters, {encoding: 'utf8', maxBuffer: Infinity})
  if (result.status !== 0) throw new Error(result.stderr)
  return result
}

export function compareCommand(pages: string[]): void {
  const folder = mkdtempSync(join(tmpdir(), 'remark-bare-links-'))
  try {
    for (const [index, page] of pages.entries()) writeFileSync(join(folder, `${index}.md`), page)
    const command = [resolve('dist/cli.js'), folder]
    const {ours, theirs} = interleave(
      {
        ours: () => time(() => runNode(command)),
        theirs: () => Number(runNode(['--input-type=module', '--eval', parseOnly, folder]).stdout)
      },
      rounds
    )
    const peak = measurePeakBytes(command, folder)
    console.log(`
Reviewing the pages in a new process, medians of ${rounds} runs
  the whole command           ${ours.toFixed(0).padStart(6)} ms, at most ${(peak / 1e6).toFixed(0)} MB of memory
  remark-parse and remark-gfm ${theirs.toFixed(0).padStart(6)} ms
  The command is ${(theirs / ours).toFixed(1)} times as fast as that parsing alone`)
  } finally {
    rmSync(folder, {recursive: true})
  }
}
