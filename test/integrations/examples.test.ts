// Installs the packed package into a copy of each example, builds it, and reads its HTML.
import {appendFileSync, cpSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {beforeAll, describe, expect, test} from 'vitest'
import {descendants, textOf} from '../helpers.js'
import {projectRoot} from '../process.js'
import {createWorkspace, exec, installNewerNode, pack} from './workspace.js'

const astro = {page: 'src/pages/index.md', outputs: ['dist/index.html'], needsNewerNode: true}
const hosts = {
  unified: {page: 'page.md', outputs: ['page.html']},
  'astro-satteri': astro,
  'astro-unified': astro,
  docusaurus: {page: 'docs/index.md', outputs: ['build/index.html']},
  eleventy: {page: 'index.md', outputs: ['_site/index.html']},
  'mdx-react': {page: 'page.md', outputs: ['mdx.html', 'react-markdown.html']},
  'remark-cli': {page: 'page.md', outputs: ['page.html']}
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

beforeAll(async () => {
  tarball = await pack(workspace)
  newerNode = await installNewerNode(workspace)
})

async function build(name, {page, needsNewerNode}) {
  const folder = join(workspace, name)
  const bin = needsNewerNode ? newerNode : undefined
  const filter = (path) => !/^(node_modules|package-lock\.json)$/.test(basename(path))
  cpSync(join(projectRoot, 'examples', name), folder, {recursive: true, filter})
  appendFileSync(join(folder, page), fragileParagraph)
  await exec(folder, ['npm', 'pkg', 'set', `dependencies.remark-bare-links=file:${tarball}`])
  await exec(folder, ['npm', 'install'], bin)
  await exec(folder, ['npm', 'run', 'build'], bin)
}

const elements = (node, name) => descendants(node).filter(({tagName}) => tagName === name)
const links = (node) => elements(node, 'a').map((link) => [textOf(link), link.properties.href])

describe.each(Object.entries(hosts))('%s', (name, host) => {
  beforeAll(() => build(name, host))

  describe.each(host.outputs)('%s', (output) => {
    function paragraph(start) {
      const html = readFileSync(join(workspace, name, output), 'utf8')
      const tree = unified().use(rehypeParse).parse(html)
      return elements(tree, 'p').find((node) => textOf(node).startsWith(start))
    }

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
      expect(links(node)).toEqual(
        expected.map((text) => [shown(text), text.includes('://') ? text : `http://${text}`])
      )
      expect(textOf(node)).toContain('example.org')
    })
  })
})
