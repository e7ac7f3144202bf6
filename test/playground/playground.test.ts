// Drives `npm run playground` in headless Chromium. SCREENSHOTS names a folder to save pictures in.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {join} from 'node:path'
import {deflateSync, inflateSync} from 'node:zlib'
import {afterAll, afterEach, beforeAll, beforeEach, describe, expect, test} from 'vitest'
import {launchChromium} from '../chromium.js'

let server
let address
let browser
let page
let surprises

beforeAll(async () => {
  server = spawn(process.execPath, ['--import', 'tsx', 'examples/playground/serve.ts'], {
    stdio: ['ignore', 'pipe', 'inherit']
  })
  address = /http\S+/.exec(await once(server.stdout, 'data'))[0]
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  server.kill()
})

beforeEach(async () => {
  surprises = []
  page = await browser.newPage({permissions: ['clipboard-read', 'clipboard-write']})
  page.on('pageerror', (error) => surprises.push(error.message))
  page.on('console', (message) => surprises.push(message.text()))
  page.on(
    'request',
    (request) => request.url().startsWith(address) || surprises.push(request.url())
  )
  await page.goto(address)
  await settled()
})

afterEach(async () => {
  await page.close()
  expect(surprises).toEqual([])
})

const settled = () => page.locator('#busy').waitFor({state: 'hidden'})
const editor = () => page.getByLabel('Markdown')
const field = (name) => page.locator(`#options [name=${name}]`)
const config = async () => JSON.parse(await page.locator('#config').textContent())
const type = (markdown) => editor().fill(markdown)

async function texts(selector) {
  await settled()
  return page.locator(selector).allTextContents()
}

async function targets(selector) {
  await settled()
  return page.locator(selector).evaluateAll((links) => links.map((a) => a.getAttribute('href')))
}

/** Replaces the Markdown in one edit. `fill` makes an edit for each line, which is slow. */
async function paste(markdown) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), markdown)
  await editor().press('ControlOrMeta+a')
  await editor().press('ControlOrMeta+v')
}

test('confirmedOnly leaves only the links that something confirms', async () => {
  await type('tides.com, www.tides.org and github.com')
  await field('confirmedOnly').selectOption('true')
  expect(await texts('#ours a')).toEqual(['github.com'])
  expect(await config()).toEqual({confirmedOnly: true})
})

test('the sample shows what GFM misses and what it gets wrong', async () => {
  await field('gfmLiterals').selectOption('redo')
  expect(await texts('#ours a')).toEqual([
    'example.org/downloads',
    'tides.app',
    'desk@example.org',
    'example.com/tides/__init__.py',
    'example.net:8080/tides',
    'tides.sh',
    'the guide'
  ])
  expect(await texts('#gfm a')).toEqual([
    'desk@example.org',
    'logo@2x.png',
    'git@example.com',
    'the guide'
  ])
  expect(await texts('#ours mark')).toHaveLength(10)
  expect(await texts('#verdicts li')).toHaveLength(16)
})

test.each([
  [
    'README.mdx, README.md &amp; README.md',
    'README.mdx, {README.md file-name} & {README.md file-name}'
  ],
  [
    '> a\n> user.name "www.example.com" *ASP.NET* run.py',
    'a {user.name weak-ending} "www.example.com" {ASP.NET code-casing} {run.py file-name}'
  ],
  ['| `run.py` run.py |\n| - |', 'run.py {run.py file-name}'],
  [
    'run.py "www.example.com" run.py "www.example.org" run.pyc run.py',
    '{run.py file-name} "www.example.com" {run.py file-name} "www.example.org" run.pyc {run.py file-name}'
  ],
  [
    `${'&amp;'.repeat(6)} README.md README.mdx &#x1F600; \\* run.py run.pyc`,
    '&&&&&& {README.md file-name} README.mdx 😀 * {run.py file-name} run.pyc'
  ],
  ['<code>www.a.com</code> run.py', '<code>{www.a.com not-prose}</code> {run.py file-name}'],
  [
    'yourdomain.com/__a__.py logo@2x.png',
    '{yourdomain.com/}{a}{.py stand-in} {logo@2x.png file-name}'
  ]
])('each lookalike in %j is marked, with its reason', async (markdown, expected) => {
  await field('gfmLiterals').selectOption('redo')
  await type(markdown)
  await settled()
  const marked = await page.locator('#ours').evaluate((pane) => {
    for (const mark of pane.querySelectorAll('mark')) {
      const reason = mark.nextSibling?.nodeName === 'SMALL' && mark.nextSibling
      mark.replaceWith(`{${mark.textContent}${reason ? ` ${reason.textContent}` : ''}}`)
      if (reason) reason.remove()
    }
    return pane.textContent
  })
  expect(marked.replace(/\s+/g, ' ').trim()).toBe(expected)
})

