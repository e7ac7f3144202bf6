// Installs the packed package into a copy of each example, builds it, and reads its HTML.
import {appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, delimiter, join} from 'node:path'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {beforeAll, describe, expect, test} from 'vitest'
import {loadInChromium} from '../chromium.js'
import {descendants, textOf} from '../helpers.js'
import {projectRoot} from '../process.js'
import {createWorkspace, exec, installNewerNode, installPnpm, pack} from './workspace.js'

const astro = {
  page: 'src/pages/index.md',
  outputs: ['dist/index.html'],
  needsNewerNode: true,
  keepsOwnLinks: true
}
const single = {page: 'page.md', outputs: ['page.html']}

/** `keepsOwnLinks` marks the hosts whose GFM links the recipe leaves as they are. */
const hosts = {
  unified: single,
  'astro-satteri': astro,
  'astro-pnpm': {...astro, example: 'astro-satteri', manager: 'pnpm'},
  'astro-unified': astro,
  docusaurus: {page: 'docs/index.md', outputs: ['build/index.html'], keepsOwnLinks: true},
  eleventy: {page: 'index.md', outputs: ['_site/index.html']},
  'mdx-react': {page: 'page.md', outputs: ['mdx.html', 'react-markdown.html']},
  'react-comments': single,
  'remark-cli': single,
  next: {page: 'app/page.mdx', outputs: ['out/index.html'], keepsOwnLinks: true},
  starlight: {...astro, page: 'src/content/docs/index.mdx'},
  fumadocs: {...single, page: 'page.mdx', needsNewerNode: true, keepsOwnLinks: true},
  'nuxt-mdc': {...single, keepsOwnLinks: true},
  mdsvex: {...single, page: 'page.svx', keepsOwnLinks: true},
  streamdown: single,
  gatsby: {...single, keepsOwnLinks: true}
}

/** What a host's own emphasis, typography, directives, emoji or GFM would damage. */
const fragileAddresses = [
  'example.com/__init__.py',
  'https://example.com/a--b',
  'example.com/:smile:/a'
]
const fragileParagraph = `
> Then ${fragileAddresses.join(', ')},
> "www.example.com", git@example.com:a/b.git and example\\.org.
`

const workspace = createWorkspace()
let tarball
let newerNode
let pnpm

beforeAll(async () => {
  tarball = await pack(workspace)
  newerNode = await installNewerNode(workspace)
  pnpm = await installPnpm(workspace)
})

/** Runs the package manager of the host `name` in the copy of its example. */
function runManager(name, ...parameters) {
  const {needsNewerNode, manager = 'npm'} = hosts[name]
  const bin = [needsNewerNode && newerNode, pnpm].filter(Boolean).join(delimiter)
  return exec(join(workspace, name), [manager, ...parameters], bin)
}

async function build(name, {page, example = name}) {
  const folder = join(workspace, name)
  const filter = (path) => !/^(node_modules|package-lock\.json|\.next)$/.test(basename(path))
  cpSync(join(projectRoot, 'examples', example), folder, {recursive: true, filter})
  appendFileSync(join(folder, page), fragileParagraph)
  await exec(folder, ['npm', 'pkg', 'set', `dependencies.remark-bare-links=file:${tarball}`])
  await runManager(name, 'install')
  await runManager(name, 'run', 'build')
}

const elements = (node, name) => descendants(node).filter(({tagName}) => tagName === name)
const links = (node) =>
  elements(node, 'a').map((link) => [textOf(link), link.properties.href.replace(/(?<=com)\/$/, '')])
const read = (name, path) => readFileSync(join(workspace, name, path), 'utf8')
// React puts an empty comment between two pieces of text.
const parse = (html) => unified().use(rehypeParse).parse(html.replaceAll('<!-- -->', ''))

const findParagraph = (html, start) =>
  elements(parse(html), 'p').find((node) => textOf(node).startsWith(start))

/** The text of the one `tagName` that starts with "Charts from", and the links inside it. */
function charts(html, tagName) {
  const [node] = elements(parse(html), tagName).filter((item) =>
    /^\s*Charts from/.test(textOf(item))
  )
  return {text: textOf(node).trim(), links: node.children.flatMap(links)}
}

const unlinked = {text: 'Charts from example.org', links: []}
const withGfmLink = `${unlinked.text} and www.example.org`

