// Checks `findLinks` against two external test files that the project does not ship: the expected
// fields for the `classic` preset, and Unicode's link detection test (UTS #58).
// Usage: node --import tsx scripts/check-conformance.ts FIELDS.jsonl LinkDetectionTest.txt

import {readFileSync} from 'node:fs'
import {classic, findLinks, type Match} from 'remark-bare-links'

/**
 * How many lines of Unicode's link detection test must pass. docs/figures.md explains the failures.
 */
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

/**
 * Prints each `[expected, actual]` pair that differs, and sets a failing exit code if fewer than
 * `required` pairs are equal.
 */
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
