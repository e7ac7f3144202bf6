// Runs `findLinks` on two kinds of outside test data, which the project does not ship.
// Usage: node --import tsx scripts/check-conformance.ts FIELDS.jsonl LinkDetectionTest.txt
import {readFileSync} from 'node:fs'
import {classic, findLinks, type Match} from 'remark-bare-links'

/** The lines of UTS #58's test that must pass. docs/figures.md explains the rest. */
const requiredUts58Lines = 343
const fieldNames = 'linkText uri scheme user host port path query fragment'.split(' ') as Array<
  keyof Match
>

function linesOf(file: string): string[] {
  return readFileSync(file, 'utf8')
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
}

function fieldsOf(matches: Match[]): string {
  return JSON.stringify(matches.map((match) => fieldNames.map((name) => match[name])))
}

function marked(text: string): string {
  let result = text
  for (const {start, end} of findLinks(text).reverse()) {
    result = `${result.slice(0, start)}⸠${result.slice(start, end)}⸡${result.slice(end)}`
  }
  return result
}

/** Prints each `[expected, actual]` pair that differs, and fails if too few agree. */
function check(name: string, pairs: string[][], required = pairs.length): void {
  const failures = pairs.filter(([expected, actual]) => expected !== actual)
  for (const [expected, actual] of failures) console.log(`  want ${expected}\n  got  ${actual}`)
  const passed = pairs.length - failures.length
  console.log(`${name}: ${passed}/${pairs.length}`)
  if (passed < required || passed === 0) process.exitCode = 1
}

const [fieldsFile = '', uts58File = ''] = process.argv.slice(2)
const rows = linesOf(fieldsFile).map((line) => JSON.parse(line))
check(
  'URIChunk fields',
  rows.map(({text, matches}) => [fieldsOf(matches), fieldsOf(findLinks(text, classic))])
)
check(
  'UTS #58',
  linesOf(uts58File).map((line) => [line, marked(line.replace(/[⸠⸡]/g, ''))]),
  requiredUts58Lines
)
