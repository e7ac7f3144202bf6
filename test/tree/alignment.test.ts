import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkStringify from 'remark-stringify'
import {describe, expect, test} from 'vitest'
import {descendants, linksIn, linkTexts, processorWith, run, textOf, toHtml} from '../helpers.js'

const withGfm = (...plugins) => ({before: [remarkGfm, ...plugins], options: {gfmLiterals: 'redo'}})

/** Changes the first paragraph's children, as a plugin might. */
const changing = (change) => () => (tree) => {
  tree.children[0].children = change(tree.children[0].children)
}

describe('where GFM dropped the positions, the children are found in the source', () => {
  const text = '"www.example.com" example\\.org'

  test.each([
    [`:::note[${text}]\n:::`, remarkDirective],
    [`<B onClick={() => 1}>${text}</B>`, remarkMdx],
    [`<B a='"www.example.com" example.org'>${text}</B>`, remarkMdx],
    [`<B a=' "www.example.com" example.org b'>${text}</B>`, remarkMdx],
    [`<B a=' "www.example.com" example.org b'>${text}*c*</B>`, remarkMdx],
    [`<B a=' "www.example.com" examine'>${text}</B>`, remarkMdx],
    [`<B a=' ${'b '.repeat(20)}'>${text}</B>`, remarkMdx],
    [`## ${text} ##`, remarkMath]
  ])('%s', (markdown, plugin) => {
    const links = linksIn(run(markdown, withGfm(plugin)).tree)
    expect(links.map(({position}) => position.start.offset)).toEqual([markdown.lastIndexOf('www')])
  })

  test('with no source, its links are still judged again', () => {
    const processor = processorWith(withGfm())
    for (const markdown of ['a\\_b@2x.png', 'a\\@2x.png']) {
      const tree = processor.parse(markdown)
      expect(linksIn(tree)).toHaveLength(1)
      expect(linksIn(processor.runSync(tree))).toEqual([])
    }
  })
})

test('an address that is not in one piece in the source has no position', () => {
  const reversed = changing((children) => children.toReversed())
  const inserted = changing(([text]) => [text, {type: 'text', value: '/b'}])
  const first = (markdown, plugin) => linksIn(run(markdown, {before: [plugin]}).tree)[0]
  expect(first('example.com', inserted)).not.toHaveProperty('position')
  expect(first('/b*a*example.com/', reversed)).not.toHaveProperty('position')
})

test('the pieces of a text node keep its data, and only the first its id', () => {
  const piecesWith = (data) => {
    const {tree} = run('a example.com b', {before: [changing(([text]) => [{...text, data}])]})
    return tree.children[0].children.filter(({type}) => type === 'text').map((text) => text.data)
  }
  const styled = {hName: 'mark', hProperties: {id: 'a', className: ['b']}}
  expect(piecesWith(styled)).toEqual([styled, {hName: 'mark', hProperties: {className: ['b']}}])
  expect(piecesWith({id: 1, lang: 'fi'})).toEqual([{id: 1, lang: 'fi'}, {lang: 'fi'}])
  // Its value is not shown, so it is not cut at all.
  expect(piecesWith({hName: 'b', hChildren: []})).toHaveLength(1)
})

test.each(['a\n    > example\\.com', '> a\n> \\> example\\.com', '> a\n> &gt; example\\.com'])(
  'an escape is seen after a `>` that is text: %j',
  (markdown) => {
    expect(linkTexts(`${markdown} example.org`)).toEqual(['example.org'])
  }
)

test('an escape in the source counts before one that a node remembers', () => {
  const marking = changing(([text]) => [{...text, data: {bareLinkEscape: 1}}])
  expect(linkTexts('example\\.com', {before: [marking]})).toEqual([])
})

test.each([
  ['code', 'example.com/a*`b`*c'],
  ['a link', 'example.com/a*[b](c)*d'],
  ['ten levels', `example.com/a${'**'.repeat(10)}b${'**'.repeat(10)}`]
])('formatting that holds %s is no part of an address', (_, markdown) => {
  const {tree} = run(markdown)
  expect(textOf(tree)).toBe(textOf(processorWith().parse(markdown)))
})

