import {execFileSync} from 'node:child_process'
import {existsSync, mkdirSync, symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {createFolder} from '../process.js'
import {
  command,
  createRepository,
  git,
  json,
  jsonIn,
  pages,
  paths,
  runIn,
  setEnvironment
} from './run-command.js'

const site = {
  ...pages(
    'a.md b.MDX c.markdown d.txt node_modules/e.md .cache/f.md build/g.md build/x.tmp.md docs/h.md docs/i.tmp.md docs/keep.tmp.md docs/build.md'
  ),
  '.gitignore': 'build/\r\n*.tmp.md\r\n',
  'docs/.gitignore': '!keep.tmp.md'
}

function withoutGit(files) {
  const folder = createRepository(files)
  setEnvironment('PATH', '')
  return folder
}

describe.each([
  ['in a repository', createRepository],
  ['in a repository, with no Git', withoutGit],
  ['with no repository', createFolder]
])('%s', (_, create) => {
  test('it reads Markdown and MDX, and names what it skips', async () => {
    const review = await jsonIn(create(site))
    expect(paths(review).join(' ')).toBe(
      'a.md b.MDX c.markdown docs/build.md docs/h.md docs/keep.tmp.md'
    )
    expect(review.skipped.filter((path) => path !== '.git/').join(' ')).toBe(
      '.cache/ build/ docs/i.tmp.md node_modules/'
    )
  })

  test('the rules above a folder hold in it', async () => {
    expect(paths(await jsonIn(create(site), 'docs'))).not.toContain('docs/i.tmp.md')
  })

  test.each(['docs', '[docs]*'])('a nested .gitignore takes a folder back, in %s', async (name) => {
    const files = {
      ...pages(`build/a.md ${name}/build/b.md ${name}/build/deep/c.md ${name}/build/d.tmp.md`),
      '.gitignore': site['.gitignore'],
      [`${name}/.gitignore`]: '!build/'
    }
    expect(paths(await jsonIn(create(files)))).toEqual([
      `${name}/build/b.md`,
      `${name}/build/deep/c.md`
    ])
  })

  test('what is named is read, once', async () => {
    const review = await jsonIn(create(site), 'build', 'd.txt', 'docs/i.tmp.md', './d.txt')
    expect(paths(review)).toEqual(['build/g.md', 'd.txt', 'docs/i.tmp.md'])
  })
})

test.each([createRepository, withoutGit])(
  'a repository’s rules hold in its subfolder',
  async (create) => {
    const folder = create({...site, '.git/info/exclude': 'h.md'})
    expect(paths(await jsonIn(join(folder, 'docs')))).toEqual(['build.md', 'keep.tmp.md'])
  }
)

test('with no repository, no rule above the working directory holds', async () => {
  expect(paths(await jsonIn(join(createFolder(site), 'docs')))).toContain('i.tmp.md')
})

test('a tracked page is read, though a pattern matches it', async () => {
  const folder = createRepository(site)
  git(folder, 'add', '--force', 'build/g.md', 'docs/i.tmp.md')
  const review = await jsonIn(folder)
  expect(paths(review)).toEqual(expect.arrayContaining(['build/g.md', 'docs/i.tmp.md']))
  expect(review.skipped).toContain('build/x.tmp.md')

  setEnvironment('GIT_DIR', join(folder, '.git'))
  setEnvironment('GIT_INDEX_FILE', 'other')
  expect(paths(await jsonIn(folder, 'docs'))).toContain('docs/i.tmp.md')
})

test.each([createRepository, createFolder])(
  'a repository inside has rules of its own',
  async (create) => {
    const folder = create({...site, ...pages('sub/a.tmp.md sub/b.md'), 'sub/.gitignore': 'b.md'})
    git(join(folder, 'sub'), 'init')
    expect(paths(await jsonIn(folder)).filter((path) => path.startsWith('sub'))).toEqual([
      'sub/a.tmp.md'
    ])
  }
)

test('a repository’s monitor is not run', async () => {
  const folder = createRepository(site)
  git(folder, 'add', '.')
  git(folder, 'config', 'core.fsmonitor', 'touch ran #')
  await runIn(folder)
  expect(existsSync(join(folder, 'ran'))).toBe(false)
})

test('hidden files are skipped', async () => {
  const folder = createFolder({'a.md': 'a.com', '._a.md': '\0\x05\x16'})
  symlinkSync('ada@host.123', join(folder, '.#a.md'))
  expect(await jsonIn(folder)).toMatchObject({files: 1, errors: [], skipped: ['.#a.md', '._a.md']})
})

test('a long list of skipped paths is cut unless verbose', async () => {
  const files = pages('a.md .a/a .b/a .c/a .d/a .e/a .f/a .g/a .h/a .i/a')
  expect((await command(files)).stdout).toContain('.h/ and 1 more')
  expect((await command(files, '--verbose')).stdout).toContain('.h/ .i/')
})

test('a page that is named is not listed as skipped too', async () => {
  expect((await json(pages('a.md .b.md'), '.', '.b.md')).skipped).toEqual([])
})

test('when every page was skipped, it says which', async () => {
  const files = {...pages('build/deep/a.md .b.md .cache/c.txt'), '.gitignore': 'build'}
  expect(await runIn(createRepository(files), '--strict')).toEqual({
    status: 2,
    stdout: '',
    stderr: '.: every page was skipped, as hidden, ignored or excluded: .b.md build/\n'
  })
  expect((await runIn(createRepository({}))).stderr).toBe('.: holds no Markdown or MDX\n')
})

describe('symbolic links', () => {
  function withLinks(files, links) {
    const folder = createFolder(files)
    for (const [path, target] of Object.entries(links)) {
      mkdirSync(join(folder, path, '..'), {recursive: true})
      symlinkSync(target, join(folder, path))
    }
    return folder
  }

  test('a page is named by its real path, where that is among the paths', async () => {
    const folder = withLinks(pages('v2/a.md z.md'), {latest: 'v2', 'b.md': 'z.md'})
    expect(paths(await jsonIn(folder))).toEqual(['z.md', 'v2/a.md'])
    expect(paths(await jsonIn(folder, 'latest', 'b.md', 'z.md', 'v2'))).toEqual(['v2/a.md', 'z.md'])
    expect(paths(await jsonIn(folder, 'latest', 'b.md'))).toEqual(['latest/a.md', 'b.md'])
  })

  test('folders that link to each other are read once', async () => {
    const names = [...'abcdefghijkl']
    const links = names.flatMap((from) => names.map((to) => [`${from}/to-${to}`, `../${to}`]))
    const folder = withLinks(pages('a/a.md l/l.md l/.cache/b.md'), Object.fromEntries(links))
    expect(await jsonIn(folder)).toMatchObject({files: 2, skipped: ['l/.cache/']})
    expect((await jsonIn(folder, 'a')).files).toBe(2)
  })

  test('beyond a link, the rules of that place hold', async () => {
    const files = {...pages('far/real/a.md far/real/b.md'), 'far/.gitignore': 'b.md'}
    const folder = withLinks(files, {'site/docs': '../far/real'})
    git(join(folder, 'far'), 'init')
    expect(paths(await jsonIn(folder, 'site'))).toEqual(['site/docs/a.md'])
  })

  test('a link does not bring back what is excluded', async () => {
    const files = {...pages('a.md old/b.md'), 'bare-links.json': '{"review": {"exclude": ["old"]}}'}
    expect(paths(await jsonIn(withLinks(files, {latest: 'old'})))).toEqual(['a.md'])
  })

  test('one that leads nowhere is an error', async () => {
    const {errors} = await jsonIn(withLinks({}, {'a.md': 'gone.md', other: 'gone'}))
    expect(errors).toEqual(['a.md: no such file or folder'])
  })
})

test('a FIFO is no page', async () => {
  const folder = createFolder(pages('a.md'))
  execFileSync('mkfifo', [join(folder, 'b.md')])
  symlinkSync('b.md', join(folder, 'c.md'))
  expect(await jsonIn(folder)).toMatchObject({files: 1, errors: []})
  expect((await jsonIn(folder, 'b.md')).errors).toEqual(['b.md: is a pipe or device, not a page'])
})

test('a folder that cannot be read gets one line', async () => {
  const folder = createFolder({'.gitignore/a': ''})
  writeFileSync(join(folder, 'a.md'), '')
  expect((await jsonIn(folder)).errors).toEqual([expect.stringMatching(/^\.: EISDIR/)])
})

test('a folder is searched for every usual extension of Markdown', async () => {
  const names = 'a.markdown b.md c.mdown d.mdwn e.mdx f.mkd g.mkdn h.mkdown i.svx'
  expect(paths(await jsonIn(createFolder(pages(`${names} j.txt`)))).join(' ')).toBe(names)
})
