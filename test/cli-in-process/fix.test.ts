// test/cli/fix.test.ts has signals and a full disk, and test/integrations/generators.test.ts has real builds.
import {
  chmodSync,
  chownSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {runTask} from '../../src/cli/page/tasks.js'
import {createFolder} from '../process.js'
import {config, jsonIn, runIn, runWith, useTerminal} from './run-command.js'

const link = '[github.com](https://github.com)'
const read = (folder, name = 'a.md') => readFileSync(join(folder, name), 'utf8')

async function fix(page, options = {}, name = 'a.md') {
  const folder = createFolder({[name]: page, ...config(options)})
  const {verdicts, errors} = await jsonIn(folder, '--fix')
  expect(errors).toEqual([])
  return {text: read(folder, name), left: verdicts.flatMap(({obstacle}) => obstacle ?? [])}
}

describe('what it writes', () => {
  test.each([
    ['github.com tides.com example.com README.md', {}, `${link} tides.com example.com README.md`],
    ['tides.com [a](//tides.com)', {}, '[tides.com](https://tides.com) [a](//tides.com)'],
    [
      'tides.sh:80 github.com',
      {verdicts: {'tides.sh:80': 'link', 'github.com': 'text'}},
      '[tides.sh:80](http://tides.sh:80) github.com'
    ],
    ['github.com', {defaultScheme: 'http'}, '[github.com](http://github.com)'],
    [
      'www.github.com https://a.com ftp://a.com',
      {},
      'www.github.com https://a.com [ftp://a.com](ftp://a.com)'
    ],
    [
      'www.github.com https://a.com a@a.com',
      {review: {gfm: false}, allowHosts: ['a.com']},
      '[www.github.com](https://www.github.com) [https://a.com](https://a.com) [a@a.com](mailto:a@a.com)'
    ],
    [
      'github.com/caf%C3%A9/a',
      {shorten: 12, decode: true},
      '[github.com/caf%C3%A9/a](https://github.com/caf%C3%A9/a)'
    ],
    ['github.com github.com', {once: true}, `${link} github.com`],
    ['> github.com\n\ngithub.com', {ignore: 'blockquote'}, `> github.com\n\n${link}`],
    ['tides.com github.com', {confirmedOnly: true}, `tides.com ${link}`],
    ['Wow!github.com \\!github.com \\\\!github.com', {}, `Wow\\!${link} \\!${link} \\\\\\!${link}`],
    ['\\^github.com', {}, `\\^${link}`],
    [
      ':::tip Title\n😀 github.com\n:::\n\n*github.com*',
      {},
      `:::tip Title\n😀 ${link}\n:::\n\n*${link}*`
    ],
    ['a[^1]\n\n[^1]: See github.com', {review: {gfm: false}}, `a[^1]\n\n[^1]: See ${link}`]
  ])('%j with %j', async (page, options, text) => {
    expect(await fix(page, options)).toEqual({text, left: []})
  })

  test.each([
    ['/__init__.py', '/\\_\\_init\\_\\_.py', '/__init__.py'],
    ['/Tide_(ocean)/a_b', '/Tide\\_(ocean)/a_b', '/Tide_(ocean)/a_b'],
    ['/a(b', '/a(b', '/a&#40;b'],
    ['/a*b/\\*/c[d]e', '/a\\*b/\\*/c\\[d\\]e', '/a*b/*/c[d]e'],
    ['/?a=1&copy=1', '/?a=1&copy=1', '/?a=1&copy=1'],
    ['/?a=&amp;copy;b', '/?a=&amp;copy;b', '/?a=&amp;copy;b'],
    ['/?$top=1', '/?$top=1', '/?&#36;top=1'],
    ['/?a=\'b\'&c="d"', '/?a=\'b\'&c="d"', '/?a=&#39;b&#39;&c=&#34;d&#34;'],
    ['/a\\|b', '/a\\|b', '/a&#124;b'],
    [':8000/a', ':8000/a', ':8000/a']
  ])('a.com%s is escaped alike in Markdown, MDX and a table', async (typed, text, target) => {
    const table = (cell) => `| a |\n| - |\n| ${cell} |`
    for (const name of ['a.md', 'a.mdx'])
      expect((await fix(table(`a.com${typed}`), {allowHosts: ['a.com']}, name)).text).toBe(
        table(`[a.com${text}](https://a.com${target})`)
      )
  })

  test('braces are escaped, so that MDX would not run them', async () => {
    expect((await fix('a.com/{b}/c', {allowHosts: ['a.com']})).text).toBe(
      '[a.com/\\{b\\}/c](https://a.com/{b}/c)'
    )
  })
})

test('it leaves a JSX heading, but writes inside other components', async () => {
  expect(await fix('<h2>github.com</h2>\n\n<Tip>\n  github.com\n</Tip>', {}, 'a.mdx')).toEqual({
    text: `<h2>github.com</h2>\n\n<Tip>\n  ${link}\n</Tip>`,
    left: ['heading']
  })
})

test('it leaves a page that its edits would turn into invalid MDX', async () => {
  const page = 'a.com/\\{b www.a.com/{% c %}'
  expect(await fix(page, {allowHosts: ['a.com']}, 'a.mdx')).toEqual({text: page, left: ['syntax']})
})

test('an edit that fails does not cost the others in its paragraph', async () => {
  expect((await fix('github.com, _a github.com/Io_(moon), github.com')).text).toBe(
    `${link}, _a github.com/Io_(moon), ${link}`
  )
})

describe('nothing is lost', () => {
  test.each([
    '\ufeffa\r\n\tgithub.com  \r\n\r\ngithub.com',
    '\ufeff\ufeffe\u0301\rgithub.com\r\n\n\n'
  ])('%j keeps every byte', async (page) => {
    expect((await fix(page)).text).toBe(page.replaceAll('github.com', link))
  })

  test('a file keeps its mode and owner, a link stays a link, and other pages are not touched', async () => {
    const folder = createFolder({'real/a.txt': 'github.com', 'b.md': '# github.com', 'c.md': 'a'})
    const real = join(folder, 'real/a.txt')
    symlinkSync('real/a.txt', join(folder, 'a.md'))
    chmodSync(real, 0o666)
    if (process.getuid?.() === 0) chownSync(real, 1234, 1234)
    const describeFiles = () => {
      const {mode, uid, gid} = statSync(real)
      return [mode, uid, gid, ...['b.md', 'c.md'].map((name) => statSync(join(folder, name)).ino)]
    }
    const before = describeFiles()
    await runIn(folder, '--fix')
    expect([read(folder), describeFiles()]).toEqual([link, before])
    expect(lstatSync(join(folder, 'a.md')).isSymbolicLink()).toBe(true)
    expect(readdirSync(join(folder, 'real'))).toEqual(['a.txt'])
  })

  test('a page that is not UTF-8 is named, and the others are fixed', async () => {
    const files = {
      'a.md': Buffer.from('\ufeffgithub.com', 'utf16le'),
      'b.md': Buffer.from('é github.com', 'latin1')
    }
    const folder = createFolder({...files, 'c.md': 'github.com'})
    const {status, stderr} = await runIn(folder, '--fix')
    expect([status, read(folder, 'c.md')]).toEqual([2, link])
    expect(stderr).toMatch(/b\.md: is not valid UTF-8.*\na\.md: not fixed: is UTF-16/)
    for (const [name, bytes] of Object.entries(files))
      expect(readFileSync(join(folder, name))).toEqual(bytes)
  })

  test.each(['review', 'fix'])(
    'a page that changes after the %s task is left alone',
    async (task) => {
      const folder = createFolder({'a.md': 'github.com', 'b.md': 'github.com'})
      const {status, stdout, stderr} = await runWith(
        folder,
        ['--fix'],
        async function* (name, ...rest) {
          yield* runTask(name, ...rest)
          if (name === task) writeFileSync('a.md', 'gitlab.com')
        }
      )
      expect([status, read(folder), read(folder, 'b.md')]).toEqual([2, 'gitlab.com', link])
      expect(stderr).toContain('a.md: not fixed: has changed since it was read')
      expect(stdout).toMatch(/^Wrote 1 link in 1 page.*pages:\n {2}b\.md\n/s)
    }
  )

  test.each([[], ['--accept'], ['--strict'], ['--json']])(
    'without --fix, no page changes: %s',
    async (...args) => {
      const folder = createFolder({'a.md': 'github.com tides.com'})
      await runIn(folder, ...args)
      expect(read(folder)).toBe('github.com tides.com')
    }
  )
})

describe('with other flags', () => {
  const page = 'github.com tides.com'
  const both = `${link} [tides.com](https://tides.com)`

  test('named paths, review.exclude and --mdx choose the pages and their syntax', async () => {
    const files = {
      'docs/a.md': "A {'a' + ' github.com/a '} github.com",
      'docs/b.md': page,
      'c.md': page
    }
    const folder = createFolder({...files, ...config({review: {exclude: ['b.md']}})})
    await runIn(folder, '--fix', '--mdx', 'docs')
    expect(Object.keys(files).map((name) => read(folder, name))).toEqual([
      `A {'a' + ' github.com/a '} ${link}`,
      page,
      page
    ])
  })

  test('--accept approves everything first, and gives no advice about the plugin', async () => {
    const folder = createFolder({'a.md': page})
    const {stdout} = await runIn(folder, '--accept', '--fix')
    expect(read(folder)).toBe(both)
    expect(stdout).toMatch(/^Added 1 verdict to bare-links.json.\nWrote 2 links/)
  })

  test.each([
    ['lq', both, 0],
    ['q', `${link} tides.com`, 0],
    ['l\x03', page, 130]
  ])('-i asks first, about the https link: %j', async (keys, expected, status) => {
    useTerminal(keys)
    const folder = createFolder({'a.md': page})
    expect(await runIn(folder, '-i', '--fix')).toMatchObject({
      status,
      stdout: expect.stringContaining('Target: https://tides.com')
    })
    expect(read(folder)).toBe(expected)
  })

  test.each([
    [page, '--strict', 1],
    ['github.com www.tides.com example.com', '--strict', 0],
    ['tides.info [a](//tides.info)', '--strict', 0]
  ])('on %j, %s exits with %i', async (text, flag, status) => {
    expect((await runIn(createFolder({'a.md': text}), '--fix', flag)).status).toBe(status)
  })

  test('--json marks each address that it wrote', async () => {
    const folder = createFolder({'a.md': page})
    const written = async (...args) =>
      (await jsonIn(folder, ...args)).verdicts.map((item) => item.written)
    expect([await written(), await written('--fix')]).toEqual([
      [undefined, undefined],
      [true, false]
    ])
  })
})

test('it ends with what it wrote, what it left and what waits', async () => {
  const folder = createFolder({
    'a.md': '# github.com\n\ndocs.rs github.com tides.com',
    'b.md': 'GitHub.com'
  })
  expect((await runIn(folder)).stdout).toMatch(/^To write .*: npx remark-bare-links --fix$/m)
  expect((await runIn(folder, '--fix')).stdout).toBe(`Wrote 3 links in 2 pages.
    2  github.com
    1  docs.rs

Changed pages:
  a.md
  b.md

Left 1 link in a heading, from which generators make anchors and menus:
  a.md:1:3  github.com

To keep a link from coming back after you revert it, put the address in backticks, or escape the first dot of its host: tides\\.com
1 address waits for an answer. To review and write it, run: npx remark-bare-links -i --fix
`)
})

test.each([
  [[], 8],
  [['--verbose'], 10]
])('with %j, each list has %i of its 10 items', async (args, count) => {
  const pages = Array.from({length: 10}, (_, at) => [`${at}.md`, `# docs.rs\n\ngithub.com/${at}`])
  const {stdout} = await runIn(createFolder(Object.fromEntries(pages)), '--fix', ...args)
  const lists = [/github\.com/g, /\.md$/gm, /\.md:1:3/g].map((item) => stdout.match(item).length)
  expect(lists).toEqual([count, count, count])
  expect(stdout.split('and 2 more').length - 1).toBe(count < 10 ? 3 : 0)
})

test('with nothing to write or to ask, it says only that', async () => {
  expect((await runIn(createFolder({'a.md': 'Run install.sh.'}), '--fix')).stdout).toBe(
    'Wrote 0 links in 0 pages.\n\nNo address waits for an answer.\n'
  )
})

test('a table without spaces gets its links in the right cells', async () => {
  const table = (cell) => `|a|b|\n|-|-|\n|https://a.org/b|${cell}|\n`
  const folder = createFolder({'a.md': table('github.com')})
  await runIn(folder, '--fix')
  expect(readFileSync(join(folder, 'a.md'), 'utf8')).toBe(table('[github.com](https://github.com)'))
})

test('a verdict whose link was written does not count as unused', async () => {
  const folder = createFolder({
    'a.md': 'tyreshop.com and [a](https://tidekit.com)',
    'bare-links.json': '{"verdicts": {"tidekit.com": "text"}}'
  })
  await runIn(folder, '--accept', '--fix')
  expect((await runIn(folder, '--strict')).stdout).toContain('can remove: tidekit.com\n')
})
