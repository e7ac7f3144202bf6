import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkStringify from 'remark-stringify'
import {describe, expect, test} from 'vitest'
import {linksIn, linkTexts, processorWith, run, textOf, toHtml} from '../helpers.js'

const links = (markdown, options) =>
  linksIn(run(markdown, {before: [remarkGfm], options: {once: true, ...options}}).tree).map(textOf)

test.each([
  ['a.com, A.com/\n\n> a.com b.com', 'a.com b.com'],
  ['a.com a.com/b a.com/B a.com/b', 'a.com a.com/b a.com/B'],
  ['www.a.com ada@a.com www.a.com ada@a.com', 'www.a.com ada@a.com'],
  ['https://a.com https://a.com a.com', 'https://a.com https://a.com a.com'],
  ['bücher.de bu\u0308cher.de', 'bücher.de'],
  ['`a.com` a\\.com src/a.com A.com a.com', 'A.com'],
  ['[a.com](/) A.com [a.com](/)', 'a.com a.com'],
  ['A.com [a.com](/)', 'A.com a.com']
])('%j links %j', (markdown, expected) => {
  expect(links(markdown).join(' ')).toBe(expected)
})

test('a place where it does not link is not its first', () => {
  expect(links('# www.a.com\n\nWWW.a.com', {ignore: ['heading']})).toEqual(['WWW.a.com'])
  expect(links('a.com A.com', {format: ({host}) => host !== 'a.com' && undefined})).toEqual([
    'A.com'
  ])
})

test('each page starts anew, and a repeat has its reason', () => {
  const processor = processorWith({options: {once: true, report: true}}).use(remarkStringify)
  for (const page of ['a.com a.com', 'a.com a.com']) {
    expect(processor.processSync(page).messages.map(({ruleId}) => ruleId)).toEqual([
      'clear-ending',
      'repeated'
    ])
  }
})

test('every mailbox is still hidden', () => {
  expect(toHtml('a@b.com a@b.com', {options: {once: true, emails: 'hide'}})).not.toContain('@')
})

test('a second run links no more, on the tree or through a file', () => {
  const processor = processorWith({options: {once: true}}).use(remarkStringify)
  const once = String(processor.processSync('a.com a.com'))
  expect(String(processor.processSync(once))).toBe(once)
  const {tree} = run('www.a.com www.a.com', {options: {once: true, shorten: 20}})
  expect(linksIn(processor.runSync(tree))).toHaveLength(1)
})

describe('the links that it makes', () => {
  const made = (markdown, before = [remarkGfm]) =>
    linkTexts(markdown, {before, options: {once: true}}).join(' ')

  test.each([
    '[a.com][r] a.com\n\n[r]: /a',
    '[a.com] a.com\n\n[a.com]: /a',
    '<a href="/a">a.com</a> a.com',
    '<a href="/a"> <b>a</b>.*com* </a> b a.com',
    '<div><a href="/a">a.com</a></div>\n\na.com',
    '[short](http://a.com "http://a.com") a.com',
    '[a.com/é](/) a.com/%C3%A9'
  ])('in %j, the written link is the first', (markdown) => {
    expect(made(markdown)).toBe('')
  })

  test('so is one in MDX', () => {
    expect(made('<a href={url}>a.com</a> a.com', [remarkMdx])).toBe('')
  })

  test.each([
    'a.com <a href="/a">a.com</a>',
    '<a name="top">a.com</a> a.com',
    '<a href="/a">b</b></a> a.com',
    '[b](http://a.com) a.com',
    'b <a href="/a">\n\na.com'
  ])('in %j, no earlier link shows the address', (markdown) => {
    expect(made(markdown)).toBe('a.com')
  })

  test.each([
    ['[^n]: A.com\n\na.com', 'a.com'],
    ['[^n]: [a.com](/)\n\na.com', 'a.com'],
    ['[^n]: A.com\n\na.com[^n]', 'a.com'],
    ['[^u]: A.com\n\n[^n]: a.com\n\nb[^n]', 'a.com'],
    ['[^u]: [a.com](/)\n\n[^n]: a.com\n\nb[^n]', 'a.com'],
    ['[^n]: a.com\n\n[a.com](/)[^n]', ''],
    ['[^n]: a.com\n\n<!-- bare-links disable -->\n\nb[^n]', 'a.com'],
    ['<!-- bare-links disable -->\n\n[^n]: a.com\n\n<!-- bare-links enable -->\n\nb[^n]', '']
  ])('footnotes come after the body, and unused ones last: %j', (markdown, expected) => {
    expect(made(markdown)).toBe(expected)
  })
})

test.each([
  ['a.com a.com', {once: true}],
  ['www.a.com www.a.com a.com/long/path a.com/long/path', {once: true, shorten: 9}],
  ['https://a.com/?u=ada@b.com and a.com/?u=ada@b.com', {emails: 'hide'}]
])('a second run changes nothing of %j with %j', (markdown, options) => {
  const processor = processorWith({options}).use(remarkStringify)
  const written = String(processor.processSync(markdown))
  expect(String(processor.processSync(written))).toBe(written)
  const {tree} = run(markdown, {options})
  expect(processor.runSync(structuredClone(tree), markdown)).toEqual(tree)
})

test('a repeat keeps the markers that are part of it', () => {
  expect(toHtml('a.com/__b__.py a.com/__b__.py', {options: {once: true}})).toMatch(
    /a> a.com\/__b__.py<\/p>$/
  )
})
