import {satteri} from '@astrojs/markdown-satteri'
import {defineConfig} from 'astro/config'
import satteriBareLinks from 'remark-bare-links/satteri'

export default defineConfig({
  markdown: {processor: satteri({mdastPlugins: [satteriBareLinks()]})}
})
