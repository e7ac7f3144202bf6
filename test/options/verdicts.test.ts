import remarkGfm from 'remark-gfm'
import {markdownToHtml} from 'satteri'
import {describe, expect, test} from 'vitest'
import remarkBareLinks, {explainLinks, findLinks} from '../../src/index.js'
import {keyOfAddress} from '../../src/options/verdicts.js'
import satteriBareLinks from '../../src/satteri.js'
import {plainlyInvalidKeys, subtlyInvalidKeys, validKeys} from '../fixtures/verdict-keys.js'
import {
  fixtureNames,
  linksIn,
  linkTexts,
  newLinksIn,
  processorWith,
  readFixture,
  run,
  textOf,
  unmark
} from '../helpers.js'

const links = (text, options) =>
  findLinks(text, options)
    .map(({linkText}) => linkText)
    .join(' ')

const family = `tides.com TIDES.com/ tides.com:81 tides.com/a tides.com/A tides.com/a/ tides.com/a/b tides.com/ab
tides.com?a=b www.tides.com a.b.tides.com docs.tides.com/a docs.tides.com:81 desk@tides.com Ada@Tides.com
desk@docs.tides.com hightides.com https://tides.com mailto:desk@tides.com`

test.each([
  ['tides.com', 'tides.com TIDES.com/'],
  ['Tides.com/', 'tides.com TIDES.com/'],
  ['tides.com:81', 'tides.com:81'],
  ['tides.com/a', 'tides.com/a tides.com/a/'],
  ['tides.com/?a=b', 'tides.com?a=b'],
  ['ada@tides.com', 'Ada@Tides.com'],
  ['tides.com/*', 'tides.com/a tides.com/A tides.com/a/ tides.com/a/b tides.com/ab tides.com?a=b'],
  ['tides.com/a/*', 'tides.com/a/b'],
  ['*.tides.com', 'www.tides.com a.b.tides.com'],
  ['*.tides.com/*', 'docs.tides.com/a'],
  ['*@tides.com', 'desk@tides.com Ada@Tides.com']
])('%s covers %s', (key, covered) => {
  for (const verdict of ['link', 'text']) {
    const settled = explainLinks(family, {verdicts: {[key]: verdict}}).filter(
      ({reason}) => reason === `${verdict}-verdict`
    )
    expect(settled.map(({text}) => text).join(' ')).toBe(covered)
    expect(settled.every(({linked}) => linked === (verdict === 'link'))).toBe(true)
  }
})

test.each([
  ['bücher.de', 'xn--bcher-kva.de BÜCHER.de bu\u0308cher.de'],
  ['*.xn--bcher-kva.de/*', 'docs.bücher.de/a'],
  ['*@bücher.de', 'ada@xn--bcher-kva.de'],
  ['a.com/e\u0301', 'a.com/é a.com./é'],
  ['a.com/%2A/b', 'a.com/*/b']
])('%s is the same address as %s', (key, text) => {
  expect(links(text)).not.toBe('')
  expect(links(text, {verdicts: {[key]: 'text'}})).toBe('')
})

test('the most specific key wins, in any order', () => {
  const entries = Object.entries({
    '*.a.com/*': 'text',
    '*.b.a.com/*': 'link',
    'c.b.a.com/*': 'text',
    'c.b.a.com/d/*': 'link',
    'c.b.a.com/d/e': 'text',
    '*@a.com': 'text',
    'desk@a.com': 'link'
  })
  const text = 'x.a.com/x x.b.a.com/x c.b.a.com/x c.b.a.com/d/x c.b.a.com/d/e x@a.com desk@a.com'
  for (const list of [entries, entries.toReversed()])
    expect(links(text, {verdicts: Object.fromEntries(list)})).toBe(
      'x.b.a.com/x c.b.a.com/d/x desk@a.com'
    )
})

test('any key wins over the other options, but for emails', () => {
  const text = 'a.com desk@a.com'
  const all = (verdict) => ({'a.com': verdict, '*@a.com': verdict})
  expect(links(text, {verdicts: all('text'), allowHosts: ['a.com']})).toBe('')
  expect(
    links(text, {verdicts: all('link'), denyHosts: ['a.com'], schemeless: false, tlds: []})
  ).toBe(text)
  expect(links(text, {verdicts: all('link'), emails: false})).toBe('a.com')
})

