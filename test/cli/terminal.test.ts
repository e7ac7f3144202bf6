import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {expect, test} from 'vitest'
import {createFolder, projectRoot, runNode} from '../process.js'
import {openTerminal} from '../terminal.js'

const site = {'a.md': 'a.com\n\nb.com\n\nships.com/tides/kit and ships.com/tides/chart'}
const read = (folder) => readFileSync(join(folder, 'bare-links.json'), 'utf8')
const strict = (folder) =>
  runNode([join(projectRoot, 'dist/cli.js'), '--strict'], {}, folder).status

test('single keys take a site to a passing --strict, and the terminal is left as it was', async () => {
  const folder = createFolder(site)
  expect(strict(folder)).toBe(1)
  const terminal = openTerminal(folder, 'stty -g; node "$CLI" -i && stty -g')
  await terminal.answer('tbltTq')
  const {status, screen} = await terminal.end()
  const lines = screen.trim().split('\n')
  expect([status, lines.at(-1)]).toEqual([0, lines[0]])
  expect(JSON.parse(read(folder)).verdicts).toEqual({
    'a.com': 'link',
    'b.com': 'text',
    'ships.com/tides/*': 'text'
  })
  expect(strict(folder)).toBe(0)
})

test('Ctrl-C loses no answer', async () => {
  const folder = createFolder(site)
  const terminal = openTerminal(folder)
  await terminal.answer('l\x03')
  expect((await terminal.end()).status).toBe(130)
  expect(JSON.parse(read(folder)).verdicts).toEqual({'a.com': 'link'})
})

test('a file that is broken between two answers is not overwritten', async () => {
  const folder = createFolder(site)
  const terminal = openTerminal(folder)
  await terminal.answer('l')
  await terminal.nextQuestion()
  writeFileSync(join(folder, 'bare-links.json'), '{"once":')
  await terminal.answer('l')
  expect(await terminal.end()).toEqual({
    status: 2,
    screen: expect.stringContaining('is not valid JSON')
  })
  expect(read(folder)).toBe('{"once":')
})

test('a write that fails leaves the file whole, and nothing beside it', async () => {
  const config = JSON.stringify({$schema: 'a'.repeat(2000)})
  const folder = createFolder({...site, 'bare-links.json': config})
  const terminal = openTerminal(folder, 'ulimit -f 1; node "$CLI" -i')
  await terminal.answer('l')
  expect(await terminal.end()).toEqual({
    status: 2,
    screen: expect.stringMatching(/\nbare-links\.json: .*\n$/)
  })
  expect([read(folder), readdirSync(folder)]).toEqual([config, ['a.md', 'bare-links.json']])
})

test('answers from a pipe are refused', async () => {
  const terminal = openTerminal(createFolder(site), 'echo l | node "$CLI" -i')
  expect(await terminal.end()).toEqual({
    status: 2,
    screen: expect.stringContaining('needs a terminal')
  })
})

test('keys that are typed before the first question are no answers, nor is a pasted URL', async () => {
  const folder = createFolder(site)
  const terminal = openTerminal(folder)
  terminal.type('t')
  await terminal.answer(['https://list.test/tl'])
  await setTimeout(1000)
  terminal.type('q')
  expect((await terminal.end()).screen).toContain('Added no verdict')
})
