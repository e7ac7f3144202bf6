import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {expect, test} from 'vitest'
import {descendants, linkTexts, run, textOf} from '../helpers.js'

const setup = {before: [remarkGfm, remarkMath], options: {gfmLiterals: 'redo'}}

test.each([
  ['example.com/_a and example.org/b_'],
  ['example.com/a**b and example.org/c**d'],
  ['example.com/~~a and example.org/b~~'],
  ['example.com/a***b and example.org/c***d'],
  ['example.com/?q=a.*b and example.org/c*d'],
  ['example.com/?$a=1 and example.org/?$b=2'],
  ["https://example.com/?a=(i:'*') and https://example.org/?a=(i:'*')"]
])('the markers in %j are no formatting', (markdown) => {
  expect(linkTexts(markdown, setup)).toEqual(markdown.split(' and '))
  expect(textOf(run(markdown, setup).tree)).toBe(markdown)
})

test.each([
  ['example.com/a.**Then example.org/b**', 'strong'],
  ['example.com*b example.org/c*', 'emphasis'],
  ['s3://example.com/a*b s3://example.org/c*d example.net', 'emphasis'],
  ['example.com/a*b*c, *d*', 'emphasis'],
  ['a/b*c and d/e*f', 'emphasis'],
  ['`a/b`*c and example.org/d*', 'emphasis'],
  ['example.com/?$a=1 `b` example.org/?$c=2', 'inlineMath'],
  ['example.com/a.*Then b*', 'emphasis'],
  ['example.com/a:_then b_', 'emphasis'],
  ['example.com/a,~~then b~~', 'delete'],
  ['example.com/a*注意 b*', 'emphasis'],
  ['**See example.com/a**, b', 'strong'],
  ["*See example.com/a*'s b", 'emphasis'],
  [`**${'a '.repeat(150)}example.com/a**查看`, 'strong']
])('%j keeps its %s', (markdown, type) => {
  expect(descendants(run(markdown, setup).tree).map((node) => node.type)).toContain(type)
})

test.each([
  'example.com/?$a=1 `b` example.org/?$c=2',
  'example.com/users/<id>/keys',
  'example.com/a?<query>',
  'example.com/users/`id`',
  'example.com/?to=[a](b)',
  'https://api.<domain>',
  'https://api.**eu**.com',
  'http://localhost:<port>/ui',
  'example.com:`port`',
  'http://localhost:`PORT`/ui',
  'example.com:*port*',
  'ada@<wbr>example.com',
  'ada<span>@</span>example.com',
  'ada@<!-- a -->example.com',
  'ada@<img>example.com',
  'exam<WBR>ple.com',
  '**cafe\u0301**example.com',
  '**example.com**é',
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
  ['**example.com:** a', 'example.com'],
  ['**Open http://localhost.**', 'http://localhost'],
  ['example.com/a:`b`', 'example.com/a'],
  ['https://example.com *port* 80', 'https://example.com'],
  ['example.com<sup>1</sup>', 'example.com'],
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

test('a JSX element splits a mailbox as its tag does', () => {
  expect(linkTexts('exam<wbr />ple.com and a<Icon />example.org', {before: [remarkMdx]})).toEqual([
    'example.org'
  ])
})