test.each(
  `README.md ASP.NET yourdomain.com smtp.tides.com tides.io/v1 tides.org:5432 ghcr.io/a/b my_tides.com exаmple.com
wiki.corp localhost:3000 go/links 10.0.0.1 you@company.com git@tides.com hi@2x.dev desk@mail.corp`.split(
    /\s/
  )
)('link overrules the judgement of %s', (address) => {
  expect(links(`See ${address}.`)).toBe('')
  expect(linkTexts(`See ${address}.`, {options: {verdicts: {[address]: 'link'}}})).toEqual([
    address
  ])
})

test('a pattern links a private host, and text for one adds no candidate', () => {
  const verdicts = {'*.corp': 'link', 'dev/*': 'link', 'a.lan': 'text'}
  expect(explainLinks('wiki.corp dev/a and/or a.lan', {verdicts}).map(({text}) => text)).toEqual([
    'wiki.corp',
    'dev/a'
  ])
})

test.each([
  'src/a.com $a.com *.a.com a.com_b **my**a.com',
  '`a.com` a\\.com {{ a.com }} <code>a.com</code> <!-- bare-links disable --> a.com',
  'x=desk@a.com x..y@a.com @desk@a.com art/desk@a.com desk@a.com:/var desk@a.com[.]b desk\\@a.com'
])('link makes none in %s', (markdown) => {
  expect(linkTexts(markdown, {options: {verdicts: {'a.com': 'link', '*@a.com': 'link'}}})).toEqual(
    []
  )
})

test('the key of any address that links is valid, and covers it', () => {
  const texts = fixtureNames.flatMap(readFixture).map(({marked}) => unmark(marked))
  for (const text of [...texts, 'a.com/* a.com// İstanbul.com']) {
    const bare = findLinks(text).filter(({uri, linkText}) => uri !== linkText)
    for (const {linkText, start} of bare) {
      const explained = explainLinks(text, {verdicts: {[keyOfAddress(linkText)]: 'text'}})
      expect(explained).toContainEqual(expect.objectContaining({start, reason: 'text-verdict'}))
    }
  }
})

describe('GFM’s links', () => {
  const page = 'www.a.com www.b.com desk@a.com ada@a.com https://www.a.com'
  const verdicts = {'www.a.com': 'text', 'ada@a.com': 'text', 'www.b.com': 'link'}
  const rest = ['www.b.com', 'desk@a.com', 'https://www.a.com']

  test.each([
    [{}, rest],
    [{denyHosts: ['b.com'], schemeless: false}, rest],
    [{gfmLiterals: 'redo'}, rest],
    [{gfmLiterals: 'keep'}, page.split(' ')]
  ])('with %j', (options, expected) => {
    const {tree} = run(page, {before: [remarkGfm], options: {verdicts, ...options}})
    expect(linksIn(tree).map(textOf)).toEqual(expected)
    const {html} = markdownToHtml(page, {mdastPlugins: [satteriBareLinks({verdicts, ...options})]})
    expect(html.match(/[^>]+(?=<\/a>)/g)).toEqual(expected)
  })
})

test.each(validKeys)('%j is a key', (key) => {
  expect(findLinks('other.com', {verdicts: {[key]: 'text'}})).toHaveLength(1)
})

test.each([...plainlyInvalidKeys, ...subtlyInvalidKeys])('%j cannot work', (key) => {
  const use = () => findLinks('', {verdicts: {[key]: 'link'}})
  expect(use).toThrow(TypeError)
  expect(use).toThrow(`a key of \`verdicts\` got ${JSON.stringify(key)}`)
})

test.each([
  [['a.com'], 'option `verdicts` got ["a.com"], but takes an object'],
  [{'a.com': true}, '`verdicts["a.com"]` got true, but takes "link" or "text"'],
  [{'a.com': 'link', 'A.com/': 'text'}, 'takes "link", since "a.com" is the same address']
])('%j is refused', (verdicts, message) => {
  expect(() => findLinks('', {verdicts})).toThrow(message)
})

