// test/cli/command.test.ts has the real parser's crashes. Here, a script stands in for the parser.
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {inChildProcess} from '../../src/cli/page/child-process.js'
import {createFolder} from '../process.js'

const child = `process.on('message', async ({pages}) => {
  const send = (reply) => new Promise((resolve) => process.send(reply, resolve))
  await send({type: 'started'})
  for (const {path} of pages) {
    await send({'watch:import': [path]})
    if (path === 'crash') process.kill(process.pid, 'SIGKILL')
    await send(path === 'fail' ? {type: 'failed', message: 'No parser'} : {type: 'page', result: {path}})
  }
})`

async function review(paths, script = child) {
  const entry = pathToFileURL(join(createFolder({'child.js': script}), 'child.js'))
  const results = []
  const runTask = inChildProcess(entry)
  // The second task goes to the same process.
  for (const some of [paths.slice(0, 1), paths.slice(1)])
    for await (const result of runTask(
      'review',
      some.map((path) => ({path})),
      {}
    ))
      results.push(result)
  return results
}

test('a crash costs only the page that caused it', async () => {
  const crash = {path: 'crash', error: expect.stringContaining('crashed on this page (SIGKILL)')}
  expect(await review(['a', 'crash', 'crash', 'b'])).toEqual([
    {path: 'a'},
    crash,
    crash,
    {path: 'b'}
  ])
})

test('an error that is not about one page ends the review', async () => {
  await expect(review(['a', 'fail'])).rejects.toThrow('No parser')
  await expect(review(['a'], 'process.exit(7)')).rejects.toThrow('did not start: exit status 7')
})