test('options change the result and the config', async () => {
  await type('install.sh example.com/a/long/path ada@example.com')
  await field('allowHosts').fill('install.sh')
  await field('shorten').fill('16')
  await field('emails').selectOption('hide')
  expect(await texts('#ours p')).toEqual(['install.sh example.com/a/l… ada at example dot com'])
  expect(await texts('#ours a')).toEqual(['install.sh', 'example.com/a/l…'])
  expect(await config()).toEqual({
    emails: 'hide',
    shorten: 16,
    allowHosts: ['install.sh']
  })
})

test('ignore, schemes and decode have their controls', async () => {
  await type('# example.org\n\ntel:5550100 example.com/caf%C3%A9 README.md')
  await field('ignore').fill('heading')
  await field('schemes').fill('https, tel')
  await field('decode').selectOption('true')
  expect(await texts('#ours a')).toEqual(['tel:5550100', 'example.com/café'])
})

test('once has its control, and front matter is no prose', async () => {
  await type('+++\nurl = "a.com"\n+++\n\ntides.info tides.info yourdomain.com')
  await field('once').selectOption('true')
  expect(await texts('#verdicts li small')).toEqual(['ordinary-name', 'repeated', 'stand-in'])
  expect((await texts('#ours'))[0]).not.toContain('a.com')
})

test('beside a page of 45 kB, the options and verdicts are in the window', async () => {
  await page.setViewportSize({width: 1280, height: 800})
  await paste(`${'The tide turns twice a day. '.repeat(15)}See example.com.\n\n`.repeat(105))
  expect(await texts('#ours a')).toHaveLength(105)
  for (const selector of ['#options', '#verdicts', '#copy']) {
    const {y, height} = await page.locator(selector).boundingBox()
    expect(y + height).toBeLessThanOrEqual(800)
  }
})

test('the page is evidence, and the verdict names it', async () => {
  await type('tides.sh and `harbour.info` and harbour.info\n\n[a](https://tides.sh)')
  expect(await texts('#verdicts li small')).toEqual(['linked-on-page', 'code-on-page'])
})

test('what is typed never runs, and fetches nothing', async () => {
  const html = '<script>console.log(1)</script> <img src=x onerror=console.log(2)>'
  await type(`a ${html} [b](javascript:console.log(3)) ![c](${address}c.png) x.com/<b>d</b>`)
  for (const pane of ['#ours', '#gfm']) {
    expect((await texts(pane))[0]).toContain(html)
    expect(await texts(`${pane} :is(script, img, b, [href^=javascript])`)).toEqual([])
  }
})

test('it works by keyboard alone', async () => {
  const {keyboard} = page
  await keyboard.press('Tab')
  await keyboard.press('ControlOrMeta+A')
  await keyboard.type('example.com')
  expect(await texts('#ours a')).toEqual(['example.com'])
  const tabTo = async (target) => {
    for (let presses = 0; presses < 20; presses++) {
      await keyboard.press('Tab')
      if (await target.evaluate((node) => node === document.activeElement)) return
    }
    throw new Error('Tab does not reach it')
  }
  await tabTo(page.locator('#verdicts button'))
  await keyboard.press('Enter')
  expect(await texts('#ours small')).toEqual(['text-verdict'])
  await keyboard.press('Enter')
  expect(await texts('#ours a')).toEqual(['example.com'])
  await tabTo(field('confirmedOnly'))
  await keyboard.press('ArrowDown')
  await tabTo(page.locator('#copy'))
  await keyboard.press('Enter')
  await page.getByText('Copied').waitFor()
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toEqual({
    confirmedOnly: true
  })
})

test('a skip link shows after the editor, and leads to Options', async () => {
  const link = page.getByRole('link', {name: 'Skip to Options'})
  const clip = () => link.evaluate((element) => getComputedStyle(element).clipPath)
  expect(await clip()).toBe('inset(50%)')
  await editor().press('Tab')
  expect(await clip()).toBe('none')
  await page.keyboard.press('Enter')
  expect(await page.locator(':focus').getAttribute('name')).toBe('confirmedOnly')
  expect(page.url()).toBe(address)
})

