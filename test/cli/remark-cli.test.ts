import {join} from 'node:path'
import {expect, test} from 'vitest'
import {createFolder, projectRoot, runNode} from '../process.js'

function remark(files, options, ...flags) {
  const plugins = [[join(projectRoot, 'dist/index.js'), options]]
  const folder = createFolder({...files, '.remarkrc': JSON.stringify({plugins})})
  const cli = join(projectRoot, 'node_modules/remark-cli/cli.js')
  return runNode([cli, '.', '--no-color', ...flags], {}, folder)
}

test('report covers a folder, and does not fail a frail run', () => {
  const files = {'a.md': 'See example.com.', 'guide/b.md': '# B\n\n- Run install.sh'}
  const {status, stderr} = remark(files, {report: true}, '--frail')
  expect(status).toBe(0)
  expect(stderr).toMatch(
    /^a\.md\n1:5-1:16 +info +Linked `example\.com`: .* To prevent .* clear-ending/m
  )
  expect(stderr).toMatch(
    /^guide.b\.md\n3:7-3:17 +info +Left `install\.sh`: .* To force .* file-name/m
  )
})

test('an unconfirmed link fails a frail run', () => {
  expect(remark({'a.md': 'github.com'}, {report: 'doubtful'}, '--frail').status).toBe(0)
  expect(remark({'a.md': 'tides.com'}, {report: 'doubtful'}, '--frail').status).toBe(1)
})

test('a limit fails a frail run', () => {
  const {status, stderr} = remark({'a.md': `example.com/${'a'.repeat(9000)}`}, {}, '--frail')
  expect(status).toBe(1)
  expect(stderr).toContain('limit of 8192 characters')
})

test('a wrong option in .remarkrc is named', () => {
  const {status, stderr} = remark({'a.md': ''}, {emails: 'yes'})
  expect(status).toBe(1)
  expect(stderr).toContain('option `emails` got "yes", but takes true or false or "hide"')
})

test('the summary is a reporter, which passes on a fatal error', () => {
  const files = {'a.md': 'See example.com.', 'b.md': 'And example.com.'}
  const reporter = join(projectRoot, 'dist/summary.js')
  const {status, stderr} = remark(files, {report: 'changes'}, '--report', reporter, 'missing.md')
  expect(status).toBe(1)
  expect(stderr).toMatch(
    /2 {2}example\.com: .*a\.md:1:5 {2}See «example\.com».*missing\.md {2}error {2}No such file/s
  )
})