/** What has gone wrong in each host, and must not. */
const pitfalls = {
  docusaurus() {
    for (const path of ['build/index.html', 'build/mirrors/index.html']) {
      const paragraphs = elements(parse(read('docusaurus', path)), 'p')
      const off = paragraphs.filter((node) => textOf(node).startsWith('Off '))
      expect(off.map(textOf)).toEqual(Array(2).fill(expect.stringContaining('example.net')))
      expect(off.flatMap(links)).toEqual([['example.org', 'https://example.org']])
    }
  },
  async next() {
    const {errors, html} = await loadInChromium(join(workspace, 'next/out'), 'button:enabled')
    expect(errors).toEqual([])
    expect(charts(html, 'a')).toEqual(unlinked)
    expect(elements(parse(html), 'button').map(textOf)).toEqual(['Copy example.com/feed'])
  },
  starlight() {
    const html = read('starlight', 'dist/index.html')
    expect(charts(html, 'a')).toEqual(unlinked)
    const [fileTree] = elements(parse(html), 'starlight-file-tree')
    expect(textOf(fileTree)).toContain('sites.example.com/')
    expect(links(fileTree)).toEqual([])
  },
  fumadocs() {
    expect(charts(read('fumadocs', 'page.html'), 'h2')).toEqual(unlinked)
  },
  'nuxt-mdc'() {
    expect(charts(read('nuxt-mdc', 'page.html'), 'nuxt-link')).toEqual(unlinked)
  },
  eleventy() {
    const html = read('eleventy', '_site/index.html')
    expect(html).toMatch(
      /<td><del><a [^>]*>example.net<\/a><\/del> <a [^>]*>example.org<\/a>, in ~5~/
    )
    expect(html).toContain('<p>An indented <em>paragraph</em>.</p>')
  },
  async 'remark-cli'() {
    await runManager('remark-cli', 'run', 'check')
    writeFileSync(join(workspace, 'remark-cli/bare-links.json'), '{}')
    await expect(runManager('remark-cli', 'run', 'check')).rejects.toThrow(
      /guide\.mdx.*tides\.info/s
    )
  },
  async mdsvex() {
    expect(await exec(join(workspace, 'mdsvex'), ['npx', 'remark-bare-links'])).toContain(
      'page.svx:'
    )
    expect(charts(read('mdsvex', 'page.html'), 'p').text).toBe('Charts from the harbour office')
  },
  'react-comments'() {
    const anchors = elements(parse(read('react-comments', 'page.html')), 'a')
    expect(anchors.map(textOf)).toEqual(expect.arrayContaining(['explicit link', 'tyreshop.com']))
    for (const {properties} of anchors) expect(properties.rel).toEqual(['nofollow', 'ugc'])
  },
  gatsby() {
    expect(read('gatsby', 'page.out.md')).toMatch(/\[example\.com\/docs\].*example\\\.org/s)
  }
}

/** The pages that each site builds from the files that the command reads. */
const reviews = {
  docusaurus: ['build/index.html', 'build/mirrors/index.html'],
  starlight: ['dist/index.html', 'dist/install/index.html']
}

async function expectReviewToEqualBuild(name) {
  const outputs = reviews[name]
  const folder = join(workspace, name)
  const {verdicts, warnings} = JSON.parse(
    await exec(folder, ['npx', 'remark-bare-links', '--json'])
  )
  const written = 'https://example.net/about'
  const built = outputs
    .flatMap((output) => elements(parse(read(name, output)), 'a'))
    .map(({properties}) => properties.href)
    .filter((href) => href.includes(':') && href !== written)
  const normal = (urls) => urls.map((url) => new URL(url).href)
  expect(warnings).toEqual([])
  expect(new Set(normal(built).filter((href) => /tides\.sh|tyreshop/.test(href)))).toEqual(
    new Set(['https://tides.sh/'])
  )
  expect(built.length).toBeGreaterThan(6)
  expect(normal(verdicts.flatMap(({newLink}) => newLink?.url ?? []))).toEqual(normal(built))
}

/**
 * The built pages that show two addresses from `verdicts`. In Astro and Starlight, `install` is a
 * `.md` page of a content collection, which is the kind of page that Astro caches between builds.
 */
const pagesWithVerdicts = {
  'astro-satteri': ['dist/install/index.html'],
  'astro-unified': ['dist/install/index.html'],
  docusaurus: ['build/index.html'],
  next: ['out/index.html'],
  starlight: ['dist/index.html', 'dist/install/index.html']
}

function editConfig(name, edit) {
  const folder = join(workspace, name)
  const path = join(
    folder,
    readdirSync(folder).find((file) => /^(astro|docusaurus|next)\.config/.test(file))
  )
  writeFileSync(path, edit(readFileSync(path, 'utf8')))
}

async function buildWithVerdicts(name, verdicts) {
  const config = {
    gfmLiterals: 'redo',
    defaultScheme: 'https',
    review: {mdx: name === 'docusaurus'},
    verdicts
  }
  if (name === 'starlight') config.ignore = [{name: 'FileTree'}]
  writeFileSync(join(workspace, name, 'bare-links.json'), JSON.stringify(config))
  await runManager(name, 'run', 'build')
}

function expectOnlyLink(name, address) {
  for (const output of pagesWithVerdicts[name]) {
    const anchors = elements(findParagraph(read(name, output), 'The installer'), 'a')
    expect(anchors.map(textOf), output).toEqual([address])
  }
}