test.each([
  ['light', 1280, 'rgb(244, 245, 247)'],
  ['dark', 1280, 'rgb(17, 20, 24)'],
  ['light', 340, 'rgb(244, 245, 247)'],
  ['dark', 340, 'rgb(17, 20, 24)']
])('in %s at %i pixels, nothing overflows', async (colorScheme, width, background) => {
  await page.emulateMedia({colorScheme})
  await page.setViewportSize({width, height: 800})
  await settled()
  if (process.env.SCREENSHOTS) {
    const path = join(process.env.SCREENSHOTS, `${colorScheme}-${width}.png`)
    await page.screenshot({path, fullPage: true})
  }
  await type(`example.com/${'long'.repeat(100)}`)
  await settled()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
    background
  )
})

/** Counts the lines that an element's text takes up. */
function countLines(element) {
  const range = document.createRange()
  range.selectNodeContents(element)
  return range.getClientRects().length
}

test.each(['#ours', '#gfm'])(
  'a wide table in %s keeps its words whole, and scrolls',
  async (pane) => {
    await type(['Harbour', '-', 'Southampton'].map((cell) => `| ${cell} `.repeat(8)).join('\n'))
    await settled()
    expect(await page.locator(`${pane} td`).first().evaluate(countLines)).toBe(1)
    const overflows = (element) => element.scrollWidth > element.clientWidth
    expect(await page.locator(`${pane} table`).evaluate(overflows)).toBe(true)
    expect(await page.locator(pane).evaluate(overflows)).toBe(false)
  }
)

test('a long position stays on one line', async () => {
  await paste(`${'\n'.repeat(1197)}${'Tide '.repeat(22)}a.com`)
  expect(await texts('#verdicts li > :first-child')).toEqual(['1198:111'])
  expect(await page.locator('#verdicts li > :first-child').evaluate(countLines)).toBe(1)
})

describe('an empty or extreme page', () => {
  test.each(['', ' \n', '---\ntitle: a.com\n---', '+++\na = 1\n+++', '[a]: https://a.com'])(
    '%j gives empty panes, and Decisions says so',
    async (markdown) => {
      await type(markdown)
      expect(await texts('#ours, #gfm, #error')).toEqual(['', '', ''])
      expect(await texts('#verdicts')).toEqual(['Nothing was found to decide on.'])
    }
  )

  test.each([
    ['quotes', `${'>'.repeat(3000)} a.com`],
    ['emphasis', `${'*'.repeat(8000)}a${'*'.repeat(8000)}`]
  ])('deeply nested %s give a plain message until the next edit', async (_, markdown) => {
    await type(markdown)
    const message = 'This Markdown is nested too deeply to show.'
    expect(await texts('#ours, #gfm')).toEqual([message, message])
    expect(await texts('#verdicts, #error')).toEqual(['', ''])
    await type('a.com')
    expect(await texts('#ours, #gfm')).toEqual(['a.com', 'a.com'])
  })

  test.each([
    ['throws', {status: 200, contentType: 'text/javascript', body: 'throw Error("<b>")'}, '<b>'],
    ['is missing', {status: 404}, 'server running']
  ])('a worker that %s is reported, and tried again', async (_, response, message) => {
    await page.route('**/worker.js', (route) => route.fulfill(response), {times: 1})
    await page.reload()
    expect(await texts('#ours')).toEqual([expect.stringContaining(message)])
    await type('a.com')
    expect(await texts('#ours a')).toEqual(['a.com'])
  })

  test('after a paste of 500 kB, letters appear while the output catches up', async () => {
    await paste(`${'The tide turns twice a day. '.repeat(15)}See example.com.\n\n`.repeat(1150))
    await page.keyboard.type('b.org')
    const seen = await page.evaluate(() => ({
      typed: document.querySelector('#markdown').value.slice(-5),
      isShown: document.querySelector('#ours').textContent.endsWith('b.org'),
      hasSign: document.querySelector('#busy').checkVisibility(),
      busy: document.querySelector('#ours').ariaBusy
    }))
    expect(seen).toEqual({typed: 'b.org', isShown: false, hasSign: true, busy: 'true'})
    expect(await texts('#ours a')).toEqual([...Array(1150).fill('example.com'), 'b.org'])
    expect(await texts('#verdicts li')).toHaveLength(1151)
    const isLaidOut = (link) => link.checkVisibility({contentVisibilityAuto: true})
    expect(await page.locator('#ours a').last().evaluate(isLaidOut)).toBe(false)
    await type('a.com')
    expect(await texts('#ours, #gfm')).toEqual(['a.com', 'a.com'])
  })

  test.each([
    ['table', 'tbody tr', `| a |\n| - |\n${'| a.com |\n'.repeat(600)}`],
    ['ol', 'li', '1. a.com\n'.repeat(600)],
    ['p', 'em', '*a.com* and *b.com* and *c.com*\n'.repeat(200)]
  ])('a huge %s stays one element', async (block, part, markdown) => {
    await paste(markdown)
    for (const pane of ['#ours', '#gfm']) {
      expect(await texts(`${pane} ${block}`)).toHaveLength(1)
      expect(await texts(`${pane} ${block} ${part}`)).toHaveLength(600)
    }
  })

  test('an edit drops a job that never ends, but keeps an idle worker', async () => {
    const stuck = {contentType: 'text/javascript', body: ''}
    await page.route('**/worker.js', (route) => route.fulfill(stuck), {times: 1})
    const [first] = await Promise.all([page.waitForEvent('worker'), page.reload()])
    await Promise.all([first.waitForEvent('close'), type('a.com')])
    expect(await texts('#ours a')).toEqual(['a.com'])
    const [second] = page.workers()
    await type('b.com')
    expect(await texts('#ours a')).toEqual(['b.com'])
    expect(page.workers()[0]).toBe(second)
  })
})

