import remarkGfm from 'remark-gfm'
import remarkGithub from 'remark-github'
import {describe, expect, test} from 'vitest'
import {linksIn, linkTexts, processorWith, run, textOf, toHtml} from '../helpers.js'

const redo = {gfmLiterals: 'redo'}
const page = `git@example.com:a/b.git, icon@2x.png, "www.example.com", www\\.example.org,
https://example.com/caf&eacute;，好 <a href="/">www.example.net</a> and example.org`

describe.each(['before', 'after'])('with remark-gfm attached %s', (side) => {
  const gfm = {[side]: [remarkGfm]}

  test('keep leaves each literal as it is', () => {
    const processor = processorWith(gfm)
    const literals = structuredClone(linksIn(processor.parse(page)))
    const links = linksIn(run(page, {...gfm, options: {gfmLiterals: 'keep'}}).tree)
    expect(links.slice(0, -1)).toEqual(literals)
    expect(textOf(links.at(-1))).toBe('example.org')
  })

  test('redo gives the page that it gives without GFM', () => {
    expect(toHtml(page, {...gfm, options: redo})).toBe(toHtml(page))
  })
})

test('keep does not link the stump of an address whose tail GFM took', () => {
  const {tree} = run('example.com/?to=https://example.org', {before: [remarkGfm]})
  expect(linksIn(tree).map(textOf)).toEqual(['https://example.org'])
})

test('redo takes literals out of ignored nodes', () => {
  const options = {...redo, ignore: ['heading']}
  expect(toHtml('# www.example.com', {before: [remarkGfm], options})).toBe(
    '<h1>www.example.com</h1>'
  )
})

test('redo leaves written links, with or without a source', () => {
  const markdown = '[www.example.com](http://www.example.com) <a@2x.png>'
  const processor = processorWith({before: [remarkGfm], options: redo})
  expect(processor.runSync(processor.parse(markdown))).toEqual(processor.parse(markdown))
  expect(processor.runSync(processor.parse(markdown), markdown)).toEqual(processor.parse(markdown))
})

test('redo leaves the links that remark-github made or shortened', () => {
  const markdown = 'https://github.com/a/b/issues/1, #2, @ada and example\\.org, www.example.com'
  const before = [remarkGfm, [remarkGithub, {repository: 'a/b'}]]
  const links = linksIn(run(markdown, {before, options: {shorten: 20}}).tree)
  expect(links.map((link) => [textOf(link), Boolean(link.data)])).toEqual([
    ['#1', false],
    ['#2', false],
    ['@ada', false],
    ['example.com', true]
  ])
})

test.each([
  ['target', (link) => Object.assign(link, {url: `${link.url}/`})],
  ['title', (link) => Object.assign(link, {title: 'a'})],
  ['data', (link) => Object.assign(link, {data: {hProperties: {rel: 'me'}}})]
])('redo leaves a literal whose %s a plugin changed', (_, change) => {
  const plugin = () => (tree) => void linksIn(tree).forEach(change)
  const {tree} = run('icon@2x.png', {before: [remarkGfm, plugin], options: redo})
  expect(linksIn(tree)).toHaveLength(1)
})

test('redo leaves a link that a plugin added, though it looks like a literal', () => {
  const url = 'https://example.com'
  const added = {type: 'link', url, title: null, children: [{type: 'text', value: url}]}
  const plugin = () => (tree) => void tree.children[0].children.push(added)
  expect(linksIn(run('From ', {before: [plugin], options: redo}).tree)[0]).toBe(added)
})

describe('with gfmLiterals unset', () => {
  const markdown = 'www.example.com ada@example.org https://example.com logo@2x.png'
  const links = (text, options) =>
    linksIn(run(text, {before: [remarkGfm], options}).tree).map(textOf)

  test.each([
    [{}, markdown],
    [{schemes: ['irc']}, markdown],
    [{schemeless: 'www', denyHosts: ['example.net']}, markdown],
    [{emails: false}, 'www.example.com https://example.com'],
    [{emails: false, gfmLiterals: 'keep'}, markdown],
    [{denyHosts: ['example.com']}, 'ada@example.org https://example.com logo@2x.png'],
    [{denyHosts: ['example.org']}, 'www.example.com https://example.com logo@2x.png'],
    [{schemeless: false}, 'ada@example.org https://example.com logo@2x.png'],
    [{schemeless: false, allowHosts: ['example.com']}, markdown]
  ])('%j leaves %s', (options, expected) => {
    expect(links(markdown, options).join(' ')).toBe(expected)
  })

  test('an escaped delimiter undoes a link, and another escape does not', () => {
    expect(links('www\\.example.com\n\nada\\@example.com\n\nhttps://example\\.com')).toEqual([])
    expect(links('https://example.com/a\\.b\n\na\\_b@example.com')).toHaveLength(2)
  })

  test('a refused link of GFM’s is undone even where the source has changed', () => {
    const processor = processorWith({before: [remarkGfm], options: {emails: false}})
    const tree = processor.parse('a\\_b@example.com')
    expect(linksIn(processor.runSync(tree, 'Something else entirely'))).toEqual([])
  })
})

