import {readFileSync} from 'node:fs'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {linkTexts} from '../helpers.js'
import {createFolder} from '../process.js'
import {
  command,
  config,
  json,
  jsonIn,
  linked,
  runIn,
  setEnvironment,
  useTerminal
} from './run-command.js'

async function unconfirmed(files) {
  const {verdicts} = await json(files)
  return verdicts.flatMap((verdict) => (verdict.unconfirmed ? verdict.text : [])).join(' ')
}

test.each([
  ['tides.com', '', 'tides.com'],
  ['ftp://tides.com README.md www.tides.com desk@tides.com', '', ''],
  ['www.tides.com，好', '', ''],
  ['docs.rs docs.rs/ docs.rs/a github.com:443 zoë@docs.rs', '', 'github.com:443 zoë@docs.rs'],
  ['Run kubectl with github.com/a github.com/a/b', '', 'github.com/a'],
  ['Run kubectl with tides.com/a', '[a](https://tides.com/a)', ''],
  ['github.com/a', 'Run kubectl', ''],
  ['Tides.com zoë@tides.com', '[a](https://www.tides.com/a)', ''],
  [
    'tides.com/a tides.com:8080 docs.tides.com',
    '[a](https://tides.com/a)',
    'tides.com:8080 docs.tides.com'
  ],
  ['tides.com', '[a](https://docs.tides.com)', 'tides.com'],
  ['tides.com zoë@tides.com', '[a](mailto:a@b.com,c@Tides.com?cc=d)', 'tides.com'],
  ['example.com docs.example.org/a example.net:81 zoë@example.com', '', ''],
  ['example.de example.com.au example.info', '', 'example.de example.com.au example.info'],
  ['bücher.de', '[a](http://xn--bcher-kva.de)', '']
])('of %j, with %j on a later page, %j is unconfirmed', async (page, other, expected) => {
  expect(await unconfirmed({'a.md': page, 'z.md': other})).toBe(expected)
})

test('a link of GFM’s that "redo" changes is unconfirmed', async () => {
  const files = {'a.md': 'www.tides.com，好 www.ships.com', ...config({gfmLiterals: 'redo'})}
  expect(await unconfirmed(files)).toBe('www.tides.com')
})

test.each([
  ['z.md', '<https://tides.com>', true],
  ['z.md', '[a]\n\n[a]: https://tides.com', true],
  ['z.md', '> - <a class=b href="//tides.com">a</a>', true],
  ['z.md', '<div>\n<a href="https://tides.com">a</a>\n</div>', true],
  ['z.mdx', '<Card title="a" href="https://tides.com" />', true],
  ['z.mdx', '<Card href={url} src="https://tides.com" />', false],
  ['z.md', 'https://tides.com `[a](https://tides.com)` ![a](https://tides.com/a.png)', false],
  ['z.md', '[a](tides.com) [b](ftp://tides.com) [c](http://) [d](/?to=a@tides.com)', false],
  ['z.md', '<!-- <a href="https://tides.com"> --> <link href="https://tides.com">', false],
  ['z.md', '<script>"<a href=https://tides.com>"</script>', false]
])('in %s, %j is an explicit link: %s', async (name, page, isExplicit) => {
  expect(await unconfirmed({'a.md': 'tides.com', [name]: page})).toBe(isExplicit ? '' : 'tides.com')
})

test('verdicts and allowHosts confirm any address', async () => {
  const options = {verdicts: {'example.com/*': 'link'}, allowHosts: ['tides.com']}
  expect(await unconfirmed({'a.md': 'example.com/a docs.tides.com/a', ...config(options)})).toBe('')
})

test('the summary leads with the unconfirmed links, and says what to run', async () => {
  const {stdout, status} = await command({'a.md': 'docs.rs tides.com'})
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /changes\n\nUnconfirmed links: 1\n.*«tides\.com».*Confirmed new links: 1.*unconfirmed links, run: npx remark-bare-links -i\n/s
  )
  expect((await command({'a.md': 'docs.rs'})).stdout).toContain('No address waits for an answer')
})

test.each([
  [['--mdx', '--config', 'b.json', "it's.md"], "-i --config b.json --mdx 'it'\\''s.md'\n"],
  [['.', '.', '.', '.'], '-i\n'],
  [['web/a/b.md', 'web/a', 'web/c.md', 'web/c.md'], '-i web\n']
])('the advice for %j is %j', async (args, advice) => {
  const {stdout} = await command(
    {"it's.md": 'tides.com', 'b.json': '{}', 'web/a/b.md': 'tides.com', 'web/c.md': ''},
    '--strict',
    ...args
  )
  expect(stdout).toContain(`npx remark-bare-links ${advice}`)
})

