import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeExternalLinks from 'rehype-external-links'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import remarkGfm from 'remark-gfm'
import {describe, expect, test} from 'vitest'
import {linksIn, run, textOf, toHtml} from '../helpers.js'

describe('shorten', () => {
  test.each([
    ['https://www.example.com/a', 20, 'example.com/a'],
    ['https://example.com/12345678', 20, 'example.com/12345678'],
    ['https://example.com/123456789', 20, 'example.com/1234567…'],
    ['https://a-very-long-name.example.com:81/a', 10, 'a-very-long-name.example.com:81…'],
    ['https://example.com/', 5, 'example.com'],
    ['https://www.com', 20, 'www.com'],
    ['example.com/a𠀋bcdefgh', 15, 'example.com/a…'],
    ['example.com/ae\u0301bcdefgh', 15, 'example.com/a…'],
    ['example.com/a%E6%BD%AEbcdefgh', 21, 'example.com/a…'],
    ['mailto:ada@example.com', 5, 'ada@example.com']
  ])('%s at %i is %s', (address, shorten, expected) => {
    const [link] = linksIn(run(address, {options: {shorten}, before: [remarkGfm]}).tree)
    expect([textOf(link), link.title, link.url]).toEqual([
      expected,
      link.data.bareLink.uri,
      link.data.bareLink.uri
    ])
  })

  test('an address that is shown whole needs no title', () => {
    expect(linksIn(run('example.com', {options: {shorten: 20}}).tree)[0].title).toBeNull()
  })
})

describe('emails: hide', () => {
  const markdown =
    'a.b@example.com, "ada@example.org" and mailto:ada@example.net?cc=bob@example.net.'
  const hidden =
    '<p>a dot b at example dot com, "ada at example dot org" and ada at example dot net.</p>'

  test.each([
    ['alone', {}],
    ['with schemes that lack mailto', {schemes: ['https']}],
    ['on a denied host', {denyHosts: ['example.com']}],
    ['when format gives properties', {format: () => ({properties: {rel: 'me'}})}],
    ['when format refuses a link', {format: () => false}]
  ])('leaves no address %s', (_, options) => {
    for (const before of [[], [remarkGfm]]) {
      expect(toHtml(markdown, {before, options: {emails: 'hide', ...options}})).toBe(hidden)
    }
  })
})

describe('format', () => {
  test('has the last word', () => {
    const format = ({host}) => {
      if (host === 'a.com') return false
      if (host === 'b.com') return undefined
      const properties = {rel: ['nofollow', 'ugc'], target: '_blank', className: ['bare']}
      return {text: '<c>', url: '/out', title: '"c"', properties}
    }
    expect(toHtml('a.com www.b.com b.com', {options: {format, shorten: 9}})).toBe(
      '<p>a.com <a href="/out" title="&#x22;c&#x22;" rel="nofollow ugc" target="_blank" class="bare">&#x3C;c></a> <a href="https://b.com">b.com</a></p>'
    )
  })

  test('covers the literals of GFM', () => {
    const options = {format: () => false}
    expect(toHtml('www.a.com', {options, before: [remarkGfm]})).toBe('<p>www.a.com</p>')
  })

  test('its error comes out with the place and the cause', () => {
    const cause = new Error('no route')
    const format = () => {
      throw cause
    }
    expect(() => run({path: 'a.md', value: '\nSee a.com'}, {options: {format}})).toThrow(
      expect.objectContaining({
        file: 'a.md',
        line: 2,
        column: 5,
        cause,
        message: '`format` failed on `a.com`: no route'
      })
    )
  })

  test.each([['text'], [true], [{text: 1}], [Promise.resolve()]])('may not return %s', (result) => {
    expect(() => run('a.com', {options: {format: () => result}})).toThrow('it must return {text?')
  })
})

