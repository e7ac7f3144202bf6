import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {explainLinks, findLinks} from '../../src/index.js'
import {
  descendants,
  linksIn,
  linkTexts,
  newLinksIn,
  processorWith,
  run,
  textOf,
  toHtml
} from '../helpers.js'

const confirmedOnly = true
const withGfm = (options) => ({before: [remarkGfm], options: {confirmedOnly, ...options}})

test.each([
  ['paypa1-login.com, so cool.net result, www.tides.com, desk@tides.com', {}, ''],
  ['https://tides.com/a mailto:desk@tides.com', {}, 'https://tides.com/a mailto:desk@tides.com'],
  [
    'github.com www.github.com github.com/ github.com/a github.com:81 ada@github.com',
    {},
    'github.com www.github.com github.com/ github.com/a'
  ],
  ['github.com/a?b=c github.com/a=b github.com/a#b=c github.com/a#b?c=d', {}, 'github.com/a?b=c'],
  ...['Kubernetes', 'K8s', '`kubectl`', '_Helm_'].map((word) => [
    `github.com/a github.com/a/b github.com/a?b github.com/a#b github.com\n\n${word}`,
    {},
    'github.com/a/b github.com/a?b github.com/a#b github.com'
  ]),
  ['github.com/a overwhelm helmet', {}, 'github.com/a'],
  [
    'Helm tides.com/café/ tides.com:81 tides.com:82 tides.com/a=b tides.com/b [a](//www.tides.com/caf%C3%A9) [a](http://tides.com:81/) [a](https://tides.com/a=b)',
    {},
    'tides.com/café/ tides.com:81 tides.com/a=b'
  ],
  ['example.de example.org/a [a](https://example.de) [a](https://example.org/a)', {}, 'example.de'],
  ['tides.com/a ships.com', {verdicts: {'tides.com/*': 'link'}}, 'tides.com/a'],
  [
    'docs.tides.com/a desk@tides.com',
    {allowHosts: ['tides.com']},
    'docs.tides.com/a desk@tides.com'
  ],
  [
    'www.tides.com desk@tides.com docs.tides.com tides.com/a\n\n[a](https://tides.com/b)',
    {},
    'www.tides.com desk@tides.com tides.com/a'
  ],
  ['tides.com desk@tides.com <a href="mailto:ada@tides.com">a</a>', {}, 'desk@tides.com'],
  ['https://tides.com\n\ntides.com www.ships.com\n\nships.com', {}, 'https://tides.com'],
  ['tides.com/a\n\ntides.com', {verdicts: {'tides.com/a': 'link'}}, 'tides.com/a'],
  ['example.com [a](https://example.com)', {}, ''],
  ['tides.com', {tlds: ['com']}, '']
])('of %j with %j, only %j links', (markdown, options, expected) => {
  for (const before of [[], [remarkGfm]]) {
    const {tree} = run(markdown, {before, options: {confirmedOnly, ...options}})
    expect(
      linksIn(tree)
        .map(textOf)
        .filter((text) => text !== 'a')
        .join(' ')
    ).toBe(expected)
  }
})

test('a component with an href confirms its host', () => {
  expect(
    linkTexts('tides.com <Card href="https://tides.com" />', {
      before: [remarkMdx],
      options: {confirmedOnly}
    })
  ).toEqual(['tides.com'])
})

test('in a tree without positions, an explicit link confirms a host, and GFM’s links do not', () => {
  const processor = processorWith(withGfm())
  const tree = processor.parse(
    '[a](https://a.com) https://b.com www.c.com ada@d.com a.com b.com c.com zoë@d.com'
  )
  for (const node of descendants(tree)) node.position = undefined
  expect(newLinksIn(processor.runSync(tree)).map(textOf)).toEqual(['a.com'])
})

test('without the source, the tree shows whether the page is about Kubernetes', () => {
  const processor = processorWith({options: {confirmedOnly}})
  const linksOf = (page) => newLinksIn(processor.runSync(processor.parse(page))).map(textOf)
  expect([linksOf('github.com/a'), linksOf('github.com/a `helm`')]).toEqual([['github.com/a'], []])
})

test('findLinks confirms a path, unless the text is about Kubernetes', () => {
  expect(findLinks('github.com/a', {confirmedOnly})).toHaveLength(1)
  expect(findLinks('github.com/a in Helm', {confirmedOnly})).toHaveLength(0)
})

test('gfmLiterals: "keep" still keeps GFM’s links', () => {
  expect(toHtml('www.tides.com', withGfm({gfmLiterals: 'keep'}))).toContain('<a ')
})

test('an unconfirmed email address is still hidden', () => {
  expect(toHtml('desk@tides.com', withGfm({emails: 'hide'}))).toBe('<p>desk at tides dot com</p>')
})

test('the message says how to get the link, and a refused address keeps its own reason', () => {
  const {messages} = run(
    'tides.com README.md ships\\.com www.boats.com',
    withGfm({report: true})
  ).file
  expect(messages.map(({ruleId, change}) => `${ruleId} ${change}`)).toEqual([
    'unconfirmed left',
    'file-name left',
    'opted-out left',
    'unconfirmed dropped'
  ])
  expect(messages[0].reason).toMatch(
    /put `https:\/\/` before it, or list it as "link" in `verdicts`$/
  )
  expect(messages[0].reason).toContain(
    '`confirmedOnly` is on, and nothing on the page links to it (a bare URL does not count).'
  )
  expect(messages[1].reason).not.toContain('verdicts')
})

test('findLinks and explainLinks take the option', () => {
  const text = 'tides.com github.com README.md https://ships.com'
  expect(findLinks(text, {confirmedOnly}).map(({linkText}) => linkText)).toEqual([
    'github.com',
    'https://ships.com'
  ])
  expect(
    explainLinks(text, {confirmedOnly}).map(({reason, linked}) => `${reason} ${linked}`)
  ).toEqual(['unconfirmed false', 'known-site true', 'file-name false', 'typed-scheme true'])
})
