// Headless Chromium, found on the PATH or in CHROMIUM.
import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {chromium} from 'playwright-core'

export function launchChromium() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name))
  )
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync)
  if (!executablePath) throw new Error('Install Chromium, or set CHROMIUM to its path')
  return chromium.launch({executablePath, args: ['--disable-quic']})
}

/** Loads a built site with no network, waits for `readySelector`, and gives its errors and HTML. */
export async function loadInChromium(folder, readySelector) {
  const browser = await launchChromium()
  try {
    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', (error) => errors.push(error.message))
    await page.route('**/*', (route) => {
      const path = join(
        folder,
        new URL(route.request().url()).pathname.replace(/\/$/, '/index.html')
      )
      return existsSync(path) ? route.fulfill({path}) : route.abort()
    })
    await page.goto('http://site.test/')
    await page.waitForSelector(readySelector)
    return {errors, html: await page.content()}
  } finally {
    await browser.close()
  }
}
