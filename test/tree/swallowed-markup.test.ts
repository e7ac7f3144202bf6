import remarkGfm from 'remark-gfm'
import {markdownToHtml} from 'satteri'
import {expect, test} from 'vitest'
import satteriBareLinks from '../../src/satteri.js'
import {descendants, processorWith, run, sliceOf, textOf, toHtml} from '../helpers.js'

const redo = {before: [remarkGfm], options: {gfmLiterals: 'redo'}}
const url = 'https://example.com/app'

test.each([
  `**${url}**，好`,
  `打开**${url}**， 然后点击**登录**按钮。`,
  `地址：**${url}**（测试 环境），用户名为**admin**。`,
  `**a** 请访问**${url}**查看。\n然后点击**登录**。`,
  `> **见 ${url}**，好 *a* \\*\\*`,
  `**${url}**，**${url}**，好`,
  `**${url}**，好 **`,
  `**${url}**，2 ** 3 ** 4`,
  `**（${url}）**，x`,
  `**${url}**/**${url}**`,
  `***${url}***，***b***.`,
  `**${url}**，*b c*.`,
  `*${url}*(mirror) and a.com/__b__.py`,
  '**www.example.org.**，x',
  '_ada@example.com now_ and _bo@example.com',
  `${url}\\\nb`,
  `> ${url}\\\r\n> b`,
  `**see ${url}**\\\nb`,
  'https://YOUR_DOMAIN/a\\\nb',
  `${url}\\\\\nb`,
  `${url}\\  \nb`,
  `${url}\\`
])('%j gets the page that it gets without GFM', (markdown) => {
  expect(toHtml(markdown, redo)).toBe(toHtml(markdown))
})

test('the bold has its place in the source', () => {
  const markdown = `a **${url}**，好`
  const strong = descendants(run(markdown, redo).tree).find(({type}) => type === 'strong')
  expect(sliceOf(markdown, strong)).toBe(`**${url}**`)
})

test.each([
  `a**（${url}）**，好`,
  'https://api.*.a.*.com',
  `*a （${url}）\\*，`,
  `_a （${url}）b_c`
])('markers that do not pair up stay text: %j', (markdown) => {
  expect(toHtml(markdown, redo)).not.toMatch(/<(em|strong)>/)
})

test('a hard break has its place in the source, in satteri too', () => {
  const markdown = `${url}\\\nb`
  const [, hardBreak] = run(markdown, redo).tree.children[0].children
  expect([hardBreak.type, sliceOf(markdown, hardBreak)]).toEqual(['break', '\\\n'])
  const {html} = markdownToHtml(`*（${url}）*，${markdown}`, {
    mdastPlugins: [satteriBareLinks(redo.options)]
  })
  expect(html.trim()).toBe(toHtml(`*（${url}）*，${markdown}`))
})

test('a backslash that another plugin left before a line ending stays text', () => {
  const children = ['a.com b\\', '\nc'].map((value) => ({type: 'text', value}))
  const tree = processorWith().runSync({type: 'root', children: [{type: 'paragraph', children}]})
  expect(textOf(tree)).toBe('a.com b\\\nc')
})

test('stars in the path of a bold address stay there', () => {
  expect(toHtml(`**${url}/**/a b**`, redo)).toBe(
    `<p><strong><a href="${url}/**/a">${url}/**/a</a> b</strong></p>`
  )
})

test('a link that GFM keeps stays in its bold', () => {
  expect(toHtml(`**${url}**， 点击**登录 a.com`, {before: [remarkGfm]})).toMatch(/^<p><strong><a/)
})
