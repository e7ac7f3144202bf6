// `--accept`, and how it and `--interactive` write the config.
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync
} from 'node:fs'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {expect, test} from 'vitest'
import {saveVerdicts} from '../../src/cli/config/save-verdicts.js'
import {newLinksIn, run} from '../helpers.js'
import {createFolder, runNode} from '../process.js'
import {config, jsonIn, runIn} from './run-command.js'

const read = (folder, name = 'bare-links.json') => readFileSync(join(folder, name), 'utf8')

test('it takes the site as it stands, and a later address fails', async () => {
  const folder = createFolder({'a.md': 'Tides.com/ docs.rs b.com/a/* BÜCHER.de xn--bcher-kva.de'})
  const {status, stdout} = await runIn(folder, '--accept')
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /^Added 3 verdicts to bare-links.json.\nNo address waits for an answer.*import options from '\.\/bare-links\.json'/s
  )
  expect(read(folder)).toBe(`{
  "verdicts": {
    "b.com/a/%2A": "link",
    "bücher.de": "link",
    "tides.com": "link"
  }
}
`)
  expect((await runIn(folder, '--strict')).status).toBe(0)
  writeFileSync(join(folder, 'b.md'), 'b.com/new')
  expect((await runIn(folder, '--strict')).status).toBe(1)
  expect((await runIn(folder, '--accept')).stdout).not.toContain('import')
})

test('it says where text became a link', async () => {
  const {stdout} = await runIn(createFolder({'a.md': 'tides.com\n\nDNS for tides.com'}), '--accept')
  expect(stdout).toContain('also links them in 1 place where they were text')
})

test.each([
  [{'a.md': 'docs.rs'}, 0],
  [{}, 2]
])('with %j it writes no file', async (files, status) => {
  const folder = createFolder(files)
  const result = await runIn(folder, '--accept')
  expect([result.status, existsSync(join(folder, 'bare-links.json'))]).toEqual([status, false])
  expect(result.stdout).toMatch(status === 0 ? /^Added no verdict.*\n.*\n$/ : /^$/)
})

test('a new file is where --config says, and keeps --mdx', async () => {
  const folder = createFolder({'site/a.md': 'a.com'})
  await runIn(folder, '--accept', '--mdx', '--config', 'site/links.json')
  expect(JSON.parse(read(folder, 'site/links.json'))).toEqual({
    review: {mdx: true},
    verdicts: {'a.com': 'link'}
  })
})

test.each([
  ['version 1', {denyHosts: ['b.com'], defaultScheme: 'http'}, 'http://a.com'],
  [
    'version 2',
    {
      $schema: './node_modules/remark-bare-links/schema.json',
      gfmLiterals: 'redo',
      review: {exclude: ['CHANGELOG.md'], mdx: false},
      verdicts: {'b.com': 'text'}
    },
    'https://a.com'
  ],
  [
    'an earlier manual',
    {report: 'doubtful', gfmLiterals: null, denyHosts: ['b.com']},
    'https://a.com'
  ]
])(
  'a config of %s opens in the plugin and the command, and keeps every key',
  async (_, stored, url) => {
    const folder = createFolder({'a.md': 'a.com b.com', ...config(stored)})
    expect(newLinksIn(run('a.com b.com', {options: stored}).tree)).toMatchObject([{url}])
    const {verdicts} = await jsonIn(folder, '--accept')
    expect(verdicts.flatMap(({newLink}) => newLink?.url ?? [])).toEqual([url])
    expect(JSON.parse(read(folder))).toEqual({
      ...stored,
      verdicts: {...stored.verdicts, 'a.com': 'link'}
    })
  }
)

test('from a subfolder, it writes to the file above', async () => {
  const folder = createFolder({'docs/a.md': 'a.com', 'bare-links.json': '{}'})
  await runIn(join(folder, 'docs'), '--accept')
  expect([readdirSync(join(folder, 'docs')), read(folder)]).toEqual([
    ['a.md'],
    expect.stringContaining('a.com')
  ])
})

test('a report that is asked for is of the site with its new verdicts', async () => {
  const {stdout, stderr} = await runIn(createFolder({'a.md': 'a.com'}), '--accept', '--json')
  expect([JSON.parse(stdout).verdicts[0].reason, stderr]).toEqual([
    'link-verdict',
    expect.stringContaining('Added 1')
  ])
  expect((await runIn(createFolder({'a.md': 'a.info'}), '--accept', '--strict')).stdout).toContain(
    'nothing to report'
  )
})

test('a page that cannot be read is an error, and the others are accepted', async () => {
  const folder = createFolder({'a.md': 'a.com', 'b.md': '\0'})
  expect((await runIn(folder, '--accept')).status).toBe(2)
  expect(read(folder)).toContain('a.com')
})

async function written(text) {
  const folder = createFolder({'bare-links.json': text})
  await saveVerdicts(join(folder, 'bare-links.json'), {'b.com': 'link'}, {runsPlugin: true})
  return read(folder)
}

test.each([
  ['{}', '{\n  "verdicts": {\n    "b.com": "link"\n  }\n}'],
  [
    '{\r\n\t"ignore": [{"verdicts": "}"}],\r\n\t"once": null\r\n}\r\n',
    '{\r\n\t"ignore": [{"verdicts": "}"}],\r\n\t"once": null,\r\n\t"verdicts": {\r\n\t\t"b.com": "link"\r\n\t}\r\n}\r\n'
  ],
  [
    '{\n    "verdicts": {"c.com": "text", "a.com": "text"},\n    "tlds": [ "com" ]\n}\n',
    '{\n    "verdicts": {\n        "a.com": "text",\n        "b.com": "link",\n        "c.com": "text"\n    },\n    "tlds": [ "com" ]\n}\n'
  ],
  [
    '{"confirmedOnly": true}\n',
    '{\n  "confirmedOnly": true,\n  "verdicts": {\n    "b.com": "link"\n  }\n}\n'
  ],
  ['{ "verdicts": {} }', '{\n  "verdicts": {\n    "b.com": "link"\n  }\n}'],
  ['\ufeff{\n "verdicts": null\n}', '{\n "verdicts": {\n  "b.com": "link"\n }\n}']
])('%j keeps its other keys and its layout', async (text, expected) => {
  expect(await written(text)).toBe(expected)
})

