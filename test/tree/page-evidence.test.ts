import remarkGfm from 'remark-gfm'
import {expect, test} from 'vitest'
import {linksIn, processorWith, run} from '../helpers.js'

function reasonFor(host, elsewhere, options, before) {
  const {file} = run(`${host}\n\n${elsewhere}`, {before, options: {...options, report: true}})
  return file.messages[0].ruleId
}

test.each([
  ['tides.sh', '[a](https://tides.sh/install)', 'linked-on-page'],
  ['Tides.sh', '[a]: HTTPS://www.TIDES.sh', 'linked-on-page'],
  ['docs.tides.sh', 'See https://tides.sh.', 'linked-on-page'],
  ['tides.sh', '<a href="https://tides.sh">a</a>', 'linked-on-page'],
  ['潮汐.sh', '[a](https://潮汐.sh)', 'linked-on-page'],
  ['조수.sh', '[a](https://조수.sh/b)', 'linked-on-page'],
  ['しお.sh', 'https://しお.shです。', 'linked-on-page'],
  ['прилив.рф', '[a](https://прилив.рф)', 'linked-on-page'],
  ['tides.sh', 'https://tides.sh了解更多', 'linked-on-page'],
  ['Tides.IO', '<https://tides.io>', 'linked-on-page'],
  ['config.io', '<https://config.io>', 'linked-on-page'],
  ['logger.info', '<https://logger.info> `logger.info`', 'linked-on-page'],
  ['tides.de', '<https://tides.de>', 'linked-on-page'],
  ['docs.rs', '<https://docs.rs>', 'known-site'],
  ['README.md', '`README.md`', 'file-name'],
  ['ASP.NET', '<https://asp.net>', 'code-casing'],
  ['setup.py', '[setup.py](http://setup.py)', 'file-name'],
  ['tides.sh', '[a](https://example.com/tides.sh) <https://mytides.sh>', 'file-name'],
  ['tides.sh', '`https://tides.sh`', 'file-name'],
  ['harbour.info', '`depth = harbour.info`', 'code-on-page'],
  ['harbour.info', '```\nharbour.info.depth\n```', 'code-on-page'],
  ['harbour.info/a', '`harbour.info`', 'ordinary-name'],
  ['harbour.info', '`https://harbour.info` `ada@harbour.info` and harbour.info', 'ordinary-name'],
  ['harbour.de', '`harbour.de`', 'clear-ending'],
  ['ntfy.sh', '`curl ntfy.sh/tides`', 'known-site'],
  ['server.host', 'https://host:port/', 'weak-ending'],
  ['server.host', '[a](https://server.host:port/)', 'weak-ending'],
  ['server.host', 'https://server.host:<port>', 'weak-ending'],
  ['user.id', 'https://id.{tenant}.com', 'weak-ending'],
  ['user.id', 'https://id/a', 'weak-ending'],
  ['user.name', 'https://user.name:token@example.com', 'weak-ending'],
  ['user.name', 'https://user.name@example.com', 'weak-ending'],
  ['notes.md', 'https\\://notes.md', 'file-name'],
  ['notes.md', '<!-- https://notes.md -->', 'file-name'],
  ['notes.md', '[https://notes.md](/a)', 'file-name'],
  ['notes.md', '> *a https://notes.md b*', 'linked-on-page'],
  ['bu\u0308cher.md', '<https://bücher.md>', 'linked-on-page'],
  ['bücher.md', '<https://bu\u0308cher.md>', 'linked-on-page'],
  ['smtp.tides.com', '<https://tides.com>', 'machine-name'],
  ['smtp.tides.sh', '<https://tides.sh>', 'machine-name'],
  ['smtp.tides.com', '<https://a.smtp.tides.com>', 'machine-name'],
  ['smtp.tides.com', 'https://smtp.tides.com', 'linked-on-page'],
  ['yourdomain.com', 'https://yourdomain.com', 'stand-in'],
  ['yourdomain.com', '<https://yourdomain.com>', 'linked-on-page'],
  ['yourdomain.com', '[a](https://www.yourdomain.com)', 'linked-on-page'],
  ['yourdomain.com', '[a]: https://yourdomain.com', 'linked-on-page'],
  ['tides.io/ttl', '`tides.io/tier: a` <https://tides.io>', 'api-name'],
  ['tides.io', '`apiVersion: tides.io/v1`', 'api-name'],
  ['tides.io/ttl', '`tides.io/team/kit` `https://tides.io/a`', 'clear-ending'],
  ['tides.com', '`tides.com/tier`', 'clear-ending'],
  ['blog.tides.com', '`blog.tides.com/tier`', 'api-name'],
  ['tides.io/a/b', '`tides.io/tier`', 'clear-ending'],
  ['## tides.io/ttl', '', 'api-name'],
  ['## tides.io/ttl {#ttl}', '', 'api-name'],
  ['## tides.io/ttl <!-- #ttl -->', '', 'api-name'],
  ['## tides.io/ttl `beta`', '', 'api-name'],
  ['## Get tides.io/app', '', 'clear-ending'],
  ['## tides.io/app is out', '', 'clear-ending'],
  ['example.info', '`example.info`', 'ordinary-name']
])('%s beside %j: %s', (host, elsewhere, reason) => {
  expect(reasonFor(host, elsewhere)).toBe(reason)
  expect(reasonFor(host, elsewhere, {}, [remarkGfm])).toBe(reason)
})

test('the options come before the page', () => {
  expect(reasonFor('tides.sh', '<https://tides.sh>', {denyHosts: ['tides.sh']})).toBe('denied-host')
})

test('a link of our own is no evidence, in this run or the next', () => {
  const setup = {options: {defaultScheme: 'https'}}
  const {tree} = run('Visit tides.sh\n\nRun tides.sh', setup)
  expect(linksIn(processorWith(setup).runSync(tree))).toHaveLength(1)
})

test('the page is read only when a candidate asks, and then once', () => {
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
  expect(countReads('github.com ada@example.com')).toBe(0)
  expect(countReads('a.md b.md\n\nc.py user.name')).toBe(countReads('a.md'))
})

test('with no source, a typed URL counts unless an earlier run saw its escape', () => {
  const linksAfter = (tree) => linksIn(processorWith().runSync(tree)).length
  expect(linksAfter(processorWith().parse('notes.md\n\nhttps://notes.md'))).toBe(2)
  expect(linksAfter(run('notes.md\n\nhttps\\://notes.md').tree)).toBe(0)
})

test('a typed URL that we have linked is still no written link', () => {
  const {file} = run('https://yourdomain.com\n\nyourdomain.com', {
    options: {report: true, shorten: 9}
  })
  expect(file.messages[1].ruleId).toBe('stand-in')
})

test('the tree is not searched for a link that the source does not have', () => {
  const tree = processorWith().parse('tides.sh\n\n<https://example.com>')
  tree.children.push({type: 'definition', url: 'https://tides.sh'})
  expect(linksIn(processorWith().runSync(tree, 'tides.sh\n\n<https://example.com>'))).toHaveLength(
    1
  )
})
