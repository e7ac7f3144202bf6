// The questions, with a stream in place of the keyboard. test/cli/terminal.test.ts has a real terminal.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {PassThrough} from 'node:stream'
import {expect, onTestFinished, test, vi} from 'vitest'
import {createFolder} from '../process.js'
import {command, runIn, setEnvironment} from './run-command.js'

function useTerminal(keys, {isInput = true, isOutput = true} = {}) {
  const stdin = Object.assign(new PassThrough().end(keys), {isTTY: isInput, setRawMode: vi.fn()})
  const spy = vi.spyOn(process, 'stdin', 'get').mockReturnValue(stdin)
  const {isTTY} = process.stdout
  process.stdout.isTTY = isOutput
  setEnvironment('NO_COLOR', '1')
  onTestFinished(() => {
    spy.mockRestore()
    process.stdout.isTTY = isTTY
  })
  return stdin
}

async function answer(page, keys, other = '') {
  const stdin = useTerminal(keys)
  const folder = createFolder({
    'a.md': page.replaceAll(' ', '\n\n').replaceAll('_', ' '),
    'b.md': other
  })
  const result = await runIn(folder, '-i')
  expect(stdin.setRawMode.mock.calls).toEqual([[true], [false]])
  const path = join(folder, 'bare-links.json')
  const verdicts = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).verdicts : undefined
  return {...result, verdicts, asked: result.stdout.match(/(?<= of \d+: )\S+(?=, in)/g) ?? []}
}

test('a question has the address, its count, its places and the keys', async () => {
  const {stdout} = await answer('See_a.com_now A.com/ DNS_for_a.com docs.rs', 'q')
  expect(stdout).toContain(`
Unconfirmed link 1 of 1: a.com, in 2 places
  See «a.com» now
    a.md:1:5
  «A.com/»
    a.md:3:1
Your answer also applies in 1 other place where it is now text:
  DNS for «a.com»
    a.md:5:9
l link, t text, s skip, b back, q quit
`)
})

test.each([
  ['lts', {'a.com': 'link', 'b.com': 'text'}, 'unconfirmed: 1', 0],
  ['LTl', {'a.com': 'link', 'b.com': 'text', 'c.com': 'link'}, 'Every link is confirmed', 0],
  ['x\r\x1b[Alq', {'a.com': 'link'}, 'unconfirmed: 2', 0],
  ['ltbbtsbsq', {'a.com': 'text'}, 'unconfirmed: 2', 0],
  ['bsbq', undefined, 'unconfirmed: 3', 0],
  ['t\x03l', {'a.com': 'text'}, 'unconfirmed: 2', 130],
  ['t\x04l', {'a.com': 'text'}, 'unconfirmed: 2', 0],
  ['t', {'a.com': 'text'}, 'unconfirmed: 2', 0]
])('the keys %j save %j', async (keys, verdicts, outcome, status) => {
  expect(await answer('c.com a.com b.com', keys)).toMatchObject({
    status,
    stdout: expect.stringContaining(outcome)
  })
  expect((await answer('c.com a.com b.com', keys)).verdicts).toEqual(verdicts)
})

test.each([
  [
    'github.com/a/x github.com/a/y/z github.com/a github.com/ab',
    'T',
    'github.com/a github.com/a/*'
  ],
  ['github.com/a/x github.com/a/y github.com/b/z', 'L', 'github.com/a/x github.com/a/y'],
  ['tides.com/a tides.com/b', 'T', 'tides.com/*'],
  ['tides.com/a tides.com/b', 't', 'tides.com/a'],
  ['zoë@tides.com noël@tides.com tides.com/a', 'T', '*@tides.com'],
  ['tides.com tides.com/a', 'T', 'tides.com tides.com/a'],
  ['blog.tides.com docs.tides.com other.com', 'sT', 'blog.tides.com docs.tides.com'],
  // A pattern would keep real pages of a known site, or links that were not asked about, from linking.
  ['github.com/a github.com/b', 'T', 'github.com/a github.com/b'],
  ['zoë@tides.com noël@tides.com desk@tides.com', 'T', 'noël@tides.com zoë@tides.com'],
  ['tides.com/a tides.com/b tides.com/c', 'sT', 'tides.com/b tides.com/c'],
  ['tides.com/a tides.com/b tides.com/v1 docs.rs', 'T', 'tides.com/*'],
  ['tides.com/a tides.com/b x.org', 'Tb', '']
])('for %s, the answer %s is saved as %j', async (page, keys, expected) => {
  expect(Object.keys((await answer(page, keys)).verdicts).join(' ')).toBe(expected)
})

test('a question lists the others that one answer can cover', async () => {
  const page = Array.from({length: 18}, (_, index) => `tides.com/a/${index + 10}`).join(' ')
  const {stdout, asked} = await answer(`${page} tides.com/b`, 'L')
  expect(stdout).toMatch(
    /Also in tides\.com\/a:\n(.*«tides\.com\/a\/\d+»\n){15} +and 2 others\n.*L link all 18, T text all 18/
  )
  expect(asked).toEqual(['tides.com/a/10', 'tides.com/b'])
  expect(stdout).toContain('19 of 19')
})

test('afterwards it offers the text whose host the site links to', async () => {
  const page =
    'tides.sh xy.com tides.run src/tides.app notes.md tides.org/v1 tides.de DNS_for_tides.de'
  const hosts = ['tides.sh', 'tides.app', 'notes.md', 'tides.org', 'tides.de']
  const {asked, verdicts, stdout} = await answer(
    page,
    'tsl',
    hosts.map((host) => `<https://${host}>`).join(' ')
  )
  expect(asked).toEqual(['xy.com', 'tides.de', 'tides.sh'])
  expect(stdout).toMatch(/Likely missed site 1 of 2.*where it is now a link/s)
  expect(verdicts).toEqual({'tides.sh': 'link', 'xy.com': 'text'})
})

test.each([{isInput: false}, {isOutput: false}])(
  'with no terminal (%j), it says so',
  async (ends) => {
    useTerminal('l', ends)
    expect(await command({'a.md': 'a.com'}, '-i')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('needs a terminal')
    })
  }
)

test.each(['--accept', '--json'])('it does not go with %s', async (flag) => {
  expect(await command({}, '-i', flag)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot be combined')
  })
})
