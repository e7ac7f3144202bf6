// Which site a run is about, and which of its pages `--fix` edits.
import {mkdirSync, symlinkSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {createFolder} from '../process.js'
import {
  command,
  config,
  createRepository,
  git,
  json,
  jsonIn,
  runIn,
  setEnvironment,
  useTerminal
} from './run-command.js'

const withLink = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'github.com']))
const empty = (names) => Object.fromEntries(names.split(' ').map((name) => [name, '']))
const outcomes = ({verdicts}) =>
  Object.fromEntries(verdicts.map(({path, written, obstacle}) => [path, obstacle ?? written]))
const written = ({verdicts}) =>
  verdicts.flatMap((item) => (item.written ? item.path : [])).join(' ')
const firstLine = ({stdout}) => stdout.split('\n')[0]
const mkdocs = empty('mkdocs.yml')

describe('a site below', () => {
  test.each([
    ['docs/_config.yml', 'docs/_config.yml'],
    ['a/b/c/book.toml', 'a/b/c/book.toml'],
    ['a/b/c/d/book.toml', undefined],
    ['a/book.toml b/c/mkdocs.yml d/e/next.config.js', 'a/book.toml'],
    ['a/next.config.js b/c/mkdocs.yml', 'a/next.config.js'],
    ['a/book.toml b/next.config.js', undefined],
    ['latest/book.toml', 'latest/book.toml'],
    ...'.a node_modules ignored Tests test_site testdata fixtures examples exampleSite samples demo themes vendor third_party'
      .split(' ')
      .map((name) => [`${name}/book.toml ${name}/a/book.toml`, undefined]),
    ['_config.yml a/b/rspress.config.ts', 'a/b/rspress.config.ts'],
    ['_config.yml a/b/c/next.config.js examples/next.config.js a/book.toml', '_config.yml'],
    ['mkdocs.yml a/next.config.js', 'mkdocs.yml']
  ])('among %s, --fix finds %s', async (names, expected) => {
    const pages = names.split(' ').map((name) => join(dirname(name), 'a.md'))
    const files = {...empty(`a.md ${names} ${pages.join(' ')}`), '.gitignore': 'ignored'}
    expect(/\(found (.*)\)/.exec(firstLine(await command(files, '--fix')))?.[1]).toBe(expected)
  })

  test('a config with no pages near it is no site', async () => {
    const files = {...empty('conf/_config.yml conf/README.md'), ...withLink('www/a.md')}
    expect(written(await json(files, '--fix'))).toBe('www/a.md')
  })

  const files = {
    'docs/_config.yml': '',
    'docs/a.md': 'https://tidekit.org tyreshop.com',
    'docs/bare-links.json': '{"verdicts": {"tyreshop.com": "link"}}',
    'notes.md': 'github.com'
  }

  test.each([[], ['docs']])(
    '--diff %s gives the site’s patch, with its verdicts',
    async (...paths) => {
      const {status, stdout} = await command(files, '--diff', ...paths)
      expect([status, stdout.match(/^\+.*/gm)]).toEqual([
        1,
        [
          '+++ b/docs/a.md',
          '+[https://tidekit.org](https://tidekit.org) [tyreshop.com](https://tyreshop.com)'
        ]
      ])
    }
  )

  test.each([
    [[], 'npx remark-bare-links docs'],
    [['--strict'], 'npx remark-bare-links --strict docs']
  ])('with %j, it changes only the advice', async (args, advice) => {
    const {stdout} = await command(files, ...args)
    expect(stdout).toMatch(/^remark-bare-links, in 2 files.*«tyreshop\.com»/s)
    expect(stdout).toContain(`(docs/_config.yml). For that site, run: ${advice}\n`)
    expect(stdout).not.toContain('--fix')
  })

  test('review.plugin keeps --fix from looking', async () => {
    const result = await json({...files, ...config({review: {plugin: true}})}, '--fix')
    expect(written(result)).toBe('notes.md')
  })

  test.each([
    ['a/book.toml b/next.config.js', ['--diff a', '--diff b']],
    ['a/astro.config.js b/next.config.js', null]
  ])('when %s are level, standard error suggests %j', async (names, commands) => {
    const {stderr} = await command(empty(`${names} a/a.md`), '--diff')
    expect(stderr.match(/--diff .*/g)).toEqual(commands)
  })
})

