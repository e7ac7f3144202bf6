// The questions, with a stream in place of the keyboard. test/cli/terminal.test.ts has a real terminal.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {columnsOf} from '../../src/report/terminal.js'
import {createFolder} from '../process.js'
import {command, config, runIn, setEnvironment, useTerminal} from './run-command.js'

async function review(files, keys, ...args) {
  const stdin = useTerminal(keys)
  const folder = createFolder(files)
  const result = await runIn(folder, '-i', ...args)
  expect(stdin.setRawMode.mock.calls).toEqual([[true], [false]])
  const path = join(folder, 'bare-links.json')
  const verdicts = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).verdicts : undefined
  return {...result, verdicts, asked: result.stdout.match(/(?<= of \d+: )\S+(?=, in)/g) ?? []}
}

/** In `page`, a space starts a new paragraph, and an underscore is a space. */
function answer(page, keys, other = '') {
  return review({'a.md': page.replaceAll(' ', '\n\n').replaceAll('_', ' '), 'b.md': other}, keys)
}

const firstQuestion = ({stdout}) => stdout.slice(0, stdout.indexOf('q quit'))
const sentencesIn = (result) => firstQuestion(result).match(/(?<=^ {2}).*«.*/gm)

test('a question has the address, its target, its places and the keys', async () => {
  const {stdout} = await answer('See_a.com_now A.com/ DNS_for_a.com docs.rs', 'q')
  expect(stdout).toContain(`
Unconfirmed link 1 of 1: a.com, in 2 places
Target: https://a.com (no page links to it)
  See «a.com» now
    a.md:1:5
  See a.com now ¶ «A.com/»
    a.md:3:1
Your answer also applies in 1 other place where it is now text:
  DNS for «a.com»
    a.md:5:9
l link, t text, s skip, b back, q quit
`)
})

test.each([
  ['lts', {'a.com': 'link', 'b.com': 'text'}, 'unconfirmed: 1', 0],
  ['LTl', {'a.com': 'link', 'b.com': 'text', 'c.com': 'link'}, 'No address waits for an answer', 0],
  [[['x', '\x1b[A', 'l'], 'q'], {'a.com': 'link'}, 'unconfirmed: 2', 0],
  ['ltbbtsbsq', {'a.com': 'text'}, 'unconfirmed: 2', 0],
  ['lllbt\r', {'a.com': 'link', 'b.com': 'link', 'c.com': 'text'}, 'Added 3 verdicts', 0],
  ['lll\x03', {'a.com': 'link', 'b.com': 'link', 'c.com': 'link'}, 'last question', 130],
  ['bsbq', undefined, 'unconfirmed: 3', 0],
  ['t\x03l', {'a.com': 'text'}, 'unconfirmed: 2', 130],
  [['tl\x03'], undefined, 'unconfirmed: 3', 130],
  ['t\x04l', {'a.com': 'text'}, 'unconfirmed: 2', 0],
  ['t', {'a.com': 'text'}, 'unconfirmed: 2', 0],
  [
    [
      ['https://list.test/tl', 'l'],
      ['\x1b[200~t\x1b[201~', 'q']
    ],
    {'a.com': 'link'},
    'unconfirmed: 2',
    0
  ]
])('the keys %j save %j', async (keys, verdicts, outcome, status) => {
  expect(await answer('c.com a.com b.com', keys)).toMatchObject({
    status,
    verdicts,
    stdout: expect.stringContaining(outcome)
  })
})

test.each([
  ['l', 0],
  ['l\x03', 130]
])('%j, typed while the site loads, is no answer', async (typed, status) => {
  useTerminal(status ? [[]] : 'q').write(typed)
  expect(await command({'a.md': 'a.com'}, '-i')).toMatchObject({
    status,
    stdout: expect.stringContaining('Added no verdict')
  })
})

test('with nothing to ask, it does not wait for a key', async () => {
  expect((await answer('docs.rs', '')).stdout).not.toContain('quit')
})

