import remarkGfm from 'remark-gfm'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {processorWith, run} from '../helpers.js'

function changes(markdown, options) {
  const {messages} = run(markdown, {before: [remarkGfm], options}).file
  return messages.map(({change, actual, ruleId}) => `${change} ${actual} ${ruleId}`)
}

const page = `example.com README.md www.example.org logo@2x.png https://example.net，好
<a>www.example.de</a>`

test('changes tells only where the page differs from GFM’s', () => {
  expect(changes(page, {report: 'changes', gfmLiterals: 'redo'})).toEqual([
    'added example.com clear-ending',
    'changed www.example.org www',
    'dropped logo@2x.png file-name',
    'changed https://example.net typed-scheme',
    'dropped www.example.de not-prose'
  ])
  expect(changes(page, {report: 'changes'})).toEqual(['added example.com clear-ending'])
})

test('true tells of the rest too', () => {
  expect(changes('README.md https://example.org', {report: true, gfmLiterals: 'redo'})).toEqual([
    'left README.md file-name',
    'kept https://example.org typed-scheme'
  ])
})

test.each([
  ['another text', {shorten: 12}, 'changed www.example.org www'],
  ['another target', {defaultScheme: 'https', gfmLiterals: 'redo'}, 'changed www.example.org www']
])('a link with %s is a change', (_, options, expected) => {
  expect(changes('www.example.org', {...options, report: 'changes'})).toEqual([expected])
})

test('a hidden mailbox is a change', () => {
  const {messages} = run('a@b.com a=b@c.com **x**d@e.com', {
    options: {emails: 'hide', report: 'changes'}
  }).file
  expect(messages.map(({reason, ruleId}) => `${reason.split(':')[0]} ${ruleId}`)).toEqual([
    'Hid `a@b.com` email',
    'Hid `b@c.com` possible-email',
    'Hid `d@e.com` possible-email'
  ])
})

test('a limit is told under changes too, and a long candidate is cut in the text', () => {
  const [message] = run(`{{ example.com/${'a'.repeat(9000)} }}`, {options: {report: 'changes'}})
    .file.messages
  expect(message).toMatchObject({ruleId: 'too-long', fatal: false})
  expect(message.reason).toMatch(/^Left `.{99}…`/)
})

test.each([
  ['https://a.example.com/b.c', 'add a backslash: `https://a\\.example.com/b.c`'],
  ['ada.king@example.com', 'add a backslash: `ada.king@example\\.com`'],
  ['http://localhost:3000/a.b', 'add a backslash: `http\\://localhost:3000/a.b`'],
  ['localhost:3000/a.b', 'put it in backticks'],
  ['ada@example.invalid', 'put `mailto:` before it']
])('the advice for %s is to %s', (markdown, advice) => {
  const options = {report: true, verdicts: {'localhost:3000/*': 'link'}}
  expect(run(markdown, {options}).file.messages[0].reason).toContain(advice)
})

describe('doubtful', () => {
  const warnings = (markdown, options) =>
    run(markdown, {before: [remarkGfm], options: {report: 'doubtful', ...options}}).file.messages

  test.each([
    ['tides.info', 'nothing on the page links to it'],
    ['tyreshop.com/a', 'nothing on the page links to its site'],
    ['zoë@tides.com', 'nothing on the page links to its domain'],
    ['tides.com:8080 [a](https://tides.com)', 'it may be a server'],
    ['www.tides.com，好', 'nothing on the page links to it']
  ])('%j gets a warning, as %s', (markdown, why) => {
    const reason = expect.stringMatching(new RegExp(`, but .*${why}.* To confirm it, put `))
    expect(warnings(markdown, {gfmLiterals: 'redo'})).toMatchObject([
      {fatal: false, unconfirmed: true, reason}
    ])
  })

  test.each([
    'docs.rs github.com/login example.com www.tides.dev ada@tides.info README.md logo@2x.png',
    'tides.sh [a](https://tides.sh)',
    'tides\\.info http://tides.info'
  ])('%j gets none', (markdown) => {
    expect(warnings(markdown, {gfmLiterals: 'redo'})).toEqual([])
  })

  test('an address that confirmedOnly leaves is unconfirmed, but is no link to warn of', () => {
    expect(warnings('tides.com', {confirmedOnly: true})).toEqual([])
    expect(warnings('tides.com', {confirmedOnly: true, report: true})).toMatchObject([
      {unconfirmed: true, change: 'left'}
    ])
  })

  test.each(['allowHosts', 'denyHosts'])('%s settles it', (name) => {
    expect(warnings('tides.info', {[name]: ['tides.info']})).toEqual([])
  })
})

test('a message has the words around its address, and the links before and after', () => {
  const options = {report: true, gfmLiterals: 'redo'}
  const markdown = '`a` https://example.com，b'
  expect(run(markdown, {before: [remarkGfm], options}).file.messages).toMatchObject([
    {
      excerpt: {before: '`a` ', after: '，b'},
      gfmLink: {text: 'https://example.com，b', url: 'https://example.com，b'},
      newLink: {text: 'https://example.com', url: 'https://example.com'}
    }
  ])
})

test('with no source, the words come from the tree', () => {
  const processor = processorWith({options: {report: true}})
  const file = new VFile()
  processor.runSync(processor.parse('a example.com b'), file)
  expect(file.messages[0].excerpt).toEqual({before: 'a ', after: ' b'})
})
