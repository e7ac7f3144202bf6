// The playground's entry point. On every edit, it renders the Markdown with GFM alone and with the
// plugin, and lists the plugin's messages.

import {readOptions, toConfig} from './options.js'
import {type Rendered, renderWithGfm, renderWithPlugin} from './render.js'
import sample from './sample.md'

const byId = <Element extends HTMLElement>(id: string): Element =>
  document.getElementById(id) as Element

function element(name: string, ...children: Array<Node | string>): HTMLElement {
  const node = document.createElement(name)
  node.append(...children)
  return node
}

/** Renders one plugin message as a list item. Text between backticks in it is shown as code. */
function verdictItem({
  line = 1,
  column = 1,
  reason,
  ruleId = ''
}: Rendered['messages'][number]): HTMLElement {
  const parts = reason.split('`').map((part, index) => (index % 2 ? element('code', part) : part))
  return element(
    'li',
    element('span', `${line}:${column}`),
    element('span', ...parts, ' ', element('small', ruleId))
  )
}

function update(): void {
  const markdown = byId<HTMLTextAreaElement>('markdown').value
  byId('copied').textContent = ''
  try {
    byId('gfm').replaceChildren(renderWithGfm(markdown).content)
    const options = readOptions(byId('options'))
    const {content, messages} = renderWithPlugin(markdown, options)
    byId('ours').replaceChildren(content)
    byId('verdicts').replaceChildren(...messages.map(verdictItem))
    byId('config').textContent = toConfig(options)
    byId('error').textContent = ''
  } catch (error) {
    byId('ours').replaceChildren(element('p', 'No result: see the error under Options.'))
    byId('verdicts').replaceChildren()
    byId('error').textContent = (error as Error).message
  }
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

byId<HTMLTextAreaElement>('markdown').value = sample
document.addEventListener('input', update)
document.addEventListener('submit', (event) => event.preventDefault())
byId('copy').addEventListener('click', copyConfig)
update()
