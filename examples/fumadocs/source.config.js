import {defineConfig} from 'fumadocs-mdx/config'
import remarkBareLinks from 'remark-bare-links'

// Fumadocs makes each heading a link, and links cannot nest.
const options = {ignore: ['heading']}

export default defineConfig({mdxOptions: {remarkPlugins: [[remarkBareLinks, options]]}})