describe('in HTML', () => {
  test.each([[[]], [[rehypeRaw, rehypeSanitize]]])('an IPv6 target survives', (rehype) => {
    expect(toHtml('http://[::1]:81/a', {rehype})).toBe(
      '<p><a href="http://[::1]:81/a">http://[::1]:81/a</a></p>'
    )
  })

  test('a quote in an address cannot leave the attribute', () => {
    expect(toHtml('a.com/"onclick="b')).toContain('<a href="https://a.com/%22onclick=%22b">')
  })

  test('rehype-external-links opens the new links in a new tab', () => {
    expect(toHtml('a.com', {rehype: [[rehypeExternalLinks, {target: '_blank'}]]})).toBe(
      '<p><a href="https://a.com" rel="nofollow" target="_blank">a.com</a></p>'
    )
  })

  test('headings that rehype-autolink-headings wraps have no nested link if they are ignored', () => {
    const rehype = [rehypeSlug, [rehypeAutolinkHeadings, {behavior: 'wrap'}]]
    const linkCount = (options) =>
      toHtml('# a.com and www.b.com', {before: [remarkGfm], options, rehype}).split('<a ').length -
      1
    expect(linkCount({})).toBe(3)
    expect(linkCount({ignore: ['heading'], gfmLiterals: 'redo'})).toBe(1)
  })

  test('a plugin that embeds a URL on a line of its own must come first', () => {
    const embed = () => (tree) => {
      const [{type, value}] = tree.children[0].children
      if (type === 'text')
        tree.children[0] = {type: 'html', value: `<iframe src="${value}"></iframe>`}
    }
    expect(toHtml('https://a.com/v', {before: [embed]})).toBe(
      '<iframe src="https://a.com/v"></iframe>'
    )
    expect(toHtml('https://a.com/v', {after: [embed]})).not.toContain('iframe')
  })

  test('rehype-raw, rehype-sanitize and rehype-external-links compose', () => {
    const rehype = [rehypeRaw, rehypeSanitize, rehypeExternalLinks]
    expect(toHtml('<a href="/">a.com</a> <b onclick="x">b.com</b> c@d.com', {rehype})).toBe(
      '<p><a href="/">a.com</a> <b><a href="https://b.com" rel="nofollow">b.com</a></b> <a href="mailto:c@d.com">c@d.com</a></p>'
    )
  })
})

describe('decode', () => {
  test.each([
    ['example.com/caf%C3%A9/%E6%BD%AE', 'example.com/café/潮'],
    ['example.com/a%20b%2Fc%3F%25%0A', 'example.com/a%20b%2Fc%3F%25%0A'],
    ['example.com/%E2%80%AE%E3%85%A4', 'example.com/%E2%80%AE%E3%85%A4'],
    ['example.com/%E9%2%41', 'example.com/%E9%2%41'],
    ['a%41b@example.com', 'a%41b@example.com']
  ])('%s shows as %s', (address, expected) => {
    const [link] = linksIn(run(address, {options: {decode: true}}).tree)
    expect([textOf(link), link.url]).toEqual([expected, linksIn(run(address).tree)[0].url])
    expect(link.title).toBeNull()
  })

  test('it covers GFM’s links, and comes before shortening', () => {
    const text = (options) =>
      textOf(run('https://a.com/%C3%A9%C3%A9%C3%A9', {before: [remarkGfm], options}).tree)
    expect(text({decode: true})).toBe('https://a.com/ééé')
    expect(text({decode: true, shorten: 9})).toBe('a.com/ééé')
  })

  test('it is off by default', () => {
    expect(textOf(run('a.com/%C3%A9').tree)).toBe('a.com/%C3%A9')
  })
})

test.each([
  ['a%41b@example.com', 'mailto:a%2541b@example.com'],
  ['ada&bob@example.com', 'mailto:ada%26bob@example.com'],
  ['mailto:a%41b@example.com?a=b&c=d', 'mailto:a%41b@example.com?a=b&c=d'],
  ['bücher.de/é', 'https://bücher.de/é']
])('the target of %s is %s, and its uri is as typed', (address, url) => {
  const [link] = linksIn(run(address).tree)
  expect(link.url).toBe(url)
  expect(link.data.bareLink.uri.endsWith(address)).toBe(true)
})

test.each([
  ['tel:+1-555-0100', 'tel:+1-555-0100'],
  ['sms:5550100?body=hello', 'sms:5550100…'],
  ['xmpp://example.com/room', 'example.com…'],
  ['example.com', 'example.com']
])('shorten keeps what says where %s leads', (address, expected) => {
  const options = {shorten: 5, schemes: ['tel', 'sms', 'xmpp']}
  expect(textOf(run(address, {options}).tree)).toBe(expected)
})

test('format may return null, and may throw what is no error', () => {
  expect(linksIn(run('a.com', {options: {format: () => null}}).tree)).toHaveLength(1)
  const format = () => {
    throw 'no route'
  }
  expect(() => run('a.com', {options: {format}})).toThrow('`format` failed on `a.com`: no route')
})

test('each link gets its own copy of the properties from format', () => {
  const properties = {rel: 'me'}
  const [link] = linksIn(run('a.com', {options: {format: () => ({properties})}}).tree)
  expect(link.data.hProperties).toEqual(properties)
  expect(link.data.hProperties).not.toBe(properties)
})
