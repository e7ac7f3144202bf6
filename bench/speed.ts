// `npm run bench -- [FOLDER] [--only build|finder|command|fix|diff]` compares this package's speed with that
// of other tools in three ways: as a plugin in a build, as `findLinks`, and as the review command.
// FOLDER can also be a `.jsonl` file of test cases, whose text is dense with addresses.

import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {parseArgs} from 'node:util'
import {transformSync} from 'esbuild'
import {findLinks} from 'remark-bare-links'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {compareCommand, compareSizes} from './command.js'
import {readArgument, readCases} from './input.js'
import {generatePages, readPages} from './pages.js'
import {peerFinders} from './peers.js'
import {interleave, time} from './timing.js'

const rounds = 15

function load(path: string): string[] {
  return path.endsWith('.jsonl') ? readCases(path).map(({markdown}) => markdown) : readPages(path)
}

const {values, positionals} = parseArgs({allowPositionals: true, options: {only: {type: 'string'}}})
const pages = positionals[0] ? readArgument(positionals[0], load) : generatePages(150)

// Compile `one-build.ts` ahead of time, because a TypeScript loader in the child process would slow
// down the imports that are being timed.
const oneBuild = transformSync(readFileSync(new URL('one-build.ts', import.meta.url), 'utf8'), {
  loader: 'ts'
}).code

/**
 * Runs one build in a new process, and returns the named plugin's time, including its import, as a
 * percentage of the time that the rest of the build takes.
 */
function shareOfBuild(name: string): number {
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', oneBuild], {
    input: JSON.stringify(pages),
    env: {...process.env, PLUGIN: name},
    encoding: 'utf8'
  })
  const {plugin, rest} = JSON.parse(output)
  return (100 * plugin) / rest
}

function compareBuilds(): void {
  const {ours, theirs} = interleave(
    {ours: () => shareOfBuild('remark-bare-links'), theirs: () => shareOfBuild('remark-linkify')},
    rounds
  )
  console.log(`
One build in a new process: the plugin's share of the rest, medians of ${rounds} runs
  remark-bare-links ${ours.toFixed(1).padStart(6)}%
  remark-linkify    ${theirs.toFixed(1).padStart(6)}%, ${(theirs / ours).toFixed(2)} times ours`)
}

function compareFinders(): void {
  const parser = unified().use(remarkParse)
  const texts: string[] = []
  for (const page of pages) visit(parser.parse(page), 'text', ({value}) => void texts.push(value))

  const tasks = Object.entries({findLinks, ...peerFinders}).map(
    ([name, find]) => [name, () => time(() => texts.map((text) => find(text)))] as const
  )
  const milliseconds = interleave(Object.fromEntries(tasks), rounds)
  console.log(`\nFinding the addresses in ${texts.length} text nodes, warm`)
  for (const [name, value] of Object.entries(milliseconds)) {
    console.log(`  ${name.padEnd(17)} ${value.toFixed(1).padStart(6)} ms`)
  }
  const {findLinks: ours = 0, ...peers} = milliseconds
  const ratio = Math.min(...Object.values(peers)) / ours
  console.log(`  findLinks is ${ratio.toFixed(1)} times as fast as the fastest peer`)
}

const megabytes = Buffer.byteLength(pages.join('')) / 1e6
console.log(`${pages.length} pages, ${megabytes.toFixed(1)} MB`)
const parts = {
  build: compareBuilds,
  finder: compareFinders,
  command: () => compareCommand(pages),
  fix: () => compareSizes('--fix'),
  diff: () => compareSizes('--diff')
}
for (const [name, compare] of Object.entries(parts))
  if (name === (values.only ?? name)) await compare()