test('each row says what confirms its address, or why nothing does', async () => {
  const page =
    'github.com github.com/a=b ships.org/a/b Helm github.com/c tides.com:81 tides.org zoë@tides.org example.com boats.com zoë@boats.com ftp://ships.com tides.net'
  const {stdout} = await command({
    'a.md': page,
    'b.md': '[a](https://boats.com)',
    ...config({verdicts: {'tides.net': 'link'}})
  })
  const [unconfirmed, confirmed] = stdout
    .split('Confirmed new links')
    .map((part) => part.match(/(?<=^ +\d {2}).*/gm).sort())
  expect(unconfirmed).toEqual([
    'github.com: it may be a Kubernetes label and not a web page',
    'github.com: with `=` in it, it may be a setting and not a web page',
    'ships.org: no page links to its site',
    'tides.com: with a port, it may be a server and not a web page',
    'tides.org: no page links to it',
    'tides.org: no page links to its domain'
  ])
  expect(confirmed).toEqual([
    'boats.com: b.md links to it',
    'boats.com: b.md links to its domain',
    'example.com: its name is reserved for examples',
    'github.com: it is a known site',
    'ships.com: it is typed with a scheme',
    'tides.net: `verdicts` lists it as a link'
  ])
})

describe('named paths', () => {
  const pages = {
    'docs/a.md': '[a](https://tides.com) boats.com ships.com',
    'docs/b.md': 'tides.com',
    'broken.md': '\0'
  }
  const {'broken.md': _, ...readable} = pages
  const options = {verdicts: {'boats.com': 'text', 'unused.com': 'text'}}

  test('choose what is reported, while the whole site gives the evidence', async () => {
    const {status, stdout} = await command(
      {...readable, ...config(options)},
      '--strict',
      'docs/b.md'
    )
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/in 1 file.*remove: unused\.com\n/s)
    ])
  })

  test('so does the current folder, under a config', async () => {
    const folder = createFolder({
      'a.md': pages['docs/a.md'],
      'docs/b.md': 'tides.com',
      ...config({})
    })
    expect((await runIn(`${folder}/docs`, '--strict')).status).toBe(0)
  })

  test('a config that is kept apart from the pages applies to the current folder', async () => {
    const files = {...readable, '.config/links.json': '{}'}
    expect(
      (await command(files, '--strict', '--config', '.config/links.json', 'docs/b.md')).status
    ).toBe(0)
  })

  test('pages outside both the config’s folder and the current one stand alone', async () => {
    const folder = createFolder({
      ...readable,
      'web/a.md': pages['docs/a.md'],
      'web/bare-links.json': JSON.stringify(options)
    })
    const {status, stdout} = await runIn(`${folder}/web`, '--strict', '../docs/b.md')
    expect([status, stdout.includes('unused.com')]).toEqual([1, false])
  })

  test('without a config, only they are read', async () => {
    expect((await command(pages, '--strict', 'docs/b.md')).status).toBe(1)
  })

  test('another page that cannot be read is no error, but no verdict is then called unused', async () => {
    const {status, stdout} = await command({...pages, ...config(options)}, '--strict', 'docs/b.md')
    expect([status, stdout.includes('unused.com')]).toEqual([0, false])
  })
})

describe('with confirmedOnly', () => {
  const files = {
    'a.md': 'docs.rs tides.com www.ships.md\n\nboats.com\n\nDNS for boats.com',
    'b.md': '[a](https://boats.com) boats.com',
    ...config({confirmedOnly: true})
  }

  test('the summary lists and counts the addresses that wait', async () => {
    const {stdout} = await command(files)
    expect(stdout).toMatch(/Unconfirmed addresses, left as text: 3\n/)
    expect(stdout).toContain('boats.com: b.md links to it, but not its own page')
    expect(stdout).toContain('www.ships.md: no page links to it')
    expect(stdout).toContain('2 addresses wait for an answer, and 1 more can be saved without one.')
    expect(await unconfirmed(files)).toBe('tides.com www.ships.md boats.com')
  })

  test('--strict fails until --accept has saved them, and the plugin then makes the links of --json', async () => {
    const folder = createFolder(files)
    expect((await runIn(folder, '--strict')).status).toBe(1)
    expect((await runIn(folder, '--accept')).stdout).toMatch(
      /^Added 3 .*\nSaved 1 address as "link" with no question.*\n.* in 1 place where/
    )
    expect((await runIn(folder, '--strict')).status).toBe(0)
    const options = JSON.parse(readFileSync(`${folder}/bare-links.json`, 'utf8'))
    const built = ['a.md', 'b.md'].flatMap((name) =>
      linkTexts(files[name], {before: [remarkGfm], options})
    )
    expect([built.length, linked(await jsonIn(folder))]).toEqual([6, built])
  })
})

