import {unified} from 'unified'
import {expect, test} from 'vitest'
import remarkBareLinks, {classic, findLinks} from '../../src/index.js'

const hosts = 'example.com www.example.de https://example.org ada@example.net'

test.each([
  [{schemeless: false}, hosts, 'https://example.org ada@example.net'],
  [{schemeless: 'www'}, hosts, 'www.example.de https://example.org ada@example.net'],
  [{emails: false}, 'ada@example.net mailto:ada@example.net example.com', 'example.com'],
  [{tlds: ['.DE', 'corp']}, `${hosts} user.corp`, 'www.example.de https://example.org user.corp'],
  [{tlds: ['рф']}, 'example.xn--p1ai пример.РФ example.com', 'example.xn--p1ai пример.РФ'],
  [{tlds: []}, hosts, 'https://example.org'],
  [
    {schemes: ['IRC:']},
    'irc://example.org http://example.org mailto:a@example.org',
    'irc://example.org'
  ],
  [{schemes: 'any'}, 'git+ssh://example.org/a file://example.org', 'git+ssh://example.org/a'],
  [{schemes: 'any'}, 'blob://a.com data://a.com vbscript://a.com mailto:a@b.com', 'mailto:a@b.com'],
  [{credentials: true}, 'https://a:b@example.org', 'https://a:b@example.org'],
  [{allowHosts: ['.Tool.sh']}, 'tool.sh a.tool.sh mytool.sh bin/tool.sh', 'tool.sh a.tool.sh'],
  [{denyHosts: ['example.com']}, 'ada@EXAMPLE.com', ''],
  [{allowHosts: ['corp']}, 'wiki.corp ada@mail.corp the corp', 'wiki.corp ada@mail.corp'],
  [
    {allowHosts: ['localhost', '10.0.0.1']},
    'localhost:80/a localhost 10.0.0.1 10.0.0.12',
    'localhost:80/a 10.0.0.1'
  ],
  [{allowHosts: ['example.com'], schemeless: false}, 'example.com example.org', 'example.com'],
  [
    {denyHosts: ['example.com']},
    'a.example.com a@example.com tideexamples.com http://example.com',
    'tideexamples.com http://example.com'
  ],
  [{denyHosts: ['bücher.de']}, 'xn--bcher-kva.de BÜCHER.de bu\u0308cher.de', ''],
  [{denyHosts: ['example.com'], allowHosts: ['a.example.com']}, 'a.example.com', ''],
  [{shorten: false, schemeless: null, tlds: undefined, emails: null}, hosts, hosts]
])('%j', (options, text, expected) => {
  expect(
    findLinks(text, options)
      .map((match) => match.linkText)
      .join(' ')
  ).toBe(expected)
})

test('defaultScheme goes only before a bare host', () => {
  const matches = findLinks('example.com http://example.org', {defaultScheme: 'https'})
  expect(matches.map((match) => match.uri)).toEqual(['https://example.com', 'http://example.org'])
})

test.each([
  [
    {scheme: 'https'},
    'unknown option `scheme` (got "https"); the options are confirmedOnly, defaultScheme, schemes'
  ],
  [{toString: 1}, 'unknown option `toString`'],
  [{defaultScheme: 'ftp'}, 'option `defaultScheme` got "ftp", but takes "http" or "https"'],
  [{schemes: 'http'}, 'option `schemes` got "http", but takes "any" or a list'],
  [{schemes: ['http', 'JavaScript:']}, 'option `schemes` got ["http", "JavaScript:"]'],
  [{schemeless: 'yes'}, 'option `schemeless` got "yes", but takes true or false or "www"'],
  [{emails: 1}, 'option `emails` got 1'],
  [{tlds: ['co.uk']}, 'option `tlds` got ["co.uk"]'],
  [{allowHosts: 'example.com'}, 'option `allowHosts` got "example.com", but takes a list of hosts'],
  [{allowHosts: ['https://example.com']}, 'option `allowHosts` got'],
  [{denyHosts: ['*.example.com']}, 'option `denyHosts` got'],
  [{credentials: 'true'}, 'option `credentials` got "true"'],
  [{shorten: true}, 'option `shorten` got true, but takes false or a whole number above 0'],
  [{shorten: 0}, 'option `shorten` got 0'],
  [{format: {}}, 'option `format` got [object Object], but takes a function'],
  [{ignore: [1]}, 'option `ignore` got [1]'],
  [
    {ignore: [{}]},
    'option `ignore` got [[object Object]], but takes node types, objects or functions'
  ],
  [{ignore: ['']}, 'option `ignore` got [""]'],
  [{ignore: [['a']]}, 'option `ignore` got [["a"]]'],
  [{decode: 1}, 'option `decode` got 1, but takes true or false'],
  [{schemes: ['a b']}, 'option `schemes` got ["a b"]'],
  [{tlds: [1]}, 'option `tlds` got [1]'],
  [{shorten: 1.5}, 'option `shorten` got 1.5'],
  [{report: () => 1}, 'option `report` got a function, but takes true or false or "changes"'],
  [{allowHosts: [null]}, 'option `allowHosts` got [null]'],
  [{gfmLiterals: true}, 'option `gfmLiterals` got true'],
  [{report: 'on'}, 'option `report` got "on"'],
  [['www'], '`options` got ["www"], but takes an object'],
  [{format: new Date()}, 'option `format` got [object Date]'],
  ['www', '`options` got "www", but takes an object']
])('%j is refused when the plugin is attached', (options, message) => {
  expect(() => unified().use(remarkBareLinks, options).freeze()).toThrow(message)
  expect(() => findLinks('', options)).toThrow(message)
})

test('one options object is read once', () => {
  let reads = 0
  const options = {
    get tlds() {
      reads++
      return ['com']
    }
  }
  findLinks('example.com', options)
  const readsAfterFirst = reads
  expect(findLinks('example.com', options)).toHaveLength(1)
  expect(reads).toBe(readsAfterFirst)
})

test('a second use can change a copy of classic, and leaves the preset as it was', () => {
  const processor = unified()
    .use(remarkBareLinks, {...classic})
    .use(remarkBareLinks, {tlds: ['corp']})
  const tree = {type: 'paragraph', children: [{type: 'text', value: 'wiki.corp'}]}
  expect(processor.runSync(tree).children[0].url).toBe('http://wiki.corp')
  expect(classic.tlds).not.toContain('corp')
})
