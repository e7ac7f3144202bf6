// The command parses with satteri, and most sites with remark. A new satteri must not drift from it.
import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {toPlainMdx, withAdmonitionLabels} from '../../src/cli/parse/docusaurus.js'
import {markdownCases} from '../fixtures/markdown.js'
import {fixtureNames, processorWith, readFixture, readProjectFile, unmark} from '../helpers.js'
import {projectRoot} from '../process.js'
import {config, json} from './run-command.js'

const markdown = processorWith({
  before: [[remarkFrontmatter, ['yaml', 'toml']], remarkGfm, remarkDirective, remarkMath],
  options: {gfmLiterals: 'redo', report: true}
})
const mdx = markdown().use(remarkMdx)

function withRemark(text, isMdx) {
  const file = new VFile(withAdmonitionLabels(text))
  let tree
  try {
    tree = isMdx ? mdx.parse(toPlainMdx(String(file))) : markdown.parse(file)
  } catch {
    tree = markdown.parse(file)
  }
  markdown.runSync(tree, file)
  return file.messages.map(({actual, ruleId, ...fields}) => ({
    ...fields,
    text: actual,
    reason: ruleId
  }))
}

// The fixtures hold broken addresses, on which the two parsers' own GFM links differ. Ours do not.
const describeAll = (verdicts, set) =>
  verdicts
    .map(
      ({line, column, text, reason, change, newLink}) =>
        `${line}:${column} ${text} ${reason} ${newLink?.url} ${set === 'the fixtures' ? '' : change}`
    )
    .sort()

function pagesIn(folder) {
  return readdirSync(join(projectRoot, folder), {withFileTypes: true}).flatMap((entry) => {
    const path = `${folder}/${entry.name}`
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : pagesIn(path)
    return /\.mdx?$/.test(path) ? [readProjectFile(path)] : []
  })
}

const sets = {
  'the example pages': pagesIn('examples'),
  'the Markdown cases': Object.values(markdownCases).flatMap((cases) =>
    cases.map(([text]) => text)
  ),
  'the tables without spaces': [
    '|a|b|c|\n|-|-|-|\n|https://github.com/a|tyreshop.com|www.a.org|\n\nThen tides.com.',
    '|https://github.com/a|tyreshop.com|\n|-|-|\n|a|b|',
    '> a|b\r\n> -|-\r\n> www.a.org/b\\|c|😀 tyreshop.com\r\n> https://a.org|tides.com/_a_/b',
    'See https://a.org/b|c.com and d.com.\n\n|a|b|\n|-|-|\n|https://a.org|tyreshop.com|'
  ],
  'the fixtures': fixtureNames.flatMap(readFixture).map(({marked}) => unmark(marked))
}

test.each(
  Object.keys(sets).flatMap((name) => [
    [name, 'md'],
    [name, 'mdx']
  ])
)('%s get the same verdicts as .%s', async (name, extension) => {
  const files = Object.fromEntries(sets[name].map((text, index) => [`${index}.${extension}`, text]))
  const {verdicts} = await json({...files, ...config({gfmLiterals: 'redo'})})
  expect(verdicts.length).toBeGreaterThan(sets[name].length)
  for (const [path, text] of Object.entries(files)) {
    const own = verdicts.filter((verdict) => verdict.path === path)
    const expected = describeAll(withRemark(text, extension === 'mdx'), name)
    // The review also lists the links that a site without directives would make of this example.
    if (!text.includes(':nuxt-link[')) expect.soft(describeAll(own, name), text).toEqual(expected)
  }
})

test('with no config, the preview is what a build with GFM and front matter makes', async () => {
  const files = {
    'a.md': '---\nurl: front.com\n---\n\nSee github.com/login, tyreshop.com and www.tides.com.',
    'b.md':
      'logo@2x.png https://a.com，好 www\\.b.com\n\n| install.sh | desk@tides.org |\n| - | - |'
  }
  const build = processorWith({before: [remarkFrontmatter, remarkGfm], options: {report: true}})
  const built = Object.entries(files).flatMap(([path, value]) => {
    const file = new VFile(value)
    build.runSync(build.parse(file), file)
    return file.messages.map(({actual, change, newLink}) => [path, actual, change, newLink?.url])
  })
  const {verdicts} = await json(files)
  expect(
    verdicts.map(({path, text, change, newLink}) => [path, text, change, newLink?.url])
  ).toEqual(built)
  expect(built).toEqual([
    ['a.md', 'github.com/login', 'added', 'https://github.com/login'],
    ['a.md', 'tyreshop.com', 'added', 'https://tyreshop.com'],
    ['b.md', 'www.b.com', 'dropped', undefined],
    ['b.md', 'install.sh', 'left', undefined]
  ])
})
