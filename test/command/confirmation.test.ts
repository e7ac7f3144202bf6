import {describe, expect, test} from 'vitest'
import {createFolder} from '../process.js'
import {command, json, runIn, setEnvironment} from './run-command.js'

const config = (options) => ({'bare-links.json': JSON.stringify(options)})

async function unconfirmed(files) {
  const {verdicts} = await json(files)
  return verdicts.flatMap((verdict) => (verdict.unconfirmed ? verdict.text : [])).join(' ')
}

test.each([
  ['tides.com', '', 'tides.com'],
  ['ftp://tides.com README.md www.tides.com desk@tides.com', '', ''],
  ['www.tides.com，好', '', 'www.tides.com'],
  [
    'docs.rs docs.rs/ docs.rs/a github.com:443 zoë@docs.rs',
    '',
    'docs.rs/a github.com:443 zoë@docs.rs'
  ],
  ['Tides.com zoë@tides.com', '[a](https://www.tides.com/a)', ''],
  [
    'tides.com/a tides.com:8080 docs.tides.com',
    '[a](https://tides.com/a)',
    'tides.com/a tides.com:8080 docs.tides.com'
  ],
  ['tides.com', '[a](https://docs.tides.com)', 'tides.com'],
  ['tides.com zoë@tides.com', '[a](mailto:a@b.com,c@Tides.com?cc=d)', 'tides.com'],
  [
    'example.com docs.example.org',
    '[a](https://example.com) <https://docs.example.org>',
    'example.com docs.example.org'
  ],
  ['bücher.de', '[a](http://xn--bcher-kva.de)', '']
])('of %j, with %j on a later page, %j is unconfirmed', async (page, other, expected) => {
  expect(await unconfirmed({'a.md': page, 'z.md': other})).toBe(expected)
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
])('in %s, %j is a written link: %s', async (name, page, isWritten) => {
  expect(await unconfirmed({'a.md': 'tides.com', [name]: page})).toBe(isWritten ? '' : 'tides.com')
})

test('verdicts and allowHosts confirm any address', async () => {
  const options = {verdicts: {'example.com/*': 'link'}, allowHosts: ['tides.com']}
  expect(await unconfirmed({'a.md': 'example.com/a docs.tides.com/a', ...config(options)})).toBe('')
})

test('the summary leads with the unconfirmed links, and says what to run', async () => {
  const {stdout, status} = await command({'a.md': 'docs.rs tides.com'})
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /changes\n\nUnconfirmed links: 1\n.*«tides\.com».*Confirmed new links: 1.*unconfirmed links, run: npx remark-bare-links -i\n$/s
  )
  expect((await command({'a.md': 'docs.rs'})).stdout).toContain('Every link is confirmed')
})

test.each([
  [['--mdx', '--config', 'b.json', "it's.md"], "-i --config b.json --mdx 'it'\\''s.md'\n"],
  [['.', '.', '.', '.'], '-i\n']
])('the advice for %j is %j', async (args, advice) => {
  const {stdout} = await command({"it's.md": 'tides.com', 'b.json': '{}'}, '--strict', ...args)
  expect(stdout).toContain(`npx remark-bare-links ${advice}`)
})

describe('--strict', () => {
  const files = {'a.md': 'docs.rs\n\ntides.info\n\ntides.com', 'b.md': '[a](https://tides.info)'}
  const shown = ({stdout}) => stdout.match(/^\w.*links(?=: \d)|(?<=«).*(?=»)/gm)

  test('fails on an unconfirmed link, and --check on a doubtful one', async () => {
    const folder = createFolder(files)
    const strict = await runIn(folder, '--strict')
    expect([strict.status, shown(strict)]).toEqual([1, ['Unconfirmed links', 'tides.com']])
    const check = await runIn(folder, '--check')
    expect([check.status, shown(check)]).toEqual([1, ['Doubtful new links', 'tides.info']])
    expect(check.stdout).toContain('give it "link" or "text" in "verdicts"')
    expect(shown(await runIn(folder, '--check', '--strict'))).toEqual([
      ...shown(strict),
      ...shown(check)
    ])
    expect((await runIn(folder, '--strict', '--json')).status).toBe(1)
  })

  test('--check calls an unconfirmed link doubtful', async () => {
    expect(shown(await command({'a.md': 'tides.info'}, '--check'))).toEqual([
      'Doubtful new links',
      'tides.info'
    ])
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
      const note = 'None of these pages uses these keys of "verdicts": c.com e.com'
      expect(await runIn(folder, '--strict')).toMatchObject({
        status: 0,
        stdout: expect.stringContaining(note)
      })
      expect((await runIn(folder, '--strict', '--json')).stdout).toContain('c.com e.com')
      expect((await runIn(folder, '--check')).stdout).not.toContain(note)
    }
  )
})

describe('under GitHub Actions', () => {
  const commandsIn = ({stdout, stderr}) => (stdout + stderr).match(/^\s*::.*|.*##\[.*/gm) ?? []

  test('a check prints an annotation for each link that fails it', async () => {
    const folder = createFolder({'site/a.md': 'docs.rs tides.com\n\ntides.info'})
    const run = async (...args) => commandsIn(await runIn(`${folder}/site`, ...args))
    expect(await run('--strict')).toEqual([])
    setEnvironment('GITHUB_ACTIONS', 'true')
    setEnvironment('GITHUB_WORKSPACE', folder)
    expect(await run('--strict')).toEqual([
      '::error file=site/a.md,line=1,col=9,title=remark-bare-links::tides.com is an unconfirmed link. To review it, run: npx remark-bare-links -i',
      expect.stringContaining('line=3,col=1')
    ])
    expect(await run('--check')).toEqual([
      expect.stringContaining('::tides.info is a doubtful link')
    ])
    expect([await run(), await run('--strict', '--json')]).toEqual([[], []])
  })

  test('no page and no file name gives a command', async () => {
    setEnvironment('GITHUB_ACTIONS', 'true')
    setEnvironment('GITHUB_WORKSPACE', undefined)
    const folder = createFolder({
      '::error::a,b%\n::debug::##[error].md': '##[error]a tides.com/%0A::b\n::stop-commands::c',
      ' ::error::b.mdx': '<',
      '\u00a0::error::c.md': '\0'
    })
    expect(commandsIn(await runIn(folder, '--strict'))).toEqual([
      expect.stringContaining(
        '::error file=%3A%3Aerror%3A%3Aa%2Cb%25%0A%3A%3Adebug%3A%3A#\\u0023[error].md,line=1,col=12,title=remark-bare-links::tides.com/%250A::b is'
      )
    ])
    const asJson = await runIn(folder, '--json')
    expect(commandsIn(asJson)).toEqual([])
    expect(JSON.parse(asJson.stdout).verdicts[0].excerpt.before).toBe('##[error]a ')
  })
})
