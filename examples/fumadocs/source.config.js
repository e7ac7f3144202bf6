import {defineConfig} from 'fumadocs-mdx/config'
import remarkBareLinks from 'remark-bare-links'

// Fumadocs makes each heading a link, and links do not nest.
const options = {gfmLiterals: 'redo', ignore: ['heading']}

export default defineConfig({mdxOptions: {remarkPlugins: [[remarkBareLinks, options]]}})