describe('links in the output', () => {
  test('a link keeps its target in any case and with any safe scheme', async () => {
    const urls = [
      'Https://example.com/b',
      'ssh://example.com/a',
      'git+ssh://example.com/a',
      'MAILTO:a@example.com',
      'http://[::1]/a'
    ]
    await field('schemes').fill('any')
    await field('gfmLiterals').selectOption('redo')
    await type(`${urls.join(' ')} [a](//example.com)`)
    expect(await targets('#ours a[target=_blank][rel=noreferrer]')).toEqual([
      ...urls,
      '//example.com'
    ])
  })

  test.each([
    'guide.md',
    '/a',
    '../a:b',
    '?a',
    '#top',
    '',
    'http:a',
    'JavaScript:a',
    'data:,a',
    'file:///a'
  ])('a link to %j shows its target, and goes nowhere', async (url) => {
    await type(`[a](${url})`)
    expect(await targets('.page a')).toEqual([null, null])
    expect(await page.locator('#ours a').getAttribute('title')).toContain(`link to ${url}`)
  })

  test.each(['ours', 'gfm'])('footnotes lead there and back inside #%s', async (pane) => {
    await paste(`a[^é%] b[^é%]\n\n${'Tide.\n\n'.repeat(200)}[^é%]: The note.`)
    await settled()
    const before = page.url()
    const [reference, back] = ['ref', 'backref'].map((name) =>
      page.locator(`#${pane} [data-footnote-${name}]`)
    )
    const isInUse = (link) => {
      const {x, y, width, height} = link.getBoundingClientRect()
      const isSeen = document.elementFromPoint(x + width / 2, y + height / 2) === link
      return isSeen && document.activeElement === link
    }
    await reference.first().click()
    await expect.poll(() => back.first().evaluate(isInUse)).toBe(true)
    await back.last().click()
    await expect.poll(() => reference.last().evaluate(isInUse)).toBe(true)
    expect(page.url()).toBe(before)
  })
})

