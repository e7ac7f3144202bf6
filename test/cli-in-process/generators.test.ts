// Sites whose build does not run the plugin. test/integrations/generators.test.ts has real builds.
import {existsSync, readFileSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {createFolder} from '../process.js'
import {command, config, json, jsonIn, runIn, useTerminal} from './run-command.js'

const mkdocs = {'mkdocs.yml': 'site_name: Tides'}
const hugo = {'hugo.toml': ''}
const read = (folder, name = 'a.md') => readFileSync(join(folder, name), 'utf8')
const generatorIn = ({stdout}) => /^Generator: (.*)\.\n/.exec(stdout)?.[1]

/** Fixes a page in which `⸠` and `⸡` mark the addresses that must become links, and no others. */
async function expectFixed(page, files) {
  const folder = createFolder({...files, 'a.md': page.replace(/[⸠⸡]/g, '')})
  await runIn(folder, '--fix')
  const schemeOf = (text) =>
    text.includes('://') ? '' : text.includes('@') ? 'mailto:' : 'https://'
  expect(read(folder)).toBe(
    page.replace(/⸠(.*?)⸡/g, (_, text) => `[${text}](${schemeOf(text)}${text})`)
  )
}

describe('the generator', () => {
  test.each([
    ['mkdocs.yml', '', 'MkDocs, without'],
    ['mkdocs.yaml', 'markdown_extensions:\n  - pymdownx.magiclink', 'MkDocs, with'],
    ['mkdocs.yml', 'markdown_extensions:\n  # - pymdownx.magiclink', 'MkDocs, without'],
    [
      'mkdocs.yml',
      'markdown_extensions: [toc: {permalink: "#"}, pymdownx.magiclink]',
      'MkDocs, with'
    ],
    ['hugo.yaml', '', 'Hugo, with'],
    ['config.toml', 'baseURL = "/"\n[params]\nbase_url = "/"', 'Hugo, with'],
    ['config.json', '{"baseurl": "/"}', 'Hugo, with'],
    ['config.toml', 'base_url = "/"', 'Zola, without'],
    ['zola.toml', 'base_url="/"', 'Zola, without'],
    ['book.toml', '', 'mdBook, without'],
    ['pelicanconf.py', '', 'Pelican, without'],
    ['conf.py', 'extensions = ["myst_nb"]', 'Sphinx, without'],
    ['conf.py', "myst_enable_extensions = ['linkify']", 'Sphinx, with'],
    ['_config.yml', 'markdown: kramdown\nkramdown:\n  input: GFM', 'Jekyll, without'],
    ['_config.yaml', 'title: A\nmarkdown: gfm', 'Jekyll, with'],
    ['_config.yml', 'markdown: "CommonMarkGhPages"', 'Jekyll, without'],
    ['_config.yml', 'commonmark:\n  extensions: [table, "autolink"]', 'Jekyll, without'],
    [
      '_config.yml',
      'commonmark:\r\n  extensions:\r\n  - autolink\r\nmarkdown: CommonMark',
      'Jekyll, with'
    ],
    [
      '_config.yml',
      'markdown: CommonMark\ncommonmark: {}\nredcarpet:\n  extensions: [autolink]',
      'Jekyll, without'
    ],
    ['_config.yml', 'markdown: redcarpet\nredcarpet:\n  extensions: [autolink]', 'Jekyll, with'],
    ['_config.yml', 'markdown: rdiscount\nrdiscount:\n  extensions: [autolink]', 'Jekyll, with'],
    [
      '_config.toml',
      'markdown = "CommonMark"\n[commonmark]\nextensions = ["autolink"]',
      'Jekyll, with'
    ],
    [
      '_config.toml',
      'markdown = "CommonMark"\n[commonmark]\n[redcarpet]\nextensions = ["autolink"]',
      'Jekyll, without'
    ],
    ['_config.yml', Buffer.from('# Müritz\nmarkdown: GFM', 'latin1'), 'Jekyll, with'],
    ['_config.yml', Buffer.from('\ufeffmarkdown: GFM', 'utf16le'), 'Jekyll, with'],
    ['mkdocs.yml', 'nav: [magiclink.md, pymdownx.magiclink.md]', 'MkDocs, without'],
    ['properdocs.yml', '', 'ProperDocs, without'],
    ['properdocs.yaml', 'markdown_extensions: [pymdownx.magiclink]', 'ProperDocs, with'],
    ['zensical.toml', '', 'Zensical, with'],
    ['zensical.toml', '[project.markdown_extensions.abbr]', 'Zensical, without'],
    ['zensical.toml', '[project.markdown_extensions.pymdownx.magiclink]', 'Zensical, with'],
    [
      'config.toml',
      'baseUrl = "/"\n[markup.goldmark.extensions]\nLinkify = false',
      'Hugo, without'
    ],
    ['hugo.json', '{"markup": {"goldmark": {"extensions": {"linkify": false}}}}', 'Hugo, without'],
    ['_config.yml', 'plugins:\n  - jekyll-autolink_email', 'Jekyll, without']
  ])('%s with %j shows %s autolinks', async (name, text, expected) => {
    const result = await command({[name]: text, 'a.md': ''})
    expect(generatorIn(result)).toBe(`${expected} autolinks (found ${name})`)
  })

  test.each([
    [{'config/_default/a.toml': ''}, 'Hugo'],
    [{'.vitepress/config.ts': ''}, 'VitePress'],
    [{'_config.yml': '', 'package.json': '{"dependencies": {"hexo": "8"}}'}, 'Hexo'],
    [{'_config.yml': '', 'package.json': '{"name": "hexo"}'}, 'Jekyll'],
    [{'_config.yml': '', ...mkdocs}, 'MkDocs'],
    [{'config.json': '{"baseUrl": "/"}', 'conf.py': '', 'hugo.png': ''}, undefined],
    [{'mkdocs.yml/a': ''}, undefined],
    [{'config.yml': 'baseUrl: /', 'content/a.md': ''}, 'Hugo'],
    [{'_config.yml': '', '.remarkrc.json': '["remark-lint"]'}, 'Jekyll'],
    [{'_config.yml': '', '.remarkrc.json': '["remark-bare-links"]'}, undefined],
    ...[
      ...'astro docusaurus eleventy next nuxt rspress svelte'
        .split(' ')
        .map((name) => `${name}.config.js`),
      'gatsby-config.ts',
      '.eleventy.js'
    ].map((name) => [{[name]: '', ...mkdocs}, undefined])
  ])('%j shows %s', async (files, name) => {
    const result = await command({...files, 'a.md': ''})
    expect([result.status, generatorIn(result)?.split(',')[0]]).toEqual([0, name])
  })

  test.each([
    ['one/docs', [], '../mkdocs.yml'],
    ['two', ['../one/docs'], '../one/mkdocs.yml'],
    ['one/docs', ['../../README.md'], '../mkdocs.yml'],
    ['.', ['one/docs/a.md', 'README.md'], 'one/mkdocs.yml'],
    ['.', ['link'], 'one/mkdocs.yml'],
    ['.', ['one/missing/a.md', 'one'], 'one/mkdocs.yml'],
    ['.', [], undefined],
    ['.', ['one', 'two'], undefined],
    ['.', ['one', 'one/app'], undefined],
    ['one/app', [], undefined]
  ])('in %s with %j, it is found by %s', async (cwd, paths, path) => {
    const files =
      'README.md one/mkdocs.yml one/docs/a.md one/app/next.config.js one/app/a.md two/book.toml two/a.md'
    const folder = createFolder(Object.fromEntries(files.split(' ').map((name) => [name, ''])))
    symlinkSync('one/docs', join(folder, 'link'))
    const found = generatorIn(await runIn(join(folder, cwd), ...paths))
    expect(found).toBe(path && `MkDocs, without autolinks (found ${path})`)
  })

  const hexo = {'package.json': '{"dependencies": {"hexo": "8"}}'}
  test.each([
    [{...hexo, '_config.yml': ''}, 'Hexo, with '],
    [{...hexo, '_config.yml': 'marked:\n  autolink: false'}, 'Hexo, without'],
    [{'.vitepress/config.ts': '{markdown: {linkify: false}}'}, 'VitePress, without'],
    [{'.vitepress/config.ts': '{\n  // linkify: false\n}'}, 'VitePress, with '],
    [{'hugo.toml': '', 'config/_default/markup.toml': 'linkify = false'}, 'Hugo, without'],
    [{'_toc.yml': '', '_config.yml': ''}, 'Jupyter Book, with '],
    [{'_toc.yml': '', '_config.yml': 'myst_enable_extensions: [amsmath]'}, 'Jupyter Book, without'],
    [{'_toc.yml': '', '_config.yml': 'myst_enable_extensions: [linkify]'}, 'Jupyter Book, with ']
  ])('%j shows %s autolinks', async (files, expected) => {
    expect(generatorIn(await command({...files, 'a.md': ''}))).toContain(expected)
  })

  test.each([[], ['--fix'], ['--strict']])(
    'is the first line, in a terminal too: %s',
    async (...args) => {
      useTerminal()
      expect(generatorIn(await command({...hugo, 'a.md': 'github.com'}, ...args))).toMatch(/^Hugo/)
    }
  )
})

test.each([
  [mkdocs, {}, '⸠https://a.org⸡ ⸠www.python.org⸡ ⸠ada@python.org⸡ [a](//python.org)'],
  [mkdocs, {gfm: true}, 'https://a.org ⸠github.com⸡'],
  [hugo, {}, 'https://a.org www.python.org ⸠github.com⸡'],
  [hugo, {gfm: false}, '⸠https://a.org⸡'],
  [mkdocs, {plugin: true}, '⸠https://a.org⸡\n\n!!! note\n\n    github.com\n\n[^1]: https://a.org'],
  [{}, {plugin: false, gfm: false}, '!!! note\n\n    github.com\n\n[^1]: ⸠https://a.org⸡']
])('with %j, a key in the config wins: %j', (files, review, page) =>
  expectFixed(page, {...files, ...config({review})})
)

test.each([
  'a[^1] tyreshop.com\n\n[^1]: ⸠https://tyreshop.org/a⸡',
  '|a|b|\n|-|-|\n|⸠https://a.org/b⸡|⸠WWW.python.org⸡|\n|`|⸠HTTPS://a.org⸡|\n|`a`|`https://a.org`|',
  '**⸠https://a.org/b⸡**，见 _⸠www.python.org⸡_',
  '<https://a.org> <ada@tyreshop.com> ⸠ada@tyreshop.com⸡ ada\\@tyreshop.com',
  '[a](mailto:ada@tyreshop.com) <a href="https://tyreshop.org">b</a> ⸠bo@tyreshop.com⸡ ⸠tyreshop.org⸡'
])('without autolinks, it still reads the rest of GFM: %j', (page) => expectFixed(page, mkdocs))

test.each([
  '!!! note "On github.com"\n\n    ⸠github.com⸡\n\n        github.com\n\na\n\n    github.com',
  '!!! note\n        github.com',
  'a\n??? note\r\n    ⸠github.com⸡\r\n\r\n    ⸠github.com⸡',
  '???+ tip\n    === "A"\n\n        ⸠github.com⸡\n\n            github.com\n\n    ===+ "B"\n        ⸠github.com⸡',
  '1. a\n\n    !!! note\n\n        ⸠github.com⸡',
  '=== "Go"\n    ```go\n    a\n\n    github.com\n    ```\n\n    ⸠github.com⸡',
  '```\n!!! note\n\n    github.com\n```',
  '=== a\n\n    github.com'
])('in MkDocs, the body of an admonition or tab is prose: %j', (page) => expectFixed(page, mkdocs))

test.each([
  'https://a.org/b?c=d#e, www.python.org. (https://a.org:81/) **https://a.org/b_c**\nhttps://a.org!',
  '(⸠https://a.org/api/⸡). "⸠https://a.org/b⸡" ⸠https://a.org/b⸡; a:⸠https://a.org⸡ 见⸠https://a.org⸡',
  '⸠https://a.org/Müritz⸡ ⸠https://A.org⸡ ⸠https://bücher.de⸡ ⸠https://a.org/(b)⸡\t⸠https://a.org⸡ ⸠https://a.org/a-⸡',
  'ada@python.org, a:⸠ada@python.org⸡ and "⸠ada@python.org⸡" ⸠www.python.org:81⸡ [a](//python.org:81)'
])('on Hugo, it writes every address that Hugo may get wrong: %j', (page) =>
  expectFixed(page, hugo)
)

test.each([mkdocs, hugo])('with %j, a JSX link confirms its host', async (files) => {
  const site = {
    ...files,
    'a.md': 'tyreshop.com',
    'b.mdx': '<a href="https://www.tyreshop.com" b={c}>a</a>'
  }
  expect((await json(site)).verdicts).toMatchObject([{unconfirmed: false}])
})

describe('without the plugin', () => {
  const left =
    '# tyreshop.com\n\n{{< highlight >}}\ntides.info and ledger.tides.io\n{{< /highlight >}}\n\na^tyreshop.org [a](//ledger.tides.io/a)'

  test.each(['--strict', '--accept', '-i'])(
    '%s passes over the places that --fix leaves',
    async (flag) => {
      useTerminal()
      const folder = createFolder({...hugo, 'a.md': left, 'b.md': '# ledger.tides.io'})
      const {status, stdout} = await runIn(folder, flag)
      expect([status, existsSync(join(folder, 'bare-links.json'))]).toEqual([0, false])
      expect(stdout).not.toMatch(/«/)
    }
  )

  test('--strict still fails on them with the plugin', async () => {
    const files = {...hugo, 'a.md': left, ...config({review: {plugin: true}})}
    expect((await command(files, '--fix', '--strict')).status).toBe(1)
  })

  test.each([
    [mkdocs, 'a.b@tidekit.org', '[a.b@tidekit.org](mailto:a.b@tidekit.org)', 'a.b@tidekit\\.org'],
    [hugo, 'tidekit.org', 'https://tidekit.org', 'tidekit\\.org'],
    [config({review: {gfm: false}}), 'tidekit.org', 'https://tidekit.org', 'tidekit\\.org']
  ])('with %j, a failed check on %s suggests %s and %s', async (files, address, link, escaped) => {
    expect((await command({...files, 'a.md': address}, '--strict')).stdout).toContain(
      `Write ${link} to link it, or \`${address}\` or ${escaped} to keep it as text.`
    )
  })

  test('the preview counts what --diff prints', async () => {
    const files = {
      ...mkdocs,
      'a.md':
        '# github.com\n\nhttps://tidekit.org/a and tidekit.org, not tyreshop.com or example.com'
    }
    const {stdout} = await command(files)
    expect(stdout.match(/^\S.*/gm)).toEqual([
      'Generator: MkDocs, without autolinks (found mkdocs.yml).',
      'remark-bare-links, in 1 file: 2 changes',
      'Unconfirmed addresses, left as text: 1',
      'Confirmed new links: 2',
      'Left as text, likely sites first: 1',
      'Left 1 link in a heading, from which generators make anchors and menus:',
      '1 address waits for an answer.',
      'To review the unconfirmed links, run: npx remark-bare-links -i',
      'To write 2 links in 1 page, run: npx remark-bare-links --fix'
    ])
    expect(stdout).toContain('a.md:3:27  https://tidekit.org/a and «tidekit.org»')
    expect((await command(files, '--diff')).stderr).toMatch(
      /^Generator: .*\nTo write 2 links in 1 page/
    )
  })

  test('nothing is said of the links that the generator makes', async () => {
    const files = {
      ...hugo,
      'a.md': 'https://a.org, desk@a.org and www.a.invalid'
    }
    const {stdout} = await command(files)
    expect(stdout).toMatch(/nothing to report/)
    expect(stdout).not.toMatch(/gfm|--fix/i)
    useTerminal()
    expect((await command(files, '-i', '--all')).stdout).not.toContain('«')
  })

  test('-i shows the https target, and saves a plain config beside the generator’s', async () => {
    useTerminal('lq')
    const folder = createFolder({...mkdocs, 'docs/a.md': 'tyreshop.com'})
    const {stdout} = await runIn(join(folder, 'docs'), '-i')
    expect(stdout).toContain('Target: https://tyreshop.com')
    expect(stdout).toMatch(
      /No address waits for an answer\.\nTo write 1 link in 1 page, run: .*--fix\n$/
    )
    expect(JSON.parse(read(folder, 'bare-links.json'))).toEqual({
      verdicts: {'tyreshop.com': 'link'}
    })
  })

  test('with nothing to write, --accept does not advise --fix', async () => {
    expect((await command({...hugo, 'a.md': ''}, '--accept')).stdout).not.toContain('--fix')
  })

  test('a URL on a placeholder is left', () =>
    expectFixed('https://yourdomain.com/a, yourdomain.com and ⸠https://a.org⸡', mkdocs))

  test('the preview names a page that --fix would refuse, and does not fail', async () => {
    const page = Buffer.from('\ufeffgithub.com', 'utf16le')
    expect(await command({...mkdocs, 'a.md': page})).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^a\.md: not fixed: is UTF-16/)
    })
  })

  test('a URL that is not written, since its page is not named, confirms nothing', async () => {
    const files = {...mkdocs, 'a.md': 'tidekit.org', 'b.md': 'https://tidekit.org'}
    expect((await command(files, '--diff', 'a.md')).stdout).toBe('')
  })

  test('the whole site is evidence when one page is named, and only that page changes', async () => {
    const other = 'github.com [a](https://tyreshop.com)'
    const folder = createFolder({...mkdocs, 'docs/a.md': 'tyreshop.com', 'b.md': other})
    expect((await jsonIn(join(folder, 'docs'), '--fix', 'a.md')).verdicts).toMatchObject([
      {written: true}
    ])
    expect(read(folder, 'b.md')).toBe(other)
  })
})

