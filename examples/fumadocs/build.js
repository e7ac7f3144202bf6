// Stands in for a site: it renders one page through Fumadocs' own loader.
import {writeFile} from 'node:fs/promises'
import {register} from 'fumadocs-mdx/node'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'

register({configPath: 'source.config.js'})
const {default: Page} = await import('./page.mdx')
await writeFile('page.html', renderToStaticMarkup(createElement(Page)))
