// Reviews a small site as the docs say, with the packed package.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {buildSync} from 'esbuild'
import {beforeAll, expect, test} from 'vitest'
import {createFolder} from '../process.js'
import {createWorkspace, exec, installPnpm, pack} from './workspace.js'

const workspace = createWorkspace()
const files = {
  'package.json': '{"private": true}',
  '.gitignore': 'build/\n',
  'build/a.md': 'skipped.com',
  '.cache/a.md': 'skipped.com',
  'index.md':
    '---\nurl: front.com\n---\n\n| tidekit.io | $5 at tyreshop.com or $6 |\n| - | - |\n\n:::note[tides.info]\nlogo@2x.png\n:::\n',
  'docs/card.mdx':
    "import {Card} from 'card.com'\n\n<!-- comment.com -->\n\n## Cards {#cards}\n\n<Card>example.org, {tides.de}</Card>\n",
  'docs/broken.mdx': 'example.net\n\n1 <2\n',
  'docs/tabs.md': "import Tabs from '@theme/Tabs'\n\n<Tabs>\nexample.com\n</Tabs>\n"
}
let tarball
let pnpm

beforeAll(async () => {
  tarball = await pack(workspace)
  pnpm = await installPnpm(workspace)
})

test.each([
  ['npm', 'npm install --save-dev', 'npx'],
  ['pnpm', 'pnpm add -D', 'pnpm exec']
])('installed with %s, it needs nothing else to review the site', async (_, install, run) => {
  const site = createFolder(files)
  const shell = (line) => exec(site, ['sh', '-c', line], pnpm)
  const review = (flags = '') => shell(`${run} remark-bare-links ${flags}`)

  await shell(`${install} ${tarball}`)

  const summary = await review()
  expect(summary.match(/(?<=«).*?(?=»)/g).sort()).toEqual([
    'example.net',
    'example.org',
    'tidekit.io',
    'tides.info',
    // The review lists an address between two `$` signs, because a site without math links it.
    'tyreshop.com'
  ])
  expect(summary).toMatch(
    /in 4 files.*docs\/broken\.mdx:3:3 {2}warning.*Git: \.cache\/ build\/ node_modules\/.*add --mdx/s
  )
  expect(await review('--mdx')).toContain('docs/tabs.md:4:1')

  writeFileSync(
    join(site, 'bare-links.json'),
    '{"allowHosts": ["tides.info"], "denyHosts": ["tidekit.io"]}'
  )
  expect(await review()).toContain('tidekit.io: it is in `denyHosts`')
  await expect(review('--strict')).rejects.toMatchObject({status: 1})
  await review('--accept')
  await review('--strict')
  for (const name of Object.keys(files).filter((path) => /\.mdx?$/.test(path))) {
    expect(readFileSync(join(site, name), 'utf8')).toBe(files[name])
  }
})

test('without satteri’s binary, the plugin still loads and bundles', async () => {
  const site = createFolder({
    'package.json': '{"private": true, "type": "module"}',
    'index.md': 'See example.com.',
    'use.js': `import {findLinks} from 'remark-bare-links'
      import satteriBareLinks from 'remark-bare-links/satteri'
      import summarize from 'remark-bare-links/summary'
      satteriBareLinks()
      summarize([])
      console.log(findLinks('example.com')[0].uri)`
  })
  await exec(site, ['npm', 'install', '--omit=optional', tarball])
  await expect(exec(site, ['npx', 'remark-bare-links'])).rejects.toThrow('satteri, did not load')
  expect(await exec(site, ['node', 'use.js'])).toBe('https://example.com')

  const bundle = (platform) =>
    buildSync({
      absWorkingDir: site,
      entryPoints: ['use.js'],
      bundle: true,
      platform,
      outfile: `${platform}.cjs`
    })
  // The browser's bundle needs a DOM to run, as remark-parse's does.
  expect(bundle('browser').warnings).toEqual([])
  bundle('node')
  expect(await exec(site, ['node', 'node.cjs'])).toBe('https://example.com')
})
