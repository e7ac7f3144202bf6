// `npm run bench:review -- CASES.jsonl OWNER/NAME=FOLDER…`: how many of the labelled links, wrong and
// right, the command leaves unconfirmed on whole sites.
import {execFileSync} from 'node:child_process'
import {resolve} from 'node:path'
import {type Case, readArgument, readCases} from './input.js'

/** The fields of `--json` that are used here. */
interface Verdict {
  path: string
  text: string
  change: string
  unconfirmed: boolean
  excerpt: {before: string}
}

function review(folder: string): Verdict[] {
  const options = {cwd: folder, encoding: 'utf8', maxBuffer: Infinity} as const
  return JSON.parse(execFileSync(process.execPath, [resolve('dist/cli.js'), '--json'], options))
    .verdicts
}

/** The verdict on the case's candidate. If its page has that text twice, the words before it decide. */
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
    if (!isNew || item.either?.includes(verdict.text)) continue
    links[item.links.includes(verdict.text) ? 'right' : 'wrong'].push(verdict)
  }
}
for (const [label, all] of Object.entries(links)) {
  const confirmed = all.filter(({unconfirmed}) => !unconfirmed).map(({text}) => text)
  console.log(`${label} new links: ${all.length - confirmed.length} of ${all.length} unconfirmed`)
  if (label === 'wrong' && confirmed.length > 0) console.log(`  confirmed: ${confirmed.join(' ')}`)
}
