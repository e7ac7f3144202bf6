import createMDX from '@next/mdx'

// This component expects a string as its children, so it must get no link.
const options = {ignore: [{name: 'CopyButton'}]}

// Turbopack takes plugins by name, with options that are plain JSON.
const withMDX = createMDX({
  options: {remarkPlugins: ['remark-frontmatter', 'remark-gfm', ['remark-bare-links', options]]}
})

export default withMDX({pageExtensions: ['jsx', 'mdx'], output: 'export'})
