// The playground's entry point. On every edit, it renders the Markdown with GFM alone and with the
// plugin, and lists the plugin's messages.

import type {Options, Verdict} from 'remark-bare-links'
import {byId} from './dom.js'
import {loadFields, saveFields, stashFields, unstashFields} from './fragment.js'
import {readOptions, swapVerdict} from './options.js'
import {expirePanes, fillPanes} from './panes.js'

const editor = byId<HTMLTextAreaElement>('markdown')
let lastGood: Options = {}
let timer: number | undefined

/** Shows the config at once. The output, and `save`, wait for a pause in the typing. */
function update(save?: () => void): void {
  const {options, errors} = readOptions(lastGood)
  lastGood = options
  byId('error').textContent = errors.join('\n')
  byId('config').textContent = errors.length > 0 ? '' : JSON.stringify(options, undefined, 2)
  byId('copied').textContent = errors.length > 0 ? 'Fix the error under Options first.' : ''
  byId<HTMLButtonElement>('copy').disabled = errors.length > 0
  // A reload can come before the pause, and must not lose the edit.
  window.onpagehide = save ? stashFields : null
  expirePanes()
  clearTimeout(timer)
  // A long page waits longer, so that its rendering does not start between two key presses.
  const pause = 150 + editor.value.length / 1000
  timer = window.setTimeout(() => {
    fillPanes({markdown: editor.value, options})
    save?.()
  }, pause)
}

function load(): void {
  loadFields()
  lastGood = {}
  update()
}

function reverseDecision(event: MouseEvent): void {
  const {dataset} = event.target as HTMLElement
  if (!dataset.key) return
  // The button stays until the output catches up, and a second click on it must undo the first.
  dataset.verdict = swapVerdict(dataset.key, (dataset.verdict as Verdict) || undefined) ?? ''
}

/** Follows a footnote's link or the skip link. The browser would overwrite the address's fragment. */
function followLinkInPage(event: MouseEvent): void {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#"]')
  if (!link) return
  event.preventDefault()
  const target = byId(link.hash.slice(1))
  target.scrollIntoView({block: 'nearest'})
  // A footnote or a form cannot take the focus, but its link back or its first field can.
  const next = target.querySelector<HTMLElement>('[data-footnote-backref], select') ?? target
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

addEventListener('pageshow', unstashFields, {once: true})
// A browser may restore old text to the fields after Back. It does so before `pageshow`.
addEventListener('pageshow', load)
addEventListener('hashchange', load)
document.addEventListener('click', followLinkInPage)
document.addEventListener('input', () => update(saveFields))
document.addEventListener('submit', (event) => event.preventDefault())
byId('verdicts').addEventListener('click', reverseDecision)
byId('copy').addEventListener('click', copyConfig)