describe('unpublished', () => {
  const pages = withLink('content/a.md docs/a.md my\u00a0text/a.md source/a.md src/a.md')
  const all = Object.keys(pages).join(' ')
  test.each([
    [mkdocs, 'docs/a.md'],
    [{'mkdocs.yml': "docs_dir: './my\u00a0text/' # Ours\r\n"}, 'my\u00a0text/a.md'],
    [{'mkdocs.yml': 'docs_dir: missing'}, all],
    [{'zensical.toml': 'docs_dir = "src"'}, 'src/a.md'],
    [{'book.toml': '', ...withLink('src/SUMMARY.md')}, 'src/a.md'],
    [{'book.toml': '[book]\nsrc = "docs"'}, 'docs/a.md'],
    [
      {'config/_default/languages.toml': '[a]\ncontentDir = "src"\n[b]\ncontentdir = "docs"'},
      'content/a.md docs/a.md src/a.md'
    ],
    [{'zola.toml': 'base_url = "/"'}, 'content/a.md'],
    [{'pelicanconf.py': 'OUTPUT_PATH = "docs"\nPATH = "src"'}, 'src/a.md'],
    [{'_config.yml': '', 'package.json': '{"hexo": {}}'}, 'source/a.md'],
    [{'_config.yml': 'source_dir: src', 'package.json': '{"hexo": {}}'}, 'src/a.md'],
    [{'_config.yml': 'sass:\n  source: docs\nsource: src'}, 'src/a.md'],
    [{'.vitepress/config.ts': '{srcDir: "docs", title: "A"}'}, 'docs/a.md'],
    [{...mkdocs, ...config({review: {plugin: true}})}, all]
  ])('with %j, --fix edits %s', async (files, expected) => {
    expect(written(await json({...files, ...pages}, '--fix'))).toBe(expected)
  })

  const repository = {
    ...withLink(
      'API-guide.md CODE_OF_CONDUCT.md README-ko.md README.zh-CN.md Setup.md a/README.md a/vendor/a.md vendor/a.md'
    ),
    'FAQ.md': '---\ntitle: A\n---\n\ngithub.com'
  }
  const left = ({verdicts}) => verdicts.flatMap((item) => (item.written ? [] : item.path)).join(' ')
  test.each(['_config.yml', 'astro.config.js', 'a/astro.config.js b/astro.config.js'])(
    'beside %s, it leaves the repository’s own files',
    async (names) => {
      const result = await json({...empty(names), ...repository}, '--fix')
      expect(left(result)).toBe('CODE_OF_CONDUCT.md README-ko.md README.zh-CN.md vendor/a.md')
    }
  )

  test.each([{}, {'mkdocs.yml': 'docs_dir: .'}])(
    'with %j, every page may be published',
    async (files) => {
      expect(left(await json({...files, ...repository}, '--fix'))).toBe('')
    }
  )

  test.each([
    ['notes', 'notes/a.md'],
    ['notes/a.md', 'notes/a.md'],
    ['src/SUMMARY.md', 'src/SUMMARY.md'],
    ['src', 'src/a.md'],
    ['.', 'src/a.md']
  ])('naming %s fixes %s', async (path, expected) => {
    const files = {'book.toml': '', ...withLink('notes/a.md src/SUMMARY.md src/a.md')}
    expect(written(await json(files, '--fix', path))).toBe(expected)
  })

  test('such a page is evidence, needs no answer, and gets one line', async () => {
    const files = {
      ...mkdocs,
      'docs/a.md': 'tyreshop.com',
      'a.md': '[a](https://tyreshop.com) github.com tidekit.org',
      'b.md': 'github.com'
    }
    const {status, stdout} = await command(files, '--fix', '--strict')
    expect([status, stdout.match(/^(Wrote|Left).*/gm)]).toEqual([
      0,
      [
        'Wrote 1 link in 1 page.',
        'Left 2 pages that the site does not publish. To fix such a page, name it.'
      ]
    ])
    expect(stdout).not.toContain('b.md')
    expect((await command(files, '--fix', '--verbose')).stdout).toContain('\n  b.md')
  })
})

