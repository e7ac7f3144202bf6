import remarkGfm from 'remark-gfm'
import {markdownToHtml, mdxToJs} from 'satteri'
import {describe, expect, test} from 'vitest'
import satteriBareLinks from '../src/satteri.js'
import {markdownCases} from './fixtures/markdown.js'
import {fixtureNames, newLinksIn, readFixture, run, textOf, toHtml, unmark} from './helpers.js'

const redo = {gfmLiterals: 'redo'}
const features = {gfm: true, math: true, directive: true, smartPunctuation: true}

/** The HTML, and the new links as the next plugin sees them. */
function compile(markdown, options, compileOptions = {features}) {
  const result = {}
  const inspect = {
    name: 'inspect',
    options: {position: true},
    before(root) {
      result.links = newLinksIn(root).map(describeLink)
    }
  }
  const mdastPlugins = [satteriBareLinks(options), inspect]
  const {html} = markdownToHtml(markdown, {...compileOptions, mdastPlugins})
  return {...result, html}
}

function describeLink(link) {
  return {text: textOf(link), url: link.url, position: structuredClone(link.position)}
}

test('the plugin’s JSON changes with its options, so that Astro drops its cached pages', () => {
  const toJson = (verdict) => JSON.stringify(satteriBareLinks({verdicts: {'tides.com': verdict}}))
  expect(toJson('link')).not.toBe(toJson('text'))
})

test.each([
  [{format: () => ({title: 'a'})}, {format: () => ({title: 'b'})}],
  [{ignore: ['heading', () => true]}, {ignore: ['heading', () => false]}]
])('the plugin’s JSON changes with a function in %j', (one, other) => {
  expect(JSON.stringify(satteriBareLinks(one))).not.toBe(JSON.stringify(satteriBareLinks(other)))
})

test('confirmedOnly takes the page’s explicit links, and covers satteri’s own links', () => {
  const {html} = compile('tides.com www.ships.com desk@ships.com [a](//tides.com)', {
    confirmedOnly: true
  })
  expect(html.match(/(?<=href=")[^"]*/g)).toEqual(['https://tides.com', '//tides.com'])
})

test('defaultScheme reaches satteri’s own links, also beside a new link', () => {
  const {html} = compile('www.ships.com\n\nwww.boats.com tides.com', {defaultScheme: 'https'})
  expect(html.match(/(?<=href=")\w+/g)).toEqual(['https', 'https', 'https'])
})

describe.each(Object.entries(markdownCases))('%s', (_, cases) => {
  test.each(cases)('%j', (markdown, ...links) => {
    expect(compile(markdown, redo).links.map(({text}) => text)).toEqual(links)
  })
})

describe.each(fixtureNames)('%s.txt gives what it gives in remark', (name) => {
  test.each(readFixture(name))('$marked', ({marked}) => {
    const markdown = unmark(marked)
    const {tree} = run(markdown, {before: [remarkGfm], options: redo})
    const expected = newLinksIn(tree).map(describeLink)
    expect(compile(markdown, redo).links).toEqual(expected)
  })
})

test('a paragraph and the formatting in it can both change', () => {
  expect(compile('"a.com" *b.com **c.com***').html).toBe(
    '<p>“<a href="https://a.com">a.com</a>” <em><a href="https://b.com">b.com</a> <strong><a href="https://c.com">c.com</a></strong></em></p>\n'
  )
})

test('presentation reaches the HTML', () => {
  const options = {emails: 'hide', shorten: 8, format: () => ({properties: {rel: ['me']}})}
  expect(compile('a@b.com https://c.com/long http://[::1]', options).html).toBe(
    '<p>a at b dot com <a href="https://c.com/long" title="https://c.com/long" rel="me">c.com/l…</a> <a href="http://[::1]/" title="http://[::1]" rel="me">[::1]</a></p>\n'
  )
})

test('reports become the diagnostics of the plugin', () => {
  let diagnostics
  const plugin = satteriBareLinks({report: true})
  const after = (root, context) => {
    plugin.after(root, context)
    diagnostics = context.getDiagnostics()
  }
  markdownToHtml('a README.md', {mdastPlugins: [{...plugin, after}]})
  expect(diagnostics).toMatchObject([
    {severity: 'info', message: expect.stringMatching(/^1:3: Left `README.md`/)}
  ])
})

test('an error from format names the file and the place', () => {
  const format = () => {
    throw new Error('no route')
  }
  expect(() => compile('\nSee a.com', {format}, {fileURL: new URL('file:///a.md')})).toThrow(
    'file:///a.md:2:5: `format` failed on `a.com`: no route'
  )
})

test('wrong options are refused at once', () => {
  expect(() => satteriBareLinks({shorten: -1})).toThrow('option `shorten` got -1')
})

test('a rare named reference in a GFM autolink is decoded', () => {
  expect(compile('https://a.com/caf&eacute;s', redo).links[0].text).toBe('https://a.com/cafés')
})

test.each([
  ['tides.sh and [a](https://tides.sh), harbour.info and `harbour.info`', ['tides.sh']],
  [
    'a.com\n\n<!-- bare-links disable -->\n\nb.com\n\n<!-- bare-links enable -->\n\nc.com',
    ['a.com', 'c.com']
  ],
  ['a.com/_b and c.com/d_', ['a.com/_b', 'c.com/d_']],
  [':card[a.com]{href="/"} :tree[b.com] c.com', ['c.com']]
])('%j links %j', (markdown, links) => {
  expect(compile(markdown, {ignore: [{name: 'tree'}]}).links.map(({text}) => text)).toEqual(links)
})

test('hide reaches raw HTML and images', () => {
  const {html} = compile('<div>a@b.com</div>\n\n![c@d.com](e)', {emails: 'hide'})
  expect(html).toMatch(/a at b dot com.*c at d dot com/s)
})

test('in MDX, comments switch linking, and hide reaches attributes', () => {
  const markdown = '<B title="a@b.com">c.com</B>\n\n{/* bare-links disable */}\n\nd.com'
  const {code} = mdxToJs(markdown, {mdastPlugins: [satteriBareLinks({emails: 'hide'})]})
  expect(code.match(/a at b dot com|https:\/\/\w\.com/g)).toEqual([
    'a at b dot com',
    'https://c.com'
  ])
})

test.each([
  'desk@tidekit\\.org',
  'ada.king@mail\\.tidekit.org',
  'desk@www\\.tidekit.org',
  'mailto:desk@tidekit\\.org',
  'desk\\@tidekit.org',
  'www\\.tidekit.org',
  'www&#46;tidekit.org',
  'https://tidekit\\.org',
  'https\\://tidekit.org'
])('%s stays text beside GFM, in satteri and in remark', (markdown) => {
  expect(compile(markdown).html).not.toContain('<a')
  expect(toHtml(markdown, {before: [remarkGfm]})).not.toContain('<a')
})
