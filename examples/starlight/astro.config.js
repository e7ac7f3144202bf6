import {satteri} from '@astrojs/markdown-satteri'
import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import satteriBareLinks from 'remark-bare-links/satteri'

// A folder in a file tree may be named like a site.
const bareLinks = satteriBareLinks({gfmLiterals: 'redo', ignore: [{name: 'FileTree'}]})

export default defineConfig({
  markdown: {processor: satteri({mdastPlugins: [bareLinks]})},
  integrations: [starlight({title: 'Tide tables', pagefind: false})]
})
