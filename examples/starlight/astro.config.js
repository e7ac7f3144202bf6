import {satteri} from '@astrojs/markdown-satteri'
import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import satteriBareLinks from 'remark-bare-links/satteri'

// A folder in a file tree can look like a domain.
const options = {ignore: [{name: 'FileTree'}]}

export default defineConfig({
  markdown: {processor: satteri({mdastPlugins: [satteriBareLinks(options)]})},
  integrations: [starlight({title: 'Tide tables', pagefind: false})]
})
