// Drives `npm run playground` in headless Chromium. SCREENSHOTS names a folder to save pictures in.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {join} from 'node:path'
import {afterAll, afterEach, beforeAll, beforeEach, expect, test} from 'vitest'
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
})

afterEach(async () => {
  await page.close()
  expect(surprises).toEqual([])
})

const texts = (selector) => page.locator(selector).allTextContents()
const type = (markdown) => page.getByLabel('Markdown').fill(markdown)

test('confirmedOnly leaves only the links that something confirms', async () => {
  await type('tides.com, www.tides.org and github.com')
  await page.getByLabel('confirmedOnly').selectOption('true')
  expect(await texts('#ours a')).toEqual(['github.com'])
  expect(await texts('#config')).toEqual([expect.stringContaining('confirmedOnly: true')])
})

test('the sample shows what GFM misses and what it gets wrong', async () => {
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
  await type(markdown)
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
  await page.getByLabel('allowHosts').fill('install.sh')
  await page.getByLabel('shorten').fill('16')
  await page.getByLabel('emails').selectOption('hide')
  expect(await texts('#ours p')).toEqual(['install.sh example.com/a/l… ada at example dot com'])
  expect(await texts('#ours a')).toEqual(['install.sh', 'example.com/a/l…'])
  expect(await page.locator('#config').textContent()).toContain(
    'emails: "hide",\n  gfmLiterals: "redo",\n  shorten: 16,\n  allowHosts: ["install.sh"]\n'
  )
})

test('ignore, schemes, decode and report have their controls', async () => {
  await type('# example.org\n\ntel:5550100 example.com/caf%C3%A9 README.md')
  await page.getByLabel('ignore').fill('heading')
  await page.getByLabel('schemes', {exact: true}).fill('https, tel')
  await page.getByLabel('decode').selectOption('true')
  await page.getByLabel('report').selectOption('changes')
  expect(await texts('#ours a')).toEqual(['tel:5550100', 'example.com/café'])
  expect(await texts('#verdicts li')).toHaveLength(2)
})

test('once and doubtful have their controls, and front matter is no prose', async () => {
  await type('+++\nurl = "a.com"\n+++\n\ntides.info tides.info yourdomain.com')
  await page.getByLabel('once').selectOption('true')
  expect(await texts('#verdicts li small')).toEqual(['ordinary-name', 'repeated', 'stand-in'])
  expect(await page.locator('#ours').textContent()).not.toContain('a.com')
  await page.getByLabel('report').selectOption('doubtful')
  expect(await texts('#verdicts li small')).toEqual(['ordinary-name'])
})

test('beside a page of 45 kB, the options and verdicts are in the window', async () => {
  await page.setViewportSize({width: 1280, height: 800})
  // Pasted, since `fill` has the page rendered once for each line.
  const markdown = `${'The tide turns twice a day. '.repeat(15)}See example.com.\n\n`.repeat(105)
  await page.evaluate((text) => navigator.clipboard.writeText(text), markdown)
  await page.getByLabel('Markdown').press('ControlOrMeta+a')
  await page.getByLabel('Markdown').press('ControlOrMeta+v')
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

test('a wrong option shows its error until it is mended', async () => {
  await page.getByLabel('denyHosts').fill('https://example.com')
  expect(await page.getByRole('alert').textContent()).toContain('takes a list of hosts')
  await page.getByLabel('denyHosts').fill('example.com')
  expect(await page.locator('#error').textContent()).toBe('')
})

test.each([
  'tides.sh: link, a.com:81/x,y:text,b.com: text',
  '{"tides.sh": "link", "a.com:81/x,y": "text", "b.com": "text"}'
])('verdicts can be typed as %s', async (typed) => {
  await type('tides.sh a.com:81/x,y b.com c.com')
  await page.getByLabel('verdicts', {exact: true}).fill(typed)
  expect(await texts('#ours a')).toEqual(['tides.sh', 'c.com'])
  expect(await page.locator('#config').textContent()).toContain('"tides.sh":"link"')
})

test('what is typed never runs, and fetches nothing', async () => {
  const html = '<script>console.log(1)</script> <img src=x onerror=console.log(2)>'
  await type(`a ${html} [b](javascript:console.log(3)) ![c](${address}c.png) x.com/<b>d</b>`)
  for (const pane of ['#ours', '#gfm']) {
    expect(await page.locator(pane).textContent()).toContain(html)
    expect(await texts(`${pane} :is(script, img, b, [href^=javascript])`)).toEqual([])
  }
})

test('it works by keyboard alone', async () => {
  const {keyboard} = page
  await keyboard.press('Tab')
  await keyboard.press('ControlOrMeta+A')
  await keyboard.type('example.com')
  expect(await texts('#ours a')).toEqual(['example.com'])
  await keyboard.press('Tab')
  await keyboard.press('Tab')
  await keyboard.press('ArrowDown')
  expect(await texts('#ours small')).toEqual(['unconfirmed'])
  for (let control = 0; control < 15; control++) await keyboard.press('Tab')
  await keyboard.press('Enter')
  await page.getByText('Copied').waitFor()
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('confirmedOnly: true')
})

test.each([
  ['light', 1280, 'rgb(244, 245, 247)'],
  ['dark', 1280, 'rgb(17, 20, 24)'],
  ['light', 340, 'rgb(244, 245, 247)'],
  ['dark', 340, 'rgb(17, 20, 24)']
])('in %s at %i pixels, nothing overflows', async (colorScheme, width, background) => {
  await page.emulateMedia({colorScheme})
  await page.setViewportSize({width, height: 800})
  if (process.env.SCREENSHOTS) {
    const path = join(process.env.SCREENSHOTS, `${colorScheme}-${width}.png`)
    await page.screenshot({path, fullPage: true})
  }
  await type(`example.com/${'long'.repeat(100)}`)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
    background
  )
})
