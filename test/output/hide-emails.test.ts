import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {descendants, linkTexts, processorWith, run, textOf, toHtml} from '../helpers.js'

const options = {emails: 'hide'}
const hide = (markdown, before = [], more = {}) =>
  toHtml(markdown, {before, options: {...options, ...more}}).replace(/<\/?p>/g, '')

describe.each([
  ['alone', []],
  ['with GFM', [remarkGfm]]
])('%s', (_, before) => {
  test.each([
    ['Tel/desk@example.com', 'Tel/desk at example dot com'],
    ['**Email**desk@example.com', '<strong>Email</strong>desk at example dot com'],
    ['desk@example.com:`a`', 'desk at example dot com:<code>a</code>'],
    ['o’brien@example.com', 'o’brien at example dot com'],
    ['jo•••@example.com', 'jo••• at example dot com'],
    ['desk@intranet.corp', 'desk at intranet dot corp'],
    ['**ada**@example.com', '<strong>ada</strong> at example dot com'],
    ['ada@**example.com**', 'ada at <strong>example dot com</strong>'],
    ['**ada@example**.com', '<strong>ada at example</strong>.com'],
    ['ada@example.**com**', 'ada at example.<strong>com</strong>'],
    ['{{ "ada@example.com" }}', '{{ "ada at example dot com" }}'],
    ['git@example.com', 'git at example dot com'],
    ['ada@example.com:/srv', 'ada at example dot com:/srv'],
    ['https://example.com/?to=ada@example.org', 'https://example.com/?to=ada at example dot org'],
    ['x <button>ada@example.com</button>', 'x <button>ada at example dot com</button>'],
    ['<div>ada@example.com</div>', '<div>ada at example dot com</div>'],
    ['<td>Ada <ada@example.com></td>', '<td>Ada <ada at example dot com></td>'],
    ['<td><Ada ada@example.com></td>', '<td><Ada ada at example dot com></td>'],
    ['<img title = "ada@example.com">', '<img title = "ada at example dot com">'],
    ["<img data-to='ada@example.com'>", "<img data-to='ada at example dot com'>"],
    ['<a name="a">\nada@example.com</a>', '<a name="a">\nada at example dot com</a>'],
    ['ada@3x.com ada@1.2ch.net', 'ada at 3x dot com ada at 1 dot 2ch dot net'],
    ['ada@<wbr>example.com', 'ada at <wbr>example dot com'],
    ['ada<span>@</span>example.com', 'ada<span> at </span>example dot com'],
    ['ada@exam<wbr>ple.com', 'ada at exam<wbr>ple.com'],
    ['<!-- ada@example.com -->', '<!-- ada at example dot com -->'],
    [
      '<img alt="ada@example.com" src="a@b.com">',
      '<img alt="ada at example dot com" src="a@b.com">'
    ],
    ['<img alt=ada@example.com id=a>', '<img alt="ada at example dot com" id=a>'],
    [
      '![a@b.com](c.png "d@e.com")',
      '<img src="c.png" alt="a at b dot com" title="d at e dot com">'
    ],
    ['![a@b.com][c]\n\n[c]: d.png', '<img src="d.png" alt="a at b dot com">']
  ])('%j is hidden', (markdown, expected) => {
    expect(hide(markdown, before)).toBe(expected)
  })

  test.each([
    '`ada@example.com` [ada@example.com](/) ada\\@example.com',
    'x <code>ada@example.com ![a@b.com](c)</code> <a href="mailto:a@b.com">ada@example.com</a>',
    '<video poster="a@b.mov" data-src="a@b.mov" imageUrl="a@b.ai" alt="hero@dark.png">',
    '<div style="content: a@b.com" onclick="a@b.com" @click="a@b.com" :a="a@b.com" v-a="a@b.com">',
    '<pre>ada@example.com</pre>',
    '<form action="a@b.com"><img srcset="a@b.com"><b to="a@b.com">',
    'git@example.com:a/b deploy@example.com:kit.git logo@2x.png kit@1.2.3 kit@latest',
    '@example.com (@example.com) @ada@social.example.com',
    '*a@b* c, a@ *.b* and a@b .c'
  ])('%j stays readable', (markdown) => {
    expect(hide(markdown, before)).toBe(toHtml(markdown).replace(/<\/?p>/g, ''))
  })
})

test('a URL links if its `@` is no mailbox', () => {
  const urls = ['https://example.com/kit@main.js', 'https://ada@example.com']
  expect(linkTexts(urls.join(' '), {options: {...options, credentials: true}})).toEqual(urls)
})

test('it does not depend on `tlds`, and leaves what is ignored', () => {
  expect(hide('desk@example.io', [], {tlds: ['com']})).toBe('desk at example dot io')
  expect(hide('# a@b.com ![c@d.com](e)', [], {ignore: ['heading']})).toMatch(/a@b.com.*c@d.com/)
})

test.each([
  [':::note[a\\_b@example.com]{title="c@example.com" to="d@e.com"}\n:::', remarkDirective],
  ['<B onClick={() => 1} title="c@example.com" to="d@e.com">a\\_b@example.com</B>', remarkMdx]
])('%j is hidden, but for its target', (markdown, plugin) => {
  const {tree} = run(markdown, {before: [remarkGfm, plugin], options})
  expect(textOf(tree)).toBe('a_b at example dot com')
  expect(JSON.stringify(tree)).toMatch(/"c at example dot com".*"d@e.com"/)
})

test('format sees a sure address, and not a possible one', () => {
  const format = () => ({text: 'hidden'})
  expect(hide('ada@example.com a=b@example.com', [], {format})).toBe(
    'hidden a=b at example dot com'
  )
})

test('a block with no mailbox is not touched', () => {
  const tree = processorWith().parse('a <b title="c">d</b> ![e](f)\n\n<div>g</div>')
  for (const node of descendants(tree)) Object.freeze(node)
  expect(processorWith({options}).runSync(tree)).toBe(tree)
})

test('a URL that runs on into markup is not spelled out', () => {
  expect(hide('**my**example.com')).toBe('<strong>my</strong>example.com')
})

test('hiding wins over keep, and leaves GFM’s other links', () => {
  expect(
    hide('ada@example.com https://a.com/?to=ada@b.org www.a.com，b', [remarkGfm], {
      gfmLiterals: 'keep'
    })
  ).toMatch(/^ada at example dot com https:..a.com..to=ada at b dot org <a .*>www.a.com，b<.a>$/)
})

test('a file’s name in a JSX prop is no mailbox', () => {
  const {tree} = run('<Hero image="hero@dark.png" />', {before: [remarkMdx], options})
  expect(tree.children[0].attributes[0].value).toBe('hero@dark.png')
})
