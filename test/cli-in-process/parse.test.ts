import {expect, test} from 'vitest'
import {savedPages} from '../fixtures/saved-pages.js'
import {command, json, linked} from './run-command.js'

test('front matter and code are not prose, and a table’s cell is', async () => {
  const files = {
    'a.md': '---\nurl: no.com\n---\n\n| a.com/b\\|c |\n| - |\n\n`no.com` :x[b.com]{title=no.com}',
    'b.md': '+++\nurl = "x"\nno.com\n+++\n\nc.com'
  }
  expect(linked(await json(files))).toEqual(['a.com/b|c', 'b.com', 'c.com'])
})

test.each([
  ['md', 'Pay $5 at tyreshop.com or $6 here.'],
  ['md', '$$ is the PID.\n\nSee tyreshop.com.'],
  ['md', '**Shop**:tyreshop.com'],
  ['md', '---\n\nOrder at tyreshop.com now.\n\n---\n\nNote: a'],
  ['md', '::shop{tyreshop.com/a}'],
  ['md', 'Pay *$5 at **Shop**:tyreshop.com or $6*'],
  ['md', ':::tip[Hosting] by tyreshop.com\nb\n:::'],
  ['md', '- :::tip At tyreshop.com\n  b\n  :::'],
  ['md', ':::совет tyreshop.com\nb\n:::'],
  ['md', 'See tyreshop.com\n:::совет\nDNS\n:::'],
  ['md', ':::tip[a] tyreshop.com [b]\n:::'],
  ['mdx', '<Card>\nWas $10, now <b>$5</b>.\nOrder at tyreshop.com.\n</Card>'],
  ['mdx', 'If $a <1$ and $\\frac{a b}{c}$, see tyreshop.com.'],
  ['mdx', ':::note{.a b}\n:::\n\n:::tip[Hosting] by tyreshop.com\n:::'],
  ['mdx', ':::note{.a b}\n:::\n\n1. :::совет At tyreshop.com\n   :::'],
  ['mdx', '<B>a :b[c</B>] tyreshop.com']
])('with or without math and directives, a .%s page %j fails --strict', async (extension, page) => {
  const {verdicts, warnings} = await json({[`a.${extension}`]: page})
  const lines = page.slice(0, page.indexOf('tyreshop')).split('\n')
  expect(warnings).toEqual([])
  expect(verdicts).toMatchObject([
    {unconfirmed: true, line: lines.length, column: lines.at(-1).length + 1}
  ])
})

test('the addresses that only another parse finds are listed in order, and count as using a verdict', async () => {
  const review = await json(
    {
      'a.md': 'a.com $1 b.com src/no.com $2 c.com\n\n$3 d.com ftp://e.com $4\n\nf.com',
      'bare-links.json': '{"verdicts": {"d.com": "text"}}'
    },
    '--strict'
  )
  expect(review.verdicts.map(({text}) => text).join(' ')).toBe(
    'a.com b.com c.com d.com ftp://e.com f.com'
  )
  expect(review.notes).toBeUndefined()
})

test.each([
  ['$1 [a](https://tides.sh) $2\n\ntides.sh', {}, {reason: 'linked-on-page'}],
  ['$1 www.tides.com，好 $2', {gfmLiterals: 'redo'}, {change: 'changed'}],
  [':a{href="https://tides.com"} tides.com', {confirmedOnly: true}, {reason: 'unconfirmed'}]
])(
  'where the parses of %j differ, the more urgent result is reported',
  async (page, options, expected) => {
    const {verdicts} = await json({'a.md': page, 'bare-links.json': JSON.stringify(options)})
    expect(verdicts.at(-1)).toMatchObject(expected)
  }
)

const docusaurus = `import Tabs from 'no.com'

<!-- no.com {
*/

no.com -->

## a.com {#no.com}

:::tip b.com
<Tabs id="no.com">c.com {no.com} <!-- no.com --> \`<!--\` d.com \`-->\` \\<!-- e.com --></Tabs>
:::

~~~html
<!-- no.com
~~~

f.com -->

\`\`\`mdx-code-block
<Tabs>g.com <!-- no.com -->
</Tabs>
\`\`\`

<!-- bare-links disable -->

no.com`.replace('<Tabs>g.com', '<Tabs>\ng.com')

test.each([['a.mdx'], ['a.md', '--mdx']])(
  'it reads what Docusaurus adds: %s %s',
  async (name, ...flags) => {
    const review = await json({[name]: docusaurus}, ...flags)
    expect(review.warnings).toEqual([])
    expect(review.notes).toBeUndefined()
    expect(linked(review).join(' ')).toBe('a.com b.com c.com d.com e.com f.com g.com')
    expect(review.verdicts.at(-1)).toMatchObject({line: 22, column: 1})
  }
)

