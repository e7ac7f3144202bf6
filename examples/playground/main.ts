// The playground's entry point. On every edit, it renders the Markdown with GFM alone and with the
// plugin, and lists the plugin's messages.

import {toSettings} from '../../src/options/settings.js'
import {byId} from './dom.js'
import {readOptions, toConfig} from './options.js'
import {expirePanes, fillPanes} from './panes.js'
import sample from './sample.md'

const editor = byId<HTMLTextAreaElement>('markdown')
let timer: number | undefined

function update(): void {
  byId('copied').textContent = ''
  try {
    const options = readOptions(byId('options'))
    toSettings(options)
    byId('config').textContent = toConfig(options)
    byId('error').textContent = ''
    expirePanes()
    clearTimeout(timer)
    // A long page waits longer, so that its rendering does not start between two key presses.
    const pause = 100 + editor.value.length / 1000
    timer = window.setTimeout(() => fillPanes({markdown: editor.value, options}), pause)
  } catch (error) {
    byId('error').textContent = (error as Error).message
  }
}

/** Scrolls to a footnote or back. The browser would do it by overwriting the address's fragment. */
function followFootnote(event: MouseEvent): void {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#"]')
  if (!link) return
  event.preventDefault()
  const target = byId(link.hash.slice(1))
  target.scrollIntoView({block: 'nearest'})
  // A footnote cannot take the focus, but the link back from it can.
  const next = target.querySelector<HTMLElement>('[data-footnote-backref]') ?? target
  next.focus({preventScroll: true})
}

async function copyConfig(): Promise<void> {
  try {
    await navigator.clipboard.writeText(byId('config').textContent)
    byId('copied').textContent = 'Copied'
  } catch {
    getSelection()?.selectAllChildren(byId('config'))
    byId('copied').textContent = 'The browser refused. The config is selected for you to copy.'
  }
}

editor.value = sample
document.addEventListener('click', followFootnote)
document.addEventListener('input', update)
document.addEventListener('submit', (event) => event.preventDefault())
byId('copy').addEventListener('click', copyConfig)
update()
