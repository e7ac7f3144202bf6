import createMDX from '@next/mdx'
import options from './bare-links.json' with {type: 'json'}

// Turbopack takes plugins by name, with options that are plain JSON.
const withMDX = createMDX({
  options: {remarkPlugins: ['remark-frontmatter', 'remark-gfm', ['remark-bare-links', options]]}
})

export default withMDX({pageExtensions: ['jsx', 'mdx'], output: 'export'})
