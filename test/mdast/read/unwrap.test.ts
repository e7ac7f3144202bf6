import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {descendants, linkTexts, run, textOf} from '../../helpers.js'

const setup = {before: [remarkGfm, remarkMath], options: {gfmLiterals: 'redo'}}

test.each([
  ['example.com/_a and example.org/b_'],
  ['example.com/a**b and example.org/c**d'],
  ['example.com/~~a and example.org/b~~'],
  ['example.com/?$a=1 and example.org/?$b=2'],
  ["https://example.com/?a=(i:'*') and https://example.org/?a=(i:'*')"]
])('the markers in %j are no formatting', (markdown) => {
  expect(linkTexts(markdown, setup)).toEqual(markdown.split(' and '))
  expect(textOf(run(markdown, setup).tree)).toBe(markdown)
})

test.each([
  ['example.com/a.**Then example.org/b**', 'strong'],
  ['example.com/a,*b example.org/c*d', 'emphasis'],
  ['example.com*b example.org/c*', 'emphasis'],
  ['src/a*b example.org/c*d', 'emphasis'],
  ['s3://example.com/a*b s3://example.org/c*d example.net', 'emphasis'],
  ['example.com/a*b*c, *d*', 'emphasis'],
  ['a/b*c and d/e*f', 'emphasis'],
  ['example.com/a*b and c*', 'emphasis'],
  ['`a/b`*c and example.org/d*', 'emphasis'],
  ['example.com/?$a=1 `b` example.org/?$c=2', 'inlineMath'],
  ['example.com/a*b and src/c*', 'emphasis']
])('%j keeps its %s', (markdown, type) => {
  expect(descendants(run(markdown, setup).tree).map((node) => node.type)).toContain(type)
})

test.each([
  'example.com/?$a=1 `b` example.org/?$c=2',
  'example.com/a***b and example.org/c***d',
  'example.com/users/<id>/keys',
  'example.com/a?<query>',
  'example.com/users/`id`',
  'example.com/?to=[a](b)',
  'https://api.<domain>',
  'ada@example.com:`path`',
  '`user`+tag@example.com',
  '`user`-tag@example.com'
])('%j goes on in markup, and stays text', (markdown) => {
  expect(linkTexts(markdown, setup)).toEqual([])
})

test('an expression continues a path', () => {
  expect(linkTexts('example.com/{id}', {before: [remarkMdx]})).toEqual([])
})

test.each([
  ['example.com/<br>', 'example.com/'],
  ['example.com/![a](b)', 'example.com/'],
  ['example.com\\\nexample.org', 'example.com example.org'],
  ['**Site**https://example.com', 'https://example.com'],
  ['**example.com**mailto:ada@example.org', 'example.com mailto:ada@example.org'],
  ['`a`ada@example.com `b`', 'ada@example.com'],
  ['ada@example.com `b` bob@example.com,`c`', 'ada@example.com bob@example.com'],
  ['***example.com***', 'example.com']
])('%j links, though markup touches it', (markdown, expected) => {
  expect(linkTexts(markdown, setup).join(' ')).toBe(expected)
})
