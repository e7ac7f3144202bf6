import {unified} from '@astrojs/markdown-remark'
import {defineConfig} from 'astro/config'
import remarkBareLinks from 'remark-bare-links'

export default defineConfig({
  markdown: {processor: unified({remarkPlugins: [remarkBareLinks]})}
})
