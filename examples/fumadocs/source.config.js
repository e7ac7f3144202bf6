import {defineConfig} from 'fumadocs-mdx/config'
import remarkBareLinks from 'remark-bare-links'
import options from './bare-links.json' with {type: 'json'}

export default defineConfig({mdxOptions: {remarkPlugins: [[remarkBareLinks, options]]}})