test.each([
  ['tides.com/a/x tides.com/a/y/z tides.com/a tides.com/ab', 'T', 'tides.com/a tides.com/a/*'],
  ['tides.com/a/x tides.com/a/y tides.com/b/z', 'L', 'tides.com/a/x tides.com/a/y'],
  ['github.com/a/x=1 github.com/a/y=2', 'T', 'github.com/a/*'],
  ['tides.com/a tides.com/b', 'T', 'tides.com/*'],
  ['tides.com/a tides.com/b', 't', 'tides.com/a'],
  ['zoë@tides.com chloé@tides.com tides.com/a', 'T', '*@tides.com'],
  ['tides.com tides.com/a', 'T', 'tides.com tides.com/a'],
  ['blog.tides.com docs.tides.com other.com', 'sT', 'blog.tides.com docs.tides.com'],
  // A pattern would keep real pages of a known site, or links that were not asked about, from linking.
  ['kubectl github.com/a github.com/b', 'T', 'github.com/a github.com/b'],
  ['zoë@tides.com chloé@tides.com desk@tides.com', 'T', 'chloé@tides.com zoë@tides.com'],
  ['tides.com/a tides.com/b tides.com/c', 'sT', 'tides.com/b tides.com/c'],
  ['tides.com/a tides.com/b tides.com/v1 docs.rs', 'T', 'tides.com/*'],
  ['tides.com/a tides.com/b x.org', 'Tb', '']
])('for %s, the answer %s is saved as %j', async (page, keys, expected) => {
  expect(Object.keys((await answer(page, keys)).verdicts).join(' ')).toBe(expected)
})

describe('T saves no pattern that could unlink what it did not show', () => {
  const page = {
    ...config({gfmLiterals: 'redo'}),
    'docs/a.md': 'www.tides.com/a，\n\nwww.tides.com/b，\n\nzoë@ships.com\n\nchloé@ships.com'
  }
  const exact = ['chloé@ships.com', 'www.tides.com/a', 'www.tides.com/b', 'zoë@ships.com']
  const other = {'b.md': 'www.tides.com/c desk@ships.com'}
  const keysOf = async (files, ...args) =>
    Object.keys((await review(files, 'TT', ...args)).verdicts)

  test('on a page outside the named paths', async () => {
    expect(await keysOf(page, 'docs')).toEqual(['*@ships.com', 'www.tides.com/*'])
    expect(await keysOf({...page, ...other}, 'docs')).toEqual(exact)
  })

  test('on a page that was not read', async () => {
    const shipsOnly = {'docs/a.md': 'zoë@ships.com\n\nchloé@ships.com'}
    expect(await keysOf(shipsOnly, 'docs')).toEqual(['chloé@ships.com', 'zoë@ships.com'])
    expect(
      await keysOf({
        ...page,
        ...other,
        ...config({gfmLiterals: 'redo', review: {exclude: ['b.md']}})
      })
    ).toEqual(exact)
    expect(await keysOf({...page, 'b.md': '\0'})).toEqual(exact)
  })

  test.each([
    [null, ['anaë@ships.com', 'zoë@ships.com']],
    ['keep', ['*@ships.com']]
  ])('among GFM’s links, with gfmLiterals %s', async (gfmLiterals, expected) => {
    expect(
      await keysOf({'a.md': 'zoë@ships.com anaë@ships.com', ...other, ...config({gfmLiterals})})
    ).toEqual(expected)
  })

  test('among the addresses that wait for an answer', async () => {
    const files = {'a.md': 'tides.com/a tides.com/b tides.com/c', ...config({confirmedOnly: true})}
    expect((await review(files, 'sT')).verdicts).toEqual({
      'tides.com/b': 'text',
      'tides.com/c': 'text'
    })
  })
})

describe('a group', () => {
  const paths = (count) =>
    Array.from({length: count}, (_, index) => `tides.com/a/${index + 100}`).join(' ')

  test('is shown with an excerpt for each address, and the places that an answer also changes', async () => {
    const {stdout} = await answer(
      'tides.com/a See_tides.com/b `x`_tides.com/b:_a DNS_for_tides.com',
      'q'
    )
    expect(stdout).toContain(
      'Also in tides.com:\n  See «tides.com/b»\nl link, t text, L link all 2'
    )
    expect(
      (await answer('tides.com blog.tides.com DNS_for_blog.tides.com', 'sq')).stdout
    ).not.toContain('An answer for all')
    expect((await answer('blog.tides.com tides.com DNS_for_tides.com', 'q')).stdout).toContain(
      'An answer for all also applies in 1 other place'
    )
  })

  test('of long addresses shows the ends, where they differ', async () => {
    const start = `tides.com/${'segment/'.repeat(20)}`
    expect((await answer(`${start}one ${start}two`, 'q')).stdout).toMatch(
      /\/one.*Also in .*\/two\n/s
    )
  })

  test('that is large is shown as a list of addresses', async () => {
    const {stdout, asked} = await answer(`${paths(40)} tides.com/b`, 'L')
    expect(stdout).toMatch(
      /Also in tides\.com\/a:\n {2}tides\.com\/a\/101 .*\/139\n.*L link all 40, T text all 40/s
    )
    expect(asked).toEqual(['tides.com/a/100', 'tides.com/b'])
    expect(stdout).toContain('41 of 41')
  })

  test('that does not fit on the screen is answered only as far as it is shown', async () => {
    const result = await answer(paths(300), 'Tq')
    const shown = new Set(firstQuestion(result).match(/tides\.com\/a\/\d+/g))
    expect(firstQuestion(result).split('\n')).toHaveLength(28)
    expect(Object.keys(result.verdicts)).toEqual([...shown])
  })
})