test('formatting with no position is no part of an address', () => {
  const emphasis = {type: 'emphasis', children: [{type: 'text', value: 'b'}]}
  const adding = changing((children) => [...children, emphasis])
  expect(toHtml('example.com/a', {before: [adding]})).toBe('<p>example.com/a<em>b</em></p>')
})

test('a directive with a label or attributes keeps them', () => {
  const {tree} = run('example.com a:b[c.com] d:e{f="g"}', {before: [remarkDirective]})
  expect(linksIn(tree).map(textOf)).toEqual(['example.com', 'c.com'])
  expect(linkTexts('example.com:80{a="b c"}', {before: [remarkDirective]})).not.toContain(
    'example.com:80'
  )
})

test.each([
  ['a heading', '# <kbd>`a`\n\nexample.com <i>'],
  ['a table cell', '| <kbd> |\n| - |\n\nexample.com']
])('a tag that opens in %s ends with it', (_, markdown) => {
  expect(linkTexts(markdown, {before: [remarkGfm]})).toEqual(['example.com'])
})

test('a parent that holds only one of GFM’s links is prose', () => {
  expect(linksIn(run('<B>a@2x.png</B>', withGfm(remarkMdx)).tree)).toEqual([])
})

test('the words before a host count across a hard break and nested formatting', () => {
  expect(linkTexts('Visit\\\ntides.sh')).toEqual(['tides.sh'])
  expect(linkTexts('***my***example.com')).toEqual([])
})

test('a block that holds no address is not read', () => {
  const tree = processorWith().parse('Node.js <b>[example.com](b)\n\n> c [example.org](d)')
  let reads = 0
  for (const node of descendants(tree).filter(({type}) => type === 'text')) {
    Object.defineProperty(node, 'position', {get: () => void reads++})
  }
  processorWith().runSync(tree)
  expect(reads).toBe(0)
})

describe('after an earlier plugin has edited the text', () => {
  const withVersion = () => (tree) => {
    for (const node of descendants(tree))
      if (node.type === 'text') node.value = node.value.replace('VERSION', '1.2')
  }
  const cases = [
    ['Get VERSION from tides\\.org', []],
    ['Get VERSION from tides&#46;org', []],
    ['> Get VERSION\n> from *VERSION on tides\\.org*.', []],
    ['Get VERSION from www\\.tides.org', []],
    ['www\\.tides.org has VERSION', []],
    ['Get VERSION from desk\\@tides.org', []],
    ['Get VERSION from https\\://tides.org', []],
    ['Get VERSION from tide-tables\\.org', []],
    ['Get VERSION from пример\\.рф/a', []],
    ['Get tides\\.org/VERSION', []],
    ['请访问tides\\.org了解VERSION', []],
    ['Get VERSION from tides.org', ['tides.org']],
    ['Get VERSION from tides.org/a\\_b', ['tides.org/a_b']],
    ['Get VERSION from tides\\.org or docs.tides.org', ['docs.tides.org']],
    ['Get VERSION from tides\\.org or high-tides.org', ['high-tides.org']],
    ['Get VERSION from tides\\.org or 4tides.org', ['4tides.org']],
    ['Get VERSION from tides\\.org or Atides.org', ['Atides.org']],
    ['Get VERSION from tides\\.org/a or tides.org/b', ['tides.org/b']],
    ['Get VERSION from tides\\.org or tides.org/b', ['tides.org/b']],
    ['Get tides\\.org/VERSION or tides.org', ['tides.org']],
    ['Get VERSION from tides.org\n\nand not tides\\.org', ['tides.org']],
    ['Get VERSION from tides.org, *not tides\\.org*', ['tides.org']]
  ]

  test.each(cases)('%j links %j', (markdown, expected) => {
    const setups = [
      {before: [withVersion]},
      {before: [remarkGfm, withVersion]},
      withGfm(withVersion)
    ]
    for (const setup of setups)
      expect(linksIn(run(markdown, setup).tree).map(textOf)).toEqual(expected)
  })

  test('the backslash is written back', () => {
    const processor = processorWith({before: [withVersion]}).use(remarkStringify)
    expect(String(processor.processSync('VERSION on tides\\.org'))).toBe('1.2 on tides\\.org\n')
  })
})