describe.each([false, true])('with confirmedOnly: %s', (confirmedOnly) => {
  test('example.com passes --strict, and --accept saves nothing for it', async () => {
    const files = {'a.md': 'example.com/a zoë@example.org', ...config({confirmedOnly})}
    const folder = createFolder(files)
    expect((await runIn(folder, '--strict')).status).toBe(0)
    expect((await runIn(folder, '--accept')).stdout).toContain('Added no verdict')
    expect(linked(await jsonIn(folder))).toHaveLength(confirmedOnly ? 0 : 2)
    expect((await runIn(folder)).stdout).toContain(
      confirmedOnly ? 'Left as text' : 'New links to example domains: 2'
    )
  })

  test.each([
    ['tides.com/a', 'https://tides.com/a'],
    ['tides.com:8080', 'http://tides.com:8080'],
    ['a.zoë@tides.com', 'mailto:a.zoë@tides.com']
  ])('each edit that --strict gives for %s passes the check', async (address, link) => {
    const check = (page) => command({'a.md': page, ...config({confirmedOnly})}, '--strict')
    const {stdout, status} = await check(address)
    const [, ...edits] = /Write (\S+) to link it, or (\S+) or (\S+) to .* -i\n/s.exec(stdout)
    expect([status, edits[0]]).toEqual([1, link])
    for (const edit of edits) expect((await check(edit)).status, edit).toBe(0)
  })
})

test('when only another page confirms the addresses, the advice is --accept', async () => {
  const {status, stdout} = await command(
    {'a.md': 'boats.com', 'b.md': '[a](https://boats.com)', ...config({confirmedOnly: true})},
    '--strict'
  )
  expect(status).toBe(1)
  expect(stdout).toMatch(/another page confirms 1 address.*\nTo save it .* --accept\n/)
  expect(stdout).not.toContain('0 addresses')
})

test('in a terminal, --strict gives the edits for the first few addresses', async () => {
  useTerminal()
  const page = Array.from({length: 10}, (_, index) => `tides${index}.com`).join(' ')
  const {stdout} = await command({'a.md': page}, '--strict')
  expect([stdout.match(/Write /g).length, stdout.includes('so on for 2 more')]).toEqual([8, true])
})

test.each([undefined, 'redo', null])(
  'with gfmLiterals %s, a GFM link that only gains https needs no answer and no note',
  async (gfmLiterals) => {
    const files = {'a.md': 'www.tides.com', ...config({defaultScheme: 'https', gfmLiterals})}
    const {verdicts, notes} = await json(files)
    expect(verdicts).toMatchObject([{unconfirmed: false, newLink: {url: 'https://www.tides.com'}}])
    expect(notes).toBeUndefined()
  }
)