test.each([
  ['a.com\n\n1 <2', 'a.mdx:3:3', 'Unexpected character after `<`'],
  ['a.com {b c}', 'a.mdx:1:10', 'Could not parse expression'],
  ['a.com\n\n<Tabs>\n\nb', 'a.mdx:3:1', 'Expected a closing tag for `<Tabs>`']
])('%j is no MDX, so it is named and reviewed as Markdown', async (page, place, cause) => {
  const {stdout, status} = await command({'a.mdx': page})
  expect(status).toBe(0)
  expect(stdout).toContain('«a.com»')
  expect(stdout).toContain(`${place}  warning  Not valid MDX, so read as Markdown: ${cause}  `)
})

test.each([
  ["import A from './a'", true],
  ['import {\n  A\n} from "./a"', true],
  ["import './a.css'", true],
  ["```\nimport A from './a'\n```", false],
  ["    import A from './a'", false],
  ['import duties from abroad', false]
])('%j in a .md file suggests --mdx: %s', async (page, isSuggested) => {
  expect((await command({'a.md': page})).stdout.includes('add --mdx')).toBe(isSuggested)
})

test('pages as people save them give the links of the clean page', async () => {
  const utf16 = () => Buffer.from(`\ufeff${savedPages.clean}`, 'utf16le')
  const files = {...savedPages, 'UTF-16LE': utf16(), 'UTF-16BE': utf16().swap16()}
  const {verdicts} = await json(files, ...Object.keys(files))
  const linksOf = (name) =>
    linked({verdicts: verdicts.filter(({path}) => path === name)}).map((text) => text.normalize())
  expect(linksOf('clean')).toHaveLength(7)
  for (const name of Object.keys(files)) expect(linksOf(name)).toEqual(linksOf('clean'))
})

test.each([
  'Type ``` to start.\n\n<!-- no.com -->\n\na.com',
  'Type ~~~ to start.\n\n<!-- no.com -->\n\na.com',
  'Type ``` so:\n```\nno.com\n\n<!--\n```\na.com -->',
  'Type ~~~ or ` so:\n~~~\n`\n<!--\n~~~\na.com -->',
  'Type `\r\n\r\n<!-- no.com --> ` a.com',
  '```b``` <!-- no.com -->\n\na.com',
  '- ```\n  b\n\n  <!--\n  ```\n\na.com -->',
  '> 1. ```\n>    b\n>\n>    <!--\n>    ```\n\na.com -->',
  '```\n```js\n<!--\n```\n\na.com -->',
  '- ```mdx-code-block\n  <B>a.com</B>\n  ```',
  '## a.com {#id} ##',
  '## a.com {#id} <!-- no.com -->',
  '## a.com b\\.com {#id} {/* no.com */}',
  ':::tip  a.com\r\nb\r\n:::',
  '> :::tip a.com\n> b\n> :::',
  ':::tip \na.com\n:::'
])('%j is valid in Docusaurus, and has one link', async (page) => {
  const review = await json({'a.mdx': page})
  const lines = page.slice(0, page.indexOf('a.com')).split('\n')
  expect(review.warnings).toEqual([])
  expect(review.verdicts.filter(({newLink}) => newLink)).toMatchObject([
    {text: 'a.com', line: lines.length, column: lines.at(-1).length + 1}
  ])
})

test.each([
  ['mdx: {format: md}', 'a.mdx', [], false],
  ['title: A\r\nmdx: # why\r\n  format: "md"', 'a.md', ['--mdx'], false],
  ['mdx: {"format": detect}', 'a.md', ['--mdx'], false],
  ['mdx: {format: detect}', 'a.mdx', [], true],
  ['mdx:\n  format: mdx', 'a.md', [], true],
  ['format: md', 'a.mdx', [], true],
  ['a: b\n---\nmdx: {format: md}', 'a.mdx', [], true]
])('with %j, %s and %j is MDX: %s', async (frontMatter, name, flags, isMdx) => {
  const review = await json(
    {[name]: `---\n${frontMatter}\n---\n\nimport 'a.com'\n\n1 <2`},
    ...flags
  )
  expect([review.warnings.length, review.notes]).toEqual([Number(isMdx), undefined])
})

test('a UTF-16 page gets a warning, even from a check that passes', async () => {
  const files = {'a.md': Buffer.from('\ufeffdocs.rs', 'utf16le'), 'b.md': '\ufeffdocs.rs'}
  expect((await json(files)).warnings).toMatchObject([{path: 'a.md', ruleId: 'encoding'}])
  expect(await command(files, '--strict')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('a.md  warning  This page is UTF-16')
  })
})

test('a second byte-order mark moves nothing', async () => {
  expect(linked(await json({'a.md': '\ufeff\ufeff\ufeffa\\.com b.com'}))).toEqual(['b.com'])
})
