import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {linkTexts, run} from '../helpers.js'

describe.each([
  ['HTML', (text) => `<!-- ${text} -->`, []],
  ['MDX', (text) => `{/* ${text} */}`, [remarkMdx]],
  ['MDX in plain Markdown', (text) => `{/* ${text} */}`, []]
])('as %s', (_, comment, before) => {
  const warnings = (markdown) =>
    run(markdown, {before}).file.messages.map(({ruleId, line, fatal}) => [ruleId, line, fatal])

  test.each([
    ['bare-links-disable', 'bare-links-enable'],
    ['bare-links: disable', 'remark-bare-links enable'],
    ['Bare-Links DISABLE', 'BARE-LINKS Enable'],
    ['bare-links disable -- made-up names', 'bare-links enable, no need to disable\nmore'],
    ['bare-links disable: lines of a log', 'bare-links enable']
  ])('%j and %j are commands', (off, on) => {
    for (const gap of [' ', '\n\n']) {
      const page = ['a.com', comment(off), 'b.com', comment(on), 'c.com'].join(gap)
      expect([linkTexts(page, {before}), warnings(page)]).toEqual([['a.com', 'c.com'], []])
    }
  })

  test.each([
    'bare-links off',
    'bare-links disabled',
    'bare-links-disable-next-line',
    'bare-links disable next line',
    'bare-links disable line',
    'bare-links disable-file'
  ])('%j does nothing, and says so', (text) => {
    const page = `a\n\n${comment(text)}\n\na.com`
    expect([linkTexts(page, {before}), warnings(page)]).toEqual([
      ['a.com'],
      [['unknown-comment', 3, false]]
    ])
  })

  test('one in code, or one that only mentions the name, is none of ours', () => {
    const page = `\`${comment('bare-links off')}\` ${comment('see bare-links disable')} a.com`
    expect([linkTexts(page, {before}), warnings(page)]).toEqual([['a.com'], []])
  })
})
