import remarkGfm from 'remark-gfm'
import remarkStringify from 'remark-stringify'
import {expect, test} from 'vitest'
import {linksIn, processorWith, run, textOf, toHtml} from '../../helpers.js'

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
