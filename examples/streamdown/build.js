// Stands in for an app: it renders one page, while it streams in and when it is whole.
import {readFile, writeFile} from 'node:fs/promises'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {Answer} from './answer.js'

// With its link safety on, Streamdown renders a link as a button.
const render = (props) =>
  renderToStaticMarkup(createElement(Answer, {linkSafety: {enabled: false}, ...props}))

await writeFile(
  'streaming.html',
  render({text: 'Ask desk@example.com, or see github.com and https://github.co', isStreaming: true})
)
await writeFile('page.html', render({text: await readFile('page.md', 'utf8')}))
