// Reviews a small site as the docs say, with the packed package.
import {cpSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {readProjectFile} from '../helpers.js'
import {projectRoot} from '../process.js'
import {createEmptyProject, createWorkspace, exec, pack} from './workspace.js'

const workspace = createWorkspace()
const site = createEmptyProject(workspace, 'site')
const pages = {
  'index.md':
    '---\ntitle: Tides\ntags: [a, b]\n---\n\nRead example.com/docs. Import tidekit.io first.\n',
  'tools.md': '+++\ntitle = "Tools"\n+++\n\n* tidecalc.sh\n* README.md\n',
  'card.mdx': "import {Card} from './card.js'\n\n<Card>See example.org, not {tides.info}</Card>\n"
}

/** The line of a page of the docs that starts so. */
const command = (page, start) =>
  readProjectFile(page)
    .split('\n')
    .find((line) => line.startsWith(start))
const shell = (line) => exec(site, ['sh', '-c', `${line} 2>&1`])
const read = (name) => readFileSync(join(site, name), 'utf8')
const review = () => shell(`${command('README.md', 'npx remark .')} --no-color`)

beforeAll(async () => {
  for (const [name, text] of Object.entries(pages)) writeFileSync(join(site, name), text)
  for (const name of ['.remarkrc', 'mdx.remarkrc.json']) {
    cpSync(join(projectRoot, 'examples/remark-cli', name), join(site, name))
  }
  const install = command('README.md', 'npm install --save-dev')
  await shell(`${install.replace('remark-bare-links', await pack(workspace))} remark-mdx`)
})

test('the suggested config corrects a wrong and a missed host, and no file changes', async () => {
  const before = await review()
  expect(before).toMatch(
    /Links added.*tidekit\.io +clear-ending +index\.md:6:31.*Left as text.*tidecalc\.sh/s
  )

  const suggested = JSON.parse(before.slice(before.indexOf('\n{')))
  const config = JSON.parse(read('.remarkrc'))
  Object.assign(config.plugins.at(-1)[1], {
    denyHosts: suggested.denyHosts.filter((host) => host !== 'example.com'),
    allowHosts: suggested.allowHosts
  })
  writeFileSync(join(site, '.remarkrc'), JSON.stringify(config))

  const after = await review()
  expect(after).toMatch(
    /Links added.*tidecalc\.sh +allowed-host.*Left as text.*tidekit\.io +denied-host/s
  )
  expect(Object.keys(pages).map(read)).toEqual(Object.values(pages))
})

test('the variant for MDX reads JSX and expressions', async () => {
  const output = await shell(`${command('docs/review.md', 'npx remark . --ext mdx')} --no-color`)
  expect(output).toMatch(/example\.org +clear-ending +card\.mdx:3:11/)
  expect(output).not.toContain('tides.info')
})

test('with --output, front matter is kept', async () => {
  await shell('npx remark index.md tools.md --output')
  expect(read('index.md')).toMatch(/^---\ntitle: Tides\ntags: \[a, b\]\n---\n\nRead \[example/)
  expect(read('tools.md')).toMatch(/^\+\+\+\ntitle = "Tools"\n\+\+\+\n/)
})
