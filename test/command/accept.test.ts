// `--accept`, and how it and `--interactive` write the config.
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {writeVerdicts} from '../../src/cli/config.js'
import {createFolder, runNode} from '../process.js'
import {runIn} from './run-command.js'

const read = (folder, name = 'bare-links.json') => readFileSync(join(folder, name), 'utf8')

test('it takes the site as it stands, and a later address fails', async () => {
  const folder = createFolder({'a.md': 'Tides.com/ docs.rs b.com/a/* BÜCHER.de xn--bcher-kva.de'})
  const {status, stdout} = await runIn(folder, '--accept')
  expect(status).toBe(0)
  expect(stdout).toMatch(
    /^Added 3 verdicts to bare-links.json.\nEvery link is confirmed.*import bareLinks from '\.\/bare-links\.json'/s
  )
  expect(read(folder)).toBe(`{
  "$schema": "./node_modules/remark-bare-links/schema.json",
  "gfmLiterals": "redo",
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

test('a new file is where --config says, finds the schema, and keeps --mdx', async () => {
  const folder = createFolder({
    'site/a.md': 'a.com',
    'node_modules/remark-bare-links/schema.json': ''
  })
  await runIn(folder, '--accept', '--mdx', '--config', 'site/links.json')
  expect(JSON.parse(read(folder, 'site/links.json'))).toMatchObject({
    $schema: '../node_modules/remark-bare-links/schema.json',
    review: {mdx: true}
  })
})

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
  for (const flag of ['--check', '--strict'])
    expect((await runIn(createFolder({'a.md': 'a.info'}), '--accept', flag)).stdout).toContain(
      'nothing to report'
    )
})

test('a page that cannot be read is an error, and the others are accepted', async () => {
  const folder = createFolder({'a.md': 'a.com', 'b.md': '\0'})
  expect((await runIn(folder, '--accept')).status).toBe(2)
  expect(read(folder)).toContain('a.com')
})

function written(text) {
  const folder = createFolder({'bare-links.json': text})
  writeVerdicts(join(folder, 'bare-links.json'), {'b.com': 'link'})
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
  ['\ufeff{\n "verdicts": null\n}', '{\n "verdicts": {\n  "b.com": "link"\n }\n}']
])('%j keeps its other keys and its layout', (text, expected) => {
  expect(written(text)).toBe(expected)
})

test.each(['{"once": true,}', '{"onec": true}', ''])('%j is never overwritten', async (text) => {
  const folder = createFolder({'a.md': 'a.com', 'bare-links.json': text})
  expect((await runIn(folder, '--accept')).status).toBe(2)
  expect(() => writeVerdicts(join(folder, 'bare-links.json'), {})).toThrow('bare-links.json: ')
  expect(read(folder)).toBe(text)
})

test('a read-only file stays as it is, though its folder can be written', () => {
  const folder = createFolder({'bare-links.json': '{}'})
  const path = join(folder, 'bare-links.json')
  chmodSync(folder, 0o777)
  chmodSync(path, 0o444)
  // Root may write to any file, so the process first becomes an ordinary user.
  const script = `import {writeVerdicts} from './src/cli/config.ts'
    if (process.getuid() === 0) process.setuid(65534)
    writeVerdicts(process.argv[1], {'a.com': 'link'})`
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