test('hide reaches a link of GFM’s where the source has changed, and leaves its other links', () => {
  const processor = processorWith({before: [remarkGfm], options: {emails: 'hide'}})
  const tree = processor.runSync(
    processor.parse('a\\_b@example.com\n\nwww\\.a.com'),
    'x'.repeat(40)
  )
  expect(linksIn(tree).map(textOf)).toEqual(['www.a.com'])
})

test('redo leaves every link in a tree with no positions', () => {
  const processor = processorWith({before: [remarkGfm], options: redo})
  const tree = JSON.parse(
    JSON.stringify(processor.parse('a@2x.png'), (key, value) =>
      key === 'position' ? undefined : value
    )
  )
  expect(linksIn(processor.runSync(tree))).toHaveLength(1)
})

test.each([
  ['a second child', (link) => link.children.push({type: 'text', value: ''})],
  ['another kind of child', (link) => Object.assign(link.children[0], {type: 'inlineCode'})],
  ['data on its text', (link) => Object.assign(link.children[0], {data: {}})],
  ['the target of a site', (link) => Object.assign(link, {url: 'http://icon@2x.png'})],
  ['its text as its target', (link) => Object.assign(link, {url: 'icon@2x.png'})]
])('redo leaves a link with %s', (_, change) => {
  const plugin = () => (tree) => void linksIn(tree).forEach(change)
  expect(
    linksIn(run('icon@2x.png', {before: [remarkGfm, plugin], options: redo}).tree)
  ).toHaveLength(1)
})

test('a typed scheme holds against denyHosts, as it does without GFM', () => {
  const options = {denyHosts: ['example.com']}
  const {tree} = run('https://example.com/a，b', {before: [remarkGfm], options})
  expect(linksIn(tree).map(textOf)).toEqual(['https://example.com/a，b'])
})

test('redo leaves a mailbox that a plugin linked', () => {
  const children = [{type: 'text', value: 'a@2x.png'}]
  const added = {type: 'link', url: 'mailto:a@2x.png', title: null, children}
  const plugin = () => (tree) => void tree.children[0].children.push(added)
  expect(linksIn(run('From ', {before: [plugin], options: redo}).tree)).toEqual([added])
})

test('an escape that GFM cut in two is mended only where its link is undone', () => {
  const html = (markdown, options) => toHtml(markdown, {before: [remarkGfm], options})
  expect(html('www.a.com\\. b.com', {gfmLiterals: 'keep'})).toContain('www.a.com\\</a>. <a')
  expect(html('www.a.com\\*b*', redo)).toMatch(/<\/a>.*b/)
  expect(html('www.a.com&amp; b', redo)).toContain('www.a.com</a>&#x26; b')
  expect(html('a\\\\*b* c.com', redo)).toContain('a\\<em>b</em>')
})

test.each(['It is in /var/www. Restart.', 'Drop the "WWW." prefix', 'www.1'])(
  'redo drops the link on a word that holds no address: %j',
  (markdown) => {
    expect(
      linksIn(run(markdown, {before: [remarkGfm], options: {gfmLiterals: 'keep'}}).tree)
    ).toHaveLength(1)
    expect(toHtml(markdown, {before: [remarkGfm], options: redo})).toBe(toHtml(markdown))
  }
)

test('where GFM keeps the first half of a host that is cut at a hyphen, the second half stays text', () => {
  const links = (markdown) => linkTexts(markdown, {before: [remarkGfm]})
  expect(links('www.harbour-\nmasters.org')).toEqual([])
  expect(links('www.harbour.org\nmasters.org [a](/b-)\ntides.com')).toEqual([
    'masters.org',
    'tides.com'
  ])
})

test.each([[[]], [[remarkGfm]]])(
  'bold that opens right after an address stays bold (%#)',
  (before) => {
    expect(
      toHtml('https://a.com/88**Next steps:** run it', {before, options: {gfmLiterals: 'redo'}})
    ).toBe(
      '<p><a href="https://a.com/88">https://a.com/88</a><strong>Next steps:</strong> run it</p>'
    )
  }
)

test.each(['&#10;', '&#13;', '&#x2028;'])(
  'a GFM link with %s in its fragment is kept',
  (reference) => {
    const {tree} = run(`https://example.com/#a${reference}b`, {before: [remarkGfm]})
    expect(linksIn(tree).map(({url}) => url)).toEqual([`https://example.com/#a${reference}b`])
  }
)