test.each(['{"once": true,}', '{"onec": true}', ''])('%j is never overwritten', async (text) => {
  const folder = createFolder({'a.md': 'a.com', 'bare-links.json': text})
  expect((await runIn(folder, '--accept')).status).toBe(2)
  await expect(
    saveVerdicts(join(folder, 'bare-links.json'), {}, {runsPlugin: true})
  ).rejects.toThrow('bare-links.json:1:')
  expect(read(folder)).toBe(text)
})

test('a read-only file stays as it is, though its folder can be written', () => {
  const folder = createFolder({'bare-links.json': '{}'})
  const path = join(folder, 'bare-links.json')
  chmodSync(folder, 0o777)
  chmodSync(path, 0o444)
  // Root may write to any file, so the process first becomes an ordinary user.
  const script = `import {saveVerdicts} from './src/cli/config/save-verdicts.ts'
    if (process.getuid() === 0) process.setuid(65534)
    await saveVerdicts(process.argv[1], {'a.com': 'link'}, {runsPlugin: true})`
  const {stderr} = runNode(['--import=tsx', '--input-type=module', '--eval', script, path])
  expect([stderr, read(folder)]).toEqual([expect.stringMatching(/permission denied/i), '{}'])
})

test('a linked file stays linked, and keeps its mode', async () => {
  const folder = createFolder({'a.md': 'a.com', 'real.json': '{}'})
  symlinkSync('real.json', join(folder, 'bare-links.json'))
  chmodSync(join(folder, 'real.json'), 0o640)
  await runIn(folder, '--accept')
  expect(lstatSync(join(folder, 'bare-links.json')).isSymbolicLink()).toBe(true)
  expect(statSync(join(folder, 'real.json')).mode & 0o777).toBe(0o640)
  expect(read(folder, 'real.json')).toContain('a.com')
})

test('an email address that normalizing changes gets a key that the plugin takes', async () => {
  const folder = createFolder({
    'a.md': '\ufb35b@tides.com \u212a--\u212a@tides.com',
    'bare-links.json': '{"review": {"gfm": false}}'
  })
  expect((await runIn(folder, '--accept')).stdout).toContain('Added 2 verdicts')
  expect((await runIn(folder, '--strict')).status).toBe(0)
})

test.each([{'https://a.com': 'link'}, {'a.com': 'text'}])(
  '%j is not saved, as the plugin would refuse it',
  async (changes) => {
    const text = '{"verdicts": {"A.com": "link"}}'
    const folder = createFolder({'bare-links.json': text})
    await expect(
      saveVerdicts(join(folder, 'bare-links.json'), changes, {runsPlugin: true})
    ).rejects.toThrow('not saved')
    expect([read(folder), readdirSync(folder)]).toEqual([text, ['bare-links.json']])
  }
)

test('it waits while another run holds the lock, and keeps that run’s verdict', async () => {
  const folder = createFolder({'bare-links.json': '{}', 'bare-links.json.lock': ''})
  const [path, lock] = ['bare-links.json', 'bare-links.json.lock'].map((name) => join(folder, name))
  const saving = saveVerdicts(path, {'b.com': 'text'}, {runsPlugin: true})
  await setTimeout(50)
  writeFileSync(path, '{"verdicts": {"a.com": "link"}}')
  rmSync(lock)
  await saving
  expect(JSON.parse(read(folder)).verdicts).toEqual({'a.com': 'link', 'b.com': 'text'})
})

test.each([-60, 600])(
  'a lock that a killed run left %i seconds from now is removed',
  async (seconds) => {
    const folder = createFolder({'a.md': 'a.com', 'bare-links.json.lock': ''})
    const time = Date.now() / 1000 + seconds
    utimesSync(join(folder, 'bare-links.json.lock'), time, time)
    await runIn(folder, '--accept')
    expect(readdirSync(folder)).toEqual(['a.md', 'bare-links.json'])
  }
)

test('a folder that does not exist is an error, not a wait for the lock', async () => {
  expect(
    await runIn(createFolder({'a.md': 'a.com'}), '--accept', '--config', 'no/a.json')
  ).toMatchObject({
    status: 2,
    stderr: 'no/a.json: no such file or folder\n'
  })
})

test.each([
  ['docusaurus.config.ts', ['beforeDefaultRemarkPlugins']],
  ['astro.config.mjs', ['mdastPlugins']],
  ['next.config.js', null]
])('beside %s, the advice for a new file names %j', async (name, expected) => {
  const {stdout} = await runIn(createFolder({'a.md': 'a.com', [name]: ''}), '--accept')
  expect(stdout.match(/\w+Plugins/g)).toEqual(expected)
  expect(stdout).toContain('docs/integrations.md')
})

test('it also takes an address that only an accepted link makes likely', async () => {
  const folder = createFolder({
    'a.md': 'Visit tides.sh.\n\nUse info.tides.sh',
    ...config({review: {plugin: false}})
  })
  expect((await runIn(folder, '--accept')).stdout).toContain('Added 2 verdicts')
  expect((await runIn(folder, '--strict')).status).toBe(0)
})