describe('typed options', () => {
  test('the form starts at the plugin’s defaults', async () => {
    await type('a.com www.b.com logo@2x.png')
    expect(await config()).toEqual({})
    expect(await targets('#ours a')).toEqual([
      'https://a.com',
      'http://www.b.com',
      'mailto:logo@2x.png'
    ])
  })

  test.each(['https', 'http'])('defaultScheme %s reaches GFM’s links too', async (scheme) => {
    await type('a.com www.b.com')
    await field('defaultScheme').selectOption(scheme)
    expect(await config()).toEqual({defaultScheme: scheme})
    expect(await targets('#ours a')).toEqual([`${scheme}://a.com`, `${scheme}://www.b.com`])
  })

  test.each([
    'tides.sh: link, a.com:81/x,y:text,b.com/*: text',
    'tides.sh: link\n\n  a.com:81/x,y: text,\nb.com/*: text,\n',
    '{"tides.sh": "link", "a.com:81/x,y": "text", "b.com/*": "text"}',
    "{'tides.sh': 'link', 'a.com:81/x,y': 'text', 'b.com/*': 'text'}",
    "verdicts: {'tides.sh': 'link', // A site.\n'a.com:81/x,y': 'text', 'b.com/*': 'text',},",
    "'tides.sh': 'link', 'a.com:81/x,y': 'text', 'b.com/*': 'text'"
  ])('verdicts can be typed as %j', async (typed) => {
    await type('tides.sh a.com:81/x,y b.com/z c.com')
    await field('verdicts').fill(typed)
    expect(await texts('#ours a')).toEqual(['tides.sh', 'c.com'])
    expect((await config()).verdicts).toEqual({
      'tides.sh': 'link',
      'a.com:81/x,y': 'text',
      'b.com/*': 'text'
    })
  })

  test('the other fields take plain words, JSON and JavaScript', async () => {
    for (const [name, typed, value] of [
      ['allowHosts', '["a.com"]', ['a.com']],
      ['allowHosts', ', a.com b.com', ['a.com', 'b.com']],
      ['allowHosts', 'any', ['any']],
      ['denyHosts', "['a.com', 'b.com',]", ['a.com', 'b.com']],
      ['denyHosts', '"a.com", "b.com"', ['a.com', 'b.com']],
      ['schemes', '"schemes": ["ssh"],', ['ssh']],
      ['schemes', '"any"', 'any'],
      ['ignore', "['heading', {name: 'FileTree'}]", ['heading', {name: 'FileTree'}]],
      ['ignore', '{depth: 1}', [{depth: 1}]],
      ['shorten', ' 20 ', 20],
      ['shorten', 'false', undefined]
    ]) {
      await field(name).fill(typed)
      expect((await config())[name], typed).toEqual(value)
    }
  })

  test.each([
    ['verdicts', 'a.com: text', "{'a.com': 'te", 'Write it like'],
    ['verdicts', 'a.com: text', 'a.com', '"link" or "text"'],
    ['verdicts', 'a.com: text', 'a.com: text b.com: text', '"link" or "text"'],
    ['verdicts', 'a.com: text', 'a.com: text: b.com', '"link" or "text"'],
    ['verdicts', 'a.com: text', "{'a.com': console.log(1)}", 'Write it like'],
    ['denyHosts', 'a.com', 'https://<b>a.com</b>', '<b>a.com</b>"], but takes a list of hosts'],
    ['ignore', 'heading', 'node => true', 'Write it like']
  ])('%s keeps %j in force while it holds %j', async (name, good, bad, message) => {
    await field(name).fill(good)
    await field(name).fill(bad)
    await type('# a.com\n\nb.com b.com')
    await field('once').selectOption('true')
    expect(await texts('#ours a')).toEqual(['b.com'])
    expect(await texts('#error')).toEqual([expect.stringContaining(message)])
    expect(await field(name).getAttribute('aria-invalid')).toBe('true')
    await field(name).fill('')
    expect(await texts('#ours a')).toEqual(['a.com', 'b.com'])
    expect(await texts('#error, [aria-invalid]')).toEqual([''])
  })

  test('Copy refuses while an option has an error, and then gives the current JSON', async () => {
    await page.locator('#copy').click()
    await page.getByText('Copied').waitFor()
    await field('shorten').fill('1e')
    expect(await page.locator('#copy').isDisabled()).toBe(true)
    expect(await texts('#config, #copied')).toEqual(['', 'Fix the error under Options first.'])
    await field('shorten').fill('12')
    expect(await texts('#copied')).toEqual([''])
    await page.locator('#copy').click()
    await page.getByText('Copied').waitFor()
    const copied = await page.evaluate(() => navigator.clipboard.readText())
    expect(JSON.parse(copied)).toEqual({shorten: 12})
  })
})

