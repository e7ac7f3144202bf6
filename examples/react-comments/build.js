// This script takes the place of an app. It renders one message while the message is still
// streaming in, and again when the message is complete.
import {readFile, writeFile} from 'node:fs/promises'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {Message} from './message.js'

const render = (props) => renderToStaticMarkup(createElement(Message, props))
const text = await readFile('page.md', 'utf8')

await writeFile(
  'streaming.html',
  render({text: 'Ask desk@example.com, or see github.com and https://github.co', isStreaming: true})
)
await writeFile('page.html', render({text}))