describe('a question shows', () => {
  const filler = (word) => `${word} `.repeat(30)

  test('whole sentences around the address, wrapped, and no front matter', async () => {
    const page = `---\ntitle: Front\n---\n> ${filler('far')}away. The ${filler('a')}shop is\n> tides.com, ${filler('b')}today. Then ${filler('far')}.`
    const question = firstQuestion(await review({'a.md': page}, 'q'))
    expect(question.replace(/\s+/g, ' ')).toContain(
      `it) The ${filler('a')}shop is «tides.com», ${filler('b')}today. a.md`
    )
    expect(Math.max(...question.split('\n').map(columnsOf))).toBeLessThanOrEqual(100)
  })

  test.each([
    ['---\ntitle: Front\n---\nSee tides.com\n# Next', 'See «tides.com»'],
    ['Our shops:\n\n- tides.com\n- docs.rs', 'Our shops: ¶ «tides.com»'],
    ['See tides.com or tides.com', 'See «tides.com» or tides.com'],
    ['# At tides.com\nNext', '# At «tides.com»'],
    ['| a | b |\n| - | - |\n| Shop | tides.com |', '| Shop | «tides.com» |'],
    [`${'很'.repeat(99)}。请看tides.com吧。${'很'.repeat(99)}`, '请看«tides.com»吧。']
  ])('of %j only %j', async (page, expected) => {
    expect(sentencesIn(await review({'a.md': page}, 'q'))).toEqual([expected])
  })

  test('a long sentence cut between words', async () => {
    const question = firstQuestion(
      await review({'a.md': `${filler('harbour')}tides.com ${filler('harbour')}`}, 'q')
    )
    expect(question).toMatch(/\n {2}… harbour .*harbour …\n/s)
  })

  test('different sentences, and not one in several translations or versions', async () => {
    const files = {
      'de/intro.md': 'Siehe tides.com',
      'docs/faq/index.md': 'Ask tides.com\n\nAsk tides.com',
      'docs/faq/index.zh-CN.md': '问 tides.com',
      'docs/intro.md': 'See tides.com',
      'en/intro.en.mdx': 'Look at tides.com',
      'es/preguntas.md': 'Pregunta a tides.com',
      'v1/shop/README.md': 'Buy at tides.com',
      'v1/intro.md': 'Do see tides.com'
    }
    expect(sentencesIn(await review(files, 'q'))).toEqual([
      'Ask «tides.com»',
      'See «tides.com»',
      'Buy at «tides.com»'
    ])
  })

  test('fewer places if the screen has no room for three', async () => {
    const page = ['a', 'b', 'c']
      .map((word) => `${filler(word.repeat(4))}tides.com ${filler('harbour')}`)
      .join('\n\n')
    useTerminal('q', {columns: 40})
    const question = firstQuestion(await command({'a.md': page}, '-i'))
    expect([question.match(/«/g).length, question.split('\n').length < 30]).toEqual([2, true])
  })

  test.each([
    ['xterm-256color', '', true],
    ['xterm-256color', '1', false],
    ['linux', '', false],
    ['dumb', '', false]
  ])(
    'its target as a hyperlink with TERM=%s and NO_COLOR=%s: %s',
    async (term, noColor, isLink) => {
      useTerminal('q')
      setEnvironment('TERM', term)
      setEnvironment('NO_COLOR', noColor)
      const {stdout} = await command({'a.md': 'bücher.de/a'}, '-i')
      const text = 'https://bücher.de/a'
      expect(stdout).toContain(
        `Target: ${isLink ? `\x1b]8;;https://xn--bcher-kva.de/a\x07${text}\x1b]8;;\x07` : text} (no page links to its site)`
      )
    }
  )
})

test.each([false, true])(
  'only --all asks about example.com, with confirmedOnly: %s',
  async (confirmedOnly) => {
    const files = {'a.md': 'example.com', ...config({confirmedOnly})}
    expect((await review(files, '')).asked).toEqual([])
    expect((await review(files, 'l', '--all')).verdicts).toEqual({'example.com': 'link'})
  }
)

test('a path or port that a rule rejects is no missed site, although its host is linked', async () => {
  const other = '[a](https://tides.com) [b](https://tides.com:5432)'
  expect((await answer('tides.com/v1beta1 tides.com:5432', '', other)).asked).toEqual([])
})

