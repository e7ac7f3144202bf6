import {expect, test} from 'vitest'
import {linksIn, processorWith, run} from '../../helpers.js'

function reasonFor(host, elsewhere, options) {
  const {file} = run(`${host}\n\n${elsewhere}`, {options: {...options, report: true}})
  return file.messages[0].ruleId
}

test.each([
  ['tides.sh', '[a](https://tides.sh/install)', 'linked-on-page'],
  ['Tides.sh', '[a]: HTTPS://www.TIDES.sh', 'linked-on-page'],
  ['docs.tides.sh', 'See https://tides.sh.', 'linked-on-page'],
  ['tides.sh', '<a href="https://tides.sh">a</a>', 'linked-on-page'],
  ['Tides.IO', '<https://tides.io>', 'linked-on-page'],
  ['config.io', '<https://config.io>', 'linked-on-page'],
  ['logger.info', '<https://logger.info> `logger.info`', 'linked-on-page'],
  ['tides.de', '<https://tides.de>', 'clear-ending'],
  ['ASP.NET', '<https://asp.net>', 'code-casing'],
  ['setup.py', '[setup.py](http://setup.py)', 'file-name'],
  ['tides.sh', '[a](https://example.com/tides.sh) <https://mytides.sh>', 'file-name'],
  ['tides.sh', '`https://tides.sh`', 'file-name'],
  ['harbour.info', '`depth = harbour.info`', 'code-on-page'],
  ['harbour.info', '```\nharbour.info.depth\n```', 'code-on-page'],
  ['harbour.info/a', '`harbour.info`', 'ordinary-name'],
  ['harbour.info', '`https://harbour.info` `ada@harbour.info` and harbour.info', 'ordinary-name'],
  ['harbour.de', '`harbour.de`', 'clear-ending'],
  ['example.info', '`example.info`', 'ordinary-name']
])('%s beside %j: %s', (host, elsewhere, reason) => {
  expect(reasonFor(host, elsewhere)).toBe(reason)
})

test('the options come before the page', () => {
  expect(reasonFor('tides.sh', '<https://tides.sh>', {denyHosts: ['tides.sh']})).toBe('denied-host')
})

test('a link of our own is no evidence, in this run or the next', () => {
  const setup = {options: {defaultScheme: 'https'}}
  const {tree} = run('Visit tides.sh\n\nRun tides.sh', setup)
  expect(linksIn(processorWith(setup).runSync(tree))).toHaveLength(1)
})

test('the page is read only when a doubtful candidate asks, and then once', () => {
  function countReads(markdown) {
    const tree = processorWith().parse(markdown)
    let reads = 0
    tree.children.push({
      type: 'definition',
      get url() {
        reads++
        return ''
      }
    })
    processorWith().runSync(tree)
    return reads
  }
  expect(countReads('example.com ada@example.com example.de')).toBe(0)
  expect(countReads('a.md b.md\n\nc.py user.name')).toBe(countReads('a.md'))
})
