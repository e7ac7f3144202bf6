import {toMarkdown} from 'mdast-util-to-markdown'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {processorWith, run} from '../helpers.js'

const format = (markdown, setup) =>
  String(processorWith(setup).use(remarkStringify).processSync(markdown))

test.each([
  [
    'example.com and https://example.org',
    '[example.com](https://example.com) and <https://example.org>'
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
  'example.com-mailto:ada@example.org',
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

test('another plugin’s text handler keeps working, whichever comes first', () => {
  function shout() {
    const data = this.data()
    const text = ({value}) => value.toUpperCase()
    data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), {handlers: {text}}]
  }
  for (const setup of [{before: [shout]}, {after: [shout]}]) {
    expect(format('see example\\.com', setup)).toBe('SEE EXAMPLE\\.COM\n')
  }
})

test('an opt-out whose text a later plugin changed gets no backslash', () => {
  const rewrite = () => (tree) => {
    tree.children[0].children[0].value = 'something else'
  }
  expect(format('example\\.com', {after: [rewrite]})).toBe('something else\n')
})

test('so does a text handler in the options of remark-stringify', () => {
  const handlers = {text: ({value}) => value.toUpperCase()}
  const processor = processorWith().use(remarkStringify, {handlers})
  expect(String(processor.processSync('see example\\.com'))).toBe('SEE EXAMPLE\\.COM\n')
})

test('a root handler in the options of remark-stringify replaces ours, as the manual says', () => {
  const handlers = {root: (tree, _, state, info) => state.containerFlow(tree, info)}
  const processor = processorWith().use(remarkStringify, {handlers})
  expect(String(processor.processSync('example\\.com'))).toBe('example.com\n')
})

test('the last root handler of other plugins keeps working, at any depth', () => {
  const signing = (name) =>
    function () {
      const root = (tree, _, state, info) => `${state.containerFlow(tree, info)} ${name}`
      const data = this.data()
      const extension = {extensions: [{handlers: {root}}]}
      data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), extension, {}]
    }
  const setup = {before: [signing('a')], after: [signing('b')]}
  expect(format('example\\.com', setup)).toBe('example\\.com b\n')
})

describe('toMarkdown, with the extensions of the processor', () => {
  const extensions = processorWith().freeze().data('toMarkdownExtensions')
  const markdown = '> a\n>\n> > example\\.com\n\n* b\n\n- c\n'

  test('writes the escape, and leaves the tree as it is', () => {
    const {tree} = run(markdown)
    expect(toMarkdown(tree, {extensions})).toBe(markdown)
    expect(tree).toEqual(run(markdown).tree)
  })

  test('writes a root of inline nodes as one line', () => {
    const {children} = run('a example\\.com *b*').tree.children[0]
    expect(toMarkdown({type: 'root', children}, {extensions})).toBe('a example\\.com *b*\n')
  })

  test('needs no containerFlow, which remark 13 lacks', () => {
    const root = (tree, parent, state, info) =>
      extensions[0].handlers.root(
        tree,
        parent,
        {
          ...state,
          containerFlow: undefined,
          handle: (node) => state.handle(node, parent, state, info)
        },
        info
      )
    expect(toMarkdown(run(markdown).tree, {handlers: {root}})).toBe(markdown)
  })
})

test('another compiler is not wrapped, and gets the tree as it is', () => {
  const compiler = (tree) => JSON.stringify(tree)
  const processor = processorWith().use(function () {
    this.compiler = compiler
  })
  const markdown = 'example\\.com'
  expect(String(processor.processSync(markdown))).toBe(JSON.stringify(run(markdown).tree))
  expect(processor.compiler).toBe(compiler)
})

test.each([
  ['见[文档]example.com', '见[文档][][example.com](https://example.com)'],
  ['![文档]example.com', '![文档][][example.com](https://example.com)'],
  ['[a][文档]example.com', '[a][文档][example.com](https://example.com)'],
  ['[文档]<http://example.com>', '[文档]<http://example.com>'],
  ['[文档] example.com', '[文档] [example.com](https://example.com)']
])('the reference in %j is still one when written back', (markdown, expected) => {
  expect(format(`${markdown}\n\n[文档]: /docs`).split('\n')[0]).toBe(expected)
})

test('an IPv6 address is written as it was typed, and so links again', () => {
  const markdown = 'See\nhttp://[::1]:80/a_b\n'
  expect(format(markdown)).toBe(markdown)
  expect(format(markdown, {options: {format: () => ({url: '/a'})}})).toContain('](/a)')
})
