// The command, run in this process. test/cli/command.test.ts has what needs one of its own.
import {mkdirSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {runCommand} from '../../src/command/run.js'
import {savedPages} from '../fixtures/saved-pages.js'
import {readProjectFile} from '../helpers.js'
import {createFolder, projectRoot} from '../process.js'

async function runIn(folder, ...args) {
  const spies = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}))
  process.chdir(folder)
  onTestFinished(() => process.chdir(projectRoot))
  const status = await runCommand(args)
  const [stdout, stderr] = spies.map(({mock}) => mock.calls.map(([text]) => `${text}\n`).join(''))
  vi.restoreAllMocks()
  return {stdout, stderr, status}
}

const command = (files, ...args) => runIn(createFolder(files), ...args)
const json = async (files, ...args) => JSON.parse((await command(files, '--json', ...args)).stdout)
const linked = ({verdicts}) => verdicts.flatMap(({newLink}) => newLink?.text ?? [])
const paths = ({verdicts}) => verdicts.map(({path}) => path)

describe('finding pages', () => {
  const pages = (list) => Object.fromEntries(list.split(' ').map((name) => [name, 'a.com']))
  const site = {
    ...pages(
      'a.md b.MDX c.markdown d.txt node_modules/e.md .cache/f.md build/g.md docs/h.md docs/i.tmp.md docs/keep.tmp.md docs/build.md mine.md'
    ),
    '.gitignore': 'build/\r\n*.tmp.md\r\n',
    'docs/.gitignore': '!keep.tmp.md',
    '.git/info/exclude': 'mine.md'
  }

  test('it reads Markdown and MDX, and names what it skips', async () => {
    const review = await json(site)
    expect(paths(review)).toEqual([
      'a.md',
      'b.MDX',
      'c.markdown',
      'docs/build.md',
      'docs/h.md',
      'docs/keep.tmp.md'
    ])
    expect((await command(site)).stdout).toContain(
      'ignored by Git: .cache/ .git/ build/ docs/i.tmp.md mine.md node_modules/\n'
    )
  })

  test('a long list of skipped paths is cut unless verbose', async () => {
    const files = pages('a.md .a/a .b/a .c/a .d/a .e/a .f/a .g/a .h/a .i/a')
    expect((await command(files)).stdout).toContain('.h/ and 1 more')
    expect((await command(files, '--verbose')).stdout).toContain('.h/ .i/')
  })

  test('the rules above a folder hold in it, with a repository or without', async () => {
    const {'.git/info/exclude': _, ...copy} = site
    expect(paths(await json(copy, 'docs'))).not.toContain('docs/i.tmp.md')
    const {stdout} = await runIn(join(createFolder(site), 'docs'), '--json')
    expect(paths(JSON.parse(stdout))).toEqual(['build.md', 'h.md', 'keep.tmp.md'])
  })

  test('what is named is read, once', async () => {
    expect(paths(await json(site, 'build', 'd.txt', 'mine.md', './d.txt'))).toEqual([
      'build/g.md',
      'd.txt',
      'mine.md'
    ])
  })

  test('it follows links, but not in a circle', async () => {
    const folder = createFolder({'real/a.md': 'a.com', 'real/.cache/b.md': ''})
    mkdirSync(join(folder, 'site'))
    symlinkSync('../real', join(folder, 'site/docs'))
    symlinkSync('../site', join(folder, 'real/up'))
    const {stdout, status} = await runIn(folder, '--json', 'site')
    expect([status, paths(JSON.parse(stdout))]).toEqual([0, ['site/docs/a.md']])
    expect(JSON.parse(stdout).skipped).toEqual(['site/docs/.cache/'])
  })
})

