// What still links or hides a name that is meant as no page.
import {expect, test} from 'vitest'
import {classic, findLinks} from '../../src/index.js'
import {toHtml} from '../helpers.js'

const names = [
  'yourdomain.com',
  'smtp.tides.com',
  'ledger.tides.com',
  'tides.com/v1',
  'tides.com/app:main'
]
const texts = (text, options) => findLinks(text, options).map(({linkText}) => linkText)

test.each([...names, 'you@yourdomain.com'])('%s links only when it is forced', (name) => {
  const typed = name.includes('@') ? `mailto:${name}` : `http://${name}`
  expect(texts(name)).toEqual([])
  expect(texts(typed)).toEqual([typed])
  expect(texts(name, {allowHosts: ['yourdomain.com', 'tides.com']})).toEqual([name])
  expect(texts(name, classic)).toEqual([name])
})

test('a stand-in is hidden like any mailbox', () => {
  expect(toHtml('you@yourdomain.com', {options: {emails: 'hide'}})).toBe(
    '<p>you at yourdomain dot com</p>'
  )
})

test('with tlds, a known site gets no pass on its casing', () => {
  expect(texts('Socket.IO', {tlds: ['io']})).toEqual([])
})
