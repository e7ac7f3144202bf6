import {readdirSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import Ajv from 'ajv'
import {describe, expect, test} from 'vitest'
import {parseConfig} from '../../src/cli/config/read-config.js'
import {findLinks} from '../../src/index.js'
import {plainlyInvalidKeys, validKeys} from '../fixtures/verdict-keys.js'
import {readProjectFile} from '../helpers.js'
import {createFolder} from '../process.js'
import {
  command,
  config,
  git,
  json,
  jsonIn,
  linked,
  pages,
  paths,
  runIn,
  useTerminal
} from './run-command.js'

test('the config is bare-links.json, unless another is named', async () => {
  const files = {
    'a.md': 'a.com b.com logo@2x.png',
    ...config({denyHosts: ['a.com'], gfmLiterals: 'redo'}),
    'other.json': '{"denyHosts": ["b.com"], "gfmLiterals": "keep"}'
  }
  const changes = ({verdicts}) => verdicts.map(({change}) => change)
  expect(changes(await json(files))).toEqual(['left', 'added', 'dropped'])
  expect(changes(await json(files, '--config', 'other.json'))).toEqual(['added', 'left'])
})

test('it is looked for upward, as far as the repository’s root, and named', async () => {
  const folder = createFolder({...pages('site/docs/a.md'), ...config({denyHosts: ['a.com']})})
  const docs = join(folder, 'site/docs')
  expect((await runIn(docs)).stdout).toContain('Read the options from ../../bare-links.json.')
  git(folder, 'init')
  expect(await jsonIn(docs)).toMatchObject({
    config: '../../bare-links.json',
    verdicts: [{change: 'left'}]
  })
  git(join(folder, 'site'), 'init')
  expect(linked(await jsonIn(docs))).toEqual(['a.com'])
  expect((await runIn(docs)).stdout).not.toContain('Read the options')
})

test('review.exclude is relative to the file, and yields to what is named', async () => {
  const folder = createFolder({
    ...pages(
      'site/CHANGELOG.md site/docs/a.md site/docs/b.md site/docs/old/c.md site/docs/keep.md other/CHANGELOG.md'
    ),
    'site/bare-links.json': JSON.stringify({
      review: {exclude: ['CHANGELOG.md', '/docs/*.md', '!a.md', 'old/']}
    })
  })
  expect(await jsonIn(join(folder, 'site/docs'))).toMatchObject({
    files: 1,
    skipped: ['b.md', 'keep.md', 'old/']
  })
  const flags = ['--config', 'site/bare-links.json']
  expect(paths(await jsonIn(folder, ...flags))).toEqual(['other/CHANGELOG.md', 'site/docs/a.md'])
  expect((await jsonIn(folder, ...flags, 'site/docs/old', 'site/CHANGELOG.md')).files).toBe(2)
})

test('review.mdx is --mdx', async () => {
  const page = {'a.md': '<B>\na.com\n</B>'}
  expect(linked(await json(page))).toEqual([])
  expect(linked(await json({...page, ...config({review: {mdx: true}})}))).toEqual(['a.com'])
})

test.each([
  [['heading', {name: 'a.b'}, 'CHANGELOG.md'], true],
  ['drafts/', true],
  [['*'], true],
  [['heading', {name: 'a.b'}], false]
])('ignore: %j points to review.exclude: %s', async (ignore, isNoted) => {
  const {stdout, status} = await command({...pages('a.md'), ...config({ignore})})
  expect([status, stdout.includes('use "review.exclude"')]).toEqual([0, isNoted])
})

test.each([
  [{}, ['--config', 'a.json'], /^a\.json: no such file/],
  [{'bare-links.json': '{'}, [], /^bare-links\.json:1:2: is not valid JSON: close brace expected/],
  [
    {'bare-links.json': '{\n  "once": true\n  "decode": true\n}'},
    [],
    /^bare-links\.json:3:3: .*comma/
  ],
  [{'bare-links.json': '{\n  "once": true,\n}'}, [], /:2:15: .*trailing comma/],
  [{'bare-links.json': '{"tlds": ["com", ]}'}, [], /:1:16: .*trailing comma/],
  [{'bare-links.json': '{"once": true, once}'}, [], /:1:16: .*invalid symbol/],
  [{'bare-links.json': '{"once": }'}, [], /:1:10: .*value expected/],
  [{'bare-links.json': '{\n  // why\n}'}, [], /^bare-links\.json:2:3: is not valid JSON/],
  [{'bare-links.json': '{\n<<<<<<< HEAD\n=======\n>>>>>>> b\n}'}, [], /:2:1: .*merge conflict/],
  [{'bare-links.json': '{\n=======\n}'}, [], /:2:1: .*merge conflict/],
  [{'bare-links.json': '{}\n>>>>>>> b'}, [], /:2:1: .*merge conflict/],
  [
    {'bare-links.json': '{"verdicts": {"a.com": "text"},\n"verdicts": {}}'},
    [],
    /:2:1: the key "verdicts" is repeated/
  ],
  [
    {'bare-links.json': '{"verdicts": {"a.com": "text",\n "a.com": "link"}}'},
    [],
    /:2:2: the key "a.com" is repeated/
  ],
  [
    {'bare-links.json': '{"verdicts": {"a.com": "text",\n "A.com": "link"}}'},
    [],
    /:2:2: .*the same address/
  ],
  [{'bare-links.json': '{"verdicts": {\n "a": "link"}}'}, [], /:2:2: a key of `verdicts`/],
  [{'bare-links.json': '{"review": {\n "mdx":\n1}}'}, [], /:2:2: option `review.mdx`/],
  [{'bare-links.json': '{\n "review": 1}'}, [], /:2:2: `review` got 1/],
  [{'bare-links.json': '{\n "onec": 1}'}, [], /:2:2: unknown option/],
  [config(null), [], /^bare-links\.json:1:1: holds null/],
  [config({emails: 1}), [], /^bare-links\.json:1:2: option `emails` got 1/],
  [config({verdicts: {'a.com': 1}}), [], /^bare-links\.json:1:14: `verdicts\["a.com"\]` got 1/],
  [config({review: true}), [], /`review` got true, but takes an object/],
  [config({review: {exlude: []}}), [], /unknown option `review.exlude`.* exclude, mdx/],
  [config({review: {exclude: 'a.md'}}), [], /option `review.exclude` got "a.md"/]
])('%j with %j is an error', async (files, args, message) => {
  const {status, stdout, stderr} = await command({...pages('a.md'), ...files}, ...args)
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)])
})

