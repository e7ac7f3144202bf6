import {expect, test} from 'vitest'
import {findLinks} from '../../src/index.js'

const links = (text) => findLinks(text).map(({linkText}) => linkText)

/** The characters that confusables.txt of UTS #39 maps to a full stop. */
const confusables = [0x660, 0x6f0, 0x701, 0x702, 0x2024, 0xa4f8, 0xa60e, 0x10a50, 0x1d16d]
const normalizedToDot = Array.from({length: 0x1ff80}, (_, index) => index + 0x80).filter(
  (code) => String.fromCodePoint(code).normalize('NFKC') === '.'
)

test.each([...new Set([...confusables, ...normalizedToDot])])(
  'no part of a host with character %i for a dot links',
  (code) => {
    const addresses =
      'https://shop2·bill77·com?a=2 https://login.tides.com·verify·net/a tides.com·verify login·tides.com/a www·tides.com ada@tides.com·net ada@mail·tides.com mailto:ada@tides.com·net'
    expect(links(addresses.replaceAll('·', String.fromCodePoint(code)))).toEqual([])
  }
)

test.each(['。', '｡', '．'])('%s still ends a sentence', (stop) => {
  expect(
    links(`https://tides.com${stop}次です${stop}ships.com${stop} boats.com${stop}https://a.com`)
  ).toEqual(['https://tides.com', 'ships.com', 'boats.com', 'https://a.com'])
})

test('an ideographic full stop ends an address even before a Latin word', () => {
  expect(links('https://tides.com。ships.com')).toEqual(['https://tides.com', 'ships.com'])
})

test('a host whose label the URL parser would drop does not link', () => {
  expect(links('\ufe00\ufe00.com https://a.\ufe00.com')).toEqual([])
})