describe('Decisions', () => {
  const click = (name) => page.locator('#verdicts').getByRole('button', {name, exact: true}).click()

  test('a click makes an address a link or text, and keeps the other verdicts', async () => {
    await field('gfmLiterals').selectOption('redo')
    await type('install.sh Tides.com/a*b desk@a.com')
    await field('verdicts').fill("{'b.com/*': 'text', 'INSTALL.sh/': 'text'}")
    await settled()
    for (const name of ['install.sh', 'Tides.com/a*b', 'desk@a.com']) {
      await click(name)
      await settled()
    }
    expect(await texts('#ours a')).toEqual(['install.sh'])
    expect((await config()).verdicts).toEqual({
      'b.com/*': 'text',
      'install.sh': 'link',
      'tides.com/a%2Ab': 'text',
      'desk@a.com': 'text'
    })
  })

  test('an address is no button if a verdict would not change it', async () => {
    await field('emails').selectOption('hide')
    await type('https://a.com b\\.com desk@a.com left-pad@1.3.0 c.com')
    expect(await texts('#verdicts li')).toHaveLength(5)
    expect(await texts('#verdicts button')).toEqual(['c.com'])
    await page.locator('#verdicts code').first().click()
    expect(await config()).toEqual({emails: 'hide'})
  })

  test.each([
    'git@a.com:tides',
    'ada@a.com:/var/www',
    '_a example.com/Io_(moon)',
    '**a example.com/**/a',
    '*a example.com/b*c'
  ])('%j has no button, although verdicts can overrule its reason', async (markdown) => {
    await field('gfmLiterals').selectOption('redo')
    await type(markdown)
    expect(await texts('#verdicts li')).toHaveLength(1)
    expect(await texts('#verdicts button')).toEqual([])
  })

  test('an address has a button only in the places where a verdict changes it', async () => {
    await field('gfmLiterals').selectOption('redo')
    await type('git@a.com:tides and git@a.com')
    expect(await texts('#verdicts li:first-child button')).toEqual([])
    await click('git@a.com')
    expect(await targets('#ours a')).toEqual(['mailto:git@a.com'])
  })

  test.each([
    ['a.com', 'text', undefined],
    ['install.sh', 'link', undefined],
    ['a.com/b', 'link', {'a.com/*': 'text'}]
  ])('a second click on %s removes its %s verdict', async (name, verdict, others) => {
    await type(name)
    if (others) await field('verdicts').fill(JSON.stringify(others))
    const before = await texts('#ours, #verdicts, #config')
    await click(name)
    expect(await texts('#ours a')).toEqual(verdict === 'link' ? [name] : [])
    expect((await config()).verdicts).toEqual({...others, [name]: verdict})
    await click(name)
    expect(await texts('#ours, #verdicts, #config')).toEqual(before)
  })

  test.each([
    ['a.com', undefined],
    ['install.sh', {'INSTALL.sh': 'text'}]
  ])(
    'a second click on %s undoes the first before the output catches up',
    async (name, verdicts) => {
      await type(name)
      if (verdicts) await field('verdicts').fill(JSON.stringify(verdicts))
      const before = await texts('#ours, #verdicts')
      await page.clock.install({time: 0})
      await page.clock.pauseAt(3_600_000)
      await click(name)
      await click(name)
      await page.clock.resume()
      expect(await texts('#ours, #verdicts')).toEqual(before)
      expect((await config()).verdicts).toEqual(verdicts && {[name]: 'text'})
    }
  )

  test('when a row vanishes, a second Enter leaves its neighbour alone', async () => {
    await type('wiki.corp a.com')
    await field('verdicts').fill('wiki.corp: link')
    expect(await texts('#verdicts button')).toEqual(['wiki.corp', 'a.com'])
    await page.locator('#verdicts button').first().press('Enter')
    expect(await texts('#verdicts button')).toEqual(['a.com'])
    await page.keyboard.press('Enter')
    expect(await config()).toEqual({})
    await page.keyboard.press('Tab')
    expect(await texts('#verdicts button:focus')).toEqual(['a.com'])
  })

  test('a click removes the verdict without which a host is not found', async () => {
    await type('wiki.corp')
    await field('verdicts').fill('wiki.corp: link')
    expect(await texts('#ours a')).toEqual(['wiki.corp'])
    await click('wiki.corp')
    expect(await texts('#ours a')).toEqual([])
    expect(await config()).toEqual({})
  })

  test('a click gives a link back to GFM, which then gets no decision', async () => {
    await type('desk@a.com')
    await field('verdicts').fill('desk@a.com: text')
    expect(await texts('#ours a')).toEqual([])
    await click('desk@a.com')
    expect(await texts('#ours a, #verdicts li')).toEqual(['desk@a.com'])
    expect(await field('verdicts').inputValue()).toBe('')
  })

  test('a click far down a long list leaves its button in place', async () => {
    await paste(Array.from({length: 400}, (_, index) => `a.com/${index}`).join('\n\n'))
    await settled()
    const button = page.locator('#verdicts button').nth(350)
    for (const index of [150, 250, 350]) await page.locator('#verdicts li').nth(index).hover()
    await button.hover()
    const {y} = await button.boundingBox()
    await button.click()
    expect(await texts('#ours mark')).toEqual(['a.com/350'])
    expect((await button.boundingBox()).y).toBeCloseTo(y, -1)
  })

  test('a click does not overwrite a half-typed verdict', async () => {
    await field('verdicts').fill('a.com: li')
    await settled()
    await click('install.sh')
    expect(await page.locator(':focus').inputValue()).toBe('a.com: li')
  })

  test('each link has its target, as text', async () => {
    await field('gfmLiterals').selectOption('redo')
    await type('a.com/?a&amp;lt;b&amp;gt; run.py www.b.org desk@c.org')
    expect(await texts('#verdicts samp')).toEqual(
      (await targets('#ours a')).map((url) => `→ ${url}`)
    )
    expect(await texts('#verdicts samp')).toHaveLength(3)
  })
})

