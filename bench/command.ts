// Times the whole review command, including its start-up, and compares that with the time that
// remark takes just to parse the same pages. Also measures what `--fix` and `--diff` add, and how
// they scale.

import {spawnSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {setTimeout} from 'node:timers/promises'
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
async function measurePeakBytes(command: string[], folder: string): Promise<number> {
  const log = join(folder, 'peaks.txt')
  const logPeak = `import {appendFileSync} from 'node:fs'
    process.on('exit', () => appendFileSync(${JSON.stringify(log)}, process.resourceUsage().maxRSS + ' '))`
  runNode(['--import', `data:text/javascript,${encodeURIComponent(logPeak)}`, ...command])
  // The child process ends a moment after the command does.
  const readPeaks = (): number[] => readFileSync(log, 'utf8').trim().split(' ').map(Number)
  while (readPeaks().length < 2) await setTimeout(10)
  const kibibytes = readPeaks()
  rmSync(log)
  return kibibytes.reduce((sum, peak) => sum + peak) * 1024
}

function runNode(parameters: string[]): {stdout: string; stderr: string} {
  const result = spawnSync(process.execPath, parameters, {encoding: 'utf8', maxBuffer: Infinity})
  // `--diff` exits with 1 when it has edits to show.
  if (result.status !== 0 && !result.stdout.startsWith('diff --git')) throw new Error(result.stderr)
  return result
}

/** A temporary folder of pages. `--fix` changes them, so each run needs to `reset` them first. */
interface Site {
  folder: string
  command: string[]
  reset(): void
}

async function withSite<Result>(
  pages: string[],
  work: (site: Site) => Promise<Result>
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'remark-bare-links-'))
  function reset(): void {
    for (const [index, page] of pages.entries())
      writeFileSync(join(folder, `${index}.md`), page, {flush: true})
  }
  try {
    reset()
    return await work({folder, command: [resolve('dist/cli.js'), folder], reset})
  } finally {
    rmSync(folder, {recursive: true})
  }
}

function timeCommand({command, reset}: Site, ...flags: string[]): number {
  reset()
  return time(() => runNode([...command, ...flags]))
}

export function compareCommand(pages: string[]): Promise<void> {
  return withSite(pages, async (site) => {
    const peak = await measurePeakBytes(site.command, site.folder)
    const {ours, fixing, diffing, theirs} = interleave(
      {
        ours: () => timeCommand(site),
        fixing: () => timeCommand(site, '--fix'),
        diffing: () => timeCommand(site, '--diff'),
        theirs() {
          site.reset()
          return Number(runNode(['--input-type=module', '--eval', parseOnly, site.folder]).stdout)
        }
      },
      rounds
    )
    console.log(`
Reviewing the pages in a new process, medians of ${rounds} runs
  the whole command           ${ours.toFixed(0).padStart(6)} ms, at most ${(peak / 1e6).toFixed(0)} MB of memory
  with --fix                  ${fixing.toFixed(0).padStart(6)} ms, ${(fixing / ours).toFixed(2)} times as long
  with --diff                 ${diffing.toFixed(0).padStart(6)} ms, ${(diffing / ours).toFixed(2)} times as long
  remark-parse and remark-gfm ${theirs.toFixed(0).padStart(6)} ms
  The command is ${(theirs / ours).toFixed(1)} times as fast as that parsing alone`)
  })
}

/** Runs `--fix` or `--diff` on one page with 10,000 links, and on one with 100,000. */
export async function compareSizes(flag: '--fix' | '--diff'): Promise<void> {
  console.log(`\n${flag} on a page with 10,000 and with 100,000 links`)
  const separators = {'in many paragraphs': '\n\n', 'in one paragraph': ' '}
  for (const [name, separator] of Object.entries(separators)) {
    const measure = (count: number) =>
      withSite([`See github.com/a.${separator}`.repeat(count)], async (site) => {
        const {stdout} = runNode([...site.command, flag])
        const result = flag === '--diff' ? stdout : readFileSync(join(site.folder, '0.md'), 'utf8')
        const links = result.split('](').length - 1
        if (links !== count) throw new Error(`${flag} gave ${links} of ${count} links`)
        site.reset()
        const bytes = await measurePeakBytes([...site.command, flag], site.folder)
        return {megabytes: bytes / 1e6, ...interleave({ms: () => timeCommand(site, flag)}, 3)}
      })
    const [small, large] = [await measure(10_000), await measure(100_000)]
    const growth = (unit: 'ms' | 'megabytes'): string =>
      `${small[unit].toFixed(0)} to ${large[unit].toFixed(0)} ${unit}, ${(large[unit] / small[unit]).toFixed(1)} times`
    console.log(`  ${name}: ${growth('ms')}; ${growth('megabytes')}`)
  }
}
