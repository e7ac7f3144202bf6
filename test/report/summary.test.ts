import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import summarize from '../../src/summary.js'
import {run} from '../helpers.js'

function page(path, value, options = {report: true}) {
  return run({path, value}, {before: [remarkGfm], options: {gfmLiterals: 'redo', ...options}}).file
}

const headingsOf = (summary) => summary.match(/(?<=^ +\d+ {2})[^:]+/gm) ?? []

test('a site is grouped by host and reason, with the words around each address', () => {
  const files = [
    page('a.md', 'See Example.com and tides.dev\n\nREADME.md kit@1.2.3\nuser.name logo@2x.png'),
    page('b.md', 'Or example.com/a\n\n`x` https://b.com，好\n\nsrc/example.com')
  ]
  expect(summarize(files)).toBe(`remark-bare-links, in 2 files: 5 changes

Unconfirmed links: 1
    1  tides.dev: its name does not look like code
       a.md:1:21  See Example.com and «tides.dev»

New links: 2
    2  Example.com: its TLD is nearly always used for sites
       a.md:1:5  See «Example.com» and tides.dev
       b.md:1:4  Or «example.com/a»

GFM links that changed: 1
    1  b.com: it is typed with a scheme
       b.md:3:5  \`x\` «https://b.com»，好
         before: https://b.com，好
         after:  https://b.com

GFM links that are now text: 1
    1  logo@2x.png: it looks like a file name
       a.md:4:11  README.md kit@1.2.3 user.name «logo@2x.png»

Left as text, likely sites first: 4, with 2 not listed (Markdown files, versions, repeats)
    1  user.name: its TLD is common in code, and nothing marks a site
       a.md:4:1  README.md kit@1.2.3 «user.name» logo@2x.png
    1  example.com: it is in a file path
       b.md:5:5  src/«example.com»

To review which addresses link, run: npx remark-bare-links -i`)
})

test('a host’s different verdicts get a row each', () => {
  const file = page('a.md', 'ftp://tides.com tides.com tides.com')
  expect(summarize(file)).toMatch(/2 {2}tides\.com: its TLD.*1 {2}tides\.com: it is typed/s)
})

test('rows go by reason, then by TLD, then by count', () => {
  const links = page('a.md', 'docs.rs a.com b.com b.com tides.de')
  expect(headingsOf(summarize(links))).toEqual(['tides.de', 'b.com', 'a.com', 'docs.rs'])
  const left = page('a.md', 'tides.py tides.run tides.app ledger.tides.com')
  expect(headingsOf(summarize(left))).toEqual([
    'ledger.tides.com',
    'tides.app',
    'tides.run',
    'tides.py'
  ])
})

test('a Markdown file or a repeat takes a row only if it links', () => {
  const file = page('a.md', 'a.com a.com notes.MD https://tides.md', {
    report: true,
    once: true,
    allowHosts: ['b.md']
  })
  expect(headingsOf(summarize(file))).toEqual(['a.com'])
  expect(headingsOf(summarize(page('a.md', 'b.md', {report: true, allowHosts: ['b.md']})))).toEqual(
    ['b.md']
  )
})

test('a row shows its different addresses first, and cuts long words', () => {
  const long = 'x'.repeat(50)
  const summary = summarize(page('a.md', `a.com\n\na.com\n\na.com\n\n${long} a.com/b ${long}`))
  expect(summary).toContain('(1 not shown)')
  expect(summary).toMatch(/:1:1 {2}«a\.com»\n.* {2}…x{35} «a\.com\/b» x{35}…\n.*:3:1 /)
})

test('a changed text is shown with its target', () => {
  expect(summarize(page('a.md', 'https://a.com/b', {report: true, shorten: 9}))).toContain(
    'after:  a.com/b → https://a.com/b'
  )
})

test('unconfirmed links are rows too when they are warnings', () => {
  expect(headingsOf(summarize(page('a.md', 'tides.dev docs.rs', {report: 'doubtful'})))).toEqual([
    'tides.dev'
  ])
})

test('a long section is cut unless verbose', () => {
  const file = page(
    'a.md',
    Array.from({length: 60}, (_, index) => `ftp://tide${index}.com`).join(' ')
  )
  expect(summarize(file)).toContain('and 10 more rows')
  expect(headingsOf(summarize(file))).toHaveLength(50)
  expect(headingsOf(summarize(file, {verbose: true}))).toHaveLength(60)
})

