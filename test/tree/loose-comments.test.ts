import remarkComment from '@slorber/remark-comment'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import {describe, expect, test} from 'vitest'
import {linksIn, run, sliceOf, textOf} from '../helpers.js'

const html = (command) => `<!-- bare-links ${command} -->`
const mdx = (command) => `{/* bare-links ${command} */}`
const docusaurus = [remarkMdx, remarkComment]

describe.each([
  ['an HTML comment in Docusaurus', html, docusaurus],
  ['an MDX comment in Docusaurus', mdx, docusaurus],
  ['an HTML comment in Markdown', html, []],
  ['an MDX comment in Markdown', mdx, []]
])('%s', (_, comment, plugins) => {
  test.each([
    'a.com\n\nOFF\n\nb.com www.b.com\n\nON\n\nc.com',
    'a.com OFF b.com ON c.com',
    'a.com OFF\n\n> - b.com\n\nx ON c.com',
    'x OFF *b.com* ON a.com *x*OFF*b.com* ON c.com',
    'a.com `OFF` c.com',
    '```\nOFF\n```\n\na.com c.com',
    'a.com \\OFF c.com',
    'a.com c.com OFF b.com'
  ])('%j', (template) => {
    const page = template.replaceAll('OFF', comment('disable')).replaceAll('ON', comment('enable'))
    const {tree} = run(page, {before: [remarkGfm, ...plugins], options: {gfmLiterals: 'redo'}})
    expect(linksIn(tree).map((link) => sliceOf(page, link))).toEqual(['a.com', 'c.com'])
  })
})

test('the two forms work together', () => {
  const page = `a.com ${html('disable')} b.com ${mdx('enable')} c.com\n\n${mdx('disable')}\n\n${html('enable')}\n\nd.com`
  for (const before of [[], docusaurus]) {
    expect(linksIn(run(page, {before}).tree).map(textOf)).toEqual(['a.com', 'c.com', 'd.com'])
  }
})

test('an escape is seen beside a comment that the parser dropped', () => {
  const {tree} = run('a.com <!-- note --> b\\.com', {before: docusaurus})
  expect(linksIn(tree).map(textOf)).toEqual(['a.com'])
})

test('a comment in a component’s prop is only a sample', () => {
  const {tree} = run(`<Code text="${html('disable')}" />\n\na.com`, {before: [remarkMdx]})
  expect(linksIn(tree).map(textOf)).toEqual(['a.com'])
})
