import {unified} from '@astrojs/markdown-remark'
import {defineConfig} from 'astro/config'
import remarkBareLinks from 'remark-bare-links'
import options from './bare-links.json' with {type: 'json'}

export default defineConfig({
  markdown: {processor: unified({remarkPlugins: [[remarkBareLinks, options]]})}
})