describe('--strict', () => {
  const files = {'a.md': 'docs.rs\n\ntides.info\n\ntides.com', 'b.md': '[a](https://tides.info)'}
  const shown = ({stdout}) => stdout.match(/^\w.*links(?=: \d)|(?<=«).*(?=»)/gm)

  test('fails on an unconfirmed link, and shows no other', async () => {
    const folder = createFolder(files)
    const strict = await runIn(folder, '--strict')
    expect([strict.status, shown(strict)]).toEqual([1, ['Unconfirmed links', 'tides.com']])
    expect((await runIn(folder, '--strict', '--json')).status).toBe(1)
  })

  test.each(['redo', null])(
    'mentions the unused keys without failing, with gfmLiterals %s',
    async (gfmLiterals) => {
      const verdicts = {
        'A.com': 'link',
        'b.com/*': 'text',
        'c.com': 'link',
        '*@d.com': 'link',
        'e.com': 'text'
      }
      const page = 'a.com b.com/a https://c.com ada@d.com [e.com](/)'
      const folder = createFolder({'a.md': page, ...config({verdicts, gfmLiterals})})
      const note = 'No page uses these keys of "verdicts", which -i can remove: c.com e.com'
      expect(await runIn(folder, '--strict')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(note)
      })
      expect((await runIn(folder, '--strict', '--json')).stdout).toContain('c.com e.com')
      expect((await runIn(folder)).stdout).not.toContain(note)
    }
  )

  test.each([
    ['web', [], 'this folder', '.notes/ drafts/'],
    ['web', ['a.md'], 'this folder', '.notes/ drafts/'],
    ['.', ['web'], 'web', 'web/.notes/ web/drafts/']
  ])(
    'in %s with %j, says which pages may use an unused key',
    async (cwd, args, outside, unread) => {
      const folder = createFolder({
        'web/bare-links.json': '{"verdicts": {"a.com": "link"}}',
        'web/.gitignore': 'drafts',
        'web/a.md': '',
        'web/drafts/b.md': 'a.com',
        'web/.notes/deep/c.md': 'a.com',
        'web/.vscode/settings.json': '',
        'web/node_modules/d/README.md': ''
      })
      expect((await runIn(`${folder}/${cwd}`, '--strict', ...args)).stdout).toContain(
        `Pages outside ${outside} were not read.\nHidden, ignored or excluded pages were not read: ${unread}\n`
      )
    }
  )
})

describe('under GitHub Actions', () => {
  const commandsIn = ({stdout, stderr}) =>
    (stdout + stderr).match(/^\s*::.*|.*##(vso)?\[.*/gim) ?? []

  test('a check prints an annotation for each link that fails it', async () => {
    const folder = createFolder({'site/a.md': 'docs.rs tides.com\n\ntides.info'})
    const run = async (...args) => commandsIn(await runIn(`${folder}/site`, ...args))
    expect(await run('--strict')).toEqual([])
    setEnvironment('GITHUB_ACTIONS', 'true')
    setEnvironment('GITHUB_WORKSPACE', folder)
    expect(await run('--strict')).toEqual([
      '::error file=site/a.md,line=1,col=9,title=remark-bare-links::tides.com is an unconfirmed link: no page links to it. Write https://tides.com to link it, or `tides.com` or tides\\.com to keep it as text. Or run: npx remark-bare-links -i',
      expect.stringContaining('line=3,col=1')
    ])
    expect([await run(), await run('--strict', '--json')]).toEqual([[], []])
  })

  test('no page and no file name gives a command', async () => {
    setEnvironment('GITHUB_ACTIONS', 'true')
    setEnvironment('GITHUB_WORKSPACE', undefined)
    const folder = createFolder({
      '::error::a,b%\n::debug::##[error].md': '##[error]a tides.com/%0A::b\n::stop-commands::c',
      ' ::error::b.mdx': '<',
      '##vso[task.complete].md': '###VSO[task.complete] docs.rs',
      '\u00a0::error::c.md': '\0'
    })
    expect(commandsIn(await runIn(folder, '--strict'))).toEqual([
      expect.stringContaining(
        '::error file=%3A%3Aerror%3A%3Aa%2Cb%25%0A%3A%3Adebug%3A%3A#\\u0023[error].md,line=1,col=12,title=remark-bare-links::tides.com/%250A::b is'
      )
    ])
    const asJson = await runIn(folder, '--json')
    expect(commandsIn(asJson)).toEqual([])
    expect(JSON.parse(asJson.stdout).verdicts.map(({excerpt}) => excerpt.before)).toEqual([
      '###VSO[task.complete] ',
      '##[error]a '
    ])
    expect(commandsIn(await runIn(folder))).toEqual([])
  })
})

test('in a repository’s root, with nothing skipped, no page counts as unread', async () => {
  const folder = createFolder({
    '.git/HEAD': '',
    'a.md': '',
    ...config({verdicts: {'a.com': 'link'}})
  })
  expect((await runIn(folder, '--strict')).stdout).toMatch(/can remove: a\.com\n$/)
})

test('beside a bare URL of the same site, the summary says that it does not count', async () => {
  const {stdout} = await command({'a.md': 'Our site is https://tides.sh. See tides.sh now.'})
  expect(stdout).toContain('tides.sh: no page links to it (a bare URL does not count)')
})
