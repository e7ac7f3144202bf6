import {readFile, writeFile} from 'node:fs/promises'
import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import Markdown from 'react-markdown'
import remarkBareLinks from 'remark-bare-links'

const page = await readFile('page.md', 'utf8')
const remarkPlugins = [remarkBareLinks]

// MDX compiles the page to a component.
const {default: Content} = await evaluate(page, {...runtime, remarkPlugins})
await writeFile('mdx.html', renderToStaticMarkup(createElement(Content)))

// In JSX: <Markdown remarkPlugins={remarkPlugins}>{page}</Markdown>
const element = createElement(Markdown, {remarkPlugins}, page)
await writeFile('react-markdown.html', renderToStaticMarkup(element))