describe('the address', () => {
  const pack = (state) => deflateSync(JSON.stringify(state)).toString('base64')

  async function state() {
    const output = await texts('#ours, #gfm, #verdicts, #config, #error')
    const values = await page
      .locator('textarea, input, select')
      .evaluateAll((all) => all.map(({value}) => value))
    return {values, output}
  }

  /** Opens a fragment in the same page, and waits until the page has seen it. */
  const open = (fragment) =>
    page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener('hashchange', () => resolve(), {once: true})
          location.hash = hash
        }),
      fragment
    )

  test('keeps the text and the options through a reload, and in a shared link', async () => {
    const entries = await page.evaluate(() => history.length)
    await type('é 😀 100% #a &b <b>c</b>\n\ninstall.sh a.com')
    await field('gfmLiterals').selectOption('keep')
    await field('allowHosts').fill('install.sh')
    await field('verdicts').fill('{"half')
    const before = await state()
    const link = page.url()
    expect(await page.evaluate(() => history.length)).toBe(entries)
    await page.reload()
    expect(await state()).toEqual(before)
    await page.goto('about:blank')
    await page.goto(link)
    expect(await state()).toEqual(before)
  })

  test('is not saved on each key, but a reload loses none', async () => {
    // This keeps the pause from ending. Playwright's clock would also hide that a visit is a reload.
    await page.evaluate(() => {
      window.setTimeout = () => 0
    })
    await type('a')
    await page.keyboard.type('.com')
    await field('once').selectOption('true')
    expect(page.url()).toBe(address)
    await page.reload()
    expect(await texts('#ours a')).toEqual(['a.com'])
    expect(await config()).toEqual({once: true})
    const packed = Buffer.from(new URL(page.url()).hash, 'base64')
    expect(JSON.parse(inflateSync(packed))).toMatchObject({markdown: 'a.com', once: 'true'})
  })

  test('of a link wins over the last edit in the tab, and after a reload too', async () => {
    await type('a.com')
    await page.goto('about:blank')
    await page.goto(`${address}#${pack({markdown: 'b.com'})}`)
    expect(await texts('#ours a')).toEqual(['b.com'])
    await page.reload()
    expect(await texts('#ours a')).toEqual(['b.com'])
  })

  test.each([
    [
      {defaultScheme: 'https', gfmLiterals: 'redo'},
      {defaultScheme: 'https', gfmLiterals: 'redo'}
    ],
    [{defaultScheme: 'http', gfmLiterals: '', once: 'false'}, {defaultScheme: 'http'}]
  ])('opens a stored link that holds %j', async (fields, options) => {
    await open(pack({markdown: 'a.com', ...fields}))
    expect(await texts('#note, #ours')).toEqual(['', 'a.com'])
    expect(await config()).toEqual(options)
  })

  test('keeps empty text empty', async () => {
    await type('')
    await settled()
    await page.reload()
    expect(await texts('#ours, #note')).toEqual(['', ''])
  })

  test('gives matching fields and output after Back and Forward', async () => {
    await type('a.com a.com')
    await field('once').selectOption('true')
    await field('denyHosts').fill('b.com')
    const first = await state()
    await open(encodeURIComponent(pack({markdown: 'b.com b.com', denyHosts: '['})))
    expect(await texts('#ours a')).toEqual(['b.com', 'b.com'])
    const second = await state()
    await page.goBack()
    await expect.poll(state).toEqual(first)
    await page.goForward()
    await expect.poll(state).toEqual(second)
    // The browser remembers this edit for Back, but the page is left before it can save it.
    await editor().evaluate((node) => {
      addEventListener('input', (event) => event.stopPropagation(), true)
      node.focus()
    })
    await page.keyboard.type('unsaved')
    await page.goto('about:blank')
    await page.goBack()
    expect(await state()).toEqual(second)
  })

  test('gives the sample and a note if it is damaged', async () => {
    const sample = await state()
    const whole = pack({markdown: 'The tide turns at a.com'})
    const stored = deflateSync('{"markdown":"a.com"}', {level: 0}).toString('latin1')
    for (const fragment of [
      '%',
      'top',
      whole.slice(0, -12),
      btoa(stored.replace('a.com', 'b.com')),
      pack(null),
      pack([]),
      pack({markdown: 1}),
      pack({markdown: 'a', once: 'true', emails: 'never'}),
      pack({markdown: 'a', format: 'console.log(1)'}),
      pack({markdown: 'a'.repeat(5_000_000)})
    ]) {
      await open(fragment)
      expect(await state(), fragment).toEqual(sample)
      expect(await texts('#note')).toEqual([expect.stringContaining('damaged')])
    }
    await type('a.com')
    expect(await texts('#note')).toEqual([''])
    await open('top')
    await open(whole)
    expect(await texts('#note, #ours')).toEqual(['', 'The tide turns at a.com'])
  })

  test('says when the text is too long to keep', async () => {
    await type('a.com')
    await settled()
    await paste(`~~~\n${`${'潮'.repeat(500)}\n`.repeat(1001)}`)
    expect(await texts('#note')).toEqual([expect.stringContaining('too long')])
    expect(page.url()).toBe(address)
  })
})