describe('through a symbolic link', () => {
  function createSite(link, target) {
    const pages = withLink('README.md build/a.md draft.md node_modules/a/a.md')
    const folder = createRepository({
      ...mkdocs,
      ...pages,
      'docs/a.md': '',
      '.gitignore': 'build\ndraft.md'
    })
    mkdirSync(dirname(join(folder, link)), {recursive: true})
    symlinkSync(target, join(folder, link))
    return folder
  }

  test.each([
    ['docs/p.md', '../README.md', 'README.md', true],
    ['notes/p.md', '../README.md', 'README.md', 'unpublished'],
    ['docs/p.md', '../node_modules/a/a.md', 'node_modules/a/a.md', 'outside'],
    ['docs/p.md', '../draft.md', 'draft.md', 'outside'],
    ['docs/p.md', '../build/a.md', 'build/a.md', 'outside'],
    ['docs/p', '../build', 'build/a.md', 'outside']
  ])('with %s -> %s, %s is %s', async (link, target, page, expected) => {
    expect(outcomes(await jsonIn(createSite(link, target), '--fix'))[page]).toBe(expected)
  })

  test.each([
    [['docs'], {'docs/p/a.md': 'outside'}],
    [['docs', 'build'], {'build/a.md': true}]
  ])('to an ignored folder, %j gives %j', async (paths, expected) => {
    expect(outcomes(await jsonIn(createSite('docs/p', '../build'), '--fix', ...paths))).toEqual(
      expected
    )
  })
})

describe('generated', () => {
  test.each([
    ['<!-- Code generated by make. -->', true],
    ['# Flags\n\n<!-- THIS FILE MUST NOT BE EDITED BY HAND -->', true],
    [`<!--\nDo not manually modify this.${'\nmore'.repeat(20)}\n-->`, true],
    ['{/* Don’t edit */}', true],
    ['{# Should not be edited #}', true],
    ['{% comment %}\nNever edit this.\n{% endcomment %}', true],
    ['[//]: # (Generated)', true],
    ['# `a`\n\n[comment]: <> (Generated)', true],
    ['---\ntitle: A\n# autogenerated\n---', true],
    ['+++\nauto_generated = true\n+++', true],
    ['---\nnote: This page was automatically generated.\n---', true],
    ['---\nnote: The file has been auto-generated.\n---', true],
    ['---\nnote: DO NOT EDIT\n---', true],
    [`---\n${'a: b\n'.repeat(20)}---\n\n<!-- Generated -->`, true],
    ['---\ntitle: Generated code\ngenerated: false\n---', false],
    ['# Generated code\n\nDo not edit generated files.', false],
    ['<!-- markdownlint-disable -->', false],
    ['```html\n<!-- Generated -->\n```', false],
    ['~~~html\n<!-- Generated -->\n~~~', false],
    ['Add `<!-- Generated -->`.', false],
    [`${'a\n'.repeat(11)}<!-- Generated -->`, false],
    ...['this section', 'TOC', 'table of contents', 'START', 'begin', 'list below'].map((part) => [
      `<!-- Generated: ${part} -->`,
      false
    ])
  ])('%j marks a page: %s', async (top, isGenerated) => {
    const result = await json({'a.md': `${top}\n\ngithub.com`}, '--fix')
    expect(outcomes(result)).toEqual({'a.md': isGenerated ? 'generated' : true})
  })

  test.each([
    ['docs/a.md', true],
    ['docs', 'generated']
  ])('naming %s gives %s', async (path, expected) => {
    const result = await json({'docs/a.md': '<!-- Generated -->\n\ngithub.com'}, '--fix', path)
    expect(outcomes(result)).toEqual({'docs/a.md': expected})
  })
})

