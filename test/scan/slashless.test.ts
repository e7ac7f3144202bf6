import {expect, test} from 'vitest'
import {explainLinks, findLinks} from '../../src/index.js'

const options = {schemes: ['https', 'tel', 'sms', 'geo', 'xmpp', 'magnet', 'iris.beep']}

test.each([
  ['tel:+1-555-0100;ext=12', ''],
  ['TEL:(555)0100', ''],
  ['sms:+15550100,+15550101?body=hi', ''],
  ['geo:48.2,-16.37;u=40', ''],
  ['xmpp:ada@example.org?message', 'example.org'],
  ['xmpp:example.org/desk', 'example.org'],
  ['xmpp:example.org', 'example.org'],
  ['magnet:?xt=urn:btih:c12f&dn=Tides', ''],
  ['iris.beep://example.org', 'example.org']
])('%s links, on the host %j', (address, host) => {
  expect(findLinks(`Try ${address}.`, options)).toMatchObject([
    {linkText: address, uri: address, host}
  ])
})

test.each([
  'tel: 555',
  'tel:a',
  'hotel:5550100',
  'tel:555abc',
  'tel:+358 555 0100',
  'Tel:(555) 010-0100',
  'tel:030/1234567',
  'tel:555 – 0100',
  'geo:48',
  'xmpp:ada',
  'xmpp:ada@a-.org',
  'magnet:link'
])('%s stays text', (text) => {
  expect(findLinks(text, options)).toEqual([])
})

test('a number that goes on is cut short, but a query before a number is not', () => {
  expect(explainLinks('tel:555 0100 sms:555?body=a 1', options).map(({reason}) => reason)).toEqual([
    'cut-short',
    'typed-scheme'
  ])
})

test('a number takes no path', () => {
  expect(findLinks('tel:5550100/a', options)[0].linkText).toBe('tel:5550100')
})

test('they link only when listed', () => {
  expect(findLinks('tel:5550100')).toEqual([])
  expect(findLinks('tel:5550100', {schemes: 'any'})).toEqual([])
})