test.each([
  [{}, true],
  [config({review: {gfm: true}}), false],
  [config({review: {gfm: false}}), false],
  [hugo, false]
])('with %j, --fix says that it leaves addresses to GFM: %s', async (files, isSaid) => {
  const page = 'https://a.org, www.python.org, `https://b.org` and github.com'
  const {stdout} = await command({...files, 'a.md': page}, '--fix')
  expect(stdout.match(/.*GFM.*/g)).toEqual(
    isSaid ? [expect.stringMatching(/^Left 2 addresses .*"review\.gfm"/)] : null
  )
})

describe('emails: hide', () => {
  const warning = '--fix hides no email address'
  const site = (files, review) => ({
    ...files,
    'a.md': 'ada@python.org [a](//python.org)',
    ...config({emails: 'hide', review})
  })

  test.each([
    [mkdocs, {}, [], true],
    [mkdocs, {}, ['--json'], true],
    [{}, {}, [], true],
    [{}, {plugin: true}, ['--fix'], true],
    [{}, {}, ['--fix', '--json'], true],
    [{}, {plugin: true}, [], false],
    [{}, {}, ['--strict'], false],
    [{}, {}, ['--json'], false]
  ])('with %j and %j, %j warns: %s', async (files, review, args, warns) => {
    expect((await command(site(files, review), ...args)).stdout.includes(warning)).toBe(warns)
  })

  test('without the plugin, an address is neither hidden nor linked', async () => {
    expect((await json(site(mkdocs), '--fix')).verdicts).toMatchObject([
      {change: 'left', written: false}
    ])
  })
})