test('two keys for one address may agree', () => {
  expect(links('a.sh', {verdicts: {'a.sh': 'link', 'A.sh/': 'link'}})).toBe('a.sh')
})

test.each([
  ['Add a CNAME from tyreshop.com to boatyard.com.', {'tyreshop.com': 'link'}, ['tyreshop.com']],
  ['Add a CNAME from docs.rs to boatyard.com.', {'docs.rs': 'text'}, ['boatyard.com']],
  ['CNAME from git@tides.com to boatyard.com', {'git@tides.com': 'link'}, ['git@tides.com']],
  ['CNAME from ada@tides.com to boatyard.com', {'ada@tides.com': 'text'}, ['boatyard.com']],
  ['CNAME from wiki.corp to boatyard.com', {'wiki.corp': 'link'}, ['wiki.corp']],
  [
    'CNAME docs.rs a.corp to boatyard.com',
    {'*.corp': 'link'},
    ['docs.rs', 'a.corp', 'boatyard.com']
  ]
])('in %j, %j changes no other address', (text, verdicts, expected) => {
  expect(findLinks(text, {verdicts}).map(({linkText}) => linkText)).toEqual(expected)
})

test.each([
  ['CNAME from www.tides.com to boatyard.com', 'www.tides.com'],
  [
    'CNAME from www.the-harbour-master-of-tides.com to boatyard.com',
    'www.the-harbour-master-of-tides.com'
  ],
  ['CNAME from desk@tides.com to boatyard.com', 'desk@tides.com'],
  [`${'e\u0301'.repeat(20)} CNAME docs.rs www.tides.com to boatyard.com`, 'www.tides.com'],
  ['CNAME docs.rs git@tides.com to boatyard.com', 'git@tides.com']
])('in %j, removing GFM’s link on %s changes no other address', (markdown, key) => {
  for (const gfmLiterals of [undefined, 'redo']) {
    const others = (verdicts) =>
      linkTexts(markdown, {before: [remarkGfm], options: {gfmLiterals, verdicts}}).filter(
        (text) => text !== key
      )
    expect(others({[key]: 'text'})).toEqual(others({}))
  }
})

test('a "link" verdict overrules a guess that the host is half of an email address', () => {
  const text = 'Contact support at quaylight.com.'
  expect([links(text), links(text, {verdicts: {'quaylight.com': 'link'}})]).toEqual([
    '',
    'quaylight.com'
  ])
})

describe('a new processor never uses stale verdicts', () => {
  const links = (processor) =>
    newLinksIn(processor.runSync(processor.parse('a.com b.sh'))).map(textOf)

  test.each([
    ['a value', (verdicts) => Object.assign(verdicts, {'a.com': 'link'}), ['a.com']],
    ['a new key', (verdicts) => Object.assign(verdicts, {'b.sh': 'link'}), ['b.sh']],
    ['a deleted key', (verdicts) => delete verdicts['a.com'], ['a.com']],
    [
      'a renamed key',
      (verdicts) => delete Object.assign(verdicts, {'c.com': 'text'})['a.com'],
      ['a.com']
    ]
  ])('after a change of %s', (_, change, expected) => {
    const verdicts = {'a.com': 'text'}
    expect(links(processorWith({options: {verdicts}}))).toEqual([])
    change(verdicts)
    expect(links(processorWith({options: {verdicts}}))).toEqual(expected)
  })

  test('after unified merges a second use into them, even a wrong one', () => {
    const options = {verdicts: {'a.com': 'text'}}
    const usedTwice = (verdicts) => processorWith({options}).use(remarkBareLinks, {verdicts})
    expect(links(usedTwice({}))).toEqual([])
    expect(links(usedTwice({'b.sh': 'link'}))).toEqual(['b.sh'])
    for (const _ of [1, 2]) expect(() => usedTwice({'b.sh': 'yes'}).freeze()).toThrow(TypeError)
  })
})
