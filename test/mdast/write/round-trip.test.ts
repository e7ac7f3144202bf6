import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {processorWith, run} from '../../helpers.js'

const format = (markdown, setup) =>
  String(processorWith(setup).use(remarkStringify).processSync(markdown))

test.each([
  [
    'example.com and https://example.org',
    '[example.com](http://example.com) and <https://example.org>'
  ],
  ['example\\.com, example&#46;org', 'example\\.com, example\\.org'],
  ['a.b\\@example.com, https\\://example.com/a', 'a.b\\@example.com, https\\://example.com/a'],
  ['www\\.example.com/*a* *b\\.com*', 'www\\.example.com/*a* *b\\.com*'],
  ['zoë@example.com', '[zoë@example.com](mailto:zo%C3%AB@example.com)']
])('%j is written as %j, and stays so', (markdown, expected) => {
  for (const setup of [{}, {before: [remarkGfm], options: {gfmLiterals: 'redo'}}]) {
    expect(format(markdown, setup)).toBe(`${expected}\n`)
    expect(format(expected, setup)).toBe(`${expected}\n`)
  }
})

test.each([
  'example.com--见example.org',
  'example.com-http://example.org',
  'example.com...ada@example.org',
  '*example.com*https://example.org',
  'ada@example.com:bob@example.org'
])('a link does not change the verdict on what touches it: %s', (markdown) => {
  const {tree} = run(markdown)
  expect(processorWith().runSync(structuredClone(tree), markdown)).toEqual(tree)
})

test('an opt-out holds in a second run that has no source', () => {
  const {tree} = run('example\\.com and example.org')
  expect(processorWith().runSync(structuredClone(tree))).toEqual(tree)
})

test('other text is written as remark-stringify writes it', () => {
  const markdown = '1\\. a\\*b \\![c](d) \\<e> a_b \\_c\\_ **f**&#x67;\\\n\\# h &amp;amp; \\\\'
  expect(format(markdown)).toBe(
    String(unified().use(remarkParse).use(remarkStringify).processSync(markdown))
  )
})
