import remarkGfm from 'remark-gfm'
import remarkSmartypants from 'remark-smartypants'
import {describe, expect, test} from 'vitest'
import {findLinks} from '../../src/index.js'
import {linksIn, run} from '../helpers.js'

test.each([
  ['tides.org', 'http', 'https'],
  ['tides.org:443', 'https', 'https'],
  ['tides.org:8443/a', 'https', 'https'],
  ['tides.org:80', 'http', 'http'],
  ['tides.org.:8080', 'http', 'http'],
  ['tides.org:8180', 'http', 'https'],
  ['tides.org:4430', 'http', 'https'],
  ['LocalHost:3000', 'http', 'http'],
  ['app.localhost/a', 'http', 'http'],
  ['localhost:8443', 'https', 'https'],
  ['localhost.com', 'http', 'https'],
  ['http://tides.org:443', 'http', 'http']
])('%s gets %s with defaultScheme: "http", and %s by default', (address, ...expected) => {
  const allowHosts = ['tides.org', 'localhost']
  const schemes = ['http', undefined].map(
    (defaultScheme) => findLinks(address, {defaultScheme, allowHosts})[0].scheme
  )
  expect(schemes).toEqual(expected)
})

describe('with defaultScheme: "https", a link that GFM made', () => {
  const link = (page, options) =>
    run(page, {
      before: [remarkGfm, remarkSmartypants],
      options: {defaultScheme: 'https', ...options}
    })
  const targets = (page, options) => linksIn(link(page, options).tree).map(({url}) => url)

  test.each([
    ['www.tides.com/a--b', 'https://www.tides.com/a--b'],
    ['> *"WWW.tides.com"*', 'https://WWW.tides.com'],
    ['www.tides.invalid', 'https://www.tides.invalid'],
    ['www.tides.com:8080', 'http://www.tides.com:8080'],
    ['http://www.tides.com', 'http://www.tides.com'],
    ['[www.tides.com](http://www.tides.com)', 'http://www.tides.com'],
    ['<!-- bare-links disable -->\n\nwww.tides.com', 'http://www.tides.com']
  ])('of %j leads to %s', (page, expected) => {
    expect(targets(page)).toEqual([expected])
  })

  test.each([
    {gfmLiterals: 'keep'},
    {ignore: ['link']},
    {defaultScheme: 'http'},
    {defaultScheme: null}
  ])('stays as it is with %j', (options) => {
    expect(targets('www.tides.com:443 a.org', options)[0]).toBe('http://www.tides.com:443')
  })

  test('gets https with no defaultScheme only under "redo"', () => {
    const options = {defaultScheme: undefined, gfmLiterals: 'redo'}
    expect(targets('www.tides.com', options)).toEqual(['https://www.tides.com'])
  })

  test('is no evidence for another address', () => {
    const page = 'www.tides.sh\n\ntides.sh `https://tides.sh`'
    expect(targets(page)).toEqual(['https://www.tides.sh'])
  })

  test.each([
    [true, 1],
    ['changes', 1],
    ['doubtful', 0],
    [false, 0]
  ])('is reported as changed with report: %j', (report, count) => {
    const message = {
      change: 'changed',
      column: 5,
      excerpt: {before: 'See ', after: '.'},
      gfmLink: {url: 'http://www.tides.com'},
      newLink: {url: 'https://www.tides.com'}
    }
    expect(link('See www.tides.com.', {report}).file.messages).toMatchObject(
      Array(count).fill(message)
    )
  })
})
