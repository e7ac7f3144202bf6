import bareLinks from './bare-links.json' with {type: 'json'}

export default {
  plugins: [
    ['remark-frontmatter', ['yaml', 'toml']],
    'remark-gfm',
    ['remark-bare-links', {...bareLinks, report: 'doubtful'}]
  ]
}
