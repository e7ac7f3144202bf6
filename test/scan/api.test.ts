import {createRequire} from 'node:module'
import {expect, test} from 'vitest'
import {classic, explainLinks, findLinks} from '../../src/index.js'

const texts = (text, options) => findLinks(text, options).map((match) => match.linkText)

test('a URL has every field', () => {
  const text = '🌊 FTP://ada:pw@Files.example.org:21/a/b?c=d#e?f'
  expect(findLinks(text, {credentials: true})).toStrictEqual([
    {
      kind: 'url',
      start: 3,
      end: text.length,
      linkText: text.slice(3),
      uri: text.slice(3),
      scheme: 'ftp',
      user: 'ada:pw',
      host: 'Files.example.org',
      port: '21',
      path: '/a/b',
      query: 'c=d',
      fragment: 'e?f'
    }
  ])
})

test('the scheme is inferred, and absent parts are left out', () => {
  expect(findLinks('example.org ada@example.org')).toStrictEqual([
    {
      kind: 'url',
      start: 0,
      end: 11,
      linkText: 'example.org',
      uri: 'https://example.org',
      scheme: 'https',
      host: 'example.org'
    },
    {
      kind: 'email',
      start: 12,
      end: 27,
      linkText: 'ada@example.org',
      uri: 'mailto:ada@example.org',
      scheme: 'mailto',
      host: 'example.org',
      user: 'ada'
    }
  ])
})

test('explainLinks gives lookalikes too', () => {
  expect(explainLinks('README.md example.org')).toStrictEqual([
    {start: 0, end: 9, text: 'README.md', linked: false, reason: 'file-name'},
    {start: 10, end: 21, text: 'example.org', linked: true, reason: 'clear-ending'}
  ])
})

test('text must be a string', () => {
  expect(() => findLinks(42)).toThrow('`text` got 42, but takes a string')
})

test('classic takes its own TLDs, any scheme and credentials', () => {
  const text = 'user.name example.io gopher://a:b@example.org/1 javascript://example.org'
  expect(texts(text, classic)).toEqual(['user.name', 'gopher://a:b@example.org/1'])
})

test('each TLD of classic links by default on the name example', () => {
  const hosts = classic.tlds.map((tld) => `example.${tld}`)
  expect(texts(hosts.join(', '))).toEqual(hosts)
})

test('each of IANA’s TLDs counts, but for arpa', () => {
  const hosts = createRequire(import.meta.url)('tlds').map((tld) => `www.example.${tld}`)
  expect(texts(hosts.join(' '))).toEqual(hosts.filter((host) => host !== 'www.example.arpa'))
})

test.each([...'\u200e\u200f\u061c\u202a\u202e\u2066\u2069\u200b\u00a0\0\ud800'])(
  'the invisible character %j stays out of a link',
  (character) => {
    const text = `${character}example.org/a${character}b https://example.org${character}`
    expect(texts(text)).toEqual(['example.org/a', 'https://example.org'])
  }
)

test('the words before a host count across a line break', () => {
  expect(texts('It is hosted at\r\ntides.app, or ssh\nroot@example.org')).toEqual(['tides.app'])
})

test('a hidden hyphen does not make a link of half a word', () => {
  expect(texts('exam\u00adple.org')).toEqual([])
})

test('international hosts still link once the engine has optimised the finder', () => {
  expect(findLinks('bücher.de '.repeat(30_000))).toHaveLength(30_000)
})

test('a candidate of 8,192 characters links, and a longer one does not', () => {
  const longest = 'example.org/'.padEnd(8192, 'a')
  expect(explainLinks(`${longest} ${longest}a`).map(({reason}) => reason)).toEqual([
    'clear-ending',
    'too-long'
  ])
})

test.each([...'\u200b\u00ad\u2060\u200d\u200e\ufeff\u2063', '\u200b\u200b'])(
  'no piece links of an address that %j breaks',
  (gap) => {
    const broken = `desk@|tides.com night.|desk@tides.com night+|desk@tides.com de|sk@tides.com desk.de|@tides.com
https://|tides.com/login https://tides|.com docs.|tides.com high-|tides.com tides.co|m tides.com|/login tides.com|-a.org`
    // A host may hold a joiner, so there the whole address is judged.
    const found = broken.split(/\s/).flatMap((text) => texts(text.replace('|', gap)))
    expect(found.filter((text) => !text.includes(gap))).toEqual([])
    expect(texts(`See: ${gap}tides.com`).concat(texts(`tides.com${gap} too`))).toHaveLength(2)
  }
)

test('an invisible character that only parts words breaks nothing', () => {
  expect(texts('a.com\u200bhttps://b.com c.com\u200bmailto:d@e.com')).toHaveLength(4)
  expect(texts('ดูที่\u200btides.com\u200bได้เลย ב-\u200etides.org see:\u200btides.de')).toHaveLength(3)
})

test.each([
  'm?nchen-hafen.de',
  '?sterreich.de',
  'caf?-tides.de',
  'gr??e.de',
  'https://m?nchen.de',
  'www.tides.de?a.org',
  'j?rgen@tides.com',
  'desk@tides.m?nchen.de',
  'tides.de/m?nchen',
  'https://tides.de/caf?'
])('no piece links of %s, with a letter that was not decoded', (text) => {
  expect(texts(text.replaceAll('?', '\ufffd'))).toEqual([])
})

test.each([
  ['a.com_mailto:b@c.org', ['a.com', 'mailto:b@c.org']],
  ['/a.com.Then', ['a.com']],
  ['a.com-based a.com了解', ['a.com', 'a.com']],
  ['a@bü.de', ['a@bü.de']],
  ['www.a.js', ['www.a.js']],
  ['www.tides.js', ['www.tides.js']],
  ['So...www.a', ['www.a']],
  ['@ada, a.b_c and kit@1.2', ['kit@1.2']],
  ['a.com_ b', ['a.com']]
])('the words that the scanner passes over hide no address in %j', (text, expected) => {
  expect(explainLinks(text).map((item) => item.text)).toEqual(expected)
})
