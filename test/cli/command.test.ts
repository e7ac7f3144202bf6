// What the built command does on a terminal, and what the other entries leave out.
import {execFile, spawn, spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {promisify} from 'node:util'
import {buildSync} from 'esbuild'
import {expect, test} from 'vitest'
import {createFolder, projectRoot, runNode} from '../process.js'

function command(setup, environment) {
  const parameters = ['--import', `data:text/javascript,${setup}`, join(projectRoot, 'dist/cli.js')]
  return runNode(
    parameters,
    {NO_COLOR: '', TERM: 'xterm', ...environment},
    createFolder({'a.md': 'a.com', 'b.md': ''})
  )
}

test('it has colour only on a terminal, and without NO_COLOR', () => {
  expect(command('process.stdout.isTTY=true').stdout).toContain('\x1b[')
  expect(command('process.stdout.isTTY=true', {NO_COLOR: '1'}).stdout).not.toContain('\x1b[')
  expect(command('process.stdout.isTTY=true', {TERM: 'dumb'}).stdout).not.toContain('\x1b[')
  expect(command('0').stdout).not.toContain('\x1b[')
})

test('it shows progress only on a terminal, once it has taken long', () => {
  expect(command('process.stderr.isTTY=true;performance.now=()=>9000').stderr).toMatch(
    /Page 2 of 2 *\r\r +\r$/
  )
  expect(command('process.stderr.isTTY=true;performance.now=()=>0').stderr).toBe('')
  expect(command('performance.now=()=>9000').stderr).toBe('')
})

test('a closed pipe ends it quietly', () => {
  const closed = `process.once('beforeExit',()=>process.stdout.emit('error',{code:'EPIPE'}))`
  expect(command(closed)).toMatchObject({status: 0, stderr: ''})
})

function inShell(line) {
  const cwd = createFolder({'a.md': 'tides.info\n\n'.repeat(100)})
  const env = {...process.env, CLI: join(projectRoot, 'dist/cli.js')}
  return spawnSync('sh', ['-c', line], {cwd, env, encoding: 'utf8'})
}

test('under GitHub Actions, a patch that goes to a file is exact, and one in the log is escaped', () => {
  const setUp = `printf '\\342\\200\\217##[a], github.com\\n' > a.md; export GITHUB_ACTIONS=true`
  expect(inShell(`${setUp}; node "$CLI" --diff`).stdout).toContain('-\\u200f#\\u0023[a]')
  expect(inShell(`${setUp}; node "$CLI" --diff > p; git apply p && cat a.md`).stdout).toBe(
    '\u200f##[a], [github.com](https://github.com)\n'
  )
})

test('a disk that fills up during the output is an error', () => {
  expect(inShell('ulimit -f 1; node "$CLI" --strict > out.txt')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^remark-bare-links: cannot write the output: .*\n$/)
  })
  expect(inShell('ulimit -f 0; node "$CLI" --strict > out.txt 2>&1').status).toBe(2)
})

test('a failure that nothing catches gets one line', () => {
  expect(command(`process.once('beforeExit',()=>{throw new Error('lost')})`)).toMatchObject({
    status: 2,
    stderr: 'remark-bare-links: lost\n'
  })
})

test('without satteri’s binary, the command says so', () => {
  expect(command('0', {NAPI_RS_NATIVE_LIBRARY_PATH: '/missing.node'})).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^The parser, satteri, did not load/)
  })
})

const cli = join(projectRoot, 'dist/cli.js')

test('a page that crashes the native parser is named, and the other pages are reported', () => {
  const folder = createFolder({
    'a.md': 'a.com',
    'b.mdx': "import '\\",
    'c.mdx': `{${'['.repeat(100_000)}${']'.repeat(100_000)}}`,
    'd.md': 'd.com',
    'e.mdx': "import '\\"
  })
  const {status, stdout, stderr} = runNode([cli, '--json'], {}, folder)
  expect([status, JSON.parse(stdout).verdicts.map(({text}) => text)]).toEqual([
    2,
    ['a.com', 'd.com']
  ])
  expect(stderr).toMatch(
    /^b\.mdx: the parser crashed.*\nc\.mdx: the parser crashed.*\ne\.mdx: .*\n$/
  )
})

test('runs at the same time lose no verdict', async () => {
  const hosts = Array.from({length: 6}, (_, index) => `tides${index}.com`)
  const folder = createFolder(Object.fromEntries(hosts.map((host) => [`${host}.md`, host])))
  await Promise.all(
    hosts.map((host) =>
      promisify(execFile)(process.execPath, [cli, '--accept', `${host}.md`], {cwd: folder})
    )
  )
  expect(
    Object.keys(JSON.parse(readFileSync(join(folder, 'bare-links.json'), 'utf8')).verdicts)
  ).toEqual(hosts)
})

test.each(['index', 'satteri', 'summary'])('dist/%s.js imports nothing of the command', (entry) => {
  const {outputFiles} = buildSync({
    entryPoints: [join(projectRoot, `dist/${entry}.js`)],
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false
  })
  expect(outputFiles[0].text).not.toMatch(/(from |import[ (])"(node:|ignore|jsonc|satteri)/)
})

test('it runs under node --watch, which sends messages of its own', async () => {
  const cwd = createFolder({'a.md': 'a.com'})
  const watcher = spawn(process.execPath, ['--watch', join(projectRoot, 'dist/cli.js')], {cwd})
  let output = ''
  for await (const chunk of watcher.stdout) {
    output += chunk
    if (/(Completed|Failed) running/.test(output)) break
  }
  watcher.kill()
  expect(output).toMatch(/«a\.com».*Completed running/s)
})
