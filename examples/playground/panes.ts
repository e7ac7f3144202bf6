// Fills the two output panes and the Decisions list with what the worker renders.

import {byId} from './dom.js'
import type {Job, Output} from './worker.js'

const panes = ['ours', 'verdicts', 'gfm'].map(byId)
let worker: Worker | undefined
let isWorking = false

function setBusy(isBusy: boolean): void {
  for (const pane of panes) pane.ariaBusy = String(isBusy)
  byId('busy').hidden = !isBusy
}

/** Marks the panes as out of date. An unfinished job is dropped, since it could take minutes. */
export function expirePanes(): void {
  if (isWorking) {
    worker?.terminate()
    worker = undefined
  }
  setBusy(true)
}

export function fillPanes(job: Job): void {
  worker ??= Object.assign(new Worker('worker.js'), {onmessage: show, onerror: fail})
  isWorking = true
  worker.postMessage(job)
}

function show({data}: {data: Output}): void {
  isWorking = false
  const focused = document.activeElement?.id ?? ''
  for (const [id, chunks] of Object.entries(data)) {
    const pane = byId(id)
    for (const extra of [...pane.children].slice(chunks.length)) extra.remove()
    // A chunk's element is reused, because it remembers its height and so keeps the scroll position.
    for (const [index, html] of chunks.entries()) {
      const chunk = pane.children[index] ?? pane.appendChild(document.createElement('div'))
      // This HTML is sanitized, and all of the user's text in it is escaped.
      chunk.innerHTML = html
    }
  }
  // A click in Decisions replaces its own button, and a keyboard user must not lose their place.
  document.getElementById(focused)?.focus({preventScroll: true})
  setBusy(false)
}

/** Replaces the output with a message. The worker is dropped, so the next edit gets a new one. */
function fail(event: ErrorEvent): void {
  event.preventDefault()
  expirePanes()
  const message = document.createElement('div')
  // Browsers word a stack overflow differently, and give no message if the worker does not load.
  message.textContent = /call stack|recursion/.test(event.message)
    ? 'This Markdown is nested too deeply to show.'
    : `The output could not be made. ${event.message ?? 'Is the playground’s server running?'}`
  show({data: {ours: [message.innerHTML], verdicts: [], gfm: [message.innerHTML]}})
}
