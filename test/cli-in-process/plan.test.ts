// What `--fix` does to a site as a whole. fix.test.ts has the edits of one page.
import {chmodSync, chownSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {runTask} from '../../src/cli/page/tasks.js'
import {replaceFile} from '../../src/cli/system/files.js'
import {createFolder} from '../process.js'
import {
  command,
  config,
  createRepository,
  git,
  json,
  jsonIn,
  runIn,
  runWith,
  useTerminal
} from './run-command.js'

const link = '[github.com](https://github.com)'
const read = (folder, name = 'a.md') => readFileSync(join(folder, name), 'utf8')
const outcomes = ({verdicts}) =>
  verdicts.map(({path, written, obstacle}) => `${path} ${obstacle ?? written}`)

describe('a written link is evidence at once', () => {
  const files = {
    'a.md': 'See tides.com and tides.com/docs/a and tyreshop.com',
    'b.md': 'Ask tides.com/help',
    ...config({verdicts: {'tides.com': 'link', 'tyreshop.com': 'text'}})
  }

  test('so one run is enough, and the check sees the new text', async () => {
    const folder = createFolder(files)
    const {status, stdout} = await runIn(folder, '--fix', '--strict')
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^Wrote 3 links in 2 pages/)])
    expect(read(folder, 'b.md')).toBe('Ask [tides.com/help](https://tides.com/help)')
    expect(await runIn(folder, '--diff')).toEqual({status: 0, stdout: '', stderr: ''})
  })

  test('and the JSON has every address at the place where it was read', async () => {
    const placesIn = ({verdicts}) =>
      verdicts.map(({path, line, column, text, excerpt}) => ({path, line, column, text, excerpt}))
    const fixed = await json(files, '--fix')
    expect(placesIn(fixed)).toEqual(placesIn(await json(files)))
    expect(outcomes(fixed)).toEqual(['a.md true', 'a.md true', 'a.md false', 'b.md true'])
    expect(fixed.verdicts.filter(({unconfirmed}) => unconfirmed)).toEqual([])
  })
})

test('repeats of an address on one line keep their own outcomes', async () => {
  const result = await json({'a.md': 'a^github.com github.com [github.com]'}, '--fix')
  expect(outcomes(result)).toEqual(['a.md syntax', 'a.md true', 'a.md brackets'])
})

test('the places that it prints are those of the new text', async () => {
  const folder = createFolder({'a.md': 'github.com [docs.rs], tyreshop.com'})
  const {status, stdout} = await runIn(folder, '--fix', '--strict')
  const columnOf = (address) => read(folder).indexOf(address) + 1
  expect(status).toBe(1)
  expect(stdout).toContain(`a.md:1:${columnOf('docs.rs')}  docs.rs`)
  expect(stdout).toContain(`a.md:1:${columnOf('tyreshop.com')}  `)
})

test('where the plugin may run, an unconfirmed address in a heading still needs its answer', async () => {
  expect((await json({'a.md': '# tyreshop.com'}, '--fix')).verdicts).toMatchObject([
    {unconfirmed: true, written: false}
  ])
})

test('a page on which the parser crashes is named once, and the others are fixed', async () => {
  const folder = createFolder({'a.md': 'github.com', 'b.md': 'github.com'})
  let tries = 0
  const {status, stderr} = await runWith(folder, ['--fix'], async function* (name, ...rest) {
    for await (const result of runTask(name, ...rest))
      yield name === 'fix' && result.path === 'a.md'
        ? {path: 'a.md', error: `crash ${++tries}`}
        : result
  })
  expect([status, stderr, read(folder, 'b.md')]).toEqual([2, 'a.md: not fixed: crash 1\n', link])
})

describe('outside', () => {
  function createSite(create) {
    const folder = create({'a.md': 'github.com', 'theme/b.md': 'github.com'})
    git(join(folder, 'theme'), 'init')
    const elsewhere = createFolder({'c.md': 'github.com'})
    symlinkSync(elsewhere, join(folder, 'linked'))
    return folder
  }

  test.each([createRepository, createFolder])(
    'it leaves other repositories, and what symbolic links lead out to: %#',
    async (create) => {
      expect(outcomes(await jsonIn(createSite(create), '--fix'))).toEqual([
        'a.md true',
        'linked/c.md outside',
        'theme/b.md outside'
      ])
    }
  )

  test.each([
    ['theme', 'theme/b.md'],
    ['linked', 'linked/c.md'],
    ['linked/c.md', 'linked/c.md']
  ])('unless %s is named', async (path, page) => {
    const result = await jsonIn(createSite(createRepository), '--fix', path)
    expect(outcomes(result)).toEqual([`${page} true`])
  })

  test('a link may lead out of the current folder, if it stays in the repository', async () => {
    const folder = createRepository({'README.md': 'github.com', 'docs/a.md': ''})
    symlinkSync('../README.md', join(folder, 'docs/index.md'))
    await runIn(join(folder, 'docs'), '--fix')
    expect(read(folder, 'README.md')).toBe(link)
  })
})

