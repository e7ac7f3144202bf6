import {spawn, spawnSync} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync, readFileSync, watch} from 'node:fs'
import {join} from 'node:path'
import {text} from 'node:stream/consumers'
import {expect, test} from 'vitest'
import {createFolder, projectRoot} from '../process.js'

const cli = join(projectRoot, 'dist/cli.js')
const link = '[github.com](https://github.com)'
const contents = (folder) =>
  readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))

test('a page that cannot be written in full stays as it was, and the others are fixed', () => {
  const large = `github.com ${'word '.repeat(2000)}`
  const folder = createFolder({'a.md': large, 'b.md': 'github.com'})
  // A limit on the size of a file makes a write fail halfway, as a full disk does.
  const {status, stderr} = spawnSync(
    'sh',
    ['-c', 'ulimit -f 4; exec "$@"', 'sh', process.execPath, cli, '--fix'],
    {
      cwd: folder,
      encoding: 'utf8'
    }
  )
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^a\.md: not fixed: /)])
  expect(contents(folder)).toEqual([large, link])
})

test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
  '%s leaves each page whole, and no other file',
  async (signal) => {
    const count = 1000
    const folder = createFolder(
      Object.fromEntries(Array.from({length: count}, (_, index) => [`${index}.md`, 'github.com/a']))
    )
    const child = spawn(process.execPath, [cli, '--fix'], {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'pipe']
    })
    const stderr = text(child.stderr)
    const watcher = watch(folder, () => {
      watcher.close()
      child.kill(signal)
    })
    expect(await once(child, 'exit')).toEqual([130, null])
    expect(contents(folder)).toHaveLength(count)
    expect(new Set(contents(folder))).toEqual(
      new Set(['[github.com/a](https://github.com/a)', 'github.com/a'])
    )
    const remaining = contents(folder).filter((page) => page === 'github.com/a').length
    expect(await stderr).toContain(`Pages that remain: ${remaining}.`)
  }
)
