// What the built command does on a terminal, and what the other entries leave out.
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {readProjectFile} from '../helpers.js'
import {createFolder, projectRoot, runNode} from '../process.js'

function command(setup, environment) {
  const parameters = ['--import', `data:text/javascript,${setup}`, join(projectRoot, 'dist/cli.js')]
  return runNode(
    parameters,
    {NO_COLOR: '', ...environment},
    createFolder({'a.md': 'a.com', 'b.md': ''})
  )
}

test('it has colour only on a terminal, and without NO_COLOR', () => {
  expect(command('process.stdout.isTTY=true').stdout).toContain('\x1b[')
  expect(command('process.stdout.isTTY=true', {NO_COLOR: '1'}).stdout).not.toContain('\x1b[')
  expect(command('0').stdout).not.toContain('\x1b[')
})

test('it shows progress only on a terminal, once it has taken long', () => {
  expect(command('process.stderr.isTTY=true;performance.now=()=>9000').stderr).toMatch(
    /Page 2 of 2 *\r\r +\r$/
  )
  expect(command('process.stderr.isTTY=true;performance.now=()=>0').stderr).toBe('')
  expect(command('performance.now=()=>9000').stderr).toBe('')
})

test('a closed pipe ends it quietly, but any other fault of the output is an error', () => {
  const failing = (code) =>
    command(`process.once('beforeExit',()=>process.stdout.emit('error',{code:'${code}'}))`).status
  expect([failing('EPIPE'), failing('ENOSPC')]).toEqual([0, 1])
})

test.each(['index', 'satteri', 'summary'])('dist/%s.js imports nothing of the command', (entry) => {
  expect(readProjectFile(`dist/${entry}.js`)).not.toMatch(/(from |import\()"(node:|remark-|ignore)/)
})
