import {readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {readProjectFile} from '../helpers.js'
import {command} from './run-command.js'

describe('errors have status 2', () => {
  const files = {
    'good.md': 'example.com',
    'folder/a.txt': '',
    'latin-1.md': Buffer.from('bücher.de', 'latin1'),
    'unmarked.md': Buffer.from('example.com', 'utf16le')
  }

  test.each([
    ['missing.md', 'no such file'],
    ['folder', 'holds no Markdown'],
    ['latin-1.md', 'is not valid UTF-8'],
    ['unmarked.md', 'holds NUL bytes']
  ])('%s gets one line, and the other pages are still reviewed', async (name, cause) => {
    const {status, stdout, stderr} = await command(files, name, 'good.md')
    expect(status).toBe(2)
    expect(stderr).toMatch(new RegExp(`^${name}: ${cause}.*\n$`))
    expect(stdout).toContain('«example.com»')
  })

  test.each([
    ['docs/**/*.md', 'docs'],
    ['*.{md,mdx}', '.'],
    ['a/b/page-?.md', 'a/b']
  ])('the glob %s gets a hint to name %s', async (glob, folder) => {
    const {status, stderr} = await command(files, glob)
    expect([status, stderr]).toEqual([
      2,
      expect.stringContaining(`name the folder instead: ${folder}\n`)
    ])
  })

  test('a file whose name looks like a glob is read', async () => {
    expect((await command({'[id].md': 'a.com'}, '[id].md')).status).toBe(0)
  })

  test('--all needs -i', async () => {
    expect(await command(files, '--all')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^--all needs/)
    })
  })

  test('no pages at all give no summary', async () => {
    expect(await command({})).toEqual({
      status: 2,
      stdout: '',
      stderr: '.: holds no Markdown or MDX\n'
    })
  })

  test('a page over the limit is not read, and one at the limit is', async () => {
    const {status, stdout, stderr} = await command({
      'a.md': Buffer.alloc(10_000_001),
      'b.md': `b.com\n\n${'~'.repeat(9_999_993)}`
    })
    expect([status, stdout]).toEqual([2, expect.stringContaining('«b.com»')])
    expect(stderr).toMatch(/^a\.md: is over the limit of 10 MB.*\n$/)
  })

  test.each([
    ['--check', true],
    ['--checks', false]
  ])('the error for %s names --strict: %s', async (flag, isNamed) => {
    const {status, stderr} = await command(files, flag)
    expect([status, stderr.split('\n')[0].includes('--strict')]).toEqual([2, isNamed])
  })

  test('an unknown flag gets the usage', async () => {
    expect(await command(files, '--what')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/--what.*Usage/s)
    })
  })
})

test('a check that passes only counts the pages that are no valid MDX', async () => {
  const files = {'a.mdx': '<', 'b.mdx': '{', 'c.md': `a.com/${'a'.repeat(9000)}`}
  const {stdout} = await command(files, '--strict')
  expect(stdout.match(/.*MDX.*/g)).toEqual([expect.stringContaining('2 pages')])
  expect(stdout).toContain('too-long')
  expect((await command(files, '--strict', '--verbose')).stdout.match(/MDX/g)).toHaveLength(2)
  expect((await command({'a.md': ''}, '--strict')).stdout).not.toContain('MDX')
})

test('--strict shows only the unconfirmed links and the warnings, and fails on those links', async () => {
  const {status, stdout} = await command(
    {'a.md': 'docs.rs\n\ntides.info', 'b.mdx': '<'},
    '--strict'
  )
  expect(status).toBe(1)
  expect(stdout).toMatch(/«tides\.info».*Not valid MDX/s)
  expect(stdout).not.toContain('docs.rs')
  expect((await command({'a.md': 'tides.info'})).status).toBe(0)
})

test.each(['--strict', '--verbose'])('%s lists every place', async (flag) => {
  const files = {'a.md': 'tides.info\n\n'.repeat(5)}
  expect((await command(files)).stdout).not.toContain('a.md:9:1')
  expect((await command(files, flag)).stdout).toContain('a.md:9:1')
})

test('--json has each verdict with its place, reason and change, and no control character', async () => {
  const {stdout} = await command({'a.md': '\u009b\n\nREADME.md'}, '--json')
  expect(stdout).not.toContain('\u009b')
  expect(JSON.parse(stdout)).toEqual({
    files: 1,
    verdicts: [
      {
        path: 'a.md',
        line: 3,
        column: 1,
        text: 'README.md',
        reason: 'file-name',
        explanation: 'it looks like a file name',
        change: 'left',
        unconfirmed: false,
        excerpt: {before: '\u009b\n\n', after: ''}
      }
    ],
    warnings: [],
    errors: [],
    skipped: []
  })
})

test('--help explains its words and statuses, and names the manual', async () => {
  const {stdout} = await command({}, '--help')
  expect(stdout).toMatch(
    /is unconfirmed.*--strict if your build runs the plugin, and with --diff if.*130/s
  )
  expect(readFileSync(/manual starts at (.*)/.exec(stdout)[1], 'utf8')).toContain('## Manual')
})

test('--help and --version need no pages', async () => {
  const {version} = JSON.parse(readProjectFile('package.json'))
  expect(await command({}, '-h')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage/)
  })
  expect(await command({}, '--version')).toMatchObject({status: 0, stdout: `${version}\n`})
})