test('a key that is repeated with the same value loses nothing, so the file opens', async () => {
  const text = '{"verdicts": {"a.com": "text", "a.com": "text"}, "ignore": ["heading", "heading"]}'
  expect(await json({...pages('a.md'), 'bare-links.json': text})).toMatchObject({
    verdicts: [{reason: 'text-verdict'}]
  })
})

describe('in a monorepo', () => {
  const files = {
    'README.md': '',
    'web/docs/a.md': 'a.com b.com',
    'web/bare-links.json': '{"verdicts": {"a.com": "text"}}'
  }

  test.each(['web', 'web/docs', 'web/docs/a.md', 'README.md web web/docs'])(
    '%s uses the config of web',
    async (named) => {
      const folder = createFolder(files)
      await runIn(folder, '--accept', ...named.split(' '))
      expect(readdirSync(folder)).toEqual(['README.md', 'web'])
      expect(
        JSON.parse(readFileSync(join(folder, 'web/bare-links.json'), 'utf8')).verdicts
      ).toEqual({'a.com': 'text', 'b.com': 'link'})
    }
  )

  test.each([
    [['web'], 'web/bare-links.json'],
    [['web', 'README.md'], 'bare-links.json']
  ])('with a config in the root too, %j uses %s', async (named, expected) => {
    expect((await json({...files, ...config({})}, ...named)).config).toBe(expected)
  })

  test.each([
    [config({}), [], true],
    [{}, [], true],
    [config({}), ['README.md'], false],
    [{}, ['web'], false],
    [{...config({}), 'web/other.json': '{}'}, ['--config', 'web/other.json'], false]
  ])(
    'with %j and %j, a note says that the config of web was not used: %s',
    async (root, args, isNoted) => {
      const {notes} = await json({...files, ...root}, ...args)
      expect(notes).toEqual(
        isNoted ? [expect.stringContaining('did not use web/bare-links.json.')] : undefined
      )
    }
  )

  test.each([[['--accept']], [['-i']]])(
    '%j in the root stops before it shadows the config of web',
    async (args) => {
      useTerminal('l')
      const folder = createFolder(files)
      expect(await runIn(folder, ...args)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/shadow web\/bare-links\.json.*Run the command in web /s)
      })
      expect(readdirSync(folder)).not.toContain('bare-links.json')
      expect((await runIn(folder, '--accept', '--config', 'bare-links.json')).status).toBe(0)
    }
  )

  test.each(['mkdocs.yml', 'astro.config.js'])(
    'a new config goes beside %s, though web has one',
    async (name) => {
      const folder = createFolder({...files, [`b/${name}`]: '', 'b/docs/a.md': 'c.com'})
      expect((await runIn(folder, '--accept', 'b')).status).toBe(0)
      expect(await jsonIn(folder, 'b')).toMatchObject({
        config: 'b/bare-links.json',
        verdicts: [{reason: 'link-verdict'}]
      })
    }
  )

  test('two sites at once are an error that names both configs', async () => {
    expect(
      await command({...files, 'api/a.md': '', 'api/bare-links.json': '{}'}, 'web', 'api')
    ).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('web/bare-links.json api/bare-links.json')
    })
  })
})

