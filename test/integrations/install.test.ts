// Installs the package in an empty folder, in each way that it is handed out.
import {existsSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {createFolder, projectRoot} from '../process.js'
import {
  createEmptyProject,
  createRepository,
  createWorkspace,
  exec,
  installNpm,
  pack
} from './workspace.js'

const workspace = createWorkspace()
const pipeline = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']

/** Must compile only if the published declarations are right. */
const typedUse = `
import type {Link} from 'mdast'
import remarkBareLinks, {classic, findLinks, type Match, type Options, type Reason} from 'remark-bare-links'
import summarize from 'remark-bare-links/summary'
import {unified} from 'unified'
import {VFile} from 'vfile'

export const summary: string = summarize([new VFile()], {color: false})
export const isNew = new VFile().messages.map((message) => message.change === 'added')
export const reason: Reason = 'file-name'
export const matches: Match[] = findLinks('example.com', classic)
export const hostOf = (link: Link): string | undefined => link.data?.bareLink?.host
unified().use(remarkBareLinks, {format: ({host}) => ({text: host})})
unified().use(remarkBareLinks, {ignore: ['heading', {name: 'Tip'}, (node) => node.type === 'table']})
export const preset: Options = {...classic, ignore: (node) => node.type === 'table'}
// @ts-expect-error
unified().use(remarkBareLinks, {emails: 'show'})
`

test.each([
  ['tarball', () => pack(workspace)],
  ['git', async () => `git+${pathToFileURL(await createRepository(workspace))}`]
])('installed from %s, it links a page and has its types', async (name, locate) => {
  const folder = createEmptyProject(workspace, name)
  await exec(folder, ['npm', 'install', await locate(), ...pipeline])

  writeFileSync(join(folder, 'page.md'), 'See example.com and README.md.')
  writeFileSync(
    join(folder, 'build.js'),
    readFileSync(join(projectRoot, 'examples/unified/build.js'))
  )
  await exec(folder, ['node', 'build.js'])
  expect(readFileSync(join(folder, 'page.html'), 'utf8')).toBe(
    '<p>See <a href="https://example.com">example.com</a> and README.md.</p>'
  )

  const installed = join(folder, 'node_modules/remark-bare-links')
  expect(existsSync(join(installed, 'schema.json'))).toBe(true)
  const docs = readdirSync(join(installed, 'docs')).filter((name) => name.endsWith('.md'))
  for (const page of ['README.md', 'CHANGELOG.md', ...docs.map((name) => `docs/${name}`)]) {
    const outsideCode = readFileSync(join(installed, page), 'utf8').replace(/`[^`\n]*`/g, '')
    const linked = outsideCode.match(/(?<=\]\()[\w.][\w/.-]+(?=[#)])/g) ?? []
    expect(linked.filter((path) => !existsSync(join(installed, dirname(page), path)))).toEqual([])
  }
  expect(existsSync(join(folder, 'node_modules/remark-mdx'))).toBe(false)

  const tsc = [join(projectRoot, 'node_modules/.bin/tsc'), '--strict', '--noEmit']
  writeFileSync(join(folder, 'use.ts'), typedUse)
  await exec(folder, [...tsc, '--module', 'nodenext', 'use.ts'])

  writeFileSync(
    join(folder, 'satteri.ts'),
    `import satteriBareLinks from 'remark-bare-links/satteri'
    import type {Link} from 'mdast'
    import {markdownToHtml} from 'satteri'
    export const hostOf = (link: Link): string | undefined => link.data?.bareLink?.host
    markdownToHtml('example.com', {mdastPlugins: [satteriBareLinks({shorten: 30})]})`
  )
  await exec(folder, [...tsc, '--skipLibCheck', '--module', 'nodenext', 'satteri.ts'])
})

test('the package unpacks to at most 600 kB', async () => {
  const [{unpackedSize}] = JSON.parse(
    await exec(projectRoot, ['npm', 'pack', '--dry-run', '--json'])
  )
  expect(unpackedSize).toBeLessThanOrEqual(600_000)
})

test.each([10, 11, 12])('the manual’s npx line runs from a Git URL on npm %i', async (version) => {
  const bin = await installNpm(workspace, version)
  const repository = await createRepository(workspace)
  const [line] = /^npx .*REPOSITORY_URL.*/m.exec(
    readFileSync(join(projectRoot, 'docs/fix.md'), 'utf8')
  )
  const command = line
    .replace('REPOSITORY_URL', pathToFileURL(repository).href)
    .replace('COMMIT', await exec(repository, ['git', 'rev-parse', 'HEAD']))
  const site = createFolder({'docs/index.md': 'See github.com.\n'})
  // npx never removes what it installs in its cache, so it gets one that the test removes.
  const shell = (line) =>
    exec(site, ['env', `npm_config_cache=${join(workspace, 'cache')}`, 'sh', '-c', line], bin)
  expect(await shell('npx --version')).toMatch(new RegExp(`^${version}\\.`))
  await expect(shell(command)).rejects.toMatchObject({
    status: 1,
    message: expect.stringContaining('+See [github.com](https://github.com).')
  })
})
