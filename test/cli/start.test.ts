import {expect, test} from 'vitest'
import {createFolder, runNode} from '../process.js'

const start = (args, environment) =>
  runNode(['--import', 'tsx', 'examples/start/index.ts', ...args], environment)

test('with no path, it shows the example page and its review', () => {
  const {status, stdout} = start([])
  expect(status).toBe(0)
  expect(stdout).toContain('<a href="https://example.org/downloads">example.org/downloads</a>')
  expect(stdout).toMatch(/yourdomain\.com: it looks like a placeholder/)
})

test('with a path, it is the command, run where the user is', () => {
  const {status, stdout} = start(['--strict', 'a.md'], {
    INIT_CWD: createFolder({'a.md': 'tides.info'})
  })
  expect([status, stdout]).toEqual([1, expect.stringContaining('a.md:1:1  «tides.info»')])
})
