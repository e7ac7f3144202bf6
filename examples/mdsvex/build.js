// Stands in for a site: it compiles one page with Svelte, and renders it.
import {readFile, writeFile} from 'node:fs/promises'
import {compile, preprocess} from 'svelte/compiler'
import {render} from 'svelte/server'
import config from './svelte.config.js'

const filename = 'page.svx'
const {code} = await preprocess(await readFile(filename, 'utf8'), config.preprocess, {filename})
await writeFile('page.out.js', compile(code, {generate: 'server'}).js.code)
const {default: Page} = await import('./page.out.js')
await writeFile('page.html', render(Page).body)