test('with no verdicts it says so', () => {
  expect(summarize([])).toBe('remark-bare-links, in 0 files: nothing to report')
})

describe('other messages', () => {
  function troubled() {
    const file = page('a.md', `example.com/${'a'.repeat(9000)}`)
    file.message('Too wordy', {place: {line: 2, column: 3}, source: 'lint', ruleId: 'wordy'})
    Object.assign(file.info('A note', {source: 'other'}), {change: 'added'})
    file.info('Ours', {source: 'remark-bare-links'})
    file.message('Cannot process file', {cause: new Error('no route')}).fatal = true
    file.message('Failed: no route', {cause: new Error('no route')})
    return file
  }

  test('are passed on', () => {
    expect(summarize(troubled()).split('Other messages\n')[1].split('\n')).toEqual([
      expect.stringMatching(/^a\.md:1:1 {2}warning .* remark-bare-links:too-long$/),
      'a.md:2:3  warning  Too wordy  lint:wordy',
      'a.md  info  A note  other',
      'a.md  info  Ours  remark-bare-links',
      'a.md  error  Cannot process file: no route',
      'a.md  warning  Failed: no route'
    ])
  })

  test('silent leaves only the fatal ones', () => {
    expect(summarize(troubled(), {silent: true})).toBe('a.md  error  Cannot process file: no route')
  })
})

test('it has styles only with color, and never a page’s controls', () => {
  const file = page('a\x1b[2J.md', 'example.com https://\u200d')
  file.message('bad\x07\n\u202etext')
  expect(summarize(file)).not.toMatch(/(?!\n)[\p{Cc}\p{Bidi_Control}]/u)
  expect(summarize(file)).toContain('bad\\u0007\\u000a\\u202etext')
  expect(summarize(file, {color: true})).toContain('\x1b[33mwarning\x1b[0m')
})

test.each([
  '<a href="/">www.a.com</a>',
  '<A HREF=/>*b www.a.com*</A>',
  '<a href="/">\n\nwww.a.com\n\n</a>',
  ':card[www.a.com]{to=/}'
])('the link in %j is not "now text"', (value) => {
  const options = {gfmLiterals: 'redo', report: true}
  const {file} = run(`${value} <code>www.b.com</code>`, {
    before: [remarkGfm, remarkDirective],
    options
  })
  expect(file.messages.map(({insideLink}) => insideLink)).toEqual([true, undefined])
  expect(summarize(file)).toContain(': 1 change\n')
  expect(headingsOf(summarize(file))).toEqual(['www.b.com'])
})

test('each dropped mailbox has a row, however many there are', () => {
  const mailboxes = Array.from({length: 20}, (_, index) => `desk${index}@a.md`)
  const file = page('a.md', `${mailboxes.join(' ')} www.a.md/a www.a.md/b`, {
    report: true,
    denyHosts: ['a.md']
  })
  expect(headingsOf(summarize(file))).toEqual(['www.a.md', ...mailboxes])
})

test('no heading stands over nothing', () => {
  expect(summarize(page('a.md', 'a.com README.md kit@1.2.beta'))).not.toMatch(/Left as|now text/)
})

test('no line of it is a workflow command', () => {
  const summary = summarize(page('::error::a.md', 'a.com ##[error]b'))
  expect(summary).not.toMatch(/^\s*::|##\[/m)
  expect(summary).toContain('\\u003a:error::a.md:1:1  «a.com» #\\u0023[error]b')
})

test.each([
  [`${'tides.com '.repeat(50)}Tides.com/ ships.com`, true],
  [`${'tides.com '.repeat(50)}tides.com/a`, false],
  ['ftp://tides.com '.repeat(51), false],
  ['www.tides.com '.repeat(51), false]
])('more than 50 new links to one address get a line of advice: %#', (text, isAdvised) => {
  const advice = /^tides\.com gets 51 links.*"once".*"text" verdict\.$/m
  expect(/ gets \d+ links/.test(summarize([page('a.md', text)]))).toBe(isAdvised)
  if (isAdvised) expect(summarize([page('a.md', text)])).toMatch(advice)
})
