import {execFileSync} from 'node:child_process'
import {readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {createFolder} from '../process.js'
import {command, createRepository, runIn, setEnvironment, useTerminal} from './run-command.js'

const link = '[github.com](https://github.com)'
const read = (folder, name) => readFileSync(join(folder, name), 'utf8')
const apply = (cwd, input) => execFileSync('git', ['apply'], {cwd, input, stdio: 'pipe'})

test('it prints only a patch, changes nothing, and exits with 1', async () => {
  const page = 'github.com\n2\n3\n4\n5\n6\n7\ngithub.com\n9\n10\n11\n12\n13\n14\n15\ngithub.com'
  const folder = createFolder({'a.md': page, 'b.md': 'tyreshop.com'})
  expect(await runIn(folder, '--diff')).toEqual({
    status: 1,
    stderr: 'To write 3 links in 1 page, run: npx remark-bare-links --fix\n',
    stdout: `diff --git a/a.md b/a.md
--- a/a.md
+++ b/a.md
@@ -1,11 +1,11 @@
-github.com
+${link}
 2
 3
 4
 5
 6
 7
-github.com
+${link}
 9
 10
 11
@@ -13,4 +13,4 @@
 13
 14
 15
-github.com
\\ No newline at end of file
+${link}
\\ No newline at end of file
`
  })
  expect(read(folder, 'a.md')).toBe(page)
})

test('with nothing to write, it prints nothing and exits with 0', async () => {
  expect(await command({'a.md': '# github.com\n\ntyreshop.com'}, '--diff')).toEqual({
    status: 0,
    stdout: '',
    stderr: ''
  })
})

describe('git apply writes the links', () => {
  test.each([
    ['a.md', '\ufeffgithub.com\r\n\r\nb\r\n'],
    ['a.md', 'a\rgithub.com\r\n\nno newline'],
    ['a.md', 'github.com \x1b[2J ##[error]\n::error::a\n'],
    ['my docs/a b.md', 'github.com\n'],
    ['潮"\\\t\u0085.md', 'github.com\n']
  ])('in %j with %j', async (name, page) => {
    const folder = createFolder({[name]: page})
    apply(folder, (await runIn(folder, '--diff')).stdout)
    expect(read(folder, name)).toBe(page.replace('github.com', link))
  })

  test.each(['.', 'site'])('from %s, when the command ran in a subfolder', async (from) => {
    const folder = createRepository({'site/real/a.txt': 'github.com\n'})
    symlinkSync('real/a.txt', join(folder, 'site/a.md'))
    apply(join(folder, from), (await runIn(join(folder, 'site'), '--diff')).stdout)
    expect(read(folder, 'site/real/a.txt')).toBe(`${link}\n`)
  })

  test('under GitHub Actions, next to a line that looks like a command', async () => {
    setEnvironment('GITHUB_ACTIONS', 'true')
    const page = ':::tip\r\ngithub.com\ta\r\n:::\r\n'
    const folder = createFolder({'a.md': page})
    const {stdout} = await runIn(folder, '--diff')
    expect(stdout).not.toMatch(/^\s*::/m)
    apply(folder, stdout)
    expect(read(folder, 'a.md')).toBe(page.replace('github.com', link))
  })
})

test('a name with spaces ends in a tab, as patch(1) needs', async () => {
  expect((await command({'a b.md': 'github.com'}, '--diff')).stdout).toContain('+++ b/a b.md\t\n')
})

test.each([
  ['a terminal', () => useTerminal(), []],
  ['a log', () => setEnvironment('GITHUB_ACTIONS', 'true'), ['##[']]
])('in %s, a page’s text stays text', async (_, setUp, commands) => {
  setUp()
  const page = 'github.com \x1b[2J ##[error]\n\na\r::error::b\n'
  const {stdout} = await command({'##[a].md': page}, '--diff')
  expect(stdout).toContain('\\u001b[2J')
  for (const text of ['\x1b', '\r', ...commands]) expect(stdout).not.toContain(text)
})

test('in a terminal it has colour', async () => {
  useTerminal()
  setEnvironment('NO_COLOR', '')
  expect((await command({'a.md': 'github.com\n:::\n'}, '--diff')).stdout).toContain(
    `\x1b[31m-github.com\x1b[0m\n\x1b[32m+${link}\x1b[0m\n :::\n`
  )
})

test.each(['--fix', '-i', '--accept', '--json'])('it cannot be combined with %s', async (flag) => {
  expect(await command({'a.md': 'github.com'}, '--diff', flag)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^--diff cannot be combined/)
  })
})

test('with a check, the addresses that fail go to standard error', async () => {
  expect(await command({'a.md': 'tyreshop.com'}, '--diff', '--strict')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^a\.md:1:1: tyreshop\.com is an unconfirmed link/)
  })
})

test('a page that --fix would refuse is an error, and is not in the patch', async () => {
  const files = {'a.md': Buffer.from('\ufeffgithub.com', 'utf16le'), 'b.md': 'github.com'}
  const {status, stdout, stderr} = await command(files, '--diff')
  expect([status, stdout.match(/^diff .*/gm)]).toEqual([2, ['diff --git a/b.md b/b.md']])
  expect(stderr.match(/a\.md: not fixed: is UTF-16/g)).toHaveLength(1)
})

test('with --strict under GitHub Actions, the annotations go to standard error', async () => {
  setEnvironment('GITHUB_ACTIONS', 'true')
  const {stdout, stderr} = await command({'a.md': 'github.com tyreshop.com'}, '--diff', '--strict')
  expect([stdout.includes('::error'), stderr]).toEqual([
    false,
    expect.stringMatching(/^::error file=.*a\.md,line=1,col=12/m)
  ])
})

test.each([
  ['..', true],
  ['.', false]
])('with the path %s, it says to run at the repository’s root: %s', async (path, isSaid) => {
  const folder = createRepository({'a.md': 'github.com', 'docs/b.md': 'github.com'})
  const {stderr} = await runIn(join(folder, 'docs'), '--diff', path)
  expect(stderr.includes('at the repository’s root')).toBe(isSaid)
})