describe('the page explains itself', () => {
  test('it says what a highlight means, and why package.json gets no decision', async () => {
    const region = (name) => page.getByRole('region', {name}).textContent()
    expect(await region('With remark-bare-links')).toContain('looks like an address')
    await type('package.json')
    expect(await texts('#verdicts li')).toEqual([])
    expect(await region('Decisions')).toMatch(/package\.json.*not a top-level domain/)
  })

  test('it says that front matter is dropped, and that HTML blocks get no links', async () => {
    await type('---\nurl: www.a.com\n---\n\n<div>www.b.com</div>')
    expect(await texts('#ours, #gfm')).toEqual(Array(2).fill('<div>www.b.com</div>'))
    expect(await texts('.page a')).toEqual([])
    const hints = (await texts('.hint')).join(' ')
    expect(hints).toContain('Both output panes drop front matter')
    expect(hints).toContain('HTML blocks get no links')
  })

  test('each option has a few words, and report is not among them', async () => {
    const fields = page.locator('#options [name]')
    expect(await texts('#options [name] + small:not(:empty)')).toHaveLength(await fields.count())
    expect(await field('report').count()).toBe(0)
  })

  test('on a phone, an error is on the screen with its field', async () => {
    await page.setViewportSize({width: 375, height: 400})
    await field('verdicts').fill('{')
    await field('verdicts').scrollIntoViewIfNeeded()
    expect((await page.locator('#error').boundingBox()).y).toBeLessThan(400)
  })

  test('on a phone, Decisions comes right after the output, and verdicts is wide', async () => {
    await page.setViewportSize({width: 375, height: 700})
    const order = await page
      .locator('main > section > .panel')
      .evaluateAll((panels) => panels.sort((a, b) => a.offsetTop - b.offsetTop).map(({id}) => id))
    expect(order.slice(0, 3)).toEqual(['markdown', 'ours', 'verdicts'])
    expect((await field('verdicts').boundingBox()).width).toBeGreaterThan(300)
  })
})