describe('--all', () => {
  const page = {
    'a.md':
      'ships.com [a](https://boats.com) boats.com docs.rs john@doe.com www.tides.com https://www.typed.com ftp://typed.org done.com www.done.com README.md'
  }
  const verdicts = {'done.com': 'link', 'www.done.com': 'link'}

  test.each([
    ['redo', 'ships.com boats.com docs.rs john@doe.com www.tides.com'],
    [null, 'ships.com boats.com docs.rs john@doe.com www.tides.com'],
    ['keep', 'ships.com boats.com docs.rs']
  ])('with gfmLiterals %s, asks about %s', async (gfmLiterals, expected) => {
    const result = await review({...page, ...config({gfmLiterals, verdicts})}, 'ttttt', '--all')
    expect(result.asked.join(' ')).toBe(expected)
    expect(result.verdicts).toMatchObject({'boats.com': 'text'})
  })

  test('does not ask about a link of GFM that an option removes', async () => {
    const files = {
      'a.md': 'www.tides.com',
      ...config({gfmLiterals: null, denyHosts: ['tides.com']})
    }
    expect((await review(files, '', '--all')).asked).toEqual([])
  })
})

describe('with confirmedOnly', () => {
  const files = {
    'a.md': 'desk@ships.com\n\nboats.com\n\nDNS for boats.com',
    'b.md': '[a](https://boats.com)',
    ...config({confirmedOnly: true})
  }

  test('what another page confirms is saved with no question', async () => {
    const {asked, verdicts, stdout} = await review(files, 'l')
    expect([asked, verdicts]).toEqual([
      ['desk@ships.com'],
      {'boats.com': 'link', 'desk@ships.com': 'link'}
    ])
    expect(stdout).toMatch(
      /Unconfirmed address 1 of 1.*Target: mailto:desk@ships\.com.*Saved 1 address as/s
    )
  })

  test('--all asks about that too', async () => {
    expect((await review(files, 'ss', '--all')).asked).toEqual(['boats.com', 'desk@ships.com'])
  })
})

describe('at the end, it offers to remove the verdicts that no page uses', () => {
  const verdicts = {'A.com': 'link', 'a.com': 'link', 'old.com': 'text'}
  const files = {'a.md': 'a.com b.com', ...config({verdicts})}

  test.each([
    ['lqy', 'A.com a.com b.com', 0],
    ['qy', 'A.com a.com', 0],
    ['qn', 'A.com a.com old.com', 0],
    ['q\x03', 'A.com a.com old.com', 130],
    ['\x03y', 'A.com a.com old.com', 130]
  ])('the keys %j leave %s', async (keys, expected, status) => {
    const result = await review(files, keys)
    expect([Object.keys(result.verdicts).join(' '), result.status]).toEqual([expected, status])
    expect(result.stdout.includes('Removed 1 unused verdict.')).toBe(!expected.includes('old'))
    expect(result.stdout).not.toContain('excluded pages')
  })

  test('and says which pages it did not read', async () => {
    const {stdout} = await review(
      {'a.md': '', 'b.md': '', ...config({verdicts, review: {exclude: ['b.md']}})},
      'n'
    )
    expect(stdout).toMatch(
      /3 verdicts that no page uses:\n {2}A\.com a\.com old\.com\nPages outside this folder.*\n.*: b\.md\nRemove/
    )
  })
})

test('afterwards it offers the text whose host the site links to', async () => {
  const page =
    'tides.sh xy.com tides.run src/tides.app notes.md tides.org/v1 tides.de DNS_for_tides.de'
  const hosts = ['tides.sh', 'tides.app', 'notes.md', 'tides.org', 'tides.de']
  const {asked, verdicts, stdout} = await answer(
    page,
    'tsl',
    hosts.map((host) => `<https://${host}>`).join(' ')
  )
  expect(asked).toEqual(['xy.com', 'tides.de', 'tides.sh'])
  expect(stdout).toMatch(/Likely missed site 1 of 2.*where it is now a link/s)
  expect(verdicts).toEqual({'tides.sh': 'link', 'xy.com': 'text'})
})

test.each([{isInput: false}, {isOutput: false}])(
  'with no terminal (%j), it says so',
  async (ends) => {
    useTerminal('l', ends)
    expect(await command({'a.md': 'a.com'}, '-i')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('needs a terminal')
    })
  }
)

test.each(['--accept', '--json'])('it does not go with %s', async (flag) => {
  expect(await command({}, '-i', flag)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot be combined')
  })
})
