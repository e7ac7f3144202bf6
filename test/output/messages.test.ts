import remarkGfm from 'remark-gfm'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {linksIn, processorWith, run, textOf} from '../helpers.js'

test('nothing is reported by default', () => {
  expect(run('example.com README.md').file.messages).toEqual([])
})

test('report tells of each candidate, as information', () => {
  const markdown =
    'example.com README.md\n\n> ada@example.com https://a:b@example.com example\\.org'
  const {messages} = run(markdown, {options: {report: true}}).file
  expect(messages.map((message) => `${message} [${message.ruleId}]`)).toEqual([
    '1:1-1:12: Linked `example.com`: its TLD is nearly always used for sites. To prevent it, add a backslash: `example\\.com` [clear-ending]',
    '1:13-1:22: Left `README.md`: it looks like a file name. To force a link, put `https://` before it [file-name]',
    '3:3-3:18: Linked `ada@example.com`: it is an email address. To prevent it, add a backslash: `ada@example\\.com` [email]',
    '3:19-3:42: Left `https://a:b@example.com`: `credentials` is off. To force a link, write it as [text](url) [credentials]',
    '3:43-3:55: Left `example.org`: it is escaped. To force a link, remove the escape [opted-out]'
  ])
  expect(messages.map(({fatal, source}) => [fatal, source])).toEqual(
    Array(5).fill([undefined, 'remark-bare-links'])
  )
  expect(messages[1].actual).toBe('README.md')
})

test('a candidate over the limit gets a warning, and the rest is linked', () => {
  const {tree, file} = run(`example.com/${'a'.repeat(9000)} example.org`)
  expect(linksIn(tree).map(textOf)).toEqual(['example.org'])
  expect(file.messages).toMatchObject([{fatal: false, ruleId: 'too-long', line: 1, column: 1}])
  expect(file.messages[0].reason).toContain('limit of 8192 characters')
})

/** A page with `example.com` at `depth` below the root, and `example.org` after it. */
function nested(type, depth) {
  const text = {type: 'text', value: 'example.com'}
  const innermost = {type: type === 'blockquote' ? 'paragraph' : type, children: [text]}
  let node = innermost
  for (let level = 2; level < depth; level++) node = {type, children: [node]}
  const after = {type: 'paragraph', children: [{type: 'text', value: 'example.org'}]}
  const file = new VFile()
  processorWith().runSync({type: 'root', children: [node, after]}, file)
  return {deep: innermost.children[0].type, after: after.children[0].type, messages: file.messages}
}

test.each(['blockquote', 'emphasis'])('%s links down to 500 levels, and warns below', (type) => {
  expect(nested(type, 500)).toEqual({deep: 'link', after: 'link', messages: []})
  for (const depth of [501, 100_000]) {
    const {messages, ...types} = nested(type, depth)
    expect(types).toEqual({deep: 'text', after: 'link'})
    expect(messages).toMatchObject([{fatal: false, reason: expect.stringContaining('500 nodes')}])
  }
})

test('deep formatting after some text gets the warning too', () => {
  let node = {type: 'text', value: 'example.com'}
  for (let level = 0; level < 100_000; level++) node = {type: 'emphasis', children: [node]}
  const paragraph = {type: 'paragraph', children: [{type: 'text', value: 'a '}, node]}
  const file = new VFile()
  processorWith().runSync({type: 'root', children: [paragraph]}, file)
  expect(file.messages).toMatchObject([{ruleId: 'too-deep'}])
})

test.each([
  ['little-endian', Buffer.from('\ufeffexample.com', 'utf16le')],
  ['big-endian', Buffer.from('\ufeffexample.com', 'utf16le').swap16()],
  ['unmarked', Buffer.from('example.com', 'utf16le')]
])('%s UTF-16 gets a warning that names it', (_, bytes) => {
  expect(run(bytes).file.messages.map(String)).toEqual([expect.stringContaining('UTF-16')])
})

test('a page’s control characters stay text in a message', () => {
  const {file} = run('www.a.com/\x1b[2J\x07', {
    before: [remarkGfm],
    options: {report: true, gfmLiterals: 'redo', ignore: ['paragraph']}
  })
  expect(file.messages[0].reason).toContain('www.a.com/\\u001b[2J\\u0007')
  const format = () => {
    throw new Error('\x1b[2J')
  }
  expect(() => run('a.com', {options: {format}})).toThrow('\\u001b[2J')
})
