import remarkBreaks from 'remark-breaks'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkSmartypants from 'remark-smartypants'
import {describe, expect, test} from 'vitest'
import {markdownCases} from '../fixtures/markdown.js'
import {
  descendants,
  linksIn,
  linkTexts,
  processorWith,
  run,
  sliceOf,
  textOf,
  toHtml
} from '../helpers.js'

const neighbours = [remarkGfm, remarkMath, remarkDirective, remarkSmartypants]

describe.each(Object.entries(markdownCases))('%s', (_, cases) => {
  test.each(cases)('%j', (markdown, ...links) => {
    expect(linkTexts(markdown, {before: neighbours, options: {gfmLiterals: 'redo'}})).toEqual(links)
  })
})

describe('nodes', () => {
  test('a link carries its match and its place', () => {
    const position = {
      start: {line: 2, column: 5, offset: 9},
      end: {line: 2, column: 16, offset: 20}
    }
    expect(linksIn(run('> a\r\n> b example.com c').tree)).toStrictEqual([
      {
        type: 'link',
        url: 'https://example.com',
        title: null,
        position,
        children: [{type: 'text', value: 'example.com', position}],
        data: {bareLink: expect.objectContaining({kind: 'url', host: 'example.com'})}
      }
    ])
  })

  test.each([
    ['a string', (text) => text],
    ['a string with a byte-order mark', (text) => `\ufeff${text}`],
    ['a Buffer with a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)]
  ])('each piece slices to its source in %s', (_, save) => {
    const markdown = '- 🌊 &amp; "a" \r\n\texample.com/\\_*b*c -- d'
    const {tree} = run(save(markdown), {before: [remarkSmartypants]})
    const pieces = descendants(tree).filter((node) => node.type === 'text')
    expect(pieces.map((node) => [node.value, sliceOf(markdown, node)])).toEqual([
      ['🌊 & “a”\r\n', '🌊 &amp; "a" \r\n\t'],
      ['example.com/_*b*c', 'example.com/\\_*b*c'],
      [' — d', ' -- d']
    ])
  })

  test.each([
    ['remark-gfm', remarkGfm],
    ['remark-breaks', remarkBreaks]
  ])('a position that %s dropped is found again', (_, plugin) => {
    const markdown = '> "www.example.com" example\\.org\n> example.org'
    const link = linksIn(run(markdown, {before: [plugin]}).tree).at(-1)
    expect(link.position.start).toEqual({line: 2, column: 3, offset: 35})
    expect(
      linkTexts(markdown, {before: [plugin]}).filter((text) => text === 'example.org')
    ).toHaveLength(1)
  })

  test('a page with no address is not changed', () => {
    const markdown = 'See README.md, *ASP.NET* and `example.com`.'
    expect(run(markdown).tree).toEqual(processorWith().parse(markdown))
  })
})

describe('without a source that fits', () => {
  test.each([
    ['no file', undefined],
    ['another file', 'Nothing like it, at example.org']
  ])('with %s, values link and get no position', (_, file) => {
    const processor = processorWith()
    const [link] = linksIn(processor.runSync(processor.parse('See example.com'), file))
    expect(link.url).toBe('https://example.com')
    expect(link).not.toHaveProperty('position')
  })

  test.each([
    ['rewritten', ([text]) => [{...text, value: 'example.net'}]],
    ['inserted', ([text]) => [{type: 'text', value: 'example.com '}, text]]
  ])('text that a plugin has %s links with no position', (_, change) => {
    const plugin = () => (tree) => {
      tree.children[0].children = change(tree.children[0].children)
    }
    const [link] = linksIn(run('example.com and more', {before: [plugin]}).tree)
    expect(link.position).toBeUndefined()
  })

  test('markup that a plugin rewrote is not read from the source', () => {
    const plugin = () => (tree) => {
      tree.children[0].children[1].children[0].value = '(new)'
    }
    expect(textOf(run('example.com/a*old*', {before: [plugin]}).tree)).toBe('example.com/a(new)')
  })
})

describe('what is left alone', () => {
  test('front matter', () => {
    expect(linkTexts('---\na: example.com\n---', {before: [remarkFrontmatter]})).toEqual([])
  })

  test('JSX links, JSX code and expressions', () => {
    const markdown = '<Link to="/">a.com</Link> {b.com} <Tip>c.com</Tip>\n\n<pre>\n  d.com\n</pre>'
    expect(linkTexts(markdown, {before: [remarkMdx]})).toEqual(['c.com'])
  })

  test('ignored types, as blocks and inline', () => {
    const options = {ignore: ['heading', 'strong']}
    expect(linkTexts('# *a.com*\n\n**b.com** c.com', {options})).toEqual(['c.com'])
  })

  test('text that a plugin has turned into a link element', () => {
    const plugin = () => (tree) => {
      tree.children[0].children[0].data = {hName: 'a'}
    }
    expect(toHtml('*example.com*', {before: [plugin]})).toBe('<p><a>example.com</a></p>')
  })
})

test('pages as people save them give the same links', () => {
  const clean = 'See bücher.de/café and\nwww.example.vermögensberater, then visit tides.sh'
  const links = linkTexts(clean)
  expect(links).toHaveLength(3)
  for (const saved of [
    `\ufeff${clean}`,
    clean.replace('\n', '\r\n'),
    clean.normalize('NFD'),
    clean.replaceAll(' ', '\u00a0')
  ]) {
    expect(linkTexts(saved).map((text) => text.normalize())).toEqual(links)
  }
})