function expectMended(name, output, keepsOwnLinks) {
  const node = findParagraph(read(name, output), 'Then')
  // Docusaurus goes on to put emoji in the text of every link, but leaves the target.
  const shown = (text) => (name === 'docusaurus' ? text.replace(':smile:', '😄') : text)
  const isOurs = ([text]) => !keepsOwnLinks || text.startsWith('example')
  expect(links(node).filter(isOurs)).toEqual(
    [...fragileAddresses, 'www.example.com']
      .map((text) => [shown(text), text.includes('://') ? text : `https://${text}`])
      .filter(isOurs)
  )
  expect(textOf(node)).toContain('example.org')
}

/** These tests replace the built pages that the other tests read. */
function testConfigFile(name) {
  const hasLinkComponent = name === 'next' || name === 'starlight'

  beforeAll(async () => {
    const page = join(workspace, name, hosts[name].page)
    if (hasLinkComponent)
      writeFileSync(page, readFileSync(page, 'utf8').replace(unlinked.text, withGfmLink))
    editConfig(name, (text) =>
      `import bareLinks from './bare-links.json' with {type: 'json'}\n${text}`
        .replace('satteriBareLinks()', 'satteriBareLinks({...bareLinks})')
        .replace('[remarkBareLinks]', '[[remarkBareLinks, {...bareLinks}]]')
        .replace('const options = {', 'const options = {...bareLinks, ')
    )
    await buildWithVerdicts(name, {'tides.sh': 'link', 'tyreshop.com': 'text'})
  })

  test('follows the verdicts, and mends GFM’s links too', () => {
    expectOnlyLink(name, 'tides.sh')
    expectMended(name, hosts[name].outputs[0], false)
  })

  if (hasLinkComponent)
    test('removes GFM’s link from inside a link component', () => {
      const html = read(name, hosts[name].outputs[0])
      expect(charts(html, 'a')).toEqual({text: withGfmLink, links: []})
    })

  if (reviews[name])
    test('has the links that the command reports', () => expectReviewToEqualBuild(name))

  test('applies an edit of the file in the next build', async () => {
    await buildWithVerdicts(name, {'tides.sh': 'text', 'tyreshop.com': 'link'})
    expectOnlyLink(name, 'tyreshop.com')
  })

  if (name.startsWith('astro'))
    test.each([
      ['a new', '...bareLinks', "...bareLinks, format: () => ({text: 'Shop'})", 'Shop'],
      ['an edited', 'Shop', 'Store', 'Store']
    ])('applies %s format in the next build', async (_, from, to, text) => {
      editConfig(name, (config) => config.replace(from, to))
      // Astro's cache cannot see a function among the options of a remark plugin.
      await runManager(name, 'run', 'build', ...(name === 'astro-unified' ? ['--', '--force'] : []))
      expectOnlyLink(name, text)
    })
}

/** The examples that render a comment or a chat message. */
const messageHosts = ['react-comments', 'streamdown']

function testMessages(name) {
  const linkTexts = (start) =>
    elements(findParagraph(read(name, 'page.html'), start), 'a').map(textOf)

  test('links every likely address, and no file name', () => {
    expect(linkTexts('Try')).toEqual([
      'tyreshop.com',
      'github.com/remarkjs/remark',
      'explicit link'
    ])
  })

  test('leaves an ftp: URL, which the host would not open', () => {
    expect(linkTexts('Charts from ftp://example.org/charts')).toEqual([])
  })

  test('links nothing while the text is streaming in', () => {
    const node = findParagraph(read(name, 'streaming.html'), 'Ask')
    expect(textOf(node)).toBe('Ask desk@example.com, or see github.com and https://github.co')
    expect(links(node)).toEqual([])
  })
}

describe.each(Object.entries(hosts))('%s', (name, host) => {
  beforeAll(() => build(name, host))

  if (pitfalls[name]) test('avoids its pitfalls', pitfalls[name])
  if (messageHosts.includes(name)) testMessages(name)

  describe.each(host.outputs)('%s', (output) => {
    const paragraph = (start) => findParagraph(read(name, output), start)

    test('links a bare domain, an e-mail address and a host with a port', () => {
      expect(links(paragraph('Read'))).toEqual([
        ['example.com/docs', 'https://example.com/docs'],
        ['desk@example.com', 'mailto:desk@example.com'],
        ['example.com:8080/x', 'http://example.com:8080/x']
      ])
    })

    test('leaves a file name, code and a written link', () => {
      const node = paragraph('README.md stays text')
      expect(links(node)).toEqual([['a link about example.net', 'https://example.net/about']])
      expect(elements(node, 'code').map(textOf)).toEqual(['example.org'])
    })

    test('mends what the host damages', () => expectMended(name, output, host.keepsOwnLinks))
  })

  if (pagesWithVerdicts[name]) describe('with bare-links.json', () => testConfigFile(name))
})
