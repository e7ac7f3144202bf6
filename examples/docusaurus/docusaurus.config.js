import remarkBareLinks from 'remark-bare-links'
import options from './bare-links.json'

const docs = {
  routeBasePath: '/',
  // Not `remarkPlugins`: by then, an address that holds `:smile:` is already broken by an emoji.
  beforeDefaultRemarkPlugins: [[remarkBareLinks, options]]
}

export default {
  title: 'Tide tables',
  url: 'https://example.com',
  baseUrl: '/',
  presets: [['classic', {docs, blog: false}]]
}
