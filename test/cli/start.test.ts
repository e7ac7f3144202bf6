// `npm start`, and the files that people hand to it.
import {describe, expect, test} from 'vitest'
import {savedPages} from '../fixtures/saved-pages.js'
import {createFolder, runNode} from '../process.js'

const start = (folder, ...names) =>
  runNode(['--import', 'tsx', 'examples/start/index.ts', ...names], {INIT_CWD: folder})
const targetsIn = (output) =>
  [...output.matchAll(/href="(.*?)"/g)].map(([, url]) => decodeURI(url).normalize())

test('with no file, it shows the example page', () => {
  const {status, stdout} = runNode(['--import', 'tsx', 'examples/start/index.ts'])
  expect(status).toBe(0)
  expect(stdout).toContain('<a href="http://example.org/downloads">example.org/downloads</a>')
  expect(stdout).toMatch(/1 {2}CHANGELOG\.md +file-name +examples\/start\/page\.md:13:9$/m)
})

test('it prints a page with no script or control in it, then the summary', () => {
  const folder = createFolder({'a.md': 'example.com <script>run()</script>.\x1b[2J\nREADME.md'})
  expect(start(folder, 'a.md').stdout).toMatch(
    /^a\.md\n\n<p><a href="http:\/\/example\.com">example\.com<\/a> \.\ufffd\[2J\nREADME\.md<\/p>\n\nremark-bare-links, in 1 file: 1 change\n/
  )
})

test('a folder gets only the summary, of its Markdown and MDX', () => {
  const folder = createFolder({
    'site/a.md': 'example.com',
    'site/b/c.mdx': 'import a from "a.io"\n\n<Card>example.com {b.org}</Card>',
    'site/d.txt': 'd.com',
    'site/node_modules/e.md': 'e.com',
    'site/.cache/f.md': 'f.com'
  })
  const {status, stdout, stderr} = start(folder, 'site')
  expect([status, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(
    /^remark-bare-links, in 2 files: 2 changes\n\n.*\n +2 {2}example\.com .* site\/a\.md:1:1\n/
  )
})

test('an MDX file is printed too', () => {
  const folder = createFolder({'a.mdx': 'export const a = 1\n\n<Card>example.com {a}</Card>'})
  expect(targetsIn(start(folder, 'a.mdx').stdout)).toEqual(['http://example.com'])
})

test('it has a help text, which an unknown flag gets too', () => {
  expect(start('.', '--help')).toMatchObject({status: 0, stdout: expect.stringMatching(/^Usage/)})
  expect(start('.', '--what')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--what.*Usage/s)
  })
})

test('on a terminal it shows its progress', () => {
  const asTerminal = 'data:text/javascript,process.stderr.isTTY=true'
  const parameters = ['--import', 'tsx', '--import', asTerminal, 'examples/start/index.ts', '.']
  const {stderr} = runNode(parameters, {INIT_CWD: createFolder({'a.md': '', 'b.md': ''})})
  expect(stderr).toContain('Page 2 of 2')
})

describe('a file that cannot be read gets one line, and the others are still shown', () => {
  const files = {
    'good.md': 'example.com',
    'folder/a.txt': '',
    'broken.mdx': '<a',
    'latin-1.md': Buffer.from('bücher.de', 'latin1'),
    'unmarked.md': Buffer.from('example.com', 'utf16le')
  }

  test.each([
    ['missing.md', 'no such file'],
    ['folder', 'holds no Markdown'],
    ['broken.mdx', 'Unexpected end of file'],
    ['latin-1.md', 'is not valid UTF-8'],
    ['unmarked.md', 'holds NUL bytes']
  ])('%s', (name, cause) => {
    const {status, stdout, stderr} = start(createFolder(files), name, 'good.md')
    expect(status).toBe(1)
    expect(stderr).toMatch(new RegExp(`^${name}[:\\d]*: ${cause}.*\n$`))
    expect(targetsIn(stdout)).toEqual(['http://example.com'])
  })
})

test('pages as people save them give the links of the clean page', () => {
  const utf16 = () => Buffer.from(`\ufeff${savedPages.clean}`, 'utf16le')
  const files = {...savedPages, 'UTF-16LE': utf16(), 'UTF-16BE': utf16().swap16()}
  const folder = createFolder(files)
  const pages = start(folder, ...Object.keys(files))
    .stdout.split(/(?=^<p><a href="http:\/\/example.com\/a")/m)
    .slice(1)
  expect(targetsIn(pages[0])).toHaveLength(7)
  expect(pages.map(targetsIn)).toEqual(Object.keys(files).map(() => targetsIn(pages[0])))
})
