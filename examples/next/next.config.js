import createMDX from '@next/mdx'

// Turbopack takes plugins by name, with options that are plain JSON.
const options = {gfmLiterals: 'redo', ignore: [{name: 'CopyButton'}]}
const withMDX = createMDX({
  options: {remarkPlugins: ['remark-frontmatter', 'remark-gfm', ['remark-bare-links', options]]}
})

export default withMDX({pageExtensions: ['jsx', 'mdx'], output: 'export'})
