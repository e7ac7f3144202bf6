// A page that is rendered on a server and again in a browser must get the same links.
import {buildSync} from 'esbuild'
import {expect, test} from 'vitest'
import {explainLinks} from '../../dist/index.js'
import {launchChromium} from '../chromium.js'
import {fixtureNames, readFixture, unmark} from '../helpers.js'
import {projectRoot} from '../process.js'

const letters = [...'abcdefghijklmnopqrstuvwxyz']
const shortNames = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)))
const texts = [
  ...fixtureNames.flatMap(readFixture).map(({marked}) => unmark(marked)),
  ...shortNames.map((name) => `${name}.py tides.${name}`)
]

test('bundled for a browser, it gives the verdicts that it gives in Node', async () => {
  const {outputFiles} = buildSync({
    stdin: {contents: "export * from 'remark-bare-links'", resolveDir: projectRoot},
    bundle: true,
    minify: true,
    platform: 'browser',
    globalName: 'bareLinks',
    write: false
  })
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    await page.addScriptTag({content: outputFiles[0].text})
    const inBrowser = await page.evaluate(
      (all) => JSON.stringify(all.map((text) => globalThis.bareLinks.explainLinks(text))),
      texts
    )
    expect(JSON.parse(inBrowser)).toEqual(texts.map((text) => explainLinks(text)))
  } finally {
    await browser.close()
  }
})