describe('review.gfm', () => {
  const page = {'a.md': 'www.tides.com desk@tides.com https://tides.com'}

  test('by default, GFM’s links need no review', async () => {
    expect((await command(page, '--strict')).status).toBe(0)
  })

  test('false makes them new links', async () => {
    const {verdicts} = await json({...page, ...config({review: {gfm: false}})})
    expect(verdicts.map(({change, unconfirmed}) => [change, unconfirmed])).toEqual([
      ['added', true],
      ['added', true],
      ['added', false]
    ])
  })
})

test('the plugin ignores $schema and review', () => {
  expect(findLinks('a.com', {$schema: 'a.json', review: {later: 1}})).toHaveLength(1)
})

describe('schema.json', () => {
  const schema = JSON.parse(readProjectFile('schema.json'))
  const fitsSchema = new Ajv().compile(schema)

  function errorOf(options) {
    try {
      parseConfig(JSON.stringify(options))
      return undefined
    } catch ({message}) {
      return message
    }
  }

  test('it has the keys that the checks have', () => {
    const keysIn = (options) => errorOf(options).split('the options are ')[1].split(', ')
    expect(Object.keys(schema.properties)).toEqual(keysIn({other: 1}))
    expect(Object.keys(schema.properties.review.properties)).toEqual(keysIn({review: {other: 1}}))
  })

  const words =
    `http https any www hide keep redo changes doubtful heading com .DE co.uk a.com .a.com.
bücher.de *.a.com a..com a@b.com https://a.com IRC: git+ssh:// javascript file: link text`.split(
      /\s/
    )
  const single = [...words, '', 'a b', null, true, false, 0, 1, 1.5, 30, {}, {name: 'A'}]
  const values = [...single, [], ...single.map((value) => [value])]
  const configs = [
    ...[...Object.keys(schema.properties), 'other'].map((key) => [
      key,
      (value) => ({[key]: value})
    ]),
    ...['exclude', 'mdx', 'gfm'].map((key) => [
      `review.${key}`,
      (value) => ({review: {[key]: value}})
    ])
  ]

  test.each(configs)('it takes for %s what the checks take', (_, toConfig) => {
    const disputed = values
      .map(toConfig)
      .filter((options) => fitsSchema(options) === !!errorOf(options))
    expect(disputed).toEqual([])
  })

  test('it takes the keys and values of verdicts that the checks take', () => {
    const all = [
      ...[...validKeys, ...plainlyInvalidKeys].map((key) => ({verdicts: {[key]: 'link'}})),
      ...values.map((value) => ({verdicts: {'a.com': value}}))
    ]
    expect(all.filter((options) => fitsSchema(options) === !!errorOf(options))).toEqual([])
  })
})

test('a UTF-16 config is read, with a warning that the build cannot import it', async () => {
  const text = '\ufeff{"verdicts": {"a.com": "text"}}'
  const files = {'a.md': 'a.com', 'bare-links.json': Buffer.from(text, 'utf16le')}
  expect(await command(files, '--strict')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('bare-links.json is UTF-16')
  })
})

test('a pattern in review.exclude may start with ./', async () => {
  const exclude = ['./drafts', './*.md', '!./b.md']
  const files = {...pages('a.md b.md drafts/c.md docs/drafts/d.md'), ...config({review: {exclude}})}
  expect(paths(await json(files))).toEqual(['b.md', 'docs/drafts/d.md'])
})

describe('through a symbolic link', () => {
  function createSite() {
    const folder = createFolder({
      'site/bare-links.json': JSON.stringify({review: {exclude: ['docs/old.md']}}),
      'site/index.md': '[Shop](https://tyreshop.com)',
      'site/docs/a.md': 'tyreshop.com',
      'site/docs/old.md': 'tidekit.com'
    })
    symlinkSync('site', join(folder, 'alias'))
    symlinkSync('site/docs', join(folder, 'manual'))
    return folder
  }

  test.each([
    ['site', '../alias/docs/a.md'],
    ['site', '../alias/docs'],
    ['site', '../alias'],
    ['site', '--config ../alias/bare-links.json docs'],
    ['.', 'alias/docs'],
    ['.', 'manual'],
    ['.', 'manual/a.md']
  ])('in %s, %s keeps the site’s config and evidence', async (cwd, args) => {
    const {verdicts} = await jsonIn(join(createSite(), cwd), ...args.split(' '))
    expect(verdicts).toMatchObject([{text: 'tyreshop.com', unconfirmed: false}])
  })
})
