import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import summarize from '../../src/summary.js'
import {run} from '../helpers.js'

function page(path, value, options = {report: true}) {
  return run({path, value}, {before: [remarkGfm], options: {gfmLiterals: 'redo', ...options}}).file
}

test('a site is grouped by host, the doubtful first, and ends with a config', () => {
  const files = [
    page(
      'a.md',
      'Example.com and tides.io, tides.dev\n\nREADME.md user.name tides.app logo@2x.png'
    ),
    page(
      'b.md',
      'ada@example.com example.com/a www.example.org ftp://example.net:21/a，好 https://b.com，好'
    ),
    page('c.md', 'tides.sh tides.sh kit@1.2.3 src/tides.de tides.dev()')
  ]
  expect(summarize(files)).toBe(`remark-bare-links, in 3 files: 7 changes

Links added, the doubtful first: 5 on 4 hosts
    1  tides.dev    ordinary-name      a.md:1:27
    1  tides.io     clear-ending       a.md:1:17
    2  example.com  clear-ending       a.md:1:1
    1  example.net  typed-scheme       b.md:1:47

GFM links that are now text: 1 on 1 host
    1  2x.png  file-name          a.md:3:31

GFM links that changed: 1 on 1 host
    1  b.com  typed-scheme       b.md:1:72

Left as text, likely sites first: 8 on 7 hosts
    1  tides.app  weak-ending        a.md:3:21
    1  user.name  weak-ending        a.md:3:11
    2  tides.sh   file-name          c.md:1:1
    1  1.2.3      version            c.md:1:19
    1  tides.dev  code-syntax        c.md:1:42
    1  tides.de   file-path          c.md:1:33
    1  README.md  file-name          a.md:3:1

Add to your options. Keep the wrong links in denyHosts, and the missed sites in allowHosts:
{
  "denyHosts": [
    "tides.dev", "tides.io", "example.com"
  ],
  "allowHosts": [
    "tides.app", "user.name", "tides.sh"
  ]
}`)
})

test('a host’s row shows its most doubtful verdict, and more verdicts come first', () => {
  const file = page('a.md', 'ftp://tides.dev tides.dev a.com b.com b.com')
  expect(summarize(file)).toMatch(
    /2 {2}tides\.dev +ordinary-name +a\.md:1:17\n +2 {2}b\.com.*\n +1 {2}a\.com/
  )
})

test('under changes there are no near misses', () => {
  const summary = summarize(page('a.md', 'example.com tides.sh', {report: 'changes'}))
  expect(summary).not.toContain('tides.sh')
  expect(summary).toContain('"allowHosts": []')
})

test('Markdown and Python files are not offered as sites', () => {
  expect(summarize(page('a.md', 'notes.md tides.py'))).toContain('"allowHosts": []')
})

test('a scaled image is no host to allow', () => {
  const {file} = run('logo@2x.png', {options: {report: true}})
  expect(summarize(file)).toMatch(/2x\.png +file-name +<stdin>:1:1.*"allowHosts": \[\]/s)
})

test('a long section is cut unless verbose, and its config can be parsed', () => {
  const file = page('a.md', Array.from({length: 40}, (_, index) => `tide${index}.com`).join(' '))
  const denied = (summary) => JSON.parse(summary.slice(summary.indexOf('{'))).denyHosts
  expect(summarize(file)).toContain('and 10 more')
  expect(denied(summarize(file))).toHaveLength(30)
  expect(denied(summarize(file, {verbose: true}))).toHaveLength(40)
})

test('with no verdicts it says so', () => {
  expect(summarize([])).toBe('remark-bare-links, in 0 files: nothing changed, or `report` is off')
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
