// The summary in a terminal of 100 columns and 30 rows.
import {expect, test} from 'vitest'
import {columnsOf, keepEnd, keepStart, withColor, wrap} from '../../src/report/terminal.js'
import {command, config, setEnvironment, useTerminal} from './run-command.js'

const long = (word) => `${word} `.repeat(40)
const site = {
  'a.md': `---\ntitle: Front\n---\nSee tides.com ${long('harbour')}\n\n${long('潮汐表')}docs.rs ${long('潮汐表')}`,
  [`${'folder/'.repeat(8)}b.md`]: `${long('harbour')}ships.com/${'a'.repeat(200)} ${long('harbour')}`,
  [`${'folder/'.repeat(20)}c.md`]: `https://boats.com/${'a'.repeat(200)}，好`,
  'left.md': Array.from({length: 30}, (_, index) => `tides${index}.py`).join('\n\n'),
  ...config({gfmLiterals: 'redo'}),
  'invalid.mdx': '<',
  '.hidden/a.md': ''
}

test.each([
  [[], '1'],
  [['--verbose'], ''],
  [['--strict'], '']
])('with %j, no line is too wide', async (args, noColor) => {
  useTerminal()
  setEnvironment('NO_COLOR', noColor)
  const lines = (await command(site, ...args)).stdout.split('\n')
  expect(lines.filter((line) => columnsOf(line) > 100)).toEqual([])
  expect(lines.filter((line) => line.includes('«') !== line.includes('»'))).toEqual([])
})

test('what needs action comes last', async () => {
  useTerminal()
  const {stdout} = await command(site)
  expect(stdout.match(/^[A-Z]\w+/gm).join(' ')).toBe(
    'Read Skipped Left GFM Confirmed Other Unconfirmed To To'
  )
  expect(stdout.split('\n').slice(-30).join('\n')).toMatch(
    /Unconfirmed links: 2\n.*2 addresses wait for an answer.*-i\n/s
  )
})

test('an excerpt has no front matter, and gets its own line after a long path', async () => {
  useTerminal()
  const {stdout} = await command(site)
  expect(stdout).toContain('a.md:4:5  See «tides.com» harbour')
  expect(stdout).toMatch(/\/b\.md:1:321\n {9}….*harbour «ships\.com\/a+…» harbour/)
  expect(stdout).toMatch(/ {7}….*folder\/c\.md:1:1\n/)
})

test('a command that does not fit after its advice gets a line of its own', async () => {
  useTerminal()
  const name = `${'a'.repeat(50)}.md`
  const {stdout} = await command({[name]: 'tides.com'}, name)
  expect(stdout).toContain(`run:\n  npx remark-bare-links -i ${name}\n`)
})

test('a terminal lists only the first unused verdicts, and a log lists all', async () => {
  const verdicts = Object.fromEntries([...'abcdefghij'].map((name) => [`${name}.com`, 'text']))
  const files = {'a.md': '', 'bare-links.json': JSON.stringify({verdicts})}
  expect((await command(files, '--strict')).stdout).toContain('j.com')
  useTerminal()
  expect((await command(files, '--strict')).stdout).toMatch(/h\.com and 2 more/)
})

test.each([
  ['  one two three', '  one two\n  three'],
  ['abcdefghi jk', 'abcdefghi\njk'],
  ['abcdefghijk', 'abcdefghi\njk'],
  ['潮汐潮汐潮汐', '潮汐潮汐\n潮汐'],
  ['a\n\nb', 'a\n\nb'],
  [`${withColor('bold', 'one')} \x1b]8;;http://a.com\x07two\x1b]8;;\x07 a`, undefined]
])('%j is wrapped to 9 columns as %j', (text, expected = text) => {
  expect(wrap(text, 9)).toBe(expected)
})

test('text is cut by columns, not characters', () => {
  expect([
    keepStart('潮汐表', 5),
    keepEnd('潮汐表', 4),
    keepStart('潮汐', 4),
    keepEnd('潮汐', 4)
  ]).toEqual(['潮汐…', '…汐表', '潮汐', '潮汐'])
})

test('the path of the page that confirms a link is cut to fit its row', async () => {
  useTerminal()
  const {stdout} = await command({
    'a.md': 'tides.com',
    [`${'folder/'.repeat(20)}b.md`]: '<https://tides.com>'
  })
  expect(stdout).toMatch(/ tides\.com: ….*folder\/b\.md links to it\n/)
})
