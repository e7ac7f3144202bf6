import remarkBareLinks from 'remark-bare-links'

const docs = {
  routeBasePath: '/',
  // Not `remarkPlugins`: by then, an address that holds `:smile:` is already broken by an emoji.
  beforeDefaultRemarkPlugins: [remarkBareLinks]
}

export default {
  title: 'Tide tables',
  url: 'https://example.com',
  baseUrl: '/',
  presets: [['classic', {docs, blog: false}]]
}
