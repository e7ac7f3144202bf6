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
  expect(stdout).toMatch(/^Left: \d+\n {2}13:9 +`CHANGELOG.md`: .* \[file-name\]$/m)
})

test('it lists each verdict, and lets no script into the HTML', () => {
  const folder = createFolder({'a.md': 'example.com <script>run()</script>.\nREADME.md'})
  expect(start(folder, 'a.md').stdout).toBe(`a.md

<p><a href="http://example.com">example.com</a> .
README.md</p>

Linked: 1
  1:1     \`example.com\`: its ending is enough [clear-ending]

Left: 1
  2:1     \`README.md\`: it looks like a file name [file-name]

`)
})

describe('a file that cannot be read gets one line, and the others are still shown', () => {
  const files = {
    'good.md': 'example.com',
    'folder/a.md': '',
    'latin-1.md': Buffer.from('bücher.de', 'latin1'),
    'unmarked.md': Buffer.from('example.com', 'utf16le')
  }

  test.each([
    ['missing.md', 'no such file'],
    ['folder', 'is a folder'],
    ['latin-1.md', 'is not valid UTF-8'],
    ['unmarked.md', 'holds NUL bytes']
  ])('%s', (name, cause) => {
    const {status, stdout, stderr} = start(createFolder(files), name, 'good.md')
    expect(status).toBe(1)
    expect(stderr).toMatch(new RegExp(`^${name}: ${cause}.*\n$`))
    expect(targetsIn(stdout)).toEqual(['http://example.com'])
  })
})

test('pages as people save them give the links of the clean page', () => {
  const utf16 = () => Buffer.from(`\ufeff${savedPages.clean}`, 'utf16le')
  const files = {...savedPages, 'UTF-16LE': utf16(), 'UTF-16BE': utf16().swap16()}
  const folder = createFolder(files)
  const pages = start(folder, ...Object.keys(files))
    .stdout.split(/^Linked: /m)
    .slice(0, -1)
  expect(targetsIn(pages[0])).toHaveLength(7)
  expect(pages.map(targetsIn)).toEqual(Object.keys(files).map(() => targetsIn(pages[0])))
})
