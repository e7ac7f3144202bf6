// Installs the packed package into a copy of each example, builds it, and reads its HTML.
import {appendFileSync, cpSync, readFileSync, writeFileSync} from 'node:fs'
import {basename, delimiter, join} from 'node:path'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {beforeAll, describe, expect, test} from 'vitest'
import {loadInChromium} from '../chromium.js'
import {descendants, textOf} from '../helpers.js'
import {projectRoot} from '../process.js'
import {createWorkspace, exec, installNewerNode, installPnpm, pack} from './workspace.js'

const astro = {page: 'src/pages/index.md', outputs: ['dist/index.html'], needsNewerNode: true}
const hosts = {
  unified: {page: 'page.md', outputs: ['page.html']},
  'astro-satteri': astro,
  'astro-pnpm': {...astro, example: 'astro-satteri', manager: 'pnpm'},
  'astro-unified': astro,
  docusaurus: {page: 'docs/index.md', outputs: ['build/index.html']},
  eleventy: {page: 'index.md', outputs: ['_site/index.html']},
  'mdx-react': {page: 'page.md', outputs: ['mdx.html', 'react-markdown.html']},
  'react-comments': {page: 'page.md', outputs: ['page.html']},
  'remark-cli': {page: 'page.md', outputs: ['page.html']},
  next: {page: 'app/page.mdx', outputs: ['out/index.html']},
  starlight: {...astro, page: 'src/content/docs/index.mdx'},
  fumadocs: {page: 'page.mdx', outputs: ['page.html'], needsNewerNode: true},
  'nuxt-mdc': {page: 'page.md', outputs: ['page.html']},
  // Its own links have a `rel` by the time that we run, so they stay as they are.
  mdsvex: {page: 'page.svx', outputs: ['page.html'], keepsOwnLinks: true},
  streamdown: {page: 'page.md', outputs: ['page.html']},
  gatsby: {page: 'page.md', outputs: ['page.html']}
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

const unlinked = {text: 'Charts from example.org and www.example.org', links: []}

/** What has gone wrong in each host, and must not. */
const pitfalls = {
  docusaurus() {
    for (const path of ['build/index.html', 'build/mirrors/index.html']) {
      const paragraphs = elements(parse(read('docusaurus', path)), 'p')
      const off = paragraphs.filter((node) => textOf(node).startsWith('Off '))
      expect(off.map(textOf)).toEqual(Array(2).fill(expect.stringContaining('example.net')))
      expect(off.flatMap(links)).toEqual([['example.org', 'http://example.org']])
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
  mdsvex() {
    expect(charts(read('mdsvex', 'page.html'), 'p').text).toBe('Charts from the harbour office')
  },
  streamdown() {
    const text = 'Charts from ftp://example.org/charts'
    expect(charts(read('streamdown', 'page.html'), 'p')).toEqual({text, links: []})
  },
  'react-comments'() {
    const anchors = elements(parse(read('react-comments', 'page.html')), 'a')
    expect(anchors.map(textOf)).toEqual(expect.arrayContaining(['explicit link', 'github.com']))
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
    new Set(['http://tides.sh/'])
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

async function expectAnswersToReachNextBuild(name) {
  const expectOnlyLink = (address) => {
    for (const output of pagesWithVerdicts[name]) {
      const anchors = elements(findParagraph(read(name, output), 'The installer'), 'a')
      expect(anchors.map(textOf), output).toEqual([address])
    }
  }
  expectOnlyLink('tides.sh')

  const config = JSON.parse(read(name, 'bare-links.json'))
  Object.assign(config.verdicts, {'tides.sh': 'text', 'tyreshop.com': 'link'})
  writeFileSync(join(workspace, name, 'bare-links.json'), JSON.stringify(config))
  await runManager(name, 'run', 'build')
  expectOnlyLink('tyreshop.com')
}

/** The examples that render a comment or a chat message. */
const messageHosts = ['react-comments', 'streamdown']

function testMessages(name) {
  const linkTexts = (start) =>
    elements(findParagraph(read(name, 'page.html'), start), 'a').map(textOf)

  test('links a known site, and leaves unconfirmed addresses as text', () => {
    expect(linkTexts('Log in at paypa1-login.com')).toEqual(['github.com'])
  })

  test('links a URL with a scheme, and a host that has an explicit link', () => {
    expect(linkTexts('With a scheme')).toEqual(['https://paypa1-login.com'])
    expect(linkTexts('An explicit link')).toEqual(['explicit link', 'tyreshop.com'])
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
  if (reviews[name])
    test('has the links that the command reports', () => expectReviewToEqualBuild(name))
  if (messageHosts.includes(name)) testMessages(name)

  describe.each(host.outputs)('%s', (output) => {
    const paragraph = (start) => findParagraph(read(name, output), start)

    test('links a bare domain, an e-mail address and a host with a port', () => {
      expect(links(paragraph('Read'))).toEqual([
        ['example.com/docs', 'http://example.com/docs'],
        ['desk@example.com', 'mailto:desk@example.com'],
        ['example.com:8080/x', 'http://example.com:8080/x']
      ])
    })

    test('leaves a file name, code and a written link', () => {
      const node = paragraph('README.md stays text')
      expect(links(node)).toEqual([['a link about example.net', 'https://example.net/about']])
      expect(elements(node, 'code').map(textOf)).toEqual(['example.org'])
    })

    test('mends what the host damages', () => {
      const expected = [...fragileAddresses, 'www.example.com']
      const node = paragraph('Then')
      // Docusaurus goes on to put emoji in the text of every link, but leaves the target.
      const shown = (text) => (name === 'docusaurus' ? text.replace(':smile:', '😄') : text)
      const isOurs = ([text]) => !host.keepsOwnLinks || text.startsWith('example')
      expect(links(node).filter(isOurs)).toEqual(
        expected
          .map((text) => [shown(text), text.includes('://') ? text : `http://${text}`])
          .filter(isOurs)
      )
      expect(textOf(node)).toContain('example.org')
    })
  })

  // This test comes last, because it replaces the built pages that the other tests read.
  if (pagesWithVerdicts[name])
    test('applies an edit of bare-links.json in the next build', () =>
      expectAnswersToReachNextBuild(name))
})