test('with the variables of a hook, Git still says what it ignores', async () => {
  const folder = createRepository({
    '.gitignore': 'src/build',
    ...withLink('src/a.md src/build/b.md')
  })
  setEnvironment('GIT_DIR', '.git')
  setEnvironment('GIT_WORK_TREE', '.')
  expect(written(await jsonIn(folder, '--fix', 'src'))).toBe('src/a.md')
})

test.each([
  ['b/a.md', false],
  ['b/a.txt', true]
])('in a sparse checkout that lacks %s, a verdict is unused: %s', async (absent, isUnused) => {
  const folder = createRepository({
    'a/a.md': 'tides.com/a tides.com/b',
    [absent]: 'a.com',
    ...config({verdicts: {'a.com': 'text'}})
  })
  git(folder, 'add', '.')
  git(folder, '-c', 'user.name=A', '-c', 'user.email=a@example.com', 'commit', '-m', 'Add')
  git(folder, 'sparse-checkout', 'set', 'a')
  useTerminal('Tqn')
  const {stdout} = await runIn(folder, '-i')
  expect([stdout.includes('Remove the'), stdout.includes('tides.com/*')]).toEqual([
    isUnused,
    isUnused
  ])
})

describe('advice', () => {
  test.each([
    [{}, true],
    [empty('docusaurus.config.js'), false],
    [empty('web/docusaurus.config.js'), false],
    [config({review: {plugin: true}}), false]
  ])('with %j, the preview suggests --fix: %s', async (files, isSuggested) => {
    const {stdout} = await command({...files, ...withLink('a.md')})
    expect([stdout.includes('--fix'), stdout.includes('For that site')]).toEqual([
      isSuggested,
      false
    ])
  })

  test('a remark host is named first, and the import is relative to its config', async () => {
    const folder = createFolder({
      ...config({}),
      ...empty('web/astro.config.js'),
      'web/a.md': 'a.com'
    })
    expect(firstLine(await runIn(folder, 'web'))).toBe(
      'Site: Astro, which can run the plugin (found web/astro.config.js).'
    )
    const {stdout} = await runIn(folder, '--accept', '--config', 'links.json', 'web')
    expect(stdout).toMatch(/from '\.\.\/links\.json'.*\n {2}processor: satteri/)
  })

  test('metadata is not counted among the places left', async () => {
    const {stdout} = await command({...mkdocs, 'a.md': 'Url: github.com\n\nText.'}, '--fix')
    expect(stdout).not.toContain('Left')
  })

  test.each([
    [['github.com '.repeat(6)], true],
    [['github.com '.repeat(5)], false],
    [Array(8).fill('github.com'), false],
    [['https://github.com '.repeat(8)], false]
  ])('once is named where it would help: %#', async (texts, isNamed) => {
    const files = {
      ...mkdocs,
      ...Object.fromEntries(texts.map((text, index) => [`${index}.md`, text]))
    }
    expect((await command(files, '--fix')).stdout.includes('"once"')).toBe(isNamed)
    expect((await command(files, '--diff')).stderr.includes('"once"')).toBe(isNamed)
  })

  test('a suggested command takes a name that starts with a hyphen', async () => {
    const files = {...withLink('-a.md'), '-b.json': '{}'}
    const [, line] = /remark-bare-links (--fix.*)/.exec(
      (await command(files, '--config=-b.json', '--', '-a.md')).stdout
    )
    expect((await command(files, ...line.split(' '))).stdout).toContain('Wrote 1 link')
  })
})

test.each([['--fix'], ['--diff'], ['--fix', '--strict']])(
  '%s %s warns once of a mistyped comment, and leaves its page',
  async (...args) => {
    const {status, stdout, stderr} = await command(
      {'a.md': '<!-- bare-links off -->\n\ngithub.com'},
      ...args
    )
    expect(
      (stdout + stderr).match(/a\.md:1:\d+ {2}warning {2}This comment does nothing/g)
    ).toHaveLength(1)
    expect([status, /Wrote 1|^\+/m.test(stdout)]).toEqual([0, false])
  }
)
