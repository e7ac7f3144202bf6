import remarkMdx from 'remark-mdx'
import remarkRehype from 'remark-rehype'
import {expect, test} from 'vitest'
import {linkTexts, run} from '../helpers.js'

test.each([
  ['a page', 'See example.com.', [remarkRehype]],
  [
    'a component',
    '<Tip>\n\nexample.com\n\n</Tip>',
    [remarkMdx, [remarkRehype, {passThrough: ['mdxJsxFlowElement']}]]
  ]
])('after remark-rehype, %s fails with advice', (_, markdown, before) => {
  expect(() => run(markdown, {before})).toThrow(
    expect.objectContaining({
      ruleId: 'html-tree',
      message: expect.stringContaining('before remark-rehype')
    })
  )
})

test('an HTML element in a Markdown tree is no error', () => {
  const addElement = () => (tree) => {
    tree.children.push({type: 'element', tagName: 'hr', properties: {}, children: []})
  }
  expect(linkTexts('- example.com', {before: [addElement]})).toEqual(['example.com'])
})

test('a page without prose is no error', () => {
  expect(linkTexts('    example.com')).toEqual([])
})
