// `npm run bench -- [FOLDER] [--only build|satteri|messages|finder|command|fix|diff]` compares this
// package's speed with that of other tools, through each of its interfaces.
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
import {compareMessages} from './messages.js'
import {generatePages, readPages} from './pages.js'
import {peerFinders} from './peers.js'
import {interleave, time} from './timing.js'

const rounds = 15

function load(path: string): string[] {
  return path.endsWith('.jsonl') ? readCases(path).map(({markdown}) => markdown) : readPages(path)
}

const {values, positionals} = parseArgs({allowPositionals: true, options: {only: {type: 'string'}}})
const pages = positionals[0] ? readArgument(positionals[0], load) : generatePages(150)

/** Runs a script that builds the pages with the named plugin, and returns what it prints. */
function runBuild(script: string, plugin: string): string {
  // The script is compiled first, because a TypeScript loader would slow down the timed imports.
  const {code} = transformSync(readFileSync(new URL(script, import.meta.url), 'utf8'), {
    loader: 'ts'
  })
  return execFileSync(process.execPath, ['--input-type=module', '--eval', code], {
    input: JSON.stringify(pages),
    env: {...process.env, PLUGIN: plugin},
    encoding: 'utf8'
  })
}

/**
 * Runs one build in a new process, and returns the named plugin's time, including its import, as a
 * percentage of the time that the rest of the build takes.
 */
function shareOfBuild(name: string): number {
  const {plugin, rest} = JSON.parse(runBuild('one-build.ts', name))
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

function compareSatteriBuilds(): void {
  const names = ['no plugin', 'an idle visitor', 'linkify-it', 'remark-bare-links']
  const tasks = names.map(
    (name) => [name, () => Number(runBuild('one-satteri-build.ts', name))] as const
  )
  const milliseconds = interleave(Object.fromEntries(tasks), rounds)
  console.log(`\nOne satteri build in a new process, medians of ${rounds} runs`)
  for (const [name, value] of Object.entries(milliseconds)) {
    const ratio = value / (milliseconds['no plugin'] as number)
    console.log(
      `  ${name.padEnd(17)} ${value.toFixed(0).padStart(6)} ms, ${ratio.toFixed(1)} times`
    )
  }
}

function compareFinders(): void {
  const parser = unified().use(remarkParse)
  const texts: string[] = []
  for (const page of pages) visit(parser.parse(page), 'text', ({value}) => void texts.push(value))

  const finders = {findLinks, ...peerFinders}
  const floor = (text: string): unknown => text.match(/\.\w|@/g)
  for (const [kind, inputs] of Object.entries({'text nodes': texts, 'whole pages': pages})) {
    const tasks = Object.entries({...finders, 'one search': floor}).map(
      ([name, find]) => [name, () => time(() => inputs.map((text) => find(text)))] as const
    )
    const milliseconds = interleave(Object.fromEntries(tasks), rounds)
    console.log(`\nFinding the addresses in ${inputs.length} ${kind}, warm`)
    for (const [name, value] of Object.entries(milliseconds))
      console.log(`  ${name.padEnd(17)} ${value.toFixed(1).padStart(6)} ms`)
    const fastestPeer = Math.min(
      ...Object.keys(peerFinders).map((name) => milliseconds[name] as number)
    )
    const ratio = fastestPeer / (milliseconds.findLinks as number)
    console.log(`  findLinks is ${ratio.toFixed(1)} times as fast as the fastest peer`)
  }
}

const megabytes = Buffer.byteLength(pages.join('')) / 1e6
console.log(`${pages.length} pages, ${megabytes.toFixed(1)} MB`)
const parts = {
  build: compareBuilds,
  satteri: compareSatteriBuilds,
  messages: () => compareMessages(pages, rounds),
  finder: compareFinders,
  command: () => compareCommand(pages),
  fix: () => compareSizes('--fix'),
  diff: () => compareSizes('--diff')
}
for (const [name, compare] of Object.entries(parts))
  if (name === (values.only ?? name)) await compare()