describe('frequent', () => {
  const site = (text, count, options) => ({
    ...Object.fromEntries(Array.from({length: count}, (_, index) => [`${index}.md`, text])),
    'links.md': '[a](https://github.com)\n\n# github.com',
    ...config({review: {gfm: false}, ...options})
  })

  test.each([
    ['github.com', 50, {}, 50],
    ['github.com', 51, {}, 0],
    ['github.com/', 51, {}, 0],
    ['github.com/a', 51, {}, 51],
    ['ada@github.com', 51, {}, 51],
    ['https://github.com', 51, {}, 51],
    ['github.com', 51, {once: true}, 51],
    ['github.com', 51, {allowHosts: ['github.com']}, 51],
    ['github.com', 51, {verdicts: {'github.com': 'link'}}, 51]
  ])('%s in %i places with %j gets %i links', async (text, count, options, written) => {
    const {verdicts} = await json(site(text, count, options), '--fix')
    const counted = (test) => verdicts.filter(test).length
    expect(counted((item) => item.written)).toBe(written)
    expect(counted((item) => item.obstacle === 'frequent')).toBe(count - written)
  })

  test('the pages that are not named count too', async () => {
    expect(outcomes(await json(site('github.com', 51), '--fix', '0.md'))).toEqual(['0.md frequent'])
  })

  test('one line stands for the list', async () => {
    const {stdout} = await command(site('github.com', 51), '--fix', '--verbose')
    expect(stdout).toMatch(/^Left 51 links to github\.com, .*"once".* verdict\.$/m)
    expect(stdout).not.toContain('0.md')
  })
})

test.each([
  [['# github.com'], false],
  [['a^github.com'], false],
  [['tyreshop.com'], false],
  [['github.com '.repeat(51)], false],
  [['a^github.com', 'github.com/a-long/path'], true]
])('on %j, the preview advises --fix: %s', async (texts, isAdvised) => {
  const pages = Object.fromEntries(texts.map((text, index) => [`${index}.md`, text]))
  const {stdout} = await command({...pages, ...config({shorten: 12})})
  expect(stdout.includes('--fix')).toBe(isAdvised)
})

test('-i --fix says what q and Ctrl-C do', async () => {
  useTerminal('\x03')
  const {stdout} = await command({'a.md': 'tyreshop.com'}, '-i', '--fix')
  expect(stdout).toMatch(/^After q, --fix still writes.*all pages remain.*--fix\n$/s)
})

test('a read-only page is named and left alone, even by root', async () => {
  const folder = createFolder({'a.md': 'github.com'})
  chmodSync(join(folder, 'a.md'), 0o444)
  const {status, stderr} = await runIn(folder, '--fix')
  expect([status, stderr, read(folder)]).toEqual([
    2,
    'a.md: not fixed: is read-only\n',
    'github.com'
  ])
})

// Only root can act as another user.
test.runIf(process.getuid?.() === 0).each([
  ['keeps its group when another member replaces it', 2000, 0o664, 2000],
  ['that all may write can be replaced by anyone', 3000, 0o666, 1001]
])('a page %s', (_, group, mode, expectedGroup) => {
  const folder = createFolder({'a.md': 'old'})
  const path = join(folder, 'a.md')
  chmodSync(folder, 0o777)
  chownSync(path, 1000, group)
  chmodSync(path, mode)
  const groups = process.getgroups()
  try {
    process.setgroups([2000])
    process.setegid(1001)
    process.seteuid(1001)
    replaceFile(path, 'new')
  } finally {
    process.seteuid(0)
    process.setegid(0)
    process.setgroups(groups)
  }
  const stats = statSync(path)
  expect([read(folder), stats.gid, stats.mode & 0o777]).toEqual(['new', expectedGroup, mode])
})
