// `npm run bench:review -- CASES.jsonl OWNER/NAME=FOLDER…` runs the review command on whole sites.
// For the wrong and the right links among the labelled cases, it counts how many the command
// reports as unconfirmed, which means that a person should check them.

import {execFileSync} from 'node:child_process'
import {resolve} from 'node:path'
import {type Case, readArgument, readCases} from './input.js'

/**
 * One decision in the review command's `--json` output, with only the fields that are used here.
 */
interface Verdict {
  path: string
  text: string
  change: string
  unconfirmed: boolean
  obstacle?: string
  excerpt: {before: string}
}

function review(folder: string): Verdict[] {
  const options = {cwd: folder, encoding: 'utf8', maxBuffer: Infinity} as const
  return JSON.parse(execFileSync(process.execPath, [resolve('dist/cli.js'), '--json'], options))
    .verdicts
}

/**
 * Finds the review command's decision about the address that a test case labels. If the page has
 * that address more than once, the word before it picks the right occurrence.
 */
function findVerdict({markdown, focus}: Case, onPage: Verdict[]): Verdict | undefined {
  const typed = markdown.slice(...(focus ?? []))
  const lastWord = (text: string): string | undefined => text.trim().split(/\s/).at(-1)
  const before = lastWord(markdown.slice(0, focus?.[0]))
  const same = onPage.filter(({text}) => text === typed)
  const like =
    same.length > 0 ? same : onPage.filter(({text}) => text.includes(typed) || typed.includes(text))
  return like.find(({excerpt}) => lastWord(excerpt.before) === before) ?? like[0]
}

const [file, ...sites] = process.argv.slice(2)
if (!file || sites.length === 0) {
  console.error('usage: npm run bench:review -- CASES.jsonl OWNER/NAME=FOLDER…')
  process.exit(1)
}
const cases = readArgument(file, readCases)
const links: Record<'wrong' | 'right', Verdict[]> = {wrong: [], right: []}
for (const site of sites) {
  const [repository, folder = '.'] = site.split('=')
  const verdicts = readArgument(folder, review)
  for (const item of cases) {
    const verdict = findVerdict(
      item,
      verdicts.filter(({path}) => item.source === `${repository}:${path}`)
    )
    const isNew = verdict?.change === 'added' || verdict?.change === 'changed'
    if (!isNew || verdict.obstacle || item.either?.includes(verdict.text)) continue
    links[item.links.includes(verdict.text) ? 'right' : 'wrong'].push(verdict)
  }
}
for (const [label, all] of Object.entries(links)) {
  const confirmed = all.filter(({unconfirmed}) => !unconfirmed).map(({text}) => text)
  console.log(`${label} new links: ${all.length - confirmed.length} of ${all.length} unconfirmed`)
  if (label === 'wrong' && confirmed.length > 0) console.log(`  confirmed: ${confirmed.join(' ')}`)
}
