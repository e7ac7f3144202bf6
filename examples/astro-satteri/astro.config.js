import {satteri} from '@astrojs/markdown-satteri'
import {defineConfig} from 'astro/config'
import satteriBareLinks from 'remark-bare-links/satteri'
import options from './bare-links.json' with {type: 'json'}

export default defineConfig({
  markdown: {processor: satteri({mdastPlugins: [satteriBareLinks(options)]})}
})
