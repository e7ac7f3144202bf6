import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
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

describe('another compiler', () => {
  const compileWith = (name, compiler, markdown) => {
    const processor = processorWith().use(function () {
      this[name] = compiler
    })
    return String(processor.processSync(markdown))
  }
  const types = (tree) => tree.children[0].children.map(({type}) => type).join()

  test('gets the plain tree if it refuses the marked one', () => {
    const strict = (tree) => {
      if (types(tree) !== 'text') throw new Error('unknown node')
      return 'plain'
    }
    expect(compileWith('compiler', strict, 'example\\.com')).toBe('plain')
  })

  test('is called once on a tree with no opt-out, and its error comes out', () => {
    let calls = 0
    const failing = () => {
      throw new Error(`call ${++calls}`)
    }
    expect(() => compileWith('compiler', failing, 'a')).toThrow('call 1')
  })

  test('is wrapped under its name before unified 11, unless it is a class', () => {
    expect(compileWith('Compiler', types, 'example\\.com')).toBe('text,bareLinkEscape,text')
    class Compiler {
      compile() {}
    }
    const processor = processorWith().use(function () {
      this.Compiler = Compiler
    })
    expect(processor.freeze().Compiler).toBe(Compiler)
  })
})