describe('reading pages', () => {
  test('front matter, GFM, directives and math are no prose', async () => {
    const files = {
      'a.md': '---\nurl: no.com\n---\n\n| a.com/b\\|c |\n| - |\n\n$no.com$ :x[b.com]{title=no.com}',
      'b.md': '+++\nurl = "x"\nno.com\n+++\n\nc.com'
    }
    expect(linked(await json(files))).toEqual(['a.com/b|c', 'b.com', 'c.com'])
  })

  const docusaurus = `import Tabs from 'no.com'

<!-- no.com {
*/

no.com -->

## a.com {#no.com}

:::tip b.com
<Tabs id="no.com">c.com {no.com} <!-- no.com --> \`<!--\` d.com \`-->\` \\<!-- e.com --></Tabs>
:::

~~~html
<!-- no.com
~~~

f.com -->

\`\`\`mdx-code-block
<Tabs>g.com <!-- no.com -->
</Tabs>
\`\`\`

<!-- bare-links disable -->

no.com`.replace('<Tabs>g.com', '<Tabs>\ng.com')

  test.each([['a.mdx'], ['a.md', '--mdx']])(
    'it reads what Docusaurus adds: %s %s',
    async (name, ...flags) => {
      const review = await json({[name]: docusaurus}, ...flags)
      expect(review.warnings).toEqual([])
      expect(review.hint).toBeUndefined()
      expect(linked(review).join(' ')).toBe('a.com b.com c.com d.com e.com f.com g.com')
      expect(review.verdicts.at(-1)).toMatchObject({line: 22, column: 1})
    }
  )

  test.each([
    ['a.com\n\n1 <2', 'a.mdx:3:4'],
    ['a.com\n\n<Tabs>\n\nb', 'a.mdx:3:1']
  ])('%j is no MDX, so it is named and reviewed as Markdown', async (page, place) => {
    const {stdout, status} = await command({'a.mdx': page})
    expect(status).toBe(0)
    expect(stdout).toContain('«a.com»')
    expect(stdout).toContain(`${place}  warning  Not valid MDX`)
  })

  test.each([
    ["import A from './a'", true],
    ['import {\n  A\n} from "./a"', true],
    ["import './a.css'", true],
    ["```\nimport A from './a'\n```", false],
    ["    import A from './a'", false],
    ['import duties from abroad', false]
  ])('%j in a .md file suggests --mdx: %s', async (page, isSuggested) => {
    expect((await command({'a.md': page})).stdout.includes('add --mdx')).toBe(isSuggested)
  })

  test('pages as people save them give the links of the clean page', async () => {
    const utf16 = () => Buffer.from(`\ufeff${savedPages.clean}`, 'utf16le')
    const files = {...savedPages, 'UTF-16LE': utf16(), 'UTF-16BE': utf16().swap16()}
    const {verdicts} = await json(files, ...Object.keys(files))
    const linksOf = (name) =>
      linked({verdicts: verdicts.filter(({path}) => path === name)}).map((text) => text.normalize())
    expect(linksOf('clean')).toHaveLength(7)
    for (const name of Object.keys(files)) expect(linksOf(name)).toEqual(linksOf('clean'))
  })
})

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

  test('no pages at all give no summary', async () => {
    expect(await command({})).toEqual({
      status: 2,
      stdout: '',
      stderr: '.: holds no Markdown or MDX\n'
    })
  })

  test.each([
    [{}, ['--what'], /--what.*Usage/s],
    [{}, ['--config', 'a.json'], /^a\.json: no such file/],
    [{'bare-links.json': '{'}, [], /^bare-links\.json: is not valid JSON/],
    [{'bare-links.json': 'null'}, [], /^bare-links\.json: holds null/],
    [{'bare-links.json': '{"emails": 1}'}, [], /^bare-links\.json: option `emails` got 1/]
  ])('%j with %j', async (config, args, message) => {
    const {status, stdout, stderr} = await command({...files, ...config}, ...args)
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)])
  })
})

test('the config is bare-links.json, unless another is named', async () => {
  const files = {
    'a.md': 'a.com b.com logo@2x.png',
    'bare-links.json': '{"denyHosts": ["a.com"], "report": "doubtful"}',
    'other.json': '{"denyHosts": ["b.com"], "gfmLiterals": "keep"}'
  }
  const changes = ({verdicts}) => verdicts.map(({change}) => change)
  expect(changes(await json(files))).toEqual(['left', 'added', 'dropped'])
  expect(changes(await json(files, '--config', 'other.json'))).toEqual(['added', 'left'])
})

test('--check shows only the doubtful links and the warnings, and fails on those links', async () => {
  const {status, stdout} = await command({'a.md': 'a.com\n\ntides.info', 'b.mdx': '<'}, '--check')
  expect(status).toBe(1)
  expect(stdout).toMatch(/«tides\.info».*Not valid MDX/s)
  expect(stdout).not.toContain('a.com')
  expect((await command({'a.md': 'a.com'}, '--check')).status).toBe(0)
  expect((await command({'a.md': 'tides.info'})).status).toBe(0)
})

test.each(['--check', '--verbose'])('%s lists every place', async (flag) => {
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
        doubtful: false,
        excerpt: {before: '\u009b\n\n', after: ''}
      }
    ],
    warnings: [],
    errors: [],
    skipped: []
  })
})

test('--help and --version need no pages', async () => {
  const {version} = JSON.parse(readProjectFile('package.json'))
  expect(await command({}, '-h')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage/)
  })
  expect(await command({}, '--version')).toMatchObject({status: 0, stdout: `${version}\n`})
})
